import type { ReactNode } from 'react';
import { useMessages } from '../../../i18n/language.ts';
import { terms } from '../../../i18n/messages/terms.ts';
import { RateFields } from '../../../state/fields/RateFields.tsx';
import { useLink } from '../../../state/form/LinkForm.tsx';
import type { OfferForm } from '../../../state/form/offerForm.ts';
import { MAX_NAME_LENGTH } from '../../../state/link/ownParameters.ts';
import { Fold } from '../../../ui/Fold.tsx';
import { bind } from '../../../ui/form/binding.ts';
import { NumberField, TextField } from '../../../ui/form/fields.tsx';
import { offerListMessages } from '../messages/offerList.ts';

export function OfferFields({ form }: { form: OfferForm }): ReactNode {
  const t = useMessages(offerListMessages);
  const { customer, exciseExempt } = useLink().link;
  const { ownName, ownBonus, ownCharge, ownVat } = form.texts;
  const vat = useMessages(terms)[ownVat ? 'gross' : 'net'];
  return (
    <div className="space-y-1">
      <div className="grid gap-3 lg:grid-cols-2">
        <RateFields form={form} />
      </div>
      {customer === 'business' && exciseExempt !== '1' && <p className="text-sm text-muted">{t.excise}</p>}
      <Fold title={t.more} className="text-sm" openWhen={Boolean(ownName || ownBonus || ownCharge)}>
        <TextField {...bind(form, 'ownName')} label={t.name} maxLength={MAX_NAME_LENGTH} />
        <div className="grid gap-3 lg:grid-cols-2">
          <NumberField {...bind(form, 'ownBonus')} label={`${t.bonus} ${vat}`} unit="€" />
          <NumberField {...bind(form, 'ownCharge')} label={`${t.charge} ${vat}`} unit="€" />
        </div>
      </Fold>
    </div>
  );
}

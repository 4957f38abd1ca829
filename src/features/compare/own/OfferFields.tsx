import { type ReactNode, useState } from 'react';
import { useMessages } from '../../../i18n/language.ts';
import { terms } from '../../../i18n/messages/terms.ts';
import { RateFields } from '../../../state/fields/RateFields.tsx';
import { useParameters } from '../../../state/form/LinkForm.tsx';
import type { OfferForm } from '../../../state/form/offerForm.ts';
import { MAX_NAME_LENGTH } from '../../../state/link/ownParameters.ts';
import { Fold } from '../../../ui/Fold.tsx';
import { bind } from '../../../ui/form/binding.ts';
import { CheckField, NumberField, TextField } from '../../../ui/form/fields.tsx';
import { offerListMessages } from '../messages/offerList.ts';

export function OfferFields({ form }: { form: OfferForm }): ReactNode {
  const t = useMessages(offerListMessages);
  const { customer, exciseExempt } = useParameters('customer', 'exciseExempt');
  const { ownName, ownBonus, ownCharge, ownVat, ownYear } = form.texts;
  // Only an invoice gives the year. It can be taken off, for rates typed over the invoice's, and put back.
  const [year] = useState(ownYear);
  const vat = useMessages(terms)[ownVat ? 'gross' : 'net'];
  return (
    <div className="space-y-1">
      <div className="grid gap-3 lg:grid-cols-2">
        <RateFields form={form} />
      </div>
      {customer === 'business' && exciseExempt !== '1' && <p className="text-sm text-muted">{t.excise}</p>}
      {year && (
        <CheckField
          label={t.ofYear(year)}
          value={ownYear !== ''}
          onChange={(on) => form.setTexts({ ownYear: on ? year : '' })}
        />
      )}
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

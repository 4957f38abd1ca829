import type { ReactNode } from 'react';
import { offersOf } from '../../../../engine/prices/offer.ts';
import { useMessages } from '../../../../i18n/language.ts';
import type { InvoiceField } from '../../../../input/invoice/readInvoice.ts';
import { DayField } from '../../../../state/fields/DayField.tsx';
import { CustomerField, ProfileField, ProtectedField, TariffField } from '../../../../state/fields/pricingFields.tsx';
import { useFlag, useLink } from '../../../../state/form/LinkForm.tsx';
import { useCatalogue } from '../../../../state/useCatalogue.ts';
import { useOwnOffers } from '../../../../state/useOwnOffers.ts';
import { Fold } from '../../../../ui/Fold.tsx';
import { bind } from '../../../../ui/form/binding.ts';
import { CheckField, NumberField } from '../../../../ui/form/fields.tsx';
import { ListSelect } from '../../form/ListFields.tsx';
import { copyMessages } from '../../messages/copy.ts';
import { billCheckMessages } from '../../messages/screen.ts';
import { OWN_RATES } from '../../request.ts';
import type { Copy } from '../useCopy.ts';
import { MeterFields } from './MeterFields.tsx';
import { PeriodFields } from './PeriodFields.tsx';
import { SourceNote } from './SourceNote.tsx';

export function CopyForm({ copy }: { copy: Copy }): ReactNode {
  const screen = useMessages(billCheckMessages);
  const t = useMessages(copyMessages);
  const form = useLink();
  const offers = [...offersOf(useCatalogue()), ...useOwnOffers()];
  const fromSpp = useFlag('fromSpp');
  const { link, texts } = form;

  function origin(name: InvoiceField): ReactNode {
    const source = copy.sourceOf(name);
    return source && <SourceNote source={source} />;
  }
  function amount(name: InvoiceField & keyof typeof screen.fields, unit = '€', hint?: string): ReactNode {
    return <NumberField {...bind(form, name)} label={screen.fields[name]} unit={unit} hint={origin(name) ?? hint} />;
  }

  return (
    <div className="card space-y-3 pb-1 sm:pb-2">
      <ListSelect offers={offers} chosen={OWN_RATES} />
      <div className="space-y-1">
        <div className="grid gap-3 min-[22rem]:grid-cols-2">
          <DayField name="from" label={screen.fields.from} />
          <DayField name="to" label={screen.fields.to} />
        </div>
        {origin('from')}
      </div>
      {amount('usedKwh', 'kWh')}
      <PeriodFields copy={copy} />
      <div className="grid gap-3 lg:grid-cols-2">
        {amount('billed', '€', screen.billedHint)}
        {amount('advances')}
      </div>
      <div>
        <Fold title={t.totals} openWhen={Boolean(texts.billedNet || texts.billedVat || texts.billedBalance)}>
          <div className="grid gap-3 lg:grid-cols-2">
            {amount('billedNet')}
            {amount('billedVat')}
            {amount('billedBalance')}
          </div>
        </Fold>
        <MeterFields copy={copy} />
        <Fold title={t.who} openWhen={Boolean(link.lines && (link.tariff ?? link.protected))}>
          <CustomerField />
          <div className="space-y-1">
            <TariffField />
            {origin('tariff') ?? origin('customer')}
          </div>
          <div className="space-y-1">
            <ProtectedField />
            {origin('protected')}
          </div>
          {link.protected === '1' && <CheckField {...fromSpp} label={t.fromSpp} />}
          <ProfileField />
        </Fold>
      </div>
    </div>
  );
}

import { type ReactNode, useState } from 'react';
import { offersOf } from '../../../../engine/prices/offer.ts';
import { useMessages } from '../../../../i18n/language.ts';
import type { InvoiceField } from '../../../../input/invoice/reading.ts';
import { CustomerField, ProfileField, ProtectedField, TariffField } from '../../../../state/fields/pricingFields.tsx';
import { useField, useFlag, useLink } from '../../../../state/form/LinkForm.tsx';
import { useCatalogue } from '../../../../state/useCatalogue.ts';
import { useOwnOffers } from '../../../../state/useOwnOffers.ts';
import { Fold } from '../../../../ui/Fold.tsx';
import { CheckField, optionsOf, SelectField } from '../../../../ui/form/fields.tsx';
import { isChoicePending, ListSelect } from '../../form/ListFields.tsx';
import { AmountField, type AmountName, PeriodFields } from '../../form/sharedFields.tsx';
import { copyMessages } from '../../messages/copy.ts';
import { OWN_RATES } from '../../request.ts';
import type { Copy } from '../useCopy.ts';
import { MeterFold } from './MeterFold.tsx';
import { RateFields } from './RateFields.tsx';
import { SourceNote } from './SourceNote.tsx';

interface Props {
  copy: Copy;
  /** Only the three figures are in sight, and the lines are behind a fold. */
  brief: boolean;
}

export function CopyForm({ copy, brief }: Props): ReactNode {
  const t = useMessages(copyMessages);
  const offers = [...offersOf(useCatalogue()), ...useOwnOffers()];
  const fromSpp = useFlag('fromSpp');
  const side = useField('balanceSide');
  const { link, texts } = useLink();
  // Someone who has just chosen the invoice's own prices in place of a list is about to type them.
  const [wantsLines] = useState(isChoicePending);
  const [had] = useState({ rest: texts.restNet !== '', payments: texts.payments !== '' });

  function origin(name: InvoiceField): ReactNode {
    const source = copy.sourceOf(name);
    return source && <SourceNote source={source} />;
  }
  const amount = (name: AmountName): ReactNode => <AmountField name={name} hint={origin(name)} />;

  const lines = (
    <>
      <ListSelect offers={offers} chosen={OWN_RATES} />
      <RateFields copy={copy} />
      {amount('advances')}
      {had.payments && amount('payments')}
      <div>
        <Fold
          title={t.totals}
          openWhen={Boolean(texts.billedNet || texts.billedVat || texts.billedBalance || texts.billedOther)}
        >
          <div className="grid gap-3 lg:grid-cols-2">
            {amount('billedNet')}
            {amount('billedVat')}
            {amount('billedOther')}
            {amount('billedBalance')}
            <SelectField {...side} label={t.side} options={optionsOf(t.sides)} />
            {had.rest && amount('restNet')}
            {had.rest && amount('restVat')}
          </div>
        </Fold>
        <MeterFold copy={copy} />
        <Fold title={t.ahead} openWhen={Boolean(texts.printedYearKwh || texts.nextAdvance)}>
          <div className="grid gap-3 lg:grid-cols-2">
            {amount('printedYearKwh')}
            {amount('nextAdvance')}
          </div>
        </Fold>
      </div>
    </>
  );
  return (
    <div className="space-y-3">
      <div className="space-y-1">
        <PeriodFields />
        {origin('from')}
      </div>
      {amount('usedKwh')}
      {amount('billed')}
      {!brief && lines}
      <div>
        <Fold title={t.who} openWhen={Boolean(!brief && (link.tariff ?? link.protected))}>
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
        {brief && (
          <Fold title={t.lines} openWhen={wantsLines}>
            {lines}
          </Fold>
        )}
      </div>
    </div>
  );
}

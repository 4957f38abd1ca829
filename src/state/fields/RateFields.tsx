import type { ReactNode } from 'react';
import { Decimal } from '../../engine/basics/money.ts';
import { vatRateOn } from '../../engine/prices/taxes.ts';
import { useFormat, useMessages } from '../../i18n/language.ts';
import { fieldMessages } from '../../i18n/messages/fieldLabels.ts';
import { ownOfferMessages } from '../../i18n/messages/ownOffers.ts';
import { terms } from '../../i18n/messages/terms.ts';
import { bind } from '../../ui/form/binding.ts';
import { CheckField, NumberField, optionsOf } from '../../ui/form/fields.tsx';
import { type OfferForm, useLinkOffer } from '../form/offerForm.ts';
import { useToday } from '../today.ts';
import { useCatalogue } from '../useCatalogue.ts';
import { UnitQuestion } from './UnitQuestion.tsx';

function VatField({ form: { texts, setTexts } }: { form: OfferForm }): ReactNode {
  const t = useMessages(ownOfferMessages);
  const format = useFormat();
  const todays = vatRateOn(useCatalogue().taxes, useToday());
  const rate = texts.ownVat ? new Decimal(texts.ownVat).div(100) : todays;
  return (
    rate && (
      <CheckField
        name="ownVat"
        label={t.withVat(format.percent(rate))}
        value={texts.ownVat !== ''}
        onChange={(on) => setTexts({ ownVat: on ? rate.times(100).toFixed() : '' })}
      />
    )
  );
}

/** A monthly fee and an energy rate, as cells of a grid. A change of unit or VAT says what the typed figures mean. */
export function RateFields({ form }: { form: OfferForm }): ReactNode {
  const t = useMessages(ownOfferMessages);
  const format = useFormat();
  const { values, texts, setTexts } = form;
  const { ownUnit = 'kwh', ownVat, ownRate } = values;
  const vat = useMessages(terms)[ownVat ? 'gross' : 'net'];
  const converted = ownUnit !== 'kwh' || ownVat || /[^\d\s.,]/.test(texts.ownRate);
  return (
    <>
      <NumberField {...bind(form, 'ownFixed')} label={`${t.fee} ${vat}`} unit={useMessages(fieldMessages).perMonth} />
      <NumberField
        {...bind(form, 'ownRate')}
        label={`${t.rate(ownUnit === 'mwh' ? 'MWh' : 'kWh')} ${vat}`}
        hint={ownRate && converted && t.readAs(format.energyRate(ownRate))}
        unit={
          <select
            name="ownUnit"
            aria-label={t.rateUnit}
            value={ownUnit}
            onChange={({ target }) => setTexts({ ownUnit: target.value === 'kwh' ? '' : target.value })}
            className="control w-auto shrink-0 px-2"
          >
            {optionsOf(t.units).map(({ value, label }) => (
              <option key={value} value={value}>
                {label}
              </option>
            ))}
          </select>
        }
      />
      <div className="col-span-full space-y-2">
        <UnitQuestion form={form} />
        <VatField form={form} />
        <CheckField
          name="ownTrader"
          label={t.trader}
          hint={t.traderHint}
          value={values.ownTrader === '1'}
          onChange={(on) => setTexts({ ownTrader: on ? '1' : '' })}
        />
        <CheckField
          name="ownRegulated"
          label={t.regulated}
          hint={t.regulatedHint}
          value={values.ownRegulated === '1'}
          onChange={(on) => setTexts({ ownRegulated: on ? '1' : '' })}
        />
      </div>
    </>
  );
}

export default function LinkRateFields(): ReactNode {
  return <RateFields form={useLinkOffer()} />;
}

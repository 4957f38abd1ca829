import { type ReactNode, useState } from 'react';
import { dayCount, yearOf } from '../../../engine/basics/calendar.ts';
import { Decimal } from '../../../engine/basics/money.ts';
import type { Scenario } from '../../../engine/consumption/scenario.ts';
import type { PrintedInvoice } from '../../../engine/invoice/printed/printed.ts';
import { LEAST_DAYS, type YearlyKwh } from '../../../engine/invoice/printed/yearlyKwh.ts';
import { useFormat, useMessages } from '../../../i18n/language.ts';
import { fieldMessages } from '../../../i18n/messages/fieldLabels.ts';
import { readFields } from '../../../input/readFields.ts';
import type { FieldTexts } from '../../../state/form/fieldTexts.ts';
import { useLink } from '../../../state/form/LinkForm.tsx';
import { claimAdvance, releaseAdvance } from '../../../state/saved/savedAdvance.ts';
import { Fold } from '../../../ui/Fold.tsx';
import { bind, type Form } from '../../../ui/form/binding.ts';
import { NumberField, SelectField } from '../../../ui/form/fields.tsx';
import { FieldRow } from '../form/sharedFields.tsx';
import { carryMessages } from '../messages/carry.ts';
import { AdvancePress } from './AdvancePress.tsx';
import {
  advanceTexts,
  type Carried,
  CARRIED_FIELDS,
  type CarriedField,
  comparisonTexts,
  type Price,
} from './carryOver.ts';

/** The rest only make an average's total come out to the cent. */
const AVERAGE_DECIMALS = 5;

interface Props {
  billed: Pick<PrintedInvoice, 'period' | 'meters'> & { scenario: Scenario };
  rates: Price;
  yearly: YearlyKwh;
  /** The price shows that no aid is billed, so an earlier yes is not carried with it. */
  unaided?: boolean;
  /** The price looks aided, so the question is put in the open. */
  likeAided?: boolean;
}

/** What the line leaves unsaid: where its kWh come from, and what its price holds or leaves out. */
function Remarks({ billed, rates, yearly, edits }: Props & { edits: Partial<Carried> }): ReactNode {
  const t = useMessages(carryMessages);
  const format = useFormat();
  const remarks = [
    edits.kwh === undefined && (yearly.basis === 'printed' || yearly.basis === 'scaled') && t[yearly.basis],
    rates.isAverage && t.assumed,
    rates.traderOnly && t.traderOnly,
    rates.discounted && t.discounted,
    rates.oneOffDiscount?.gt(0) && t.oneOffDiscount(format.money(rates.oneOffDiscount)),
    rates.addOns?.gt(0) && t.addOns(format.money(rates.addOns)),
    edits.year === undefined && rates.year < yearOf(billed.scenario.today) && t.oldRates,
  ].filter(Boolean);
  return remarks.length > 0 && <p className="text-sm text-muted">{remarks.join(' ')}</p>;
}

/** Says in one line what the comparison will be given, lets each part be changed, and goes there. */
export function CarryOver({ billed, rates, yearly, unaided, likeAided }: Props): ReactNode {
  const t = useMessages(carryMessages);
  const labels = useMessages(fieldMessages);
  const format = useFormat();
  const link = useLink();
  const [edits, setEdits] = useState<Partial<Carried>>({});
  const { customer, today } = billed.scenario;
  const tooShort = yearly.basis === 'too-short';
  const texts: Carried = {
    fee: format.typed(rates.fee),
    rate: format.typed(rates.energy),
    year: String(rates.year),
    kwh: tooShort ? '' : format.typed(yearly.kwh),
    aid: unaided && link.link.protected === '1' ? '' : (link.link.protected ?? ''),
    ...edits,
  };
  const { values, problems } = readFields(texts, CARRIED_FIELDS);
  const form: Form<CarriedField | 'aid'> = {
    texts,
    problems: { ...problems, ...(tooShort && edits.kwh === undefined && { kwh: undefined }) },
    setTexts: (next) => setEdits({ ...edits, ...next }),
  };
  const carried = Object.values(problems).some(Boolean) ? undefined : ({ ...values, aid: texts.aid } as Carried);
  // A month's invoice ends no billing year.
  const endsYear = link.link.nextAdvance !== undefined || dayCount(billed.period) >= LEAST_DAYS;
  const advance = endsYear ? advanceTexts(link.link, billed, today, format) : undefined;

  function go(more?: Partial<FieldTexts>, save = false): void {
    if (save) claimAdvance();
    else releaseAdvance();
    link.setTexts({ ...comparisonTexts(link, carried!, rates, billed.period.to, format), ...more });
  }

  const aids = t.aids[customer];
  const parts = [
    values.fee &&
      values.rate &&
      t.price(
        format.money(values.fee, 2, 4),
        format.energyRate(new Decimal(values.rate), rates.isAverage ? AVERAGE_DECIMALS : undefined),
      ),
    values.year && t.ofYear(values.year),
    values.kwh && t.yearly(format.quantity(values.kwh, 'kWh')),
    (customer === 'household' || texts.aid === '1') && aids[texts.aid as keyof typeof aids],
  ];
  const kwhField = (
    <NumberField
      {...bind(form, 'kwh')}
      name="carried-kwh"
      label={t.fields.kwh}
      unit="kWh"
      hint={tooShort && t.tooShort}
    />
  );
  const asksAid = likeAided && link.link.protected === undefined;
  const aidField = (
    <SelectField
      {...bind(form, 'aid')}
      name="carried-aid"
      label={labels.protected[customer]}
      options={[
        { value: '1', label: labels.aid.yes },
        { value: '0', label: labels.aid.no },
        { value: '', label: labels.aid.unknown },
      ]}
    />
  );
  return (
    <div className="space-y-2 border-t border-line pt-3 print:hidden">
      <p data-carried="">
        <strong>{rates.isAverage ? t.averageTitle : t.title}</strong> {parts.filter(Boolean).join(', ')}.
      </p>
      <Remarks billed={billed} rates={rates} yearly={yearly} edits={edits} />
      {asksAid && aidField}
      {tooShort && kwhField}
      {tooShort && !texts.kwh && (
        <button type="button" className="button" onClick={() => setEdits({ ...edits, kwh: format.typed(yearly.kwh) })}>
          {t.scale}
        </button>
      )}
      <Fold title={t.change}>
        <FieldRow>
          <NumberField {...bind(form, 'fee')} name="carried-fee" label={t.fields.fee} unit="€" />
          <NumberField {...bind(form, 'rate')} name="carried-rate" label={t.fields.rate} unit="€" />
          <NumberField {...bind(form, 'year')} name="carried-year" label={t.fields.year} />
          {!tooShort && kwhField}
        </FieldRow>
        {!asksAid && aidField}
      </Fold>
      {carried && (
        <button type="button" data-action="compare" className="button button-primary w-full" onClick={() => go()}>
          {t.compare}
        </button>
      )}
      {carried && advance && <AdvancePress amount={link.link.nextAdvance} go={(save) => go(advance, save)} />}
    </div>
  );
}

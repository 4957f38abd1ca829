/** What the press from an invoice to the comparison writes into the link. */
import { billingYear } from '../../../engine/advance/billingYear.ts';
import { addDays, type Day } from '../../../engine/basics/calendar.ts';
import type { LatestRates } from '../../../engine/invoice/printed/latestRates.ts';
import type { PrintedInvoice } from '../../../engine/invoice/printed/printed.ts';
import type { Format } from '../../../i18n/format.ts';
import { KWH_RULE } from '../../../input/consumption.ts';
import { type Field, numberField } from '../../../input/readFields.ts';
import type { FieldTexts, FormReading } from '../../../state/form/fieldTexts.ts';
import { completeOffer, offerTextsOf } from '../../../state/form/offerTexts.ts';
import { NO_LINK_READINGS, NOTHING_STATED } from '../../../state/link/advanceParameters.ts';
import { OFFER_PARAMETERS } from '../../../state/link/ownParameters.ts';
import type { Link } from '../../../state/link/parameters.ts';
import { withSharedAdded } from '../../../state/offers/sharedOffers.ts';
import { carryMessages } from '../messages/carry.ts';

/** The parts that the visitor can change first, besides the aid. */
export const CARRIED_FIELDS = {
  fee: numberField(OFFER_PARAMETERS.ownFixed.rule!),
  rate: numberField({ max: '1', unit: '€/kWh' }),
  year: numberField({ min: '2000', max: '2099', decimals: 0 }),
  kwh: numberField(KWH_RULE),
} satisfies Record<string, Field>;
export type CarriedField = keyof typeof CARRIED_FIELDS;

/** Plain decimals. An unknown aid is empty. */
export type Carried = Record<CarriedField | 'aid', string>;

/** The price that is carried over: an invoice's last rates, or its average. */
export type Price = Pick<LatestRates, 'fee' | 'energy' | 'year'> & Partial<LatestRates> & { isAverage?: boolean };

const isFromInvoice = (name = ''): boolean =>
  Object.values(carryMessages).some(({ offerName, averageName }) =>
    [offerName, averageName].some((it) => name.startsWith(it)),
  );

/** Makes the rates the visitor's present contract, and the kWh their year. */
export function comparisonTexts(
  { link, problems }: FormReading,
  { fee, rate, year, kwh, aid }: Carried,
  { traderOnly, exciseExempt, isAverage }: Price,
  lastDay: Day,
  format: Format,
): Partial<FieldTexts> {
  // An offer that the visitor typed is what they came to compare, so it moves over and stays.
  const typed = completeOffer({ values: link, problems });
  const kept = typed && !isFromInvoice(typed.ownName);
  const t = carryMessages[format.language];
  const ownName = typed?.ownName ?? t.typedOffer;
  const offer = {
    ownName: `${isAverage ? t.averageName : t.offerName} (${format.day(lastDay)})`,
    ownFixed: fee,
    ownRate: rate,
    ownYear: year,
    ownTrader: traderOnly ? '1' : '0',
    ownRegulated: aid === '1' ? '1' : undefined,
  } as const;
  return {
    ...offerTextsOf(offer, format),
    ...(kept && { offers: withSharedAdded(link.offers, { ...typed, ownName }) }),
    ...(exciseExempt !== undefined && { exciseExempt: exciseExempt ? '1' : '' }),
    ...{ current: 'own', protected: aid, kwh: format.typed(kwh), unit: '', measuredDays: '' },
    ...{ view: '', from: '', to: '' },
  };
}

/** The billing year that follows the invoice, with what the invoice prints of it. Nothing once that year is over. */
export function advanceTexts(
  link: Link,
  { period, meters }: Pick<PrintedInvoice, 'period' | 'meters'>,
  today: Day,
  format: Format,
): Partial<FieldTexts> | undefined {
  const yearFrom = addDays(period.to, 1);
  if (billingYear(yearFrom).to < today) return undefined;
  const { end, correction, calorific } = meters.at(-1) ?? {};
  const typed = (value: Parameters<Format['typed']>[0] | undefined): string => (value ? format.typed(value) : '');
  return {
    ...NO_LINK_READINGS,
    ...NOTHING_STATED,
    ...{ open: 'advance', yearFrom, yearReading: typed(end), advanceDays: link.nextAdvanceDays ?? '' },
    // Another year's advance is not this one's.
    ...(link.yearFrom !== yearFrom && { advanceAmount: '' }),
    ...(link.nextAdvance && { advanceAmount: typed(link.nextAdvance), advanceCount: link.nextAdvanceCount ?? '' }),
    ...(correction && { correction: typed(correction) }),
    ...(calorific && { calorific: typed(calorific.toDecimalPlaces(3)) }),
  };
}

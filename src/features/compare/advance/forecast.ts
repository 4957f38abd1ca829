/** From the form to the year's outlook, or to the reason why there is none. */
import { ADVANCES_A_YEAR, billingYear } from '../../../engine/advance/billingYear.ts';
import type { SoFar } from '../../../engine/advance/expectedUse.ts';
import {
  advanceOutlook,
  type AdvanceOutlook,
  type AdvanceRefusal,
  refusalOf,
} from '../../../engine/advance/outlook.ts';
import { pricesOf } from '../../../engine/advance/prices.ts';
import { addMonths, type Day, firstDayOf, monthOf, type Period } from '../../../engine/basics/calendar.ts';
import type { Catalogue } from '../../../engine/basics/catalogue.ts';
import { Decimal } from '../../../engine/basics/money.ts';
import type { NoPrice } from '../../../engine/basics/notices.ts';
import { m3ToKwh } from '../../../engine/consumption/m3ToKwh.ts';
import { aidSetOnlyUntil } from '../../../engine/prices/aid.ts';
import type { Quote } from '../../../engine/prices/quote.ts';
import { conversionOf } from '../../../state/form/fieldTexts.ts';
import { buyerOf } from '../../../state/form/scenario.ts';
import type { Link } from '../../../state/link/parameters.ts';
import type { Result } from '../result/result.ts';

export type ReadingFault = AdvanceRefusal | { code: 'meter-fell'; earlier: Decimal };

/** The billing year as the fields describe it, with their defaults filled in. */
export interface Plan {
  year: Period;
  count: number;
  soFar?: SoFar;
  fault?: ReadingFault;
}

export function planOf(link: Link, today: Day): Plan {
  const { yearReading, soFarReading, soFarKwh, soFarOn: on = today } = link;
  const year = billingYear(link.yearFrom ?? firstDayOf(link.start ?? addMonths(monthOf(today), 1)));
  const count = Number(link.advanceCount ?? ADVANCES_A_YEAR[link.customer ?? 'household']);
  const m3 = yearReading && soFarReading ? new Decimal(soFarReading).minus(yearReading) : undefined;
  if (yearReading && m3?.lt(0))
    return { year, count, fault: { code: 'meter-fell', earlier: new Decimal(yearReading) } };
  const kwh = m3 ? m3ToKwh(m3, conversionOf(link)) : soFarKwh && new Decimal(soFarKwh);
  if (!kwh) return { year, count };
  return { year, count, soFar: { kwh, on }, fault: refusalOf({ kwh, on }, year, today) };
}

export interface Forecast {
  quote: Quote;
  outlook: AdvanceOutlook;
  /** For a household that has not said whether it has aid. `outlook` is then the one without. */
  withAid?: AdvanceOutlook;
  /** The last day for which aid is set, where the year runs past it. */
  aidUntil?: Day;
  /** If an aided price gives way after that day. */
  aidEnds?: AdvanceOutlook;
}

/** Nothing where the comparison has no price at all. */
export function forecastOf(
  catalogue: Catalogue,
  result: Result,
  link: Link & { advanceAmount: string },
  { year, count, soFar }: Omit<Plan, 'fault'>,
): Forecast | NoPrice | undefined {
  const prices = pricesOf(result);
  if (!prices) return undefined;
  const { scenario } = result;
  const input = { ...buyerOf(link, scenario.today), yearlyKwh: scenario.yearlyKwh };
  const advances = { amount: link.advanceAmount, count, from: year.from, soFar };

  function outlookAt(
    { offer }: Quote,
    hasAid: boolean,
    aidEnds?: { until: Day; quote: Quote },
  ): AdvanceOutlook | NoPrice {
    const ending = aidEnds && { until: aidEnds.until, offer: aidEnds.quote.offer };
    const heldOn = (day?: Day): ReturnType<typeof advanceOutlook> =>
      advanceOutlook(catalogue, offer, { ...input, protected: hasAid, prices: day }, { ...advances, aidEnds: ending });
    const outlook = heldOn(input.prices);
    // A list that is published for January is all that we know of its supplier in December. The plan has no fault.
    return ('code' in outlook && outlook.code === 'not-in-force' ? heldOn(scenario.prices) : outlook) as
      AdvanceOutlook | NoPrice;
  }

  const { paid, withAid, withoutAid } = prices;
  const outlook = outlookAt(paid, scenario.protected);
  if ('code' in outlook) return outlook;
  const aided = withAid && outlookAt(withAid, true);
  const until = aidSetOnlyUntil(catalogue.aid, year.to);
  const ended = until && withoutAid && outlookAt(paid, scenario.protected, { until, quote: withoutAid });
  return {
    quote: paid,
    aidUntil: until,
    outlook,
    withAid: aided && 'bill' in aided ? aided : undefined,
    aidEnds: ended && 'bill' in ended && ended.bill.gross.gt(outlook.bill.gross) ? ended : undefined,
  };
}

/** Which totals answer this customer, and what must be known before acting on them. The screen only words this. */
import { firstDayOf, lastDayOf } from '../basics/calendar.ts';
import type { Catalogue } from '../basics/catalogue.ts';
import type { Amounts } from '../billing/bill.ts';
import { firstPriceDay } from '../consumption/scenario.ts';
import { type AidEnd, aidEndBy, aidHasEnded, aidHasLapsed } from '../prices/aid.ts';
import type { PricedQuote, Quote } from '../prices/quote.ts';
import {
  aidedPrice,
  type AidWorth,
  aidWorth,
  type BothWays,
  bothWays,
  paidPrice,
  yearWithoutAid,
} from './aidOutlook.ts';
import type { Comparison, Narrowed } from './compare.ts';
import { gapBetween, isPriced, isUpperBound, type Saving, savingOnCurrent } from './verdict.ts';

/** One offer's total, under the public name that it has in the answer. */
export interface Figure {
  name: 'current' | 'with-aid' | 'yardstick' | 'headline' | 'without-aid';
  quote: PricedQuote;
}

interface AidFacts {
  /** A household that has not said whether it has aid. It is priced as having none, and shown both amounts. */
  aidUnknown: boolean;
  /** There is no aid in the months compared, whatever the answer. */
  aidEnded: boolean;
  /** For one who has aid or may have it, where a month compared lies past its last day. */
  aidEnd?: AidEnd;
  /** For one who has aid or may have it. */
  aid?: BothWays;
}

export interface Conclusion extends Narrowed, AidFacts {
  /** In the order in which they are read. */
  figures: Figure[];
}

/** With fewer months than this past the aid's last day, a whole year without it would mislead. */
const MONTHS_FOR_YEAR_WITHOUT_AID = 6;

function aidFactsOf(catalogue: Catalogue, whole: Comparison, aidAnswered: boolean): AidFacts {
  const { scenario, months } = whole;
  const firstDay = firstPriceDay(scenario);
  const aidEnded = aidHasEnded(scenario.aid, firstDay);
  const unsaid = scenario.customer === 'household' && !aidAnswered;
  const aidUnknown = unsaid && !aidEnded;
  if (!unsaid && !scenario.protected) return { aidUnknown, aidEnded };
  if (aidEnded) return { aidUnknown, aidEnded, aidEnd: aidEndBy(scenario.aid, firstDay) };
  const aidEnd = aidEndBy(scenario.aid, lastDayOf(months.at(-1)!));
  return { aidUnknown, aidEnded, aidEnd, aid: bothWays(catalogue, whole) };
}

/** Of two that are too close to call, it is the visitor's real price if that is one of them. */
function headlineOf({ verdict, current }: Comparison): PricedQuote | undefined {
  const isTheirs = verdict.kind === 'too-close' && verdict.rival === current && !isUpperBound(current);
  return isTheirs ? verdict.rival : verdict.quote;
}

/** What they pay now, where no row of a supplier tells them: their own rates, or the stand-in for an unknown price. */
function currentFigure(comparison: Narrowed): PricedQuote | undefined {
  const { current, whole = comparison } = comparison;
  if (current?.offer.own === 'typed') return isPriced(current) ? current : undefined;
  const paid = isUpperBound(current) ? paidPrice(whole) : undefined;
  // One of an earlier year would make staying look cheaper than it is.
  return paid?.bill && paid.standing === 'available' ? paid : undefined;
}

/** No selection hides the price with aid, unless it leaves nothing to set beside it. Their own price needs no such guess. */
function withAidFigure(
  { verdict, quotes, current }: Comparison,
  { aid, aidUnknown }: AidFacts,
): PricedQuote | undefined {
  const price = aid && aidUnknown && current?.offer.own !== 'typed' ? aidedPrice(aid) : undefined;
  return verdict.quote || quotes.some(({ offer }) => offer === price?.offer) ? price : undefined;
}

function withoutAidFigure({ months, scenario }: Comparison, facts: AidFacts): PricedQuote | undefined {
  const { aid, aidUnknown, aidEnd } = facts;
  if (!aid || aidUnknown || !aidEnd) return undefined;
  // By history, the days after a known end are already priced without it.
  if (scenario.prices === 'history' && aidEnd.certain) return undefined;
  const past = months.filter((month) => firstDayOf(month) > aidEnd.lastDay);
  return past.length >= MONTHS_FOR_YEAR_WITHOUT_AID ? yearWithoutAid(aid) : undefined;
}

const isSameTotal = (one: PricedQuote, other: PricedQuote | undefined): boolean =>
  one.offer.id === other?.offer.id && one.bill.gross.eq(other.bill.gross);

function figuresOf(comparison: Narrowed, facts: AidFacts): Figure[] {
  const headline = headlineOf(comparison);
  const all = [
    { name: 'current', quote: currentFigure(comparison) },
    { name: 'with-aid', quote: withAidFigure(comparison, facts) },
    { name: 'yardstick', quote: headline && comparison.yardstick },
    { name: 'headline', quote: headline },
    { name: 'without-aid', quote: headline && withoutAidFigure(comparison, facts) },
  ] as const;
  const figures = all.flatMap(({ name, quote }): Figure[] => (quote ? [{ name, quote }] : []));
  const isRepeat = ({ name, quote }: Figure, index: number): boolean =>
    name !== 'headline' &&
    [headline, ...figures.slice(0, index).map((it) => it.quote)].some((it) => isSameTotal(quote, it));
  return figures.filter((figure, index) => !isRepeat(figure, index));
}

/** `aidAnswered`: the visitor has said that they have aid, or that they have none. */
export function conclude(catalogue: Catalogue, comparison: Narrowed, aidAnswered: boolean): Conclusion {
  const facts = aidFactsOf(catalogue, comparison.whole ?? comparison, aidAnswered);
  return { ...comparison, ...facts, figures: figuresOf(comparison, facts) };
}

/** Half the months or more lie past an end of the aid that is certain or long ago, so the year priced with it is nobody's. */
export function outlastsAid({ aidEnd, figures, scenario }: Conclusion): boolean {
  const isOver = aidEnd?.certain || aidHasLapsed(scenario);
  return isOver && figures.some(({ name }) => name === 'without-aid');
}

/** What the lowest offer saves. The offer that the visitor has now matters more than the runner-up. */
export function savingOf(
  { verdict, current }: Comparison,
  shown: keyof Amounts,
): (Saving & { against: Quote }) | undefined {
  if (verdict.kind === 'yardstick') return undefined;
  const onCurrent = savingOnCurrent(verdict.quote, current, shown);
  if (current && onCurrent?.amount.gt(0)) return { ...onCurrent, against: current };
  if (verdict.kind !== 'winner') return undefined;
  return { ...gapBetween(verdict.quote, verdict.rival, shown)!, against: verdict.rival };
}

export interface AidRisk {
  worth?: AidWorth;
  /** The offers that would end the aid. */
  offers: Quote[];
  /** One of them costs less than the lowest price with aid. */
  beatsAid: boolean;
}

/**
 * A household that has aid, or may have, is warned of its own unregulated offers, and of a listed one that the answer
 * names as the cheapest. The contract that it already has cannot end anything.
 */
export function aidRiskOf({ scenario, aid, quotes, current, verdict }: Conclusion): AidRisk | undefined {
  const tempting = quotes.filter(
    (quote) => quote.offer.own || (quote === verdict.quote && verdict.kind !== 'yardstick'),
  );
  const offers = tempting.filter((quote) => quote !== current && quote.list.kind === 'regular' && !quote.regulated);
  if (scenario.customer !== 'household' || !aid || offers.length === 0) return undefined;
  const aided = aidedPrice(aid);
  const beats = (quote: PricedQuote): boolean => Boolean(aided && gapBetween(quote, aided, 'gross')?.amount.gt(0));
  return { worth: aidWorth(aid), offers, beatsAid: offers.filter(isPriced).some(beats) };
}

/** What must be known before acting on a verdict. */
import { yearOf } from '../../../engine/basics/calendar.ts';
import type { Notice } from '../../../engine/basics/notices.ts';
import { type AidWorth, aidWorth } from '../../../engine/comparison/aidOutlook.ts';
import { isAided, isPriced, possibleTotal } from '../../../engine/comparison/verdict.ts';
import { defaultPriceDay } from '../../../engine/consumption/scenario.ts';
import type { PricedQuote, Quote } from '../../../engine/prices/quote.ts';
import { noticeMessages } from '../../../i18n/messages/notices.ts';
import { word } from '../../../i18n/wording.ts';
import { verdictMessages } from '../messages/verdict.ts';
import { isRegulated, isRough, type Result } from '../result/result.ts';

const WARNINGS: Notice['code'][] = ['over-band-surcharge', 'once-included', 'starts-later'];

const isImplausible = ({ notices }: PricedQuote): boolean => notices.some(({ code }) => code === 'implausible-rate');

/** The first typed price that may lack the network charges. A slip of unit is asked about instead. */
export function doubtedPrice({ ranking }: Result): PricedQuote | undefined {
  return ranking.find((quote) => quote.withNetwork && !isImplausible(quote));
}

export function warningsOf({ verdict, ranking, format }: Result): string[] {
  const doubtful = ranking.find(isImplausible);
  const notices = verdict.quote?.notices.filter(({ code }) => WARNINGS.includes(code)) ?? [];
  return [
    ...(doubtful ? [verdictMessages[format.language].doubtful(format.text(doubtful.list.name))] : []),
    ...notices.map((notice) => word(noticeMessages[format.language], notice)),
  ];
}

export interface AidRisk {
  worth?: AidWorth;
  /** The visitor can say that the offer is regulated. */
  markable: boolean;
  /** The one thing said of the aid besides its loss. */
  says: 'worth' | 'counted' | 'nothing';
}

/**
 * A household that has aid, or may have, is warned of its own unregulated offers, and of a listed one that the answer
 * names as the cheapest. The contract that it already has cannot end anything.
 */
export function aidRiskOf(result: Result): AidRisk | undefined {
  const { scenario, aid, quotes, current, verdict } = result;
  const tempting = [
    ...quotes.filter(({ offer }) => offer.own),
    ...(verdict.kind === 'yardstick' ? [] : [verdict.quote]),
  ];
  const risky = tempting.filter((quote) => quote !== current && quote.list.kind === 'regular' && !isRegulated(quote));
  if (scenario.customer !== 'household' || !aid || risky.length === 0) return undefined;
  const aided = aid.price && possibleTotal(aid.price, 'gross');
  const beatsAid = aided && risky.filter(isPriced).some((quote) => possibleTotal(quote, 'gross').high.lt(aided.low));
  const callsCheaper = verdict.kind === 'winner' && risky.includes(verdict.quote);
  // A saving beside what the aid is worth would read as a contradiction.
  const says = doubtedPrice(result) ? 'nothing' : beatsAid ? 'counted' : callsCheaper ? 'nothing' : 'worth';
  return { worth: aidWorth(aid.unaided), markable: risky.some(({ offer }) => offer.own), says };
}

/** The visitor's own price, where it is of a year that has passed or that later prices have outdone. */
export function oldPriceOf({ quotes, scenario, format }: Result): string | undefined {
  const t = verdictMessages[format.language];
  const yearOfOwn = ({ offer }: Quote): number | undefined =>
    offer.year ?? (offer.enteredOn ? yearOf(offer.enteredOn) : undefined);
  for (const quote of quotes) {
    const year = yearOfOwn(quote);
    const outdone = quote.referenceReason === 'earlier-year';
    if (year && (outdone || year < yearOf(scenario.today))) {
      return t.oldPrice[outdone ? 'outdone' : 'past'](format.text(quote.list.name), year);
    }
  }
  return undefined;
}

export interface AgeText {
  text: string;
  outdated: boolean;
}

function aidSentence({ scenario, aidUntil, aidEnded, format }: Result): string | undefined {
  const t = verdictMessages[format.language];
  if (aidEnded) return scenario.protected ? t.aidEnded[scenario.customer] : undefined;
  if (!aidUntil) return undefined;
  const span = aidUntil.endsWith('-12-31') ? t.forYear(yearOf(aidUntil)) : t.untilDay(format.day(aidUntil));
  return t.aidSet[scenario.customer](span);
}

/** How the years of the prices stand to today and to the months compared. It is said here, and only here. */
export function ageOf(result: Result, named: readonly PricedQuote[]): AgeText {
  const { scenario, months, quotes, format, whole = result } = result;
  const t = verdictMessages[format.language];
  const yearOfList = ({ list }: PricedQuote): number => yearOf(list.validFrom);
  const dated = named.filter(({ freshness }) => freshness !== 'undated');
  // Typed rates have no year, but the lists that they are shown against do.
  const shownAgainst = dated.length > 0 ? dated : quotes.filter(isPriced).filter(({ offer }) => !offer.own);
  const newest = Math.max(...shownAgainst.map(yearOfList));
  const old = dated.filter(
    (quote) => quote.freshness === 'may-be-outdated' && yearOfList(quote) < yearOf(scenario.today),
  );
  const allOld = old.length > 0 && old.length === dated.length;
  const aid = aidSentence(result);
  // That aid is set for an earlier year says enough of the aided price.
  const behind = dated.filter(
    (quote) =>
      (old.includes(quote) || yearOfList(quote) < newest) &&
      !(isAided(quote) && aid?.includes(String(yearOfList(quote)))),
  );
  const later = allOld
    ? []
    : [...new Set(months.map(yearOf))].filter((year) => year > newest && shownAgainst.length > 0);
  const held = whole.quotes.flatMap(({ offer }) => offer.lists.map(({ validFrom }) => yearOf(validFrom)));
  const unknown = later.filter((year) => !held.includes(year));
  const oldNetwork = named.some(({ notices }) => notices.some((it) => it.code === 'network-added' && it.outdated));
  const sentences = [
    later.length > 0 && (unknown.length > 0 ? t.pastYear(newest, unknown.join('–')) : t.pricesOfYear(newest)),
    ...(allOld
      ? [t.outdated([...new Set(old.map(yearOfList))].sort().join(', '))]
      : behind.map((quote) => t.oldList(format.text(quote.list.name), yearOfList(quote)))),
    named.some(isRough) && t.noLastResortList(format.month(scenario.start)),
    old.length === 0 && oldNetwork && t.oldNetwork,
    aid,
    scenario.prices !== defaultPriceDay(scenario) && t.chosenPrices,
  ];
  return { text: [...new Set(sentences)].filter(Boolean).join(' '), outdated: old.length > 0 || oldNetwork };
}

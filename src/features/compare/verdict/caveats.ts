/** What must be known before acting on a verdict. */
import { yearOf } from '../../../engine/basics/calendar.ts';
import type { Notice } from '../../../engine/basics/notices.ts';
import { isAided, isPriced } from '../../../engine/comparison/verdict.ts';
import type { PricedQuote } from '../../../engine/prices/quote.ts';
import { totalOf } from '../../../engine/prices/range.ts';
import { defaultPriceDay } from '../../../engine/consumption/scenario.ts';
import { noticeMessages } from '../../../i18n/messages/notices.ts';
import { word } from '../../../i18n/wording.ts';
import { verdictMessages } from '../messages/verdict.ts';
import type { Result } from '../result/result.ts';

const WARNINGS: Notice['code'][] = ['over-band-surcharge', 'once-included', 'starts-later'];

/** Distribution, transport and storage are well over a tenth of every full price that we hold. */
function mayBeBare({ offer, bill }: PricedQuote, rival: PricedQuote): boolean {
  return offer.own === 'typed' && !offer.networkFrom && bill.net.lt(totalOf(rival, 'net').low.times('0.9'));
}

export function warningsOf({ verdict, current, whole, format }: Result, named: readonly PricedQuote[]): string[] {
  const t = verdictMessages[format.language];
  const doubtful = named.find(({ notices }) => notices.some(({ code }) => code === 'implausible-rate'));
  const all = whole?.verdict ?? verdict;
  const bare = all.kind === 'winner' && all.quote !== current && mayBeBare(all.quote, all.rival);
  const notices = verdict.quote?.notices.filter(({ code }) => WARNINGS.includes(code)) ?? [];
  return [
    ...(doubtful ? [t.doubtful(format.text(doubtful.list.name))] : bare ? [t.mayBeBare] : []),
    ...notices.map((notice) => word(noticeMessages[format.language], notice)),
  ];
}

export interface AgeText {
  text: string;
  outdated: boolean;
}

/** How the years of the prices stand to today and to the months compared. It is said here, and only here. */
export function ageOf({ scenario, months, quotes, format }: Result, named: readonly PricedQuote[]): AgeText {
  const t = verdictMessages[format.language];
  const yearsOf = (some: readonly PricedQuote[]): number[] =>
    [...new Set(some.map(({ list }) => yearOf(list.validFrom)))].sort();
  const dated = named.filter(({ freshness }) => freshness !== 'undated');
  const oldLists = dated.filter(({ freshness }) => freshness === 'may-be-outdated');
  const old = yearsOf(oldLists);
  const ownOld = named.some(({ notices }) => notices.some((notice) => 'outdated' in notice && notice.outdated));
  // Typed rates have no year, but the lists that they are shown against do.
  const newest = yearsOf(dated.length > 0 ? dated : quotes.filter(isPriced).filter((it) => !it.offer.own)).at(-1);
  const laterThan = (year: number): number[] => [...new Set(months.map(yearOf))].filter((it) => it > year);
  const unknown = newest && !old.includes(newest) ? laterThan(newest) : [];
  const [aidYear] = yearsOf(dated.filter(isAided));
  const sentences = [
    unknown.length > 0 && t.pastYear(newest!, unknown.join('–')),
    ...(oldLists.length > 0 && oldLists.length === dated.length
      ? [t.outdated(old.join(', '))]
      : oldLists.map(({ list }) => t.oldList(format.text(list.name), yearOf(list.validFrom)))),
    old.length === 0 && ownOld && t.ownOutdated,
    aidYear && laterThan(aidYear).length > 0 && t.aidYear[scenario.customer](aidYear),
    scenario.prices !== defaultPriceDay(scenario) && t.chosenPrices,
  ];
  return { text: sentences.filter(Boolean).join(' '), outdated: old.length > 0 || ownOld };
}

/** How the years of the prices stand to today and to the months compared. It is said here, and only here. */
import { type Day, yearOf } from '../../../engine/basics/calendar.ts';
import { isPriced } from '../../../engine/comparison/verdict.ts';
import { defaultPriceDay } from '../../../engine/consumption/scenario.ts';
import { aidHasLapsed } from '../../../engine/prices/aid.ts';
import { yearOfPrices } from '../../../engine/prices/offer.ts';
import type { PricedQuote, Quote } from '../../../engine/prices/quote.ts';
import { verdictMessages } from '../messages/verdict.ts';
import { isRough, type Result } from '../result/result.ts';
import { capitalised, type Names } from './names.ts';

export interface Age {
  /** About the visitor's own price. */
  oldPrice?: string;
  age: { text: string; outdated: boolean };
}

const yearOfList = ({ list }: Quote): number => yearOf(list.validFrom);

/** The visitor's own price, where it is of a year that has passed or that later prices have outdone. */
function oldOwnPrice({
  quotes,
  current,
  scenario,
}: Result): { quote: Quote; year: number; outdone: boolean } | undefined {
  return quotes
    .map((quote) => {
      const { enteredOn } = quote.offer;
      const isLeftBehind = quote === current && quote.referenceReason === 'earlier-year';
      const year = isLeftBehind ? yearOfPrices(quote.offer, quote.list) : quote.offer.year;
      return {
        quote,
        year: year ?? yearOf(enteredOn ?? scenario.today),
        outdone: year !== undefined && quote.referenceReason === 'earlier-year',
      };
    })
    .find(({ year, outdone }) => outdone || year < yearOf(scenario.today));
}

/** Where the months compared run past the year of the prices. We claim not to know a year only if we hold no list of it. */
function laterYears(result: Result, dated: readonly PricedQuote[]): string | undefined {
  const { months, quotes, format, whole = result } = result;
  const t = verdictMessages[format.language];
  // Typed rates have no year, but the lists that they are shown against do.
  const lists = dated.length > 0 ? dated : quotes.filter(isPriced).filter(({ offer }) => !offer.own);
  const newest = Math.max(...lists.map(yearOfList));
  const later = [...new Set(months.map(yearOf))].filter((year) => year > newest);
  if (lists.length === 0 || later.length === 0) return undefined;
  const held = whole.quotes.flatMap(({ offer }) => offer.lists.map(({ validFrom }) => yearOf(validFrom)));
  const unknown = later.filter((year) => !held.includes(year));
  return unknown.length > 0 ? t.pastYear(newest, unknown.join('–')) : t.pricesOfYear(newest);
}

/** Each list that is older than today's year, or than another one named. */
function olderLists({ scenario, aidEnd, format }: Result, dated: readonly PricedQuote[], names: Names): string[] {
  const isOlder = (quote: PricedQuote): boolean =>
    isOutdated(quote, scenario.today) || dated.some((other) => yearOfList(other) > yearOfList(quote));
  // That aid is set only for that year says enough of the aided price.
  const isSaid = (quote: PricedQuote): boolean =>
    aidEnd !== undefined && quote.aided && yearOfList(quote) === yearOf(aidEnd.lastDay);
  const older = dated.filter((quote) => isOlder(quote) && !isSaid(quote));
  return older
    .filter((quote) => quote === older.find(({ offer }) => offer.id === quote.offer.id))
    .map((quote) => capitalised(verdictMessages[format.language].oldList(names.mention(quote), yearOfList(quote))));
}

function isOutdated(quote: Quote, today: Day): boolean {
  return quote.freshness === 'may-be-outdated' && yearOfList(quote) < yearOf(today);
}

function aidSentence({ scenario, aidEnd, aidEnded, format }: Result): string | undefined {
  const t = verdictMessages[format.language];
  if (!aidEnd) return undefined;
  const { customer, today } = scenario;
  const { lastDay, certain } = aidEnd;
  if (certain && lastDay < today && aidEnded) return scenario.protected ? t.aidEnded[customer] : undefined;
  if (certain) return t.aidLasts[customer](format.day(lastDay)) + (aidEnded ? ` ${t.countedWithout}` : '');
  const span = lastDay.endsWith('-12-31') ? t.forYear(yearOf(lastDay)) : t.untilDay(format.day(lastDay));
  return (aidHasLapsed(scenario) ? t.aidLapsed : t.aidSet)[customer](span);
}

/** `named` are the offers of which the answer speaks. */
export function ageOf(result: Result, named: readonly PricedQuote[], names: Names): Age {
  const { scenario, format } = result;
  const t = verdictMessages[format.language];
  const dated = named.filter(({ freshness }) => freshness !== 'undated');
  const old = dated.filter((quote) => isOutdated(quote, scenario.today));
  const oldYears = [...new Set(old.map(yearOfList))].sort();
  // Where all of the site's prices are long out of date, the top of the page says what follows from that.
  const outdated = result.stale ? t.stale : t.outdated;
  const allOld = old.length > 0 && old.length === dated.length ? outdated(oldYears.join(', ')) : undefined;
  const own = oldOwnPrice(result);
  // One sentence serves for both where the visitor's price is as old as all the others.
  const shared = own && !own.outdone && oldYears.includes(own.year) ? allOld : undefined;
  const oldPrice =
    shared ?? (own && capitalised(t.oldPrice[own.outdone ? 'outdone' : 'past'](names.mention(own.quote), own.year)));
  const oldNetwork = named.some(({ notices }) => notices.some((it) => it.code === 'network-added' && it.outdated));
  const sentences = [
    ...(allOld ? [allOld] : [laterYears(result, dated), ...olderLists(result, dated, names)]),
    named.some(isRough) && t.noLastResortList(format.month(scenario.start)),
    old.length === 0 && oldNetwork && t.oldNetwork,
    aidSentence(result),
    scenario.prices !== defaultPriceDay(scenario) && t.chosenPrices,
  ];
  const text = [...new Set(sentences)].filter((sentence) => sentence && sentence !== oldPrice).join(' ');
  return { oldPrice, age: { text, outdated: old.length > 0 || oldNetwork } };
}

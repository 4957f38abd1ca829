/** What no arithmetic can confirm, and so is taken only where the invoice says it plainly. */
import type { CustomerKind } from '../../../engine/basics/catalogue.ts';
import { type Dated, type Document, type Span, wordsIn } from '../text/tokens.ts';
import { says } from '../text/vocabulary.ts';

/** A value, and the tokens that say it. */
export interface Said<Value> extends Span {
  value: Value;
}

const SPP = /\bspp\b(?! distr)|slovensky plynarensky priemysel/;
/** In tokens: how far before a period or a tariff the words that name it may stand. */
const REACH = { period: 5, otherPeriod: 3, tariff: 4 };
/** With no row for the supplier, its name is within the first rows. With one, it is at that row's start. */
const LETTERHEAD = { rows: 5, characters: 70 };

/** The first period that is called the billed one, and the first that is called any. */
export function findPeriods(document: Document): Partial<Record<'billed' | 'any', Dated>> {
  const before = ({ first }: Dated, reach: number): string => wordsIn(document, first - reach, first - 1);
  // A month or a year by itself is the weaker sign.
  const own = document.periods
    .filter((period) => !says(before(period, REACH.otherPeriod), 'otherPeriod', 'coming'))
    .sort((a, b) => Number(b.last > b.first) - Number(a.last > a.first));
  return {
    billed: own.find((period) => says(before(period, REACH.period), 'billedPeriod')),
    any: own.find((period) => /obdob|period|\bod$/.test(before(period, REACH.period))),
  };
}

/** Nothing where two tariffs are named. "m3" is a tariff only in capitals, after the word for one. */
export function findTariff(document: Document): Said<{ group: string; customer?: CustomerKind }> | undefined {
  const { tokens, rows } = document;
  const all = tokens.flatMap(({ text, row, start }, first) => {
    const split =
      /^([dmt]|tarif[ay]?)$/.test(text) &&
      /^[1-8]$/.test(tokens[first + 1]?.text ?? '') &&
      !/^\d{3}/.test(tokens[first + 2]?.text ?? '');
    const [, letter, group] = /^([dmt]|tarif[ay]?)([1-8])$/.exec(split ? text + tokens[first + 1]!.text : text) ?? [];
    if (!group) return [];
    const before = wordsIn(document, first - REACH.tariff, first);
    const named = says(before, 'tariff');
    const isVolume =
      text === 'm3' &&
      (rows[row]!.text[start] === 'm' ||
        tokens[first - 1]?.kind === 'digits' ||
        /odber|stav|objem|kwh|spotreb/.test(wordsIn(document, first - 1, first)));
    if (isVolume || /odporuc|vhodn/.test(before) || (!named && (split || letter === 't' || text === 'm3'))) return [];
    const customer = ({ d: 'household', m: 'business' } as const)[letter as 'd' | 'm'] as CustomerKind | undefined;
    return { value: { group, customer }, first, last: split ? first + 1 : first, named };
  });
  const found = all.some(({ named }) => named) ? all.filter(({ named }) => named) : all;
  return new Set(found.map(({ value }) => value.group)).size === 1 ? found[0] : undefined;
}

export function findCustomer({ tokens }: Document): Said<CustomerKind> | undefined {
  const at = (word: RegExp): number => tokens.findIndex(({ text }) => word.test(text));
  const [household, business] = [at(/^domacnost$/), at(/^(maloodber|podnikatel|firma)$/)];
  if (household >= 0 === business >= 0) return undefined;
  const first = Math.max(household, business);
  return { value: household >= 0 ? 'household' : 'business', first, last: first };
}

/** SPP – distribúcia is on every invoice, and SPP as the last resort on many, so only the supplier's own name counts. */
export function isFromSpp(document: Document): boolean {
  const rows = document.rows.map(({ words }) => words.join(' ')).filter(Boolean);
  const at = rows.findIndex((row) => /^dodavatel\b(?! posled)/.test(row));
  if (at < 0) return rows.slice(0, LETTERHEAD.rows).some((row) => SPP.test(row) && !/posledn/.test(row));
  const alone = /^dodavatel( plynu)?( odberatel)?$/.test(rows[at]!);
  return SPP.test(rows[alone ? at + 1 : at]?.slice(0, LETTERHEAD.characters) ?? '');
}

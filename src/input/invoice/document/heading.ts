/** What no arithmetic can confirm, and so is taken only where the invoice says it plainly. */
import type { Period } from '../../../engine/basics/calendar.ts';
import type { CustomerKind } from '../../../engine/basics/catalogue.ts';
import { type Dated, type Document, type Span, wordsIn } from '../text/tokens.ts';

/** A value, and the tokens that say it. */
export interface Said<Value> extends Span {
  value: Value;
}

const OTHER_PERIOD = /nasleduj|predchadz|minul|buduc|dalsi|\bnov|platn|zmluv|rozpis|splatn|vystav/;
const SPP = /\bspp\b(?! distr)|slovensky plynarensky priemysel/;
/** In tokens: how far before a period or a tariff the words that name it may stand. */
const REACH = { period: 5, otherPeriod: 3, tariff: 4 };
/** With no row for the supplier, its name is within the first rows. With one, it is at that row's start. */
const LETTERHEAD = { rows: 5, characters: 70 };

/** From the first day of any of them to the last. */
export function hullOf(periods: readonly Period[]): Period | undefined {
  const days = periods.flatMap(({ from, to }) => [from, to]).sort();
  return days.length > 0 ? { from: days[0]!, to: days.at(-1)! } : undefined;
}

/** The period that is called the billed one, or else the one that the lines cover. */
export function findPeriod(document: Document, ofLines: readonly Period[]): Said<Period> | undefined {
  const labelOf = ({ first }: Dated): string => wordsIn(document, first - REACH.period, first - 1);
  const own = document.periods.filter(
    (period) => !OTHER_PERIOD.test(wordsIn(document, period.first - REACH.otherPeriod, period.first - 1)),
  );
  const ranges = own.filter(({ first, last }) => last > first);
  const said = (dated: Dated, { from, to }: Period = dated): Said<Period> => ({
    value: { from, to },
    first: dated.first,
    last: dated.last,
  });
  const called =
    /(fakturacn|fakturovan|uctovac|uctovan)\w* (za )?obdob|obdobie (fakturacie|vyuctovania|dodavky|spotreby|odberu)|billing period/;
  const exact = ofLines.filter((line) => ranges.some(({ from, to }) => from === line.from && to === line.to));
  const covers = ({ from, to }: Period): boolean => exact.every((line) => line.from >= from && line.to <= to);
  const named = [...ranges, ...own].find((period) => called.test(labelOf(period)) && covers(period));
  if (named) return said(named);
  if (exact.length === 0) {
    const plain = own.find((period) => /obdob|period|\bod$/.test(labelOf(period)));
    return plain && said(plain);
  }
  const hull = hullOf(exact)!;
  return said(
    ranges.find(({ from }) => from === hull.from)!,
    hull,
  );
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
    const named = /tarif|sadzb|produkt/.test(before);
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

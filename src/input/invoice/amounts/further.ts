/** What stands between the total and the demand besides the advances: interest, rounding, a bonus, an older debt. */
import { ADD_ON, CREDIT } from '../lines/names.ts';
import { overlaps, type Span } from '../text/tokens.ts';
import { EARLIER, type Side, TABLE_REACH } from './demand.ts';
import type { Total } from './gross.ts';
import { BALANCE, GROSS, type Money, NET, type Sum, VAT } from './money.ts';
import { MOST_OPTIONS, MOST_TERMS, smallSubsets } from './subsets.ts';
import { addUp, centsOf, STANDARD_RATES, vatOf } from './vat.ts';

export const FURTHER = new RegExp(
  `${EARLIER.source}|urok|zaokruhl|vyrovnan|\\bdlh|dlzn|pohladav|saldo|zostat|upom|pokut|penal|sankc|poplat|zapocit|pouzit|preved|vraten[aey]\\b|poukazk`,
);
/** What follows the demand is part of it only where it says so. */
const INCLUDED = /z toho|vratane|zahrn/;
/** In cents: nothing is rounded by more than to whole euros. */
const MOST_ROUNDING = 100;

interface Item extends Sum {
  /** It stands in the table that leads to the demand. */
  inTable: boolean;
  /** Its label or its kind leaves open whether it is added or taken off. */
  eitherWay: boolean;
}

export function furtherItems(money: readonly Money[], total: Total, demand: Money, advances: Sum): Item[] {
  const tops = [...advances.from, ...money.filter(({ cents }) => cents === total.gross!.cents)];
  const top = Math.min(
    ...tops.filter(({ last }) => last < demand.first && last > demand.first - TABLE_REACH).map(({ last }) => last),
  );
  const inTable = ({ first }: Span): boolean => first > top && first < demand.first;
  const followsAdvances = ({ first }: Span): boolean => advances.from.some(({ last }) => last >= top && last < first);
  const used = [demand, ...advances.from, ...total.lines];
  const billed = total.lines.map(({ amount }) => Math.abs(centsOf(amount)));
  const isStep = (label: string): boolean => [BALANCE, NET, GROSS, VAT].some((it) => it.test(label));
  // Once the sum to pay has followed the advances, a list of fees or another year's result explains nothing.
  const end = money
    .filter(({ cents, first }) => cents === demand.cents && advances.from.some(({ last }) => last < first))
    .at(-1);
  const counts = ({ first, label, cents }: Money): boolean =>
    (!end || first < end.first || INCLUDED.test(label)) && !(/zaokruhl/.test(label) && cents > MOST_ROUNDING);
  const isNamed = (it: Money): boolean =>
    FURTHER.test(it.label) ||
    (inTable(it) && (ADD_ON.test(it.label) || (/[a-z]{4}/.test(it.label) && !isStep(it.label))));
  const amounts = money
    .map((it) => ({ ...it, label: it.label || (it.rowLabel ?? '') }))
    .filter((it) => it.whole && it.cents > 0 && !it.inProse && !used.some((span) => overlaps(span, it)))
    .filter((it) => isNamed(it) && counts(it))
    .filter((it) => it.cents !== advances.cents && !(billed.includes(it.cents) && !inTable(it)))
    .map((it): Item => {
      const credit = CREDIT.test(it.label) || /preplat|poukazk/.test(it.label);
      const eitherWay = !it.negative && (credit || /zaokruhl|vyrovnan|saldo|zostat|zapocit/.test(it.label));
      return {
        cents: it.negative || credit ? -it.cents : it.cents,
        from: [it],
        inTable: inTable(it) && it.rowLabel !== undefined && (FURTHER.test(it.label) || followsAdvances(it)),
        eitherWay,
      };
    });
  // A line outside the total may come with VAT of its own, where that sum is printed.
  const products = total.leftOut
    .filter((line) => line.figures.length > 1 && inTable(line))
    .flatMap((line) => {
      const [net, from] = [centsOf(line.amount), [line]];
      const taxed = STANDARD_RATES.map((percent) => net + vatOf(net, percent));
      const sums = [net, ...taxed.filter((cents) => money.some((it) => it.cents === cents))];
      return sums.map((cents): Item => ({ cents, from, inTable: false, eitherWay: false }));
    });
  return [...amounts, ...products].sort((a, b) => Number(b.inTable) - Number(a.inTable)).slice(0, MOST_OPTIONS);
}

export const together = (items: readonly Sum[]): Sum | undefined =>
  items.length > 0
    ? { cents: addUp(items.map(({ cents }) => cents)), from: items.flatMap(({ from }) => from) }
    : undefined;

/** The fewest items that fill a gap. In a table that ends in an overpayment, every sign may be the other way. */
export function filling(items: readonly Item[], gap: number, side: Side | undefined): Sum[] | undefined {
  const signed = items.flatMap((item) =>
    item.eitherWay || side === 'refund' ? [item, { ...item, cents: -item.cents }] : [item],
  );
  const listed = items.filter(({ inTable }) => inTable);
  return [...smallSubsets(signed), ...(listed.length > MOST_TERMS ? [listed] : [])].find(
    (subset) =>
      addUp(subset.map(({ cents }) => cents)) === gap && new Set(subset.map(({ from }) => from)).size === subset.length,
  );
}

/** A bonus printed with its minus between the advances and their balance must be taken off, whatever else fits. */
export function creditsBetween(
  money: readonly Money[],
  advances: Sum,
  demand: Money,
  { lines }: Total,
): Sum | undefined {
  const top = Math.max(...advances.from.map(({ last }) => last));
  const end = money.find(({ cents, first }) => cents === demand.cents && first > top)?.first;
  if (end === undefined || end - top > TABLE_REACH) return undefined;
  const credits = money
    .filter(({ first, negative, whole, inProse }) => first > top && first < end && negative && whole && !inProse)
    .filter(({ label }) => CREDIT.test(label) && !INCLUDED.test(label))
    .filter(({ cents }) => !lines.some(({ amount }) => centsOf(amount) === -cents));
  return together(credits.map((it) => ({ cents: -it.cents, from: [it] })));
}

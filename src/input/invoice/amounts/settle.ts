/** From the lines to the base: the lines are those that add up to a printed total. */
import { isNamedPart } from '../../../engine/invoice/printed/printed.ts';
import { productOf } from '../lines/meanings.ts';
import { componentIn, type NamedLine } from '../lines/names.ts';
import { SURE_SCORE } from '../lines/products.ts';
import { BALANCE, says } from '../text/vocabulary.ts';
import { explain, shareFigures, type Sum, together } from './explain.ts';
import type { Money } from './money.ts';
import { centsIn, type FoundTotals } from './totals.ts';
import { centsOf, netOf, STANDARD_RATES, vatOf } from './vat.ts';

/** Amounts with a label but no quantity, such as a fee for a reminder. */
export function looseAmounts(money: readonly Money[]): NamedLine[] {
  return (
    money
      // A discount in per cent follows the amount that it is taken off.
      .map((it) => (it.rowLabel && says(it.rowLabel, 'credit') ? { ...it, label: it.rowLabel } : it))
      .filter(({ whole, cents, inProse, label }) => whole && cents > 0 && !inProse && /[a-z]{4}/.test(label))
      .filter(({ label }) => !says(label, ...BALANCE, 'advances', 'gross', 'subtotal', 'aside'))
      .map((figure) => {
        const amount = (figure.negative ? '-' : '') + figure.text;
        const { first, last, label } = figure;
        const component = componentIn(label) === 'excise' ? 'excise' : undefined;
        const line = { per: 'once', quantity: '1', rate: amount, amount, order: 'a', agrees: true, score: 0 } as const;
        return { ...line, first, last, figures: [figure], label, component, days: {} };
      })
  );
}

export interface SettledLine extends NamedLine {
  /** In per cent, where it is not the standard rate. */
  vat?: number;
  /** It was billed at quantity × rate, and its amount is misprinted or misread. */
  misprint?: boolean;
}

export interface Settled {
  lines: SettledLine[];
  /** What looks like a line and is not in the total. */
  leftOut: NamedLine[];
  totals?: FoundTotals;
  addsUp: boolean;
}

/** A total below this share of the largest one is that of a section, or of one line. */
const LEAST_SHARE_OF_TOTAL = 0.8;

const isLikely = (line: NamedLine): boolean => line.figures.length > 1 && line.agrees && !says(line.label, 'aside');

/** What a line may be in place of what it seems. With no `into` it is left out. */
interface Change extends Sum {
  line: NamedLine;
  into?: SettledLine;
}

/** The printed sign comes first. An aided invoice may price its gas again, to show what the aid does. */
function changesOf(line: NamedLine): Change[] {
  const { label, rate, amount, component, score, agrees } = line;
  const counted = isLikely(line) ? centsOf(amount) : 0;
  const as = (cents: number, into?: SettledLine): Change => ({ cents: cents - counted, from: [line], line, into });
  const isSure = isNamedPart(component) && score > SURE_SCORE.agreeing && !says(label, 'aid', 'fullPrice');
  const mayLackSign = says(label, 'credit', 'aid') && !amount.startsWith('-');
  return [
    ...(!isLikely(line) ? [as(centsOf(amount), line)] : isSure ? [] : [as(0)]),
    ...(mayLackSign ? [as(-centsOf(amount), { ...line, rate: `-${rate}`, amount: `-${amount}` })] : []),
    ...(agrees ? [] : [as(Math.round(productOf(line) * 100), { ...line, misprint: true })]),
  ];
}

const grossOf = ({ gross }: FoundTotals): number => gross?.cents ?? Infinity;

/** By how much lines of so many cents miss the base, or the total where no base is printed. */
function missOf(totals: FoundTotals, cents: number): number {
  if (totals.net.length > 0) return Math.abs(centsIn(totals.net) - cents);
  return Math.min(...STANDARD_RATES.map((percent) => Math.abs(grossOf(totals) - cents - vatOf(cents, percent))));
}

/** Starts from the likely lines, and changes as few as it takes to reach a total. */
export function settle(lines: readonly NamedLine[], totals: readonly FoundTotals[]): Settled {
  const likely = lines.filter(isLikely);
  const base = netOf(likely);
  const stated = Math.max(0, ...totals.filter(({ net }) => net.length === 0).map(grossOf));
  const withBase = new Set(totals.filter(({ net, vat }) => net.length > 0 && vat.length > 0).map(grossOf));
  const targets = totals.filter((it) =>
    it.net.length > 0 ? grossOf(it) > stated * LEAST_SHARE_OF_TOTAL : !withBase.has(grossOf(it)),
  );
  const changed = (changes: readonly Change[]): SettledLine[] =>
    lines.flatMap((line) => {
      const change = changes.find((it) => it.line === line);
      return change ? (change.into ?? []) : likely.includes(line) ? line : [];
    });
  // Lines as they stand may miss by a cent of rounding. A sum that was searched for must be exact.
  const targetOf = (cents: number, changes: readonly Change[]): FoundTotals | undefined =>
    targets.find(
      (it) =>
        missOf(it, cents) <= (changes.length === 0 ? 1 : 0) &&
        !changes.some((change) => shareFigures(change, { from: [it.net, it.vat, it.gross ?? []].flat() })) &&
        changed(changes).some(({ per }) => per !== 'once'),
    );

  const distance = ({ first }: NamedLine): number => Math.min(...likely.map((line) => Math.abs(line.first - first)));
  const doubtful = lines
    .filter(({ label }) => !says(label, 'advances'))
    .sort((a, b) => b.figures.length - a.figures.length || distance(a) - distance(b));
  const changes = explain(doubtful.flatMap(changesOf), (cents, chosen) => Boolean(targetOf(base + cents, chosen)));
  if (changes) {
    const kept = changed(changes);
    const leftOut = lines.filter((line) => line.agrees && !kept.some(({ first }) => first === line.first));
    const found = targetOf(base + together(changes).cents, changes);
    return { lines: kept, leftOut, totals: found, addsUp: true };
  }
  const isPlain = (line: NamedLine): boolean => !line.agrees && !!line.component && line.score > SURE_SCORE.disagreeing;
  return {
    lines: lines.filter((line) => isLikely(line) || isPlain(line)).map((line) => ({ ...line, misprint: !line.agrees })),
    leftOut: [],
    totals: totals.find((it) => it.gross && it.gross.cents >= stated) ?? totals[0],
    addsUp: false,
  };
}

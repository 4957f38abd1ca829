/** The lines are those that add up to a printed total. */
import { isNamedPart } from '../../../engine/invoice/printed/printed.ts';
import { productOf } from '../lines/meanings.ts';
import { ADD_ON, AID, CREDIT, isAside, type NamedLine } from '../lines/names.ts';
import { SURE_SCORE } from '../lines/products.ts';
import { overlaps } from '../text/tokens.ts';
import { ADVANCES, BALANCE, GROSS, type Money } from './money.ts';
import { MOST_OPTIONS, smallSubsets } from './subsets.ts';
import { centsIn, type FoundTotals } from './totals.ts';
import { addUp, centsOf, netOf, STANDARD_RATES, vatOf } from './vat.ts';

/** Amounts with a label but no quantity, such as a fee for a reminder. */
export function looseAmounts(money: readonly Money[]): NamedLine[] {
  const isTotal = (label: string): boolean =>
    [ADVANCES, BALANCE, GROSS, /zaklad\b|sucet|^dph|^dan z pr|^sadzba$|^oslob|^prenos/].some((it) => it.test(label));
  return (
    money
      // A discount in per cent follows the amount that it is taken off.
      .map((it) => (it.rowLabel && CREDIT.test(it.rowLabel) ? { ...it, label: it.rowLabel } : it))
      .filter(({ whole, cents, inProse }) => whole && cents > 0 && !inProse)
      .filter(({ label }) => /[a-z]{4}/.test(label) && !isTotal(label) && !isAside(label))
      .map((figure) => {
        const amount = (figure.negative ? '-' : '') + figure.text;
        const { first, last, label } = figure;
        const component = /spotrebn\w* dan/.test(label) ? 'excise' : ADD_ON.test(label) ? 'addon' : undefined;
        const line = { per: 'once', quantity: '1', rate: amount, amount, order: 'a', agrees: true, score: 0 } as const;
        return { ...line, first, last, figures: [figure], label, component };
      })
  );
}

export interface SettledLine extends NamedLine {
  /** Without it the line keeps its quantity and rate, but its amount is not confirmed. */
  billed: boolean;
  /** In per cent, where it is not the standard rate. */
  vat?: number;
}

export interface Settled {
  lines: SettledLine[];
  /** What looks like a line and is not in the total. */
  leftOut: NamedLine[];
  totals?: FoundTotals;
  confirmed: boolean;
}

/** A total below this share of the largest one is that of a section, or of one line. */
const LEAST_SHARE_OF_TOTAL = 0.8;

/** A discount may be printed without its sign. */
const signed = (line: NamedLine): NamedLine =>
  CREDIT.test(line.label) && !line.amount.startsWith('-')
    ? { ...line, rate: `-${line.rate}`, amount: `-${line.amount}` }
    : line;

const isLikely = (line: NamedLine): boolean => line.figures.length > 1 && line.agrees && !isAside(line.label);

interface Change {
  line: NamedLine;
  cents: number;
  /** The line was billed at quantity × rate, and only its amount is misprinted or misread. */
  misprint: boolean;
}

/** The doubtful lines, each taken out or put in. An aided invoice may price its gas again, to show what the aid does. */
function changesOf(lines: readonly NamedLine[]): Change[] {
  const likely = lines.filter(isLikely);
  const distance = ({ first }: NamedLine): number => Math.min(...likely.map((line) => Math.abs(line.first - first)));
  const isSure = (line: NamedLine): boolean =>
    isLikely(line) && isNamedPart(line.component) && line.score > SURE_SCORE.agreeing;
  return lines
    .filter((line) => !isSure(line) || AID.test(line.label) || /regulovan/.test(line.label))
    .filter(({ label }) => !ADVANCES.test(label))
    .sort((a, b) => b.figures.length - a.figures.length || distance(a) - distance(b))
    .slice(0, MOST_OPTIONS)
    .flatMap((line) => [
      { line, cents: centsOf(line.amount) * (isLikely(line) ? -1 : 1), misprint: false },
      ...(line.agrees ? [] : [{ line, cents: Math.round(productOf(line) * 100), misprint: true }]),
    ]);
}

const grossOf = ({ gross }: FoundTotals): number => gross?.cents ?? Infinity;
const figuresIn = ({ net, vat, gross }: FoundTotals): FoundTotals['net'] => [...net, ...vat, ...(gross ? [gross] : [])];

/** Starts from the likely lines, and changes as few doubtful ones as it takes to reach a total. */
export function settle(candidates: readonly NamedLine[], totals: readonly FoundTotals[]): Settled {
  const lines = candidates.map(signed);
  const base = netOf(lines.filter(isLikely));
  const stated = Math.max(0, ...totals.filter(({ net }) => net.length === 0).map(grossOf));
  const withBase = new Set(totals.filter(({ net, vat }) => net.length > 0 && vat.length > 0).map(grossOf));
  const targets = totals.filter((it) =>
    it.net.length > 0 ? grossOf(it) > stated * LEAST_SHARE_OF_TOTAL : !withBase.has(grossOf(it)),
  );
  const bases = new Map(targets.map((it) => [it, centsIn(it.net)]));
  const misses = (found: FoundTotals, cents: number): number[] =>
    found.net.length > 0
      ? [bases.get(found)! - cents]
      : STANDARD_RATES.map((percent) => grossOf(found) - cents - vatOf(cents, percent));

  for (const subset of smallSubsets(changesOf(lines))) {
    if (new Set(subset.map(({ line }) => line)).size < subset.length) continue;
    const cents = base + addUp(subset.map((change) => change.cents));
    // Lines as they stand may miss by a cent of rounding. A sum that was searched for must be exact.
    const slack = subset.length === 0 ? 1 : 0;
    const found = targets.find(
      (it) =>
        misses(it, cents).some((miss) => Math.abs(miss) <= slack) &&
        !subset.some(({ line }) => figuresIn(it).some((figure) => overlaps(figure, line))),
    );
    if (!found) continue;
    const changeOf = (line: NamedLine): Change | undefined => subset.find((it) => it.line === line);
    const kept = lines.filter((line) => isLikely(line) !== Boolean(changeOf(line)));
    if (kept.every(({ per }) => per === 'once')) continue;
    return {
      lines: kept.map((line) => ({ ...line, billed: !changeOf(line)?.misprint })),
      leftOut: lines.filter((line) => line.agrees && !kept.includes(line)),
      totals: found,
      confirmed: true,
    };
  }
  const likeliest = totals.find((it) => it.gross && it.gross.cents >= stated) ?? totals[0];
  const kept = lines.filter(
    (line) => isLikely(line) || (!line.agrees && line.component && line.score > SURE_SCORE.disagreeing),
  );
  return {
    lines: kept.map((line) => ({ ...line, billed: line.agrees })),
    leftOut: [],
    totals: likeliest,
    confirmed: false,
  };
}

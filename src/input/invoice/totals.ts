/** Step five: the lines are those that add up to a printed total. */
import { ADVANCES, BALANCE, centsOf, GROSS, type Money, NET, NEXT_ADVANCES, VAT, VAT_FACTORS } from './money.ts';
import { isAside, type NamedLine } from './names.ts';
import { type Figure, overlaps } from './tokens.ts';

export interface FoundTotals {
  /** Several where the invoice has two rates of VAT. */
  net: Figure[];
  vat: Figure[];
  gross?: Figure;
}

/** An aided invoice may price its gas again, to show what the aid does. Only the total tells whether that is billed. */
const EXPLAINS_AID = /kompenzovan|pomoc|regulovan/;
const CREDIT = /zlav|bonus|dobropis|kredit/;
/** How many lines may be added to, or left out of, the likely ones. More would let chance find a sum. */
const MOST_CHANGES = 3;
const MOST_OPTIONS = 14;

const total = (cents: readonly number[]): number => cents.reduce((a, b) => a + b, 0);
const centsIn = (figures: readonly Figure[]): number => total(figures.map(({ text }) => centsOf(text)));

/** Amounts with a label but no quantity, such as a fee for a reminder. */
export function looseAmounts(money: readonly Money[]): NamedLine[] {
  const isTotal = (label: string): boolean =>
    [ADVANCES, NEXT_ADVANCES, BALANCE, GROSS, /zaklad|sucet|^dph|^dan z pr/].some((it) => it.test(label));
  return money
    .filter(
      ({ whole, label, cents }) => whole && cents > 0 && /[a-z]{4}/.test(label) && !isTotal(label) && !isAside(label),
    )
    .map((figure) => {
      const amount = (figure.negative || CREDIT.test(figure.label) ? '-' : '') + figure.text;
      const { first, last, label } = figure;
      const component = /spotrebn\w* dan/.test(label) ? 'excise' : undefined;
      return {
        first,
        last,
        per: 'once',
        quantity: '1',
        rate: amount,
        amount,
        figures: [figure],
        order: 'a',
        agrees: true,
        score: 0,
        label,
        component,
      };
    });
}

/** What may be the invoice's totals: first by arithmetic, then by their labels. */
export function totalsAmong(all: readonly Money[]): FoundTotals[] {
  const money = all.filter(({ label, cents }) => cents > 0 && !ADVANCES.test(label));
  const sumOf = (cents: number, ...parts: Figure[]): Money | undefined =>
    money.filter((it) => it.cents === cents && !parts.some((part) => overlaps(part, it))).at(-1);
  const taxed = money.flatMap((net, index) =>
    money
      .slice(Math.max(index - 6, 0), index + 7)
      .filter((vat) => vat.cents > net.cents * 0.04 && vat.cents < net.cents * 0.35 && !overlaps(net, vat))
      .map((vat) => ({ net, vat })),
  );
  const at = (rate: number): typeof taxed =>
    taxed.filter(({ net, vat }) => Math.abs(net.cents * rate - vat.cents) <= 2);
  const bases = [...taxed.map((pair) => [pair]), ...at(0.2).flatMap((old) => at(0.23).map((now) => [old, now]))];
  const added = bases.flatMap((pairs) => {
    const [net, vat] = [pairs.map((it) => it.net), pairs.map((it) => it.vat)];
    const gross = sumOf(centsIn([...net, ...vat]), ...net, ...vat);
    return gross ? { net, vat, gross } : [];
  });

  // With no advances, what is to be paid is the total itself.
  const prepaid = all.some(({ label }) => ADVANCES.test(label));
  const named = money.filter(({ whole, label }) => whole && !(prepaid && BALANCE.test(label)) && !isAside(label));
  const isGross = ({ label }: Money): boolean => (GROSS.test(label) || /uhrad/.test(label)) && !NET.test(label);
  const grosses = named.filter(isGross).sort((a, b) => b.cents - a.cents);
  const labelled = named
    .filter(({ label }) => NET.test(label))
    .sort((a, b) => b.cents - a.cents)
    .map((net) => {
      const vat = named.find(
        (it) =>
          it.first > net.last &&
          it.cents < net.cents &&
          VAT.test(it.label) &&
          !NET.test(it.label) &&
          !/\bs dph/.test(it.label),
      );
      const larger = grosses.filter(({ cents }) => cents >= net.cents);
      return { net: [net], vat: vat ? [vat] : [], gross: larger.find(({ first }) => first > net.last) ?? larger[0] };
    });
  // Two subtotals add up as well, but to a base that is taxed in its turn.
  const isBase = (cents: number): boolean =>
    added.some(({ net, vat }) => centsIn(net) === cents && centsIn(vat) > cents * 0.18);
  const largestFirst = added.filter(({ gross }) => !isBase(gross.cents)).sort((a, b) => b.gross.cents - a.gross.cents);
  return [...largestFirst, ...labelled, ...grosses.slice(0, 1).map((gross) => ({ net: [], vat: [], gross }))];
}

function subsetsOf<T>(items: readonly T[], size: number): T[][] {
  if (size === 0) return [[]];
  return items.flatMap((item, index) => subsetsOf(items.slice(index + 1), size - 1).map((rest) => [item, ...rest]));
}

export interface Settled {
  /** A line without `billed` keeps its quantity and rate, but its amount is not confirmed. */
  lines: (NamedLine & { billed: boolean })[];
  totals?: FoundTotals;
  confirmed: boolean;
}

/** Starts from the likely lines, and changes as few doubtful ones as it takes to reach a total. */
export function settle(candidates: readonly NamedLine[], totals: readonly FoundTotals[]): Settled {
  const lines = candidates.map((line) =>
    CREDIT.test(line.label) && !line.amount.startsWith('-')
      ? { ...line, rate: `-${line.rate}`, amount: `-${line.amount}` }
      : line,
  );
  const isLikely = (line: NamedLine): boolean => line.figures.length > 1 && line.agrees && !isAside(line.label);
  const likely = lines.filter(isLikely);
  const printed = (line: NamedLine): number => centsOf(line.amount);
  const multiplied = ({ quantity, rate, per }: NamedLine): number =>
    Math.round((Number(quantity) * Number(rate)) / (per === 'mwh' ? 10 : 0.01));
  const distance = ({ first }: NamedLine): number => Math.min(...likely.map((line) => Math.abs(line.first - first)));
  const changes = lines
    .filter((line) => !(isLikely(line) && line.component && line.score > 4) || EXPLAINS_AID.test(line.label))
    .sort((a, b) => b.figures.length - a.figures.length || distance(a) - distance(b))
    .slice(0, MOST_OPTIONS)
    .flatMap((line) => [
      { line, cents: isLikely(line) ? -printed(line) : printed(line), misprint: false },
      ...(line.agrees ? [] : [{ line, cents: multiplied(line), misprint: true }]),
    ]);
  const base = total(likely.map(printed));
  // The totals of one section, or of one line, are no totals of the invoice.
  const gross = (found: FoundTotals): number => found.gross?.value ?? Infinity;
  const stated = Math.max(0, ...totals.filter(({ net }) => net.length === 0).map(gross));

  for (let size = 0; size <= MOST_CHANGES; size++) {
    for (const subset of subsetsOf(changes, size)) {
      const cents = base + total(subset.map((change) => change.cents));
      const slack = size === 0 ? 1 : 0;
      const found = totals.find((it) => {
        const parts = [...it.net, ...it.vat, ...(it.gross ? [it.gross] : [])];
        if (subset.some(({ line }) => parts.some((part) => overlaps(part, line)))) return false;
        if (it.net.length > 0) return Math.abs(centsIn(it.net) - cents) <= slack && gross(it) > stated * 0.8;
        if (totals.some((other) => other.vat.length > 0 && other.net.length > 0 && gross(other) === gross(it)))
          return false;
        return VAT_FACTORS.some((factor) => Math.abs(Math.round(cents * factor) - centsIn(parts)) <= slack);
      });
      if (!found || new Set(subset.map(({ line }) => line)).size < size) continue;
      const changeOf = (line: NamedLine): (typeof subset)[number] | undefined => subset.find((it) => it.line === line);
      const kept = lines.filter((line) => isLikely(line) !== Boolean(changeOf(line)));
      if (!kept.some(({ per }) => per !== 'once')) continue;
      return {
        lines: kept.map((line) => ({ ...line, billed: !changeOf(line)?.misprint })),
        totals: found,
        confirmed: true,
      };
    }
  }
  const likeliest = totals.find((it) => it.gross?.value === stated) ?? totals[0];
  const kept = lines.filter((line) => isLikely(line) || (!line.agrees && line.component && line.score > 6));
  return { lines: kept.map((line) => ({ ...line, billed: line.agrees })), totals: likeliest, confirmed: false };
}

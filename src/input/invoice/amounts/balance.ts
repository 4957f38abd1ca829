/** From the total to the sum that the invoice demands: advances, and further items such as interest or an older debt. */
import { overlaps, type Span } from '../text/tokens.ts';
import { BALANCE, says } from '../text/vocabulary.ts';
import { findDemand, isBase, type Side, sideOf, TABLE_REACH } from './demand.ts';
import { explain, type Sum, type Sums, together } from './explain.ts';
import type { Total } from './gross.ts';
import { isPaidAdvance, type Money, sumOf } from './money.ts';
import { MOST_PAYMENTS } from './payments.ts';
import { centsOf, STANDARD_RATES, vatOf, vatSlack } from './vat.ts';

type Balance = Sums & { side?: Side };

/** In cents: nothing is rounded by more than to whole euros. */
const MOST_ROUNDING = 100;
const MOST_NAMED = 14;

const isFurther = (label: string): boolean => says(label, 'earlier', 'further', 'eitherWay');
const negated = (sum: Sum): Sum => ({ ...sum, cents: -sum.cents });

/** What is called an advance that was paid: each such amount, all of them together, and a base with its VAT. */
function namedAdvances(money: readonly Money[], paid: readonly Money[]): Sum[] {
  const isVatOf = (base: Money, { first, cents }: Money): boolean =>
    first > base.last &&
    STANDARD_RATES.some((it) => Math.abs(vatOf(base.cents, it) - cents) <= vatSlack(MOST_PAYMENTS));
  const taxed = money
    .filter(({ label }) => isPaidAdvance(label))
    .slice(0, MOST_NAMED)
    .flatMap((base) => money.filter((vat) => isVatOf(base, vat)).map((vat) => sumOf(base, vat)));
  return [...paid.map((it) => sumOf(it)), ...(paid.length > 1 ? [sumOf(...paid)] : []), ...taxed];
}

interface Items {
  /** Those in the table from the advances to the demand, which count whether they explain it or not. */
  listed: Sum[];
  /** Every reading of every item, the printed sign first. */
  terms: Sum[];
}

function furtherItems(money: readonly Money[], total: Total, demand: Money, advances: Sum, side?: Side): Items {
  const tops = [...advances.from, ...money.filter(({ cents }) => cents === total.gross!.cents)];
  const top = Math.min(...tops.map(({ last }) => last).filter((last) => last > demand.first - TABLE_REACH));
  const inTable = ({ first }: Span): boolean => first > top && first < demand.first;
  const followsAdvances = ({ first }: Span): boolean => advances.from.some(({ last }) => last >= top && last < first);
  // Once the sum to pay has followed the advances, a list of fees or another year's result explains nothing.
  const end = money
    .filter((it) => it.cents === demand.cents && advances.from.some(({ last }) => last < it.first))
    .at(-1);
  const billed = total.lines.map(({ amount }) => Math.abs(centsOf(amount)));
  const isNamed = ({ label }: Money): boolean =>
    isFurther(label) ||
    says(label, 'addOn') ||
    (/[a-z]{4}/.test(label) && !says(label, ...BALANCE, 'net', 'gross', 'vat'));
  const amounts = money
    .map((it) => ({ ...it, label: it.label || (it.rowLabel ?? '') }))
    .filter((it) => it.whole && it.cents > 0 && !it.inProse && it.cents !== advances.cents)
    .filter((it) => ![demand, ...advances.from, ...total.lines].some((span) => overlaps(span, it)))
    .filter((it) => (inTable(it) ? isNamed(it) : isFurther(it.label) && !billed.includes(it.cents)))
    .filter(({ first, label }) => !end || first < end.first || says(label, 'included'))
    .filter(({ label, cents }) => !label.includes('zaokruhl') || cents <= MOST_ROUNDING)
    .sort((a, b) => Number(inTable(b)) - Number(inTable(a)));
  const signed = (it: Money): Sum => (it.negative || says(it.label, 'credit') ? negated(sumOf(it)) : sumOf(it));
  // In a table that ends in an overpayment, every sign may be the other way.
  const turned = amounts.filter((it) => side === 'refund' || (!it.negative && says(it.label, 'credit', 'eitherWay')));
  // A line outside the total may come with VAT of its own, where that sum is printed.
  const products = total.leftOut
    .filter((line) => line.figures.length > 1 && inTable(line))
    .flatMap((line) => {
      const net = centsOf(line.amount);
      const taxed = STANDARD_RATES.map((percent) => net + vatOf(net, percent));
      const printed = taxed.filter((sum) => money.some(({ cents }) => cents === sum));
      return [net, ...printed].map((cents) => ({ cents, from: [line] }));
    });
  const listed = amounts
    .filter((it) => inTable(it) && it.rowLabel !== undefined && (isFurther(it.label) || followsAdvances(it)))
    .map(signed);
  return { listed, terms: [...amounts.map(signed), together(listed), ...turned.map(signed).map(negated), ...products] };
}

/** A bonus printed with its minus between the advances and their balance must be taken off, whatever else fits. */
function creditsBetween(money: readonly Money[], advances: Sum, demand: Money, { lines }: Total): Sum[] {
  const top = Math.max(...advances.from.map(({ last }) => last));
  const end = money.find(({ cents, first }) => cents === demand.cents && first > top)?.first ?? top;
  return money
    .filter(({ first }) => first > top && first < end && end - top <= TABLE_REACH)
    .filter((it) => it.whole && it.negative && !it.inProse && says(it.label, 'credit') && !says(it.label, 'included'))
    .filter(({ cents }) => !lines.some(({ amount }) => centsOf(amount) === -cents))
    .map((it) => negated(sumOf(it)));
}

/** `payments` are sums of the single payments, in cents. A gap that no named amount fills is left for the check to find. */
export function accountForBalance(money: readonly Money[], total: Total, payments: readonly number[]): Balance {
  const { gross } = total;
  const isPaid = ({ label, whole }: Money): boolean =>
    whole && isPaidAdvance(label) && !isBase(label) && !says(label, ...BALANCE, 'earlier', 'further');
  const called = money.filter(isPaid);
  const paid = called.every(({ inProse }) => inProse) ? called : called.filter(({ inProse }) => !inProse);
  const listed = payments.filter(Boolean).map((cents) => ({ cents, from: [] }));
  const named = total.advances ? [total.advances] : [...namedAdvances(money, paid), ...listed];
  // Where a single amount is called the advances, it stands even if nothing fits.
  const only = total.advances ?? (new Set(paid.map(({ cents }) => cents)).size === 1 ? sumOf(paid[0]!) : undefined);
  const demand = findDemand(money, gross, paid);
  const side = demand && sideOf(demand, money);
  const stated = { billedBalance: demand && sumOf(demand), side };
  // A first page may have no name for its total, but the advances and the balance point at it.
  if (!gross) {
    const cents = only && demand && only.cents + demand.cents * (side === 'refund' ? -1 : 1);
    const unnamed = money.find((it) => it.cents === cents);
    return { ...stated, advances: only, billed: unnamed && sumOf(unnamed) };
  }
  // With no name for the balance, the advances are those that leave a printed amount.
  const leaves = (it: Sum): boolean =>
    money.some(({ cents }) => cents > 0 && cents === Math.abs(gross.cents - it.cents));
  if (!demand) return { advances: named.find(leaves) ?? only };

  const demanded = (side ? [side === 'pay' ? 1 : -1] : [1, -1]).map((sign) => sign * demand.cents);
  const missOf = (advances: Sum, further = 0): number =>
    Math.min(...demanded.map((cents) => Math.abs(gross.cents - advances.cents + further - cents)));
  const prepaid = named.length > 0 || money.some(({ label, inProse }) => !inProse && isPaidAdvance(label));
  const candidates = prepaid ? named.slice(0, MOST_NAMED) : [together([])];
  const result = (advances: Sum | undefined, items: Sum[] = []): Balance => ({
    ...stated,
    advances,
    billedOther: items.length > 0 ? together(items) : undefined,
  });

  const exact = [...named, ...candidates].find((it) => missOf(it) === 0);
  if (exact) return result(exact, creditsBetween(money, exact, demand, total));
  for (const advances of candidates) {
    const items = explain(furtherItems(money, total, demand, advances, side).terms, (it) => missOf(advances, it) === 0);
    if (items) return result(advances, items);
  }
  // Advances under a name that we do not know still show by closing the gap.
  const unnamed = money.find((it) => it !== demand && !says(it.label, 'net', 'vat') && missOf(sumOf(it)) === 0);
  if (unnamed && !only) return result(sumOf(unnamed));
  const advances = only ?? [...candidates].sort((a, b) => missOf(a) - missOf(b))[0];
  return result(advances, advances && furtherItems(money, total, demand, advances).listed);
}

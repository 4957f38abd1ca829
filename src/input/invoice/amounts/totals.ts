/** What may be an invoice's totals: first by arithmetic, then by their labels. */
import { type Figure, overlaps } from '../text/tokens.ts';
import { BALANCE, says } from '../text/vocabulary.ts';
import type { Money } from './money.ts';
import { addUp, centsOf, OTHER_RATES, STANDARD_RATES, vatOf } from './vat.ts';

export interface FoundTotals {
  /** Several where the invoice has two rates of VAT. */
  net: Figure[];
  vat: Figure[];
  gross?: Money;
}

export const centsIn = (figures: readonly Figure[]): number => addUp(figures.map(({ text }) => centsOf(text)));

/** What may pass for VAT, as a share of its base, wrong VAT too; and the least that is a standard rate. */
const VAT_SHARE = { least: 0.04, most: 0.35, standard: 0.18 };
/** How many amounts may stand between a base and its VAT. */
const REACH = 6;
const ROUNDING_CENTS = 2;
/** Of equal amounts, and of the bases at one rate, only the last so many count. A summary of VAT follows the lines. */
const MOST_BASES = 40;

type Pair = Record<'net' | 'vat', Money>;

const grossOf = ({ net, vat }: Pair): number => net.cents + vat.cents;

/** A base, its VAT and their sum, all printed. Each rate of VAT, fuel or point may have its own. The largest comes first. */
function addedUp(money: readonly Money[]): FoundTotals[] {
  const byCents = new Map<number, Money[]>();
  for (const one of money) byCents.set(one.cents, [...(byCents.get(one.cents) ?? []), one].slice(-MOST_BASES));
  // The sum to pay may be the same amount, and is the balance's to account for.
  function sumOf(...pairs: Pair[]): Money | undefined {
    const same = byCents
      .get(addUp(pairs.map(grossOf)))
      ?.filter((it) => pairs.every(({ net, vat }) => !overlaps(net, it) && !overlaps(vat, it)));
    return same?.filter(({ label }) => !says(label, ...BALANCE)).at(-1) ?? same?.[0];
  }
  const taxed = money.flatMap((net, index) =>
    money
      .slice(Math.max(index - REACH, 0), index + REACH + 1)
      .filter(
        (vat) =>
          vat.cents > net.cents * VAT_SHARE.least && vat.cents < net.cents * VAT_SHARE.most && !overlaps(net, vat),
      )
      .map((vat) => ({ net, vat })),
  );
  const [standard = [], ...rates] = [...STANDARD_RATES, ...OTHER_RATES].map((percent) =>
    taxed
      .filter(({ net, vat }) => Math.abs(vatOf(net.cents, percent) - vat.cents) <= ROUNDING_CENTS)
      .slice(-MOST_BASES),
  );
  const others = rates.flat();
  const sections = new Map([...standard, ...others].filter((pair) => sumOf(pair)).map((pair) => [grossOf(pair), pair]));
  const added = [
    [...sections.values()],
    ...taxed.map((pair) => [pair]),
    ...others.flatMap((other) => standard.map((pair) => [other, pair])),
  ].flatMap((pairs) => {
    const gross = sumOf(...pairs);
    return gross?.cents ? { net: pairs.map(({ net }) => net), vat: pairs.map(({ vat }) => vat), gross } : [];
  });
  // Two subtotals add up as well, but to a base that is taxed in its turn.
  const taxedBases = new Set(
    added.filter(({ net, vat }) => centsIn(vat) > centsIn(net) * VAT_SHARE.standard).map(({ net }) => centsIn(net)),
  );
  return added.filter(({ gross }) => !taxedBases.has(gross.cents)).sort((a, b) => b.gross.cents - a.gross.cents);
}

/** Amounts that are called a total with VAT, the largest first. What is to be paid is one only where no other is. */
export function grossesAmong(all: readonly Money[]): Money[] {
  const prepaid = all.some(({ label, inProse }) => !inProse && says(label, 'advances'));
  const named = all.filter(({ whole, cents, label }) => whole && cents > 0 && !says(label, 'advances', 'net', 'aside'));
  const totals = named.filter(({ label }) => says(label, 'gross') && !says(label, ...BALANCE));
  const payable = prepaid ? [] : named.filter(({ label }) => says(label, 'payable', 'returned'));
  const bases = all.filter(({ label }) => says(label, 'net') && !says(label, 'advances')).map(({ cents }) => cents);
  const taxed = bases.length > 0 ? totals.some(({ cents }) => cents > Math.max(...bases)) : addedUp(all).length > 0;
  return [...totals, ...(taxed ? [] : payable)].sort((a, b) => b.cents - a.cents);
}

export function totalsAmong(all: readonly Money[]): FoundTotals[] {
  const money = all.filter(({ label, cents }) => cents > 0 && !says(label, 'advances'));
  const named = money.filter(({ whole, label }) => whole && !says(label, ...BALANCE, 'aside'));
  const grosses = grossesAmong(all);
  const isVat = ({ label }: Money): boolean => says(label, 'vat') && !says(label, 'net') && !/\bs dph/.test(label);
  const labelled = named
    .filter(({ label }) => says(label, 'net'))
    .sort((a, b) => b.cents - a.cents)
    .map((net) => {
      const vat = named.find((it) => it.first > net.last && it.cents < net.cents && isVat(it));
      const larger = grosses.filter(({ cents }) => cents > net.cents);
      return { net: [net], vat: vat ? [vat] : [], gross: larger.find(({ first }) => first > net.last) ?? larger[0] };
    });
  return [...addedUp(money), ...labelled, ...grosses.slice(0, 1).map((gross) => ({ net: [], vat: [], gross }))];
}

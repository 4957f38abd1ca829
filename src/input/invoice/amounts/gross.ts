/** Accounts for what lies between the lines and the total with VAT: items at another rate of VAT, or at none. */
import { isNamedPart } from '../../../engine/invoice/printed/printed.ts';
import { ADD_ON, isAside, isUnusual, type NamedLine } from '../lines/names.ts';
import { type Document, type Figure, overlaps, type Span, wordsIn } from '../text/tokens.ts';
import { ADVANCES, type Money } from './money.ts';
import type { Settled, SettledLine } from './settle.ts';
import { MOST_OPTIONS, smallSubsets } from './subsets.ts';
import { centsIn, grossesAmong } from './totals.ts';
import { addUp, centsOf, OTHER_RATES, STANDARD_RATES, vatOf, vatSlack } from './vat.ts';

/** An amount in cents, and the figures that it was read or added up from. */
export interface Sum {
  cents: number;
  from: Span[];
}

export interface Total {
  lines: SettledLine[];
  leftOut: NamedLine[];
  net?: Sum;
  vat?: Sum;
  gross?: Sum;
  /** With VAT, where they were taken off the base before it was taxed. */
  advances?: Sum;
}

const sumOf = (figures: readonly Figure[]): Sum | undefined =>
  figures.length > 0 ? { cents: centsIn(figures), from: [...figures] } : undefined;
const plus = (sum: Sum, cents: number, from: Span[] = []): Sum => ({
  cents: sum.cents + cents,
  from: [...sum.from, ...from],
});
const netOf = (lines: readonly NamedLine[]): number => addUp(lines.map(({ amount }) => centsOf(amount)));

const isStandard = (net: number, vat: number, lines: number): boolean =>
  STANDARD_RATES.some((percent) => Math.abs(vatOf(net, percent) - vat) <= vatSlack(lines));

/** Items that are added after the base was taxed. Only an add-on makes a later total the invoice's own. */
function withItemsAfterVat(total: Total, money: readonly Money[]): Total {
  const { net, vat, gross, leftOut } = total;
  if (!net || !vat || !gross) return total;
  const items = leftOut.filter(
    (line) => !isAside(line.label) && ![...net.from, ...vat.from, ...gross.from].some((it) => overlaps(it, line)),
  );
  const addOns = items.filter(({ component, label }) => component === 'addon' || ADD_ON.test(label));
  const later = grossesAmong(money).filter(({ cents }) => cents > gross.cents);
  const tries = [...later.map((it) => ({ sum: sumOf([it])!, among: addOns })), { sum: gross, among: items }];
  for (const { sum, among } of tries) {
    const gap = sum.cents - net.cents - vat.cents;
    for (const subset of gap === 0 ? [] : smallSubsets(among.slice(0, MOST_OPTIONS))) {
      const added = netOf(subset);
      const percent = [...OTHER_RATES, ...STANDARD_RATES].find((it) => added + vatOf(added, it) === gap);
      if (percent === undefined) continue;
      return {
        lines: [...total.lines, ...subset.map((line) => ({ ...line, billed: true, vat: percent }))],
        leftOut: leftOut.filter((line) => !subset.includes(line)),
        net: plus(net, added),
        vat: plus(vat, gap - added),
        gross: sum,
      };
    }
  }
  return total;
}

const UNTAXED = /oslob|nepodlieha|nie je predmetom|mimo (dph|dane)|bez dane|\b(0|5|19) ?%/;

/** Lines within the base that have a rate of their own: the fewest that give the printed VAT, if the invoice shows such. */
function withOwnRates(total: Total, document: Document, money: readonly Money[]): Total {
  const { net, vat, lines } = total;
  if (!net || !vat || net.from.length > 1 || lines.some((line) => line.vat !== undefined)) return total;
  const saysSo = document.rows.some(({ plain }) => UNTAXED.test(plain));
  const others = lines.filter((line) => !isNamedPart(line.component) || isUnusual(line));
  const exempt = others.filter(({ first, last }) => /oslob/.test(wordsIn(document, first, last + 1)));
  const open = others.filter((line) => !exempt.includes(line)).slice(0, MOST_OPTIONS);
  const options = smallSubsets(open).flatMap((more) => {
    const subset = [...exempt, ...more];
    const taxed = net.cents - netOf(subset);
    if (subset.length > 0 && !saysSo && !money.some(({ cents }) => cents === taxed)) return [];
    return OTHER_RATES.flatMap((percent) =>
      STANDARD_RATES.map((standard) => ({
        subset,
        percent,
        miss: Math.abs(vatOf(taxed, standard) + vatOf(netOf(subset), percent) - vat.cents),
      })),
    );
  });
  const found = options.find(({ miss }) => miss === 0) ?? options.find(({ miss }) => miss <= vatSlack(lines.length));
  const { subset, percent } = found ?? { subset: exempt, percent: 0 };
  return { ...total, lines: lines.map((line) => (subset.includes(line) ? { ...line, vat: percent } : line)) };
}

/** Some invoices take the advances off the base, and print the VAT of what is left. The total is then printed nowhere. */
function withAdvancesInBase(total: Total, money: readonly Money[]): Total {
  const { net, vat, lines } = total;
  if (!net || (vat && isStandard(net.cents, vat.cents, lines.length))) return total;
  const printed = (cents: number): Money | undefined => money.find((it) => it.cents === Math.abs(cents));
  for (const paid of money.filter(({ label, cents }) => ADVANCES.test(label) && cents > 0)) {
    const left = net.cents - paid.cents;
    const percent = STANDARD_RATES.find(
      (it) => printed(left) && printed(vatOf(left, it)) && printed(left + vatOf(left, it)),
    );
    if (percent === undefined || printed(net.cents + vatOf(net.cents, percent))) continue;
    const wholeVat = vatOf(paid.cents, percent) + vatOf(left, percent);
    const advances = { cents: paid.cents + vatOf(paid.cents, percent), from: [paid] };
    return { ...total, vat: { cents: wholeVat, from: [] }, gross: { cents: net.cents + wholeVat, from: [] }, advances };
  }
  return total;
}

export function accountForTotal(document: Document, money: readonly Money[], settled: Settled): Total {
  const { lines, leftOut, totals: { net = [], vat = [], gross } = {} } = settled;
  const printed: Total = { lines, leftOut, net: sumOf(net), vat: sumOf(vat), gross: sumOf(gross ? [gross] : []) };
  if (!settled.confirmed) return printed;
  return withOwnRates(withItemsAfterVat(withAdvancesInBase(printed, money), money), document, money);
}

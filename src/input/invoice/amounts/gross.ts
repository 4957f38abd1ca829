/** Accounts for what lies between the lines and the total with VAT: items at another rate of VAT, or at none. */
import { isNamedPart } from '../../../engine/invoice/printed/printed.ts';
import { ADD_ON, isAside, isUnusual, type NamedLine } from '../lines/names.ts';
import { type Document, overlaps, rowAround, type Span } from '../text/tokens.ts';
import { ADVANCES, type Money, type Sum, sumOf } from './money.ts';
import type { Settled, SettledLine } from './settle.ts';
import { MOST_OPTIONS, smallSubsets } from './subsets.ts';
import { grossesAmong } from './totals.ts';
import { netOf, OTHER_RATES, STANDARD_RATES, vatOf, vatSlack } from './vat.ts';

export interface Total {
  lines: SettledLine[];
  leftOut: NamedLine[];
  net?: Sum;
  vat?: Sum;
  gross?: Sum;
  /** With VAT, where they were taken off the base before it was taxed. */
  advances?: Sum;
}

const plus = (sum: Sum, cents: number, from: Span[] = []): Sum => ({
  cents: sum.cents + cents,
  from: [...sum.from, ...from],
});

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
  const tries = [...later.map((it) => ({ sum: sumOf(it), among: addOns })), { sum: gross, among: items }];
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

const EXEMPT = /\boslob|\bnepodlieha|(^| )0 %/;
/** In tokens: how far before and after its figures a line's label and its cell for VAT may stand. */
const LINE_REACH = { before: 14, after: 8 };

/** Its own label or cells call it exempt. Those of a line before or after it do not count, nor does a summary's row. */
function saysExempt(document: Document, line: Span, lines: readonly Span[]): boolean {
  const { tokens, rows } = document;
  const textOf = (first: number, last: number): string =>
    tokens
      .slice(first, last + 1)
      .map(({ text }) => text)
      .join(' ');
  const earlier = lines.filter(({ last }) => last < line.first).map(({ last }) => last + 1);
  const lead = textOf(Math.max(0, line.first - LINE_REACH.before, ...earlier), line.first - 1);
  const label = lead.slice(ADD_ON.exec(lead)?.index ?? lead.length);
  const [, rowEnd] = rowAround(document, line.last);
  const runsOn = lines.some(({ first }) => first > line.last && first <= rowEnd);
  const own = textOf(line.first, Math.min(rowEnd, line.last + (runsOn ? 1 : LINE_REACH.after)));
  const below = rows[tokens[line.last]!.row + 1];
  const cellBelow = below?.amounts === 0 && tokens[line.first]!.row !== tokens[line.last]!.row ? below.plain : '';
  return [label, own].some((text) => EXEMPT.test(text)) || /^(oslob|nepodlieha|0 ?%)/.test(cellBelow);
}

/** Lines within the base that have a rate of their own: the fewest that give the printed VAT, if the invoice shows such. */
function withOwnRates(total: Total, document: Document, money: readonly Money[]): Total {
  const { net, vat, lines } = total;
  if (!net || !vat || lines.some((line) => line.vat !== undefined)) return total;
  // Where each rate has a printed base, only those bases can tell the lines apart.
  const saysSo = net.from.length === 1 && document.rows.some(({ plain }) => UNTAXED.test(plain));
  const others = lines.filter((line) => !isNamedPart(line.component) || isUnusual(line));
  const exempt = others.filter((line) => saysExempt(document, line, lines));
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
  const [netSum, vatSum] = [net, vat].map((figures) => (figures.length > 0 ? sumOf(...figures) : undefined));
  const printed: Total = { lines, leftOut, net: netSum, vat: vatSum, gross: gross && sumOf(gross) };
  if (!settled.confirmed) return printed;
  return withOwnRates(withItemsAfterVat(withAdvancesInBase(printed, money), money), document, money);
}

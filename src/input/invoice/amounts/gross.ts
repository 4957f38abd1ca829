/** From the base to the total with VAT: items at another rate of VAT, or at none. */
import { isNamedPart } from '../../../engine/invoice/printed/printed.ts';
import { isUnusual, type NamedLine } from '../lines/names.ts';
import { type Document, rowAround, type Span } from '../text/tokens.ts';
import { placeOf, says } from '../text/vocabulary.ts';
import { explain, shareFigures, type Sum, together } from './explain.ts';
import { type Money, sumOf } from './money.ts';
import type { Settled, SettledLine } from './settle.ts';
import { grossesAmong } from './totals.ts';
import { centsOf, netOf, OTHER_RATES, STANDARD_RATES, vatOf, vatSlack } from './vat.ts';

export interface Total {
  lines: SettledLine[];
  leftOut: NamedLine[];
  net?: Sum;
  vat?: Sum;
  gross?: Sum;
  /** With VAT, where they were taken off the base before it was taxed. */
  advances?: Sum;
}

/** A line at one rate of VAT. Its cents are what that adds to the sum that is to be explained. */
type Taxed = Sum & { line: SettledLine };

const taxedAt = (percents: number[], lines: NamedLine[], adds: (net: number, percent: number) => number): Taxed[] =>
  percents.flatMap((vat) =>
    lines.map((line) => ({ cents: adds(centsOf(line.amount), vat), from: [line], line: { ...line, vat } })),
  );

/** Items that are added after the base was taxed. Only an add-on makes a later total the invoice's own. */
function withItemsAfterVat(total: Total, money: readonly Money[]): Total {
  const { net, vat, gross, leftOut } = total;
  if (!net || !vat || !gross) return total;
  const items = leftOut.filter(
    (line) => !says(line.label, 'aside') && !shareFigures({ from: [line] }, together([net, vat, gross])),
  );
  const later = grossesAmong(money).filter(({ cents }) => cents > gross.cents);
  for (const sum of [...later.map((it) => sumOf(it)), gross]) {
    const among = items.filter(({ label }) => sum === gross || says(label, 'addOn'));
    const terms = taxedAt([...OTHER_RATES, ...STANDARD_RATES], among, (own, percent) => own + vatOf(own, percent));
    const lines = explain(terms, (cents) => net.cents + vat.cents + cents === sum.cents)?.map(({ line }) => line);
    if (!lines) continue;
    const base = net.cents + netOf(lines);
    return {
      ...total,
      lines: [...total.lines, ...lines],
      leftOut: leftOut.filter(({ first }) => !lines.some((line) => line.first === first)),
      net: { ...net, cents: base },
      vat: { ...vat, cents: sum.cents - base },
      gross: sum,
    };
  }
  return total;
}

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
  const [, rowEnd] = rowAround(document, line.last);
  const runsOn = lines.some(({ first }) => first > line.last && first <= rowEnd);
  const own = textOf(line.first, Math.min(rowEnd, line.last + (runsOn ? 1 : LINE_REACH.after)));
  const below = rows[tokens[line.last]!.row + 1];
  const cellBelow = below?.amounts === 0 && tokens[line.first]!.row !== tokens[line.last]!.row ? below.plain : '';
  return [lead.slice(placeOf(lead, 'addOn')), own, cellBelow.split(' ', 2).join(' ')].some(
    (text) => says(text, 'exempt') || /(^| )0 ?%/.test(text),
  );
}

/** Lines within the base that have a rate of their own: the fewest that give the printed VAT, if the invoice shows such. */
function withOwnRates(total: Total, document: Document, money: readonly Money[]): Total {
  const { net, vat, lines } = total;
  if (!net || !vat || lines.some((line) => line.vat !== undefined)) return total;
  // Where each rate has a printed base, only those bases can tell the lines apart.
  const saysSo =
    net.from.length === 1 && document.rows.some(({ plain }) => says(plain, 'exempt') || /\b(0|5|19) ?%/.test(plain));
  const others = lines.filter((line) => !isNamedPart(line.component) || isUnusual(line));
  const exempt = others.filter((line) => saysExempt(document, line, lines));
  const terms = taxedAt(
    OTHER_RATES,
    others.filter((line) => !exempt.includes(line)),
    vatOf,
  );
  const givesVat = (slack: number) => (cents: number, chosen: Taxed[]) => {
    const base = net.cents - netOf([...exempt, ...chosen.map(({ line }) => line)]);
    const shown = chosen.length === 0 || saysSo || money.some((it) => it.cents === base);
    return shown && STANDARD_RATES.some((percent) => Math.abs(vatOf(base, percent) + cents - vat.cents) <= slack);
  };
  const found = explain(terms, givesVat(0)) ?? explain(terms, givesVat(vatSlack(lines.length))) ?? [];
  const own = [...exempt.map((line) => ({ ...line, vat: 0 })), ...found.map(({ line }) => line)];
  return { ...total, lines: lines.map((line) => own.find(({ first }) => first === line.first) ?? line) };
}

/** Some invoices take the advances off the base, and print the VAT of what is left. The total is then printed nowhere. */
function withAdvancesInBase(total: Total, money: readonly Money[]): Total {
  const { net, vat, lines } = total;
  const isTaxed = (percent: number): boolean =>
    Math.abs(vatOf(net!.cents, percent) - vat!.cents) <= vatSlack(lines.length);
  if (!net || (vat && STANDARD_RATES.some(isTaxed))) return total;
  const printed = (cents: number): boolean => money.some((it) => it.cents === Math.abs(cents));
  for (const paid of money.filter(({ label, cents }) => says(label, 'advances') && cents > 0)) {
    const left = net.cents - paid.cents;
    const percent = STANDARD_RATES.find((it) => [left, vatOf(left, it), left + vatOf(left, it)].every(printed));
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
  if (!settled.addsUp) return printed;
  return withOwnRates(withItemsAfterVat(withAdvancesInBase(printed, money), money), document, money);
}

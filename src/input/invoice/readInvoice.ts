/** Reads an invoice of any layout. Arithmetic leads, labels only name, and what is not confirmed is left empty. */
import { overlap, type Period } from '../../engine/basics/calendar.ts';
import { Decimal, sum } from '../../engine/basics/money.ts';
import { isEnergy, type PrintedLine } from '../../engine/invoice/printed/printed.ts';
import { billedKwh, kwhByComponent } from '../../engine/invoice/printed/quantities.ts';
import type { Row } from '../files/table.ts';
import { rowsFromColumns } from './columns.ts';
import { findAid, findCustomer, findPeriod, findTariff, isFromSpp } from './heading.ts';
import { findMeters, type FoundMeter } from './meters.ts';
import { moneyAmong } from './money.ts';
import { componentsOf, nameLines } from './names.ts';
import { splitAtNewYear } from './newYear.ts';
import { findPayments } from './payments.ts';
import { agreeingProducts, disagreeingProducts, pairedProducts, type Product } from './products.ts';
import { quote } from './quote.ts';
import {
  MAX_LINES,
  meterOf,
  printedLines,
  type Sheet,
  type SheetMeter,
  type SheetPeriod,
  type Source,
} from './sheet.ts';
import { type Document, documentOf, type Figure, overlaps } from './tokens.ts';
import { looseAmounts, settle, type Settled, totalsAmong } from './totals.ts';

/** Named as the link's parameters are. */
export type InvoiceField =
  | 'from'
  | 'to'
  | 'tariff'
  | 'customer'
  | 'protected'
  | 'fromSpp'
  | 'usedKwh'
  | 'billedNet'
  | 'billedVat'
  | 'billed'
  | 'advances'
  | 'billedBalance';

export interface ReadInvoice {
  /** In their link spelling, as are the sheet's figures. */
  values: Partial<Record<InvoiceField, string>>;
  sources: Partial<Record<InvoiceField, Source>>;
  sheet: Sheet;
  /** The lines add up to a printed total. */
  confirmed: boolean;
}

export type InvoiceProblem = { code: 'no-invoice' | 'invoice-too-long' };

const MAX_FIGURES = 3000;
/** Among more figures, further tries would be slow and might add up by chance. */
const MOST_FIGURES_RETRIED = 600;
const MAX_CHARACTERS = 200_000;
/** Lines with no days are all of one period, whichever it is. */
const ANY_DAY: Period = { from: '2000-01-01', to: '2000-01-01' };

type Span = Pick<Figure, 'first' | 'last'>;

const freeOf = <T extends Span>(figures: readonly T[], taken: readonly Span[]): T[] =>
  figures.filter((figure) => !taken.some((span) => overlaps(span, figure)));
const inOrder = (products: Product[]): Product[] => products.sort((a, b) => a.first - b.first);
const figuresIn = (meters: readonly FoundMeter[]): Figure[] =>
  meters.flatMap(({ figures }) => Object.values(figures).filter((figure) => figure !== undefined));
const spanOf = (figures: readonly Span[]): Span => ({
  first: Math.min(...figures.map(({ first }) => first)),
  last: Math.max(...figures.map(({ last }) => last)),
});

interface Found extends Settled {
  document: Document;
  /** The figures that are in no line. */
  free: Figure[];
}

function linesOf(document: Document, agreeing: Product[]): Found {
  // Conversions look like lines that do not multiply out, so the sure ones are set aside first.
  const quantities = [...new Set(agreeing.filter(isEnergy).map(({ quantity }) => Number(quantity)))];
  const billed = [quantities.reduce((total, kwh) => total + kwh, 0), ...quantities];
  const metered = figuresIn(findMeters(document, freeOf(document.figures, agreeing), billed));
  const rest = freeOf(document.figures, [...agreeing, ...metered]);
  const totals = totalsAmong(moneyAmong(document, rest));
  const taxes = totals.slice(0, 1).flatMap(({ net, vat }) => [...net, ...vat]);
  const disagreeing = disagreeingProducts(document, freeOf(rest, taxes), agreeing);
  const loose = looseAmounts(moneyAmong(document, freeOf(rest, disagreeing)));
  const firstLine = Math.min(...agreeing.map(({ first }) => first));
  const top = Math.max(-1, ...metered.map(({ last }) => last).filter((last) => last < firstLine)) + 1;
  // A fee is named by itself, so that an amount which is none cannot come between a heading and its lines.
  const named = [...nameLines(document, inOrder([...agreeing, ...disagreeing]), top), ...loose];
  const settled = settle(
    named.sort((a, b) => a.first - b.first),
    totals,
  );
  return { ...settled, document, free: freeOf(document.figures, settled.lines) };
}

/** The rarer layouts are tried only where the usual one does not add up, and taken only if they do. */
function findLines(document: Document): Found {
  const agreeing = agreeingProducts(document);
  const usual = linesOf(document, agreeing);
  if (usual.confirmed || document.figures.length > MOST_FIGURES_RETRIED) return usual;
  const paired = linesOf(document, pairedProducts(document, agreeing));
  if (paired.confirmed) return paired;
  const rows = rowsFromColumns(document);
  const turned = rows && documentOf(rows);
  const byColumns = turned && linesOf(turned, agreeingProducts(turned));
  return byColumns?.confirmed ? byColumns : usual;
}

function periodsOf({ document, lines: found }: Found, whole: Period | undefined): SheetPeriod[] {
  const lines = whole ? splitAtNewYear(found, whole) : found;
  const components = componentsOf(lines);
  const periods: SheetPeriod[] = [];
  lines.forEach((line, index) => {
    const days = whole && line.period && overlap(line.period, whole);
    const { from, to } = days && (days.from > whole.from || days.to < whole.to) ? days : { from: '', to: '' };
    let period = periods.find((it) => it.from === from && it.to === to);
    if (!period) periods.push((period = { from, to, lines: [] }));
    const { per, quantity, rate, amount, billed } = line;
    const source = quote(document, line);
    period.lines.push({ component: components[index]!, per, quantity, rate, amount: billed ? amount : '', source });
  });
  return periods;
}

/** Conversions count only where together they give the gas that the lines bill, so none of them was missed. */
function metersFor(document: Document, free: readonly Figure[], lines: readonly PrintedLine[]): FoundMeter[] {
  const whole = billedKwh(lines)?.toNumber();
  const totals = [...kwhByComponent(lines).values()].map(Number);
  const quantities = lines.filter(isEnergy).map(({ quantity }) => Number(quantity));
  const meters = findMeters(document, free, whole === undefined ? [] : [whole, ...totals, ...quantities]);
  const isBilled = (kwh: number): boolean => totals.some((total) => Math.abs(total - kwh) <= 2);
  if (whole === undefined || isBilled(meters.reduce((total, { kwh }) => total + kwh, 0))) return meters;
  const alone = meters.find(({ kwh }) => isBilled(kwh));
  if (alone) return [alone];
  const [only] = meters;
  const isPart = only && quantities.includes(only.kwh);
  return meters.length === 1 && !isPart && Math.abs(only!.kwh / whole - 1) < 0.25 ? meters : [];
}

function sheetMeter(document: Document, meter: FoundMeter): SheetMeter {
  const texts = meterOf((name) => meter.figures[name]?.text);
  return { ...texts, kwh: String(meter.kwh), source: quote(document, spanOf(figuresIn([meter]))) };
}

export function readInvoice(rows: readonly Row[]): ReadInvoice | InvoiceProblem {
  if (rows.reduce((length, { cells }) => length + cells.join().length, 0) > MAX_CHARACTERS)
    return { code: 'invoice-too-long' };
  const asWritten = documentOf(rows);
  if (asWritten.figures.length > MAX_FIGURES) return { code: 'invoice-too-long' };
  const found = findLines(asWritten);
  const { document } = found;
  if (found.lines.length > MAX_LINES) return { code: 'invoice-too-long' };
  if (found.lines.length === 0 && !found.totals) return { code: 'no-invoice' };
  const period = findPeriod(
    document,
    found.lines.flatMap((line) => line.period ?? []),
  );
  const periods = periodsOf(found, period?.value);
  const lines = printedLines(periods, period?.value ?? ANY_DAY);
  const meters = metersFor(document, found.free, lines);
  const { net = [], vat = [], gross } = found.totals ?? {};
  const { advances, balance } = findPayments(freeOf(moneyAmong(document, found.free), [...net, ...vat]), gross);

  const read: ReadInvoice = {
    values: {},
    sources: {},
    sheet: { periods, meters: meters.map((meter) => sheetMeter(document, meter)) },
    confirmed: found.confirmed,
  };
  function take(name: InvoiceField, value: string | undefined, span?: Span): void {
    if (value === undefined) return;
    read.values[name] = value;
    if (span) read.sources[name] = quote(document, span);
  }
  function takeSum(name: InvoiceField, parts: readonly (Figure | undefined)[]): void {
    const figures = parts.filter((figure) => figure !== undefined);
    if (figures.length > 0) take(name, sum(figures.map(({ text }) => new Decimal(text))).toFixed(2), spanOf(figures));
  }
  const tariff = findTariff(document);
  const kind = findCustomer(document);
  const aid = findAid(document);
  const paysExcise = lines.some(({ component }) => component === 'excise');
  const kwh =
    meters.length > 0
      ? sum(meters.map((meter) => new Decimal(meter.kwh)))
      : found.confirmed
        ? billedKwh(lines)
        : undefined;
  take('from', period?.value.from, period);
  take('to', period?.value.to);
  take('tariff', tariff?.value.group, tariff);
  take(
    'customer',
    tariff?.value.customer ?? kind?.value ?? (paysExcise ? 'business' : undefined),
    tariff?.value.customer ? tariff : kind,
  );
  take('protected', aid && '1', aid);
  take('fromSpp', isFromSpp(document) ? '1' : undefined);
  take('usedKwh', kwh?.toFixed(), meters.length === 1 ? meters[0]!.figures.kwh : undefined);
  takeSum('billedNet', net);
  takeSum('billedVat', vat);
  takeSum('billed', [gross]);
  takeSum('advances', [advances]);
  takeSum('billedBalance', [balance]);
  return read;
}

/** Text keeps its own lines: a reader of tables would have to guess whether its commas part cells or cents. */
export function rowsOfText(text: string): Row[] {
  return text
    .split(/\r*\n|[\r\u2028\u2029]/)
    .flatMap((line, index) => (line.trim() ? { line: index + 1, cells: [line] } : []));
}

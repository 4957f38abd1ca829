/** One supply point of a document whose lines and amounts are accounted for. */
import type { Period } from '../../engine/basics/calendar.ts';
import { Decimal, sum } from '../../engine/basics/money.ts';
import { isEnergy } from '../../engine/invoice/printed/printed.ts';
import { billedKwh } from '../../engine/invoice/printed/quantities.ts';
import type { Balance } from './amounts/balance.ts';
import type { Total } from './amounts/gross.ts';
import type { Sum } from './amounts/money.ts';
import type { SettledLine } from './amounts/settle.ts';
import { addUp, eurosOf, netOf, OTHER_RATES, STANDARD_RATES, vatOf, vatSlack } from './amounts/vat.ts';
import { periodsOf } from './assemble.ts';
import { findAid } from './document/aid.ts';
import { findNextAdvance, findYearlyKwh } from './document/forecast.ts';
import { findCustomer, findPeriod, findTariff, hullOf, isFromSpp } from './document/heading.ts';
import { type Part, rowIdsOf } from './document/parts.ts';
import { figuresOfMeters, type FoundMeter, metersFor } from './lines/meters.ts';
import { withAddOns } from './lines/names.ts';
import { splitAtNewYear } from './lines/newYear.ts';
import type { InvoiceField, ReadInvoice } from './reading.ts';
import { quote } from './text/quote.ts';
import { type Document, excerptOf, freeOf, type Span, spanOf } from './text/tokens.ts';
import { type CopiedMeter, meterOf, printedLines, type Source } from './transcript.ts';

export type PlacedLine = SettledLine & { row: number };

export interface Accounted {
  /** All of the text, and the rows of it that are the bill. */
  whole: Document;
  bill: Document;
  total: Total;
  balance: Balance;
  parts: Part<PlacedLine>[];
  confirmed: boolean;
}

/** Values in their link spelling, each with where it was read. */
type Entries = Partial<Record<InvoiceField, [value: string | undefined, source?: Source]>>;

/** Lines with no days are all of one period, whichever it is. */
const ANY_DAY: Period = { from: '2000-01-01', to: '2000-01-01' };

function copiedMeter(document: Document, meter: FoundMeter): CopiedMeter {
  const texts = meterOf((name) => meter.figures[name]?.text);
  return { ...texts, kwh: String(meter.kwh), source: quote(document, spanOf(figuresOfMeters([meter]))) };
}

function amountsOf({ bill, total, balance }: Accounted): Entries {
  function entry(amount: Sum | undefined): Entries['billed'] {
    const quotes = amount?.from.map((span) => quote(bill, span)) ?? [];
    const source = quotes[0] && { ...quotes[0], text: quotes.map(({ text }) => text).join('; ') };
    return [amount && eurosOf(amount.cents), source];
  }
  return {
    billedNet: entry(total.net),
    billedVat: entry(total.vat),
    billed: entry(total.gross),
    advances: entry(balance.advances),
    billedOther: entry(balance.further),
    billedBalance: entry(balance.demand),
    balanceSide: [balance.side],
  };
}

/** The share of the other parts in the totals. Electricity may have a rate of VAT of its own, which must then fit. */
function restOf({ parts, total }: Accounted, part: Part<PlacedLine>): Entries {
  const others = parts.filter((it) => it !== part);
  if (others.length === 0) return {};
  const vatAt = (lines: readonly PlacedLine[], percent: number): number =>
    addUp(
      [...new Set(lines.map(({ vat }) => vat))].map((own) =>
        vatOf(netOf(lines.filter(({ vat }) => vat === own)), own ?? percent),
      ),
    );
  const rest = others.flatMap(({ lines }) => lines);
  const allGas = others.every(({ fuel }) => fuel === 'gas');
  const [best] = STANDARD_RATES.flatMap((standard) =>
    (allGas ? [standard] : [standard, ...OTHER_RATES]).map((percent) => {
      const vat = vatAt(rest, percent);
      return { vat, miss: Math.abs(vat + vatAt(part.lines, standard) - (total.vat?.cents ?? 0)) };
    }),
  ).sort((a, b) => a.miss - b.miss);
  const known = total.vat && (allGas || best!.miss <= vatSlack(total.lines.length));
  return { restNet: [eurosOf(netOf(rest))], restVat: [known ? eurosOf(best!.vat) : undefined] };
}

/** What the text says in words. A part's own rows come first, and those of other parts never count. */
function statementsOf(
  { whole, bill, parts }: Accounted,
  part: Part<PlacedLine>,
  lines: readonly PlacedLine[],
): Entries {
  const [mine, theirs] = [
    rowIdsOf(bill, [part]),
    rowIdsOf(
      bill,
      parts.filter((it) => it !== part),
    ),
  ];
  const shared = excerptOf(whole, (row) => !theirs.has(whole.rows[row]!.id));
  const own = parts.length > 1 ? excerptOf(whole, (row) => mine.has(whole.rows[row]!.id)) : shared;
  const said = <Found extends Span>(find: (document: Document) => Found | undefined, among = [own, shared]) =>
    among.flatMap((document) => {
      const found = find(document);
      return found ? { ...found, source: quote(document, found) } : [];
    })[0];

  const tariff = said(findTariff);
  const kind = said(findCustomer);
  const severalPoints = parts.filter(({ fuel }) => fuel === 'gas').length > 1;
  const yearly = said(findYearlyKwh, severalPoints ? [own] : undefined);
  // One advance is set for all the parts of an invoice together.
  const advance = parts.length === 1 ? said(findNextAdvance, [whole]) : undefined;
  const lineIds = new Set(lines.map(({ row }) => bill.rows[row]!.id));
  const aid = findAid(whole, lines, new Set(whole.rows.flatMap(({ id }, row) => (lineIds.has(id) ? row : []))));
  const paysExcise = lines.some(({ component }) => component === 'excise');
  return {
    tariff: [tariff?.value.group, tariff?.source],
    customer: tariff?.value.customer
      ? [tariff.value.customer, tariff.source]
      : [kind?.value ?? (paysExcise ? 'business' : undefined), kind?.source],
    protected: [aid && (aid.aided ? '1' : '0'), aid?.span && quote(whole, aid.span)],
    fromSpp: [isFromSpp(whole) ? '1' : undefined],
    printedYearKwh: [yearly?.value, yearly?.source],
    nextAdvance: [advance?.amount, advance?.source],
    nextAdvanceCount: [advance?.count?.toString()],
  };
}

export function readPoint(accounted: Accounted, part: Part<PlacedLine>): ReadInvoice {
  const { bill, parts, total, confirmed } = accounted;
  const dated = part.lines.flatMap(({ period }) => period ?? []);
  const called = findPeriod(bill, dated);
  // One of several parts may have been supplied for fewer days than the invoice covers.
  const period = (parts.length > 1 && dated.length === part.lines.length ? hullOf(dated) : undefined) ?? called?.value;
  const found = withAddOns(period ? splitAtNewYear(part.lines, period) : part.lines);
  const periods = periodsOf(
    found.map((line) => ({
      ...line,
      amount: line.billed ? line.amount : '',
      vat: line.vat?.toString(),
      source: quote(bill, line),
    })),
    period,
  );

  const lines = printedLines(periods, period ?? ANY_DAY);
  const inOtherPart = ({ first }: Span): boolean =>
    !part.rows.has(bill.tokens[first]!.row) &&
    parts.some(({ rows, fuel }) => fuel === 'gas' && rows.has(bill.tokens[first]!.row));
  const meters = metersFor(
    bill,
    freeOf(bill.figures, total.lines).filter((it) => !inOtherPart(it)),
    lines,
  );
  const metered = meters.length > 0 ? sum(meters.map(({ kwh }) => new Decimal(kwh))) : undefined;
  const kwh = metered ?? (confirmed && lines.some(isEnergy) ? billedKwh(lines) : undefined);
  const kwhFigure = meters.length === 1 ? meters[0]!.figures.kwh : undefined;

  const entries = Object.entries({
    from: [period?.from, called && quote(bill, called)],
    to: [period?.to],
    usedKwh: [kwh?.toFixed(), kwhFigure && quote(bill, kwhFigure)],
    ...statementsOf(accounted, part, found),
    ...amountsOf(accounted),
    ...restOf(accounted, part),
  } satisfies Entries).filter(([, [value]]) => value !== undefined);
  return {
    values: Object.fromEntries(entries.map(([name, [value]]) => [name, value])),
    sources: Object.fromEntries(entries.flatMap(([name, [, source]]) => (source ? [[name, source]] : []))),
    transcript: { periods, meters: meters.map((meter) => copiedMeter(bill, meter)) },
    confirmed,
  };
}

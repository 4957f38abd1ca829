/** One supply point, in the reading of its days and its gas that proves most. */
import { Decimal } from '../../../engine/basics/money.ts';
import type { CountedLine } from '../../../engine/invoice/printed/printed.ts';
import { type Doubt, doubtAbout, mildest } from '../../../engine/invoice/printed/proof.ts';
import { billedKwh } from '../../../engine/invoice/printed/quantities.ts';
import { eurosOf } from '../amounts/vat.ts';
import type { Part } from '../document/parts.ts';
import { figuresOfMeters, namesTwoMeters } from '../lines/meters.ts';
import { withAddOns } from '../lines/names.ts';
import type { ReadInvoice } from '../reading.ts';
import { quote } from '../text/report.ts';
import { spanOf } from '../text/tokens.ts';
import { meterOf, printedLines } from '../transcript.ts';
import type { Accounted, Entries, PlacedLine } from './accounted.ts';
import { type Dating, datingsOf } from './days.ts';
import { periodsOf } from './periods.ts';
import { statedGas } from './statedGas.ts';
import { restOf, statementsOf } from './statements.ts';

export type ReadPoint = ReadInvoice & { doubt?: Doubt };

/** Lines with no days are all of one period, whichever it is. */
const ANY_DAY = { from: '2000-01-01', to: '2000-01-01' };

function sumsOf({ bill, sums }: Accounted): Entries {
  const entries = Object.entries(sums).map(([name, sum]) => {
    const quotes = sum?.from.flatMap((span) => quote(bill, span) ?? []) ?? [];
    const source = quotes[0] && { ...quotes[0], text: quotes.map(({ text }) => text).join('; ') };
    return [name, [sum && eurosOf(sum.cents), source]];
  });
  return Object.fromEntries(entries) as Entries;
}

export function readPoint(accounted: Accounted, part: Part<PlacedLine>): ReadPoint {
  const { bill, addsUp, known } = accounted;
  const quoted = part.lines.map((line) => ({ ...line, source: quote(bill, line) }));
  function tried({ days, whole, printed }: Dating) {
    const lines = withAddOns(quoted.map((line, index) => ({ ...line, period: days[index] })));
    const periods = periodsOf(lines, whole);
    const counted = printedLines(periods, whole ?? ANY_DAY) as CountedLine[];
    const doubtAt = (kwh?: Decimal): Doubt | undefined => (addsUp ? whole && doubtAbout(counted, whole, kwh) : 'total');
    return { whole, printed, lines, periods, counted, doubtAt };
  }
  const datings = datingsOf(accounted, part.lines).map(tried);
  const { whole, printed, lines, periods, counted, doubtAt } = mildest(datings, (it) => [it.doubtAt()]);
  const { meters, kwh, span } = statedGas(accounted, part, counted);
  const doubt = doubtAt(kwh ? new Decimal(kwh) : undefined);
  // A doubt is a finding only on days that are printed at the lines, or on gas that is metered.
  const stands = (it?: Doubt): boolean => !it || (it === 'twice' && printed) || (it === 'kwh' && meters.length > 0);
  const confirmed = stands(doubtAt()) && stands(doubt);
  const called = bill.periods.find(({ from, to }) => from === whole?.from && to === whole.to);

  const entries = Object.entries({
    from: [whole?.from, called && quote(bill, called)],
    to: [whole?.to],
    usedKwh: [kwh?.toString() ?? (confirmed ? billedKwh(counted)?.toFixed() : undefined), span && quote(bill, span)],
    meterReplaced: [meters.length > 1 && namesTwoMeters(bill, meters) ? '1' : undefined],
    ...statementsOf(accounted, part, lines),
    ...sumsOf(accounted),
    ...restOf(accounted, part),
  } satisfies Entries).filter(([, [value]]) => value !== undefined);
  const copiedMeters = meters.map((meter) => ({
    ...meterOf((name) => (name === 'kwh' ? String(meter.kwh) : meter.figures[name]?.text)),
    source: quote(bill, spanOf(figuresOfMeters([meter]))),
  }));
  return {
    values: { ...Object.fromEntries(entries.map(([name, [value]]) => [name, value])), ...known },
    sources: Object.fromEntries(entries.flatMap(([name, [, source]]) => (source ? [[name, source]] : []))),
    transcript: { periods, meters: copiedMeters },
    confirmed,
    doubt,
  };
}

export const pointsOf = (accounted: Accounted): ReadPoint[] =>
  accounted.parts.filter(({ fuel }) => fuel === 'gas').map((part) => readPoint(accounted, part));

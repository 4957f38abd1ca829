/**
 * From a pasted or opened table to a diary that the visitor can check and edit, in steps. Each states what it found, or
 * stops with a question. Whether the figures are likely is judged afterwards, on the diary, as typed ones are.
 */
import type { Day } from '../../../engine/basics/calendar.ts';
import type { OnProgress, Row } from '../../files/table.ts';
import { fillReadings } from './counter.ts';
import { type Dates, type DateSource, dateSources, likelySources, readDates, sourceOption } from './dates.ts';
import { chooseSpelling, entriesOf, inOrderOfTime, oldestFirst } from './entries.ts';
import { type Column, findTables, type Table } from './findTables.ts';
import { chooseGas, chooseKind, chooseUnit } from './gas.ts';
import { chooseMeter } from './meters.ts';
import { increments } from './running.ts';
import { type Answers, type Filled, type Findings, Halt, Inquiry } from './statement.ts';
import { askAboutMisplaced, fillUsage, rateOf } from './usage.ts';

export interface Task {
  rows: readonly Row[];
  answers: Answers;
  today: Day;
}

function chooseTable(rows: readonly Row[], inquiry: Inquiry): Table {
  const tables = findTables(rows);
  if (tables.length < 2) return tables[0] ?? inquiry.refuse({ code: 'no-figures' });
  const options = tables.map(({ name }, index) => ({ value: String(index), name }));
  return tables[Number(inquiry.settle({ topic: 'table', options }))]!;
}

/** Before the column of gas is known, the likeliest dates serve unasked. */
function chooseDates(table: Table, sources: readonly DateSource[], inquiry: Inquiry, gas?: Column): DateSource {
  const likely = likelySources(sources, table, gas).map(sourceOption);
  const proven = likely.length === 1 || !gas ? likely[0]!.value : undefined;
  const index = inquiry.settle({ topic: 'date', options: sources.map(sourceOption) }, proven, likely);
  return sources.find(([from]) => String(from.index) === index)!;
}

/** Twelve figures with no dates are the months from January. */
function fillUndated(table: Table, inquiry: Inquiry): Filled {
  const meter = { rows: table.rows.map((_, at) => at), name: '' };
  const gas = chooseGas(table, [], false, meter, inquiry);
  if (gas.headed === 'counter') inquiry.refuse({ code: 'no-dates' });
  if (table.rows.length !== 12) inquiry.refuse({ code: 'not-twelve', count: table.rows.length });
  if (chooseKind(gas, undefined, meter, inquiry) === 'counter') inquiry.refuse({ code: 'no-dates' });
  const values = gas.column.cells;
  const spelling = chooseSpelling(values, chooseUnit(gas, 'usage', undefined, meter, inquiry), inquiry);
  inquiry.remark({ code: 'from-january' });
  return { kind: 'months', diary: { ...spelling, values } };
}

function fill(rows: readonly Row[], inquiry: Inquiry, onProgress: OnProgress): Filled {
  const table = chooseTable(rows, inquiry);
  onProgress(0.3);
  const sources = dateSources(table);
  if (sources.length === 0) return fillUndated(table, inquiry);
  const source = chooseDates(table, sources, inquiry);
  const firstDates = readDates(table, source, inquiry);
  onProgress(0.5);
  const found = chooseMeter(table, firstDates, inquiry);
  const meterBy = (by: Dates): typeof found => ({ ...found, rows: inOrderOfTime(oldestFirst(found.rows, by), by) });
  const dating = [...firstDates.columns, ...sources.flat().flatMap((column) => column ?? [])];
  const gas = chooseGas(table, dating, firstDates.grain !== 'day', meterBy(firstDates), inquiry);
  const ownSource = chooseDates(table, sources, inquiry, gas.column);
  const dates = ownSource === source ? firstDates : readDates(table, ownSource, inquiry);
  const meter = meterBy(dates);
  onProgress(0.7);

  const kind = chooseKind(gas, dates, meter, inquiry);
  const unit = chooseUnit(gas, kind === 'counter' ? kind : 'usage', dates, meter, inquiry);
  const texts = [gas.column, gas.opening].flatMap((column) =>
    column ? meter.rows.map((at) => column.cells[at]!) : [],
  );
  const spelling = chooseSpelling(texts, unit, inquiry);
  const entries = entriesOf(table, meter.rows, gas.column, dates, spelling, inquiry);
  if (dates.yearless && dates.grain !== 'month') inquiry.remark({ code: 'no-year' });
  onProgress(0.9);
  if (kind === 'counter') return fillReadings(entries, { table, dates, meter, gas, spelling }, inquiry);
  const byRow = new Map(entries.map((entry) => [entry.at, entry]));
  askAboutMisplaced(
    oldestFirst(found.rows, dates).flatMap((at) => byRow.get(at) ?? []),
    inquiry,
  );
  if (kind === 'usage') return fillUsage(entries, dates, spelling, inquiry, rateOf(gas.column));
  return fillUsage(increments(entries, kind), dates, { unit }, inquiry);
}

export function readMeasurements({ rows, answers, today }: Task, onProgress: OnProgress = () => {}): Findings {
  const inquiry = new Inquiry(answers, today);
  try {
    inquiry.findings.filled = fill(rows, inquiry, onProgress);
  } catch (error) {
    if (!(error instanceof Halt)) throw error;
  }
  return inquiry.findings;
}

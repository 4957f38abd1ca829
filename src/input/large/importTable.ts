/** Takes a pasted or opened table into a contract's draft. Filled cells replace what stood there; the rest stays. */
import { monthOf, yearOf } from '../../engine/basics/calendar.ts';
import { INDEX_SERIES, inMonths, MAX_POINTS } from '../../engine/large/contract.ts';
import { readDay, readMonth } from '../date.ts';
import { readDateText } from '../dates/meanings.ts';
import type { Row } from '../files/table.ts';
import { dateSettler } from './cells.ts';
import { type Column, readColumns, type TableProblem, titleKey } from './columns.ts';
import { type ContractDraft, pointDraft } from './draft.ts';
import { type FieldName, POINT_FIELDS, SERIES_FIELDS } from './fieldRules.ts';
import { readPoint } from './readContract.ts';
import type { Field } from './fieldKinds.ts';

export type TableKind = 'points' | 'kwh' | 'indices' | 'dailyM3';

/** What the reader has to know of the page's languages. */
export interface Vocabulary {
  /** A field's labels, the page's own first. */
  labelsOf: (name: FieldName) => string[];
  /** Headings that name gas, and no point. */
  consumption: string[];
  /** A plain decimal as a field would hold it. */
  typed: (value: string) => string;
}

export type Imported =
  /** `outside`: values for months in which their point has no period. */
  | { draft: ContractDraft; values: number; outside: number; problems?: undefined }
  | { draft?: undefined; problems: TableProblem[] };

/** A point's name, as `titleKey` spells it, or a series of the whole contract. */
type Target = { point: string } | { series: string };

function titlesOf(name: FieldName, { labelsOf }: Vocabulary): string[] {
  const labels = labelsOf(name);
  return [...labels, name, name.replace(/[A-Z]/g, ' $&'), ...(/\((\w+)\)$/.exec(labels[0]!)?.slice(1) ?? [])];
}

function importPoints(draft: ContractDraft, rows: readonly Row[], words: Vocabulary): Imported {
  const columns = Object.entries<Field>(POINT_FIELDS).map(([key, field]) => ({
    key,
    field,
    titles: titlesOf(key as FieldName, words),
  }));
  const table = readColumns(rows, columns, { keyed: false, typed: words.typed });
  const identity = ({ name = '', from }: Record<string, string>): string => `${from} ${titleKey(name)}`;
  const places = new Map(draft.points.map(({ texts }, index) => [identity(texts), index]));
  const seen = new Set<string>();
  const points = [...draft.points];
  for (const { line, cells } of table.rows) {
    const texts = Object.fromEntries(cells.map(({ key, text }) => [key, text]));
    const id = identity(texts);
    if (seen.has(id))
      table.problems.push({ code: 'repeated-row', line, column: columns[0]!.titles[0]!, text: texts.name ?? '' });
    seen.add(id);
    const index = places.get(id);
    if (index === undefined) points.push(pointDraft(texts));
    else points[index] = { ...points[index]!, texts: { ...points[index]!.texts, ...texts } };
  }
  if (points.length > MAX_POINTS) return { problems: [{ code: 'too-many-points' }] };
  if (table.problems.length > 0) return { problems: table.problems };
  return { draft: { ...draft, points }, values: table.rows.flatMap(({ cells }) => cells).length, outside: 0 };
}

function columnsOf(kind: Exclude<TableKind, 'points'>, draft: ContractDraft, words: Vocabulary): Column<Target>[] {
  const column = (series: keyof typeof SERIES_FIELDS): Column<Target> => ({
    key: { series },
    field: SERIES_FIELDS[series],
    titles: titlesOf(series, words),
  });
  if (kind === 'indices') return INDEX_SERIES.map(column);
  const names = new Map(draft.points.map(({ texts: { name = '' } }) => [titleKey(name), name]));
  names.delete('');
  const field = SERIES_FIELDS[kind];
  // The only point's column needs no name.
  const general = names.size === 1 ? [...titlesOf(kind, words), ...words.consumption, field.rule!.unit!] : [];
  const points = [...names].map(([point, name]) => ({ key: { point }, field, titles: [name, ...general] }));
  return kind === 'kwh' ? points : [...points, column('entryDays')];
}

export function importTable(kind: TableKind, draft: ContractDraft, rows: readonly Row[], words: Vocabulary): Imported {
  if (kind === 'points') return importPoints(draft, rows, words);
  const monthly = kind !== 'dailyM3';
  const readKey = monthly ? readMonth : readDay;
  const columns = columnsOf(kind, draft, words);
  const onePoint = columns.filter(({ key }) => 'point' in key).length === 1;
  const headless =
    onePoint && readDateText(rows[0]?.cells[0] ?? '').meanings.some(({ year, months }) => year && !months);
  const header = headless ? [{ ...rows[0]!, line: 0, cells: ['', columns[0]!.titles[0]!] }] : [];
  const { rows: filled, problems } = readColumns([...header, ...rows], columns, { keyed: true, typed: words.typed });

  const settled = dateSettler(
    filled.map(({ date }) => date.text),
    { monthly },
  );

  const next = structuredClone(draft);
  const periods = new Map<string, number[]>();
  draft.points.forEach(({ texts: { name = '' } }, index) =>
    periods.set(titleKey(name), [...(periods.get(titleKey(name)) ?? []), index]),
  );
  const seen = new Map(columns.map(({ key }) => [key, new Map<string, string>()]));
  let [values, outside] = [0, 0];
  for (const { line, date: dateCell, cells } of filled) {
    const { value: date, problem } = readKey(settled(dateCell.text));
    if (problem) problems.push({ code: 'bad-cell', line, ...dateCell, problem });
    if (problem) continue;
    for (const { key, column, text } of cells) {
      const yearly = 'series' in key && key.series === 'euInflation';
      const at = yearly ? `${yearOf(date)}-12` : date;
      const earlier = seen.get(key)!.get(at);
      if (earlier !== undefined && !(yearly && earlier === text))
        problems.push({ code: 'repeated-row', line, column, text: dateCell.text });
      seen.get(key)!.set(at, text);
      values++;
      if ('series' in key) {
        (key.series === 'entryDays' ? next.entryDays : (next.indices[key.series] ??= {}))[at] = text;
        continue;
      }
      const named = periods.get(key.point)!;
      const covering = named.find((index) => {
        const { period } = readPoint(draft.points[index]!);
        return !period || inMonths(monthOf(at), period);
      });
      if (covering === undefined) outside++;
      next.points[covering ?? named[0]!]![kind as 'kwh' | 'dailyM3'][at] = text;
    }
  }
  return problems.length > 0 ? { problems } : { draft: next, values, outside };
}

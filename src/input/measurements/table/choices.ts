/** Candidates as the visitor sees them: each with a name, the marks of its cells, and what it leaves out. */
import type { Row } from '../../files/table.ts';
import { excerptsOf } from './excerpts.ts';
import type { Choice, Findings, TableRemark } from './findings.ts';
import { distinctBy } from './lists.ts';
import { type Group, type Series, valuedIn } from './series/series.ts';
import type { Candidate } from './year/candidates.ts';

const MOST_QUOTED = 8;

/** Each is said once, and rows that were passed over are counted together. */
function mergedRemarks(remarks: readonly TableRemark[]): TableRemark[] {
  const passed = remarks.reduce((sum, remark) => sum + (remark.code === 'passed-over' ? remark.count : 0), 0);
  return distinctBy(remarks, ({ code }) => code).map((it) =>
    it.code === 'passed-over' ? { ...it, count: passed } : it,
  );
}

/** A series is known by its first figure's cell, under whatever reading of the dates. */
function placeOf({ points }: Series): string {
  const cells = points.filter(({ text }) => text).map(({ cell }) => cell);
  const { row, column } = cells.reduce((first, cell) => (cell.row.line < first.row.line ? cell : first));
  return [row.sheet, row.line, column].join(':');
}

/** The lines that its remarks name, and those on either side of the months that have no figure. */
function quotedBy({ series, remarks, traits, used }: Candidate): number[] {
  const points = traits.some((trait) => trait.startsWith('gaps')) ? series.points : [];
  const aroundGaps = points.filter(
    ({ text, stamp }, at) => stamp.to >= used.from && text && [-1, 1].some((way) => points[at + way]?.text === ''),
  );
  const lines = [
    ...remarks.flatMap((it) => ('line' in it ? it.line : [])),
    ...aroundGaps.flatMap(({ cell }) => [cell.row.line, cell.row.line - 1, cell.row.line + 1]),
  ];
  return lines.slice(0, MOST_QUOTED);
}

function sheetOf(series: Series): string | undefined {
  const sheets = (series.parts ?? [series]).map((it) => valuedIn(it).at(-1)!.cell.row.sheet);
  return [...new Set(sheets)].join(' + ') || undefined;
}

/** The other figures of the table. Those without a heading go by the first of them. */
function unusedBeside({ series, group }: Candidate, datings: readonly Group[][]): TableRemark[] {
  const groups = datings.find((it) => it.includes(group)) ?? [];
  const others = groups.filter((it) => it !== group).flat();
  const names = new Set(
    others.map((it) => (it.name === series.name && sheetOf(it)) || it.name || `${valuedIn(it)[0]!.text}…`),
  );
  names.delete(series.name);
  return names.size > 0 ? [{ code: 'unused', names: [...names] }] : [];
}

export function choicesOf(
  candidates: readonly Candidate[],
  datings: readonly Group[][],
  rows: readonly Row[],
): Pick<Findings, 'choices' | 'excerpts'> {
  const sources = candidates.map((it) =>
    (it.series.parts ?? [it.series]).map((series) => ({
      series,
      used: it.used,
      quoted: quotedBy(it),
      place: placeOf(series),
    })),
  );
  const marked = distinctBy(sources.flat(), ({ place }) => place);
  const choices = candidates.map((candidate, at): Choice => {
    const { series, figures, traits, filled, plausible } = candidate;
    const places = sources[at]!.map(({ place }) => place);
    const hasNamesake = candidates.some(
      (it) => it.series.name === series.name && sheetOf(it.series) !== sheetOf(series),
    );
    return {
      id: [...places, figures, filled.diary.unit, ...traits].join(' '),
      name: series.name,
      sheet: hasNamesake ? sheetOf(series) : undefined,
      marks: places.map((place) => marked.findIndex((it) => it.place === place)),
      figures,
      traits,
      filled,
      remarks: [...mergedRemarks(candidate.remarks), ...unusedBeside(candidate, datings)],
      plausible,
    };
  });
  return { choices: distinctBy(choices, ({ id }) => id), excerpts: excerptsOf(rows, marked) };
}

/**
 * From a pasted or opened table to the years that it can give, in steps:
 *
 * 1. `layout/` finds the blocks, their headings and the date of each row, whichever way they run.
 * 2. `series/` turns them into one long form, and joins the series that continue each other.
 * 3. `meaning/` relates the series by arithmetic, and explains those that are not the gas.
 * 4. `year/` makes a diary of each that is left, once for every way in which it can be read.
 * 5. `decide.ts` gives a year unasked only where that leaves one.
 */
import type { OnProgress, Row } from '../../files/table.ts';
import { decide, verdictOf } from './decide.ts';
import { excerptsOf } from './excerpts.ts';
import type { Choice, Findings, TableProblem, TableRemark } from './findings.ts';
import { blocksOf } from './layout/blocks.ts';
import { cellsOf } from './layout/cells.ts';
import { splitLines } from './layout/splitLines.ts';
import { upright } from './layout/upright.ts';
import { type Zone, zonesOf } from './layout/zones.ts';
import { count, distinctBy, groupBy, preferring } from './lists.ts';
import { relate } from './meaning/relate.ts';
import { joinSeries } from './series/join.ts';
import { datingsIn, longFormOf } from './series/longForm.ts';
import type { Series } from './series/series.ts';
import { COUNTER } from './words.ts';
import type { Candidate, Context } from './year/candidates.ts';

export interface Task extends Context {
  rows: readonly Row[];
}

/** Rival columns of dates, times their orders of day and month. */
const MOST_DATINGS = 4;
const MOST_CHOICES = 24;
const MOST_QUOTED = 8;
const DONE = { layout: 0.3, series: 0.6, years: 0.9 };

function zonesIn(sheets: readonly (readonly Row[])[]): readonly Zone[] {
  const blocks = sheets.flatMap((rows) => blocksOf(upright(cellsOf(rows)), rows[0]!.sheet ?? ''));
  const zones = blocks.flatMap(zonesOf).filter(({ figures }) => figures.length > 0);
  // A sheet of notes or rates has figures too, but no dates.
  return preferring(zones, ({ sources }) => sources.length > 0);
}

/** The long form under each reading of the dates. Most tables have one. */
function longForms(zones: readonly Zone[], { today }: Context): Series[][] {
  const isReadings = ({ sources, figures }: Zone): boolean =>
    sources.length === 0 && figures.every(({ words }) => COUNTER.test(words));
  const forms = zones.map((zone) =>
    isReadings(zone)
      ? []
      : datingsIn(zone, today)
          .slice(0, MOST_DATINGS)
          .map((dating) => longFormOf(zone, dating, today)),
  );
  const length = forms.reduce((most, it) => Math.max(most, it.length), 0);
  return Array.from({ length }, (_, at) => joinSeries(forms.flatMap((it) => it[at] ?? it[0] ?? [])));
}

function problemOf(zones: readonly Zone[]): TableProblem {
  const [zone] = zones;
  if (!zone) return { code: 'no-figures' };
  const [{ cells, words }] = zone.figures as [Zone['figures'][0]];
  if (zone.sources.length > 0 || COUNTER.test(words)) return { code: 'no-dates' };
  return { code: 'not-twelve', count: count(cells, ({ text }) => text) };
}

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
function quotedBy({ member, remarks, traits, used }: Candidate): number[] {
  const points = traits.some((trait) => trait.startsWith('gaps')) ? member.series.points : [];
  const aroundGaps = points.filter(
    ({ text, stamp }, at) => stamp.to >= used.from && text && [-1, 1].some((way) => points[at + way]?.text === ''),
  );
  const lines = [
    ...remarks.flatMap((it) => ('line' in it ? it.line : [])),
    ...aroundGaps.flatMap(({ cell }) => [cell.row.line, cell.row.line - 1, cell.row.line + 1]),
  ];
  return lines.slice(0, MOST_QUOTED);
}

function findingsOf(rows: readonly Row[], candidates: readonly Candidate[], settled: boolean): Findings {
  const sources = candidates.map((candidate) => {
    const {
      member: { series },
      used,
    } = candidate;
    return (series.parts ?? [series]).map((part) => ({
      series: part,
      used,
      quoted: quotedBy(candidate),
      place: placeOf(part),
    }));
  });
  const marked = distinctBy(sources.flat(), ({ place }) => place);
  const choices = candidates.map(({ member, figures, traits, filled, remarks, plausible }, at): Choice => {
    const places = sources[at]!.map(({ place }) => place);
    const id = [...places, figures, filled.diary.unit, ...traits].join(' ');
    const marks = places.map((place) => marked.findIndex((it) => it.place === place));
    return { id, name: member.series.name, marks, figures, traits, filled, remarks: mergedRemarks(remarks), plausible };
  });
  return { choices: distinctBy(choices, ({ id }) => id), settled, excerpts: excerptsOf(rows, marked) };
}

export function readMeasurements({ rows, ...context }: Task, onProgress: OnProgress = () => {}): Findings {
  const sheets = [...groupBy(rows, ({ sheet }) => sheet).values()].map(splitLines);
  const zones = zonesIn(sheets);
  onProgress(DONE.layout);
  const forms = longForms(zones, context);
  onProgress(DONE.series);
  const decisions = forms.map((series) => decide(relate(series), context));
  const { candidates, settled } = verdictOf(decisions);
  onProgress(DONE.years);
  if (candidates.some(({ plausible }) => plausible)) {
    return findingsOf(sheets.flat(), candidates.slice(0, MOST_CHOICES), settled);
  }
  return { choices: [], settled: false, excerpts: [], problem: decisions[0]?.problems[0] ?? problemOf(zones) };
}

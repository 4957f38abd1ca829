/**
 * From a pasted or opened table to the years that it can give, in steps:
 *
 * 1. `layout/` finds the blocks, their headings and the date of each row, whichever way they run.
 * 2. `series/` turns them into one long form, and joins the series that continue each other.
 * 3. `meaning/` groups the series that are the same gas, and says what the others are.
 * 4. `refusals.ts` stops at money, at other utilities alone, and at a unit or dates that cannot be read.
 * 5. `year/` makes a diary of each series, once for every way in which it can be read.
 * 6. `decide.ts` keeps those that could be the gas, and gives a year unasked only where that leaves one.
 * 7. `choices.ts` names them, and marks their cells.
 *
 * docs/readers.md follows one table through these steps.
 */
import type { OnProgress, Row } from '../../files/table.ts';
import { choicesOf } from './choices.ts';
import { decide, offersAmong } from './decide.ts';
import type { Findings, TableProblem } from './findings.ts';
import { blocksOf } from './layout/blocks.ts';
import { cellsOf } from './layout/cells.ts';
import { splitLines } from './layout/splitLines.ts';
import { upright } from './layout/upright.ts';
import { type Zone, zonesOf } from './layout/zones.ts';
import { groupBy, preferring } from './lists.ts';
import { relate } from './meaning/relate.ts';
import { isAside, isGas } from './meaning/standing.ts';
import { layoutProblemOf, missingGasIn, unreadDatesIn } from './refusals.ts';
import { joinSeries } from './series/join.ts';
import { datingsIn, longFormOf } from './series/longForm.ts';
import type { Group, Series } from './series/series.ts';
import { COUNTER } from './words.ts';
import { type Candidate, candidatesOf, type Context, isCandidate, isSound } from './year/candidates.ts';

export interface Task extends Context {
  rows: readonly Row[];
}

/** Rival columns of dates, times their orders of day and month. */
const MOST_DATINGS = 4;
/** More would be no choice for anyone, and take long to work out. */
const MOST_GROUPS = 12;
const MOST_CHOICES = 24;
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

/** Another utility or a part may correct the reader, but not money, nor a quantity with no unit of gas. */
const mayGiveYear = ({ subject, unit, echo }: Series): boolean =>
  !echo && subject !== 'money' && subject !== 'foreign-unit' && (subject !== 'other-quantity' || unit !== undefined);

function yearsOf(groups: readonly Group[], context: Context): (Candidate | TableProblem)[] {
  const refusal = missingGasIn(groups);
  if (refusal) return [refusal];
  return groups
    .filter((group) => group.some(mayGiveYear))
    .sort((a, b) => Number(isAside(a)) - Number(isAside(b)) || Number(isGas(b)) - Number(isGas(a)))
    .slice(0, MOST_GROUPS)
    .flatMap((group) =>
      group.filter(mayGiveYear).flatMap((it) => unreadDatesIn(it) ?? candidatesOf(it, group, context)),
    );
}

/** A group that was not worked out may be as good as the one that was taken. */
function hasTooManyRivals(groups: readonly Group[]): boolean {
  const open = groups.filter((group) => !isAside(group));
  return preferring(open, isGas).length > MOST_GROUPS;
}

export function readMeasurements({ rows, ...context }: Task, onProgress: OnProgress = () => {}): Findings {
  const sheets = [...groupBy(rows, ({ sheet }) => sheet).values()].map(splitLines);
  const zones = zonesIn(sheets);
  onProgress(DONE.layout);
  const datings = longForms(zones, context).map(relate);
  onProgress(DONE.series);
  const years = datings.map((groups) => yearsOf(groups, context));
  onProgress(DONE.years);
  const candidates = years.map((found) => found.filter(isCandidate));
  const offers = datings.map((groups, at) => offersAmong(candidates[at]!, groups, context));
  const offered = preferring(offers, (it) => it.some(isSound)).flat();
  if (offered.length === 0) {
    const problem = years.flat().find((it) => 'code' in it) ?? layoutProblemOf(zones);
    return { choices: [], settled: false, excerpts: [], problem };
  }
  const { ranked, settled } = decide(offered, candidates.flat());
  return {
    ...choicesOf(ranked.slice(0, MOST_CHOICES), datings, sheets.flat()),
    settled: settled && !datings.some(hasTooManyRivals),
  };
}

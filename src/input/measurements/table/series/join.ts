/** Joins the series that continue each other: years, seasons, sheets, blocks side by side, an old and a new meter. */
import { monthIndexOf } from '../../../../engine/basics/calendar.ts';
import { withoutUnits } from '../../units.ts';
import { withoutYears, yearIn } from '../layout/cells.ts';
import { groupBy, median } from '../lists.ts';
import { looksLikeCounter } from '../meaning/kinds.ts';
import { END, GAS, LAST_YEAR, START, THIS_YEAR, USAGE } from '../words.ts';
import { byTime, type Point, type Series, valuedIn } from './series.ts';

const THEN = ' → ';
const FILLER = /^(v|za|in|roku?|year|sezon[ae]|season|mesacna|monthly)$/;

const timeless = (words: string): string =>
  withoutYears(words.replace(LAST_YEAR, ' ').replace(THIS_YEAR, ' '))
    .split(/[^a-z\d]+/)
    .filter((word) => word && !FILLER.test(word))
    .join(' ');

/** What a name says besides "gas used, in m³, by the old meter". */
const distinctive = (words: string): string =>
  timeless(withoutUnits(words))
    .split(' ')
    .filter((word) => ![GAS, USAGE, START, END].some((common) => common.test(word)))
    .join(' ');

/** Where the later one reaches back into the earlier, both must say the same. Two meters may share their one day. */
function continues(earlier: Series, later: Series, mayShareLast: boolean): boolean {
  const known = new Map(valuedIn(earlier).map(({ stamp, value }) => [stamp.time, value]));
  const last = valuedIn(earlier).at(-1)!.stamp.time;
  return valuedIn(later).every(
    ({ stamp: { time }, value }) => time > last || (time === last && mayShareLast) || known.get(time) === value,
  );
}

function joined(earlier: Series, later: Series): Series {
  const filledAt = (series: Series): Map<number, Point> =>
    new Map(series.points.filter(({ text }) => text).map((point) => [point.stamp.time, point]));
  const [before, after] = [filledAt(earlier), filledAt(later)];
  const isNew = ({ stamp, text, value }: Point): boolean =>
    !before.has(stamp.time) || (text !== '' && before.get(stamp.time)!.value !== value);
  const kept = earlier.points.filter(({ stamp, text }) => text || !after.has(stamp.time));
  const written = [...earlier.name.split(THEN), later.name];
  const names = new Set(written.map(withoutYears).filter(Boolean));
  return {
    ...later,
    name: (names.size > 0 ? [...names] : [...new Set([written[0], later.name])]).join(THEN),
    headings: [...earlier.headings, ...later.headings],
    unit: later.unit ?? earlier.unit,
    nearbyUnit: later.nearbyUnit ?? earlier.nearbyUnit,
    subject: later.subject === 'unknown' ? earlier.subject : later.subject,
    points: [...kept, ...later.points.filter(isNew)].sort(byTime),
    undated: [...earlier.undated, ...later.undated],
    totals: [...earlier.totals, ...later.totals],
    misplaced: [...earlier.misplaced, ...later.misplaced],
    remarks: [...earlier.remarks, ...later.remarks],
  };
}

/** A counter under another name is another meter, unless it only goes on from last year's. */
function asNextMeter(earlier: Series, later: Series): Series {
  const [last, first] = [valuedIn(earlier).at(-1)!, valuedIn(later)[0]!];
  const sameDay = last.stamp.time === first.stamp.time;
  const renamed = END.test(timeless(later.words)) || /\d{3}/.test(timeless(later.words));
  const replaced = last.value !== first.value && (sameDay || first.value < last.value || renamed);
  return { ...later, points: later.points.map((it) => (it === first && replaced ? { ...it, newMeter: true } : it)) };
}

const areOldAndNew = (earlier: Series, later: Series): boolean =>
  START.test(timeless(earlier.words)) && END.test(timeless(later.words));

/** Each series goes on the first of the earlier ones that it continues. */
function chainsOf(group: readonly Series[], ofMeters: boolean): Series[] {
  const chains: Series[] = [];
  for (const series of [...group].sort((a, b) => startOf(a) - startOf(b))) {
    const mayShareLast = (chain: Series): boolean =>
      startOf(series) > startOf(chain) &&
      (areOldAndNew(chain, series) || ((ofMeters || series.grain === 'day') && looksLikeCounter(series)));
    const at = chains.findIndex((chain) => continues(chain, series, mayShareLast(chain)));
    if (at < 0) chains.push(series);
    else {
      const chain = chains[at]!;
      chains[at] = joined(chain, ofMeters || areOldAndNew(chain, series) ? asNextMeter(chain, series) : series);
    }
  }
  return chains;
}

interface Pass {
  /** Series of the same key may be joined. */
  keyOf: (series: Series) => unknown[] | undefined;
  /** With a looser key, they are joined only if that leaves one. */
  whole?: boolean;
  ofMeters?: boolean;
  /** What else the series of a key must have in common. */
  fit?: (group: readonly Series[]) => boolean;
}

const mayBeGas = ({ subject }: Series): boolean => subject === 'gas' || subject === 'unknown';
const sortOf = (series: Series): string => (mayBeGas(series) ? 'gas' : series.subject);
const writtenUnit = ({ unit, nearbyUnit }: Series): Series['unit'] => unit ?? nearbyUnit;

const startOf = (series: Series): number => series.points.find(({ text }) => text)!.stamp.time;
/** No month takes so many times the gas of the same month in another year, but a m³ has ten kWh. */
const OTHER_SCALE = 2;

function areAlike(a: Series, b: Series): boolean {
  const byMonth = new Map(valuedIn(a).map(({ stamp, value }) => [monthIndexOf(stamp.from), value]));
  const ratios = valuedIn(b).map(({ stamp, value }) => value / (byMonth.get(monthIndexOf(stamp.from)) ?? NaN));
  const ratio = median(ratios.filter(Number.isFinite));
  return ratio < OTHER_SCALE && ratio > 1 / OTHER_SCALE;
}

/** Columns that are headed only by their time, as "2025" or "vlani", are the past of the one beside them. */
function arePastOfLatest(group: readonly Series[]): boolean {
  const [latest, ...earlier] = [...group].sort((a, b) => startOf(b) - startOf(a)) as [Series, ...Series[]];
  return earlier.every(
    (it) =>
      (LAST_YEAR.test(it.words) || yearIn(it.words)) &&
      distinctive(it.words) === '' &&
      it.context === latest.context &&
      (writtenUnit(it) ?? writtenUnit(latest)) === writtenUnit(latest) &&
      areAlike(it, latest),
  );
}

const PASSES: Pass[] = [
  { keyOf: (it) => [timeless(it.words), timeless(it.context), it.subject, it.unit] },
  { keyOf: (it) => [timeless(it.words), sortOf(it), it.unit], whole: true },
  {
    keyOf: (it) => (mayBeGas(it) && !looksLikeCounter(it) ? [distinctive(it.words), writtenUnit(it)] : undefined),
    whole: true,
  },
  { keyOf: (it) => (mayBeGas(it) && !looksLikeCounter(it) ? [] : undefined), whole: true, fit: arePastOfLatest },
  {
    keyOf: (it) => (mayBeGas(it) && looksLikeCounter(it) ? [it.unit ?? 'm3'] : undefined),
    whole: true,
    ofMeters: true,
  },
];

/** More of one name are a table of many meters, and no run of years. */
const MOST_JOINED = 120;

function afterPass(all: readonly Series[], { keyOf, whole, ofMeters = false, fit }: Pass): Series[] {
  if (all.length < 2) return [...all];
  const groups = groupBy(all, (series) => {
    const key = keyOf(series);
    return key ? [series.grain, ...key].join('|') : series;
  });
  return [...groups.values()].flatMap((group) => {
    if (group.length === 1 || group.length > MOST_JOINED || fit?.(group) === false) return group;
    const chains = chainsOf(group, ofMeters);
    return whole && chains.length > 1 ? group : chains;
  });
}

/** From the closest likeness of names to the loosest. The series stay in the table's order. */
export function joinSeries(all: readonly Series[]): Series[] {
  const labels = all.map(({ words }) => words);
  return PASSES.reduce(afterPass, [...all]).sort((a, b) => labels.indexOf(a.words) - labels.indexOf(b.words));
}

/** Every year that one series can give: by its kind, its spelling, its dates and its unit. */
import type { Day, Period } from '../../../../engine/basics/calendar.ts';
import type { Profiles } from '../../../../engine/basics/catalogue.ts';
import { DEFAULT_CONVERSION } from '../../../../engine/consumption/m3ToKwh.ts';
import type { MeasuredYear } from '../../../../engine/consumption/measuredYear.ts';
import { oddYear } from '../../../../engine/consumption/plausibility.ts';
import { GAS_UNITS, type GasUnit, isBulk, isVolume } from '../../units.ts';
import type { Choice, FigureKind, TableProblem } from '../findings.ts';
import { kindsOf } from '../meaning/kinds.ts';
import { type Group, type Series, unitOf } from '../series/series.ts';
import { ENERGY } from '../words.ts';
import type { Outcome, Written } from './draft.ts';
import { increments } from './periods.ts';
import { readingsOf } from './readings.ts';
import { spellingsOf } from './spellings.ts';
import { trialOf } from './trial.ts';
import { usageOf } from './usage.ts';

export interface Candidate extends Omit<Choice, 'id' | 'marks' | 'name' | 'sheet'> {
  series: Series;
  group: Group;
  used: Period;
  /** At the default calorific value, from the rows that can be read. */
  year?: MeasuredYear;
  /** No row holds the year back. */
  clean: boolean;
  /** Nobody within the price lists takes so much, or so little. */
  absurd: boolean;
  /** Its unit is written, shown by arithmetic, or that of any home's meter. */
  unitKnown: boolean;
}

export interface Context {
  today: Day;
  profiles: Profiles;
}

/** A counter without a unit that counts more than this in a year is no home's gas meter beyond doubt. */
const MOST_LIKELY_M3 = 4000;
const MOST_LIKELY_KWH = DEFAULT_CONVERSION.calorificValue.times(MOST_LIKELY_M3);
/** More rows leave no doubt of their kind, so the other is not offered even as a correction. */
const MOST_ROWS_TRIED = 8;

function diariesOf(series: Series, figures: FigureKind, plausible: boolean, today: Day): Outcome[] {
  return spellingsOf(series).flatMap((spelled) => {
    const draft = {
      ...spelled,
      series,
      today,
      rows: series.points.map(spelled.read),
      traits: series.order ? [series.order, ...spelled.traits] : spelled.traits,
      remarks: [...series.remarks, ...spelled.remarks],
      plausible: plausible && spelled.plausible,
    };
    if (figures === 'counter') return readingsOf(draft);
    return usageOf(figures === 'running' ? increments(draft) : draft);
  });
}

/** A title's kWh may be those of the bill, where the meter counts m³. */
function knownUnit(series: Series, figures: FigureKind): GasUnit | undefined {
  const { nearbyUnit } = series;
  return unitOf(series) ?? (nearbyUnit && (figures !== 'counter' || isVolume(nearbyUnit)) ? nearbyUnit : undefined);
}

function inEachUnit(written: Written, figures: FigureKind, group: Group, context: Context): Candidate[] {
  const { series, kind, diary, used, traits, remarks } = written;
  // A flat's meter, written "412,336", may count next to nothing in a year.
  const redDigits =
    figures === 'counter' && traits.includes('decimal') && written.rows.some(({ text }) => text.includes(','));
  function inUnit(unit: GasUnit, likely: boolean): Candidate {
    const filled = { kind, diary: { ...diary, unit } };
    const { year, clean } = trialOf(filled, DEFAULT_CONVERSION, context.today, context.profiles);
    const odd = year && oddYear(year.yearlyKwh, 'business', false);
    const absurd = odd === 'too-high' || (odd === 'too-low' && !redDigits);
    const plausible = likely && written.plausible;
    return { series, group, figures, traits, filled, remarks, used, year, clean, absurd, plausible, unitKnown: false };
  }
  const othersThan = (...units: GasUnit[]): Candidate[] =>
    written.plausible ? GAS_UNITS.filter((unit) => !units.includes(unit)).map((unit) => inUnit(unit, false)) : [];

  const unit = knownUnit(series, figures);
  const first = inUnit(unit ?? 'm3', true);
  const assumed = figures === 'counter' && !series.unit && !series.nearbyUnit && !series.differences?.unit;
  const known: Candidate = {
    ...first,
    unitKnown: true,
    remarks: assumed ? [{ code: 'no-unit' }, ...remarks] : remarks,
  };
  if (unit) {
    const odd = first.year && oddYear(first.year.yearlyKwh, 'household', isBulk(unit));
    return odd ? [known, ...othersThan(unit)] : [known];
  }
  // A Slovak meter counts m³. Only a logger of energy counts kWh.
  const mayBeEnergy = figures !== 'counter' || ENERGY.test(series.words);
  const ofHome = !mayBeEnergy && !first.year?.yearlyKwh.gt(MOST_LIKELY_KWH);
  const inKwh = inUnit('kwh', mayBeEnergy);
  return [ofHome ? known : first, inKwh, ...(inKwh.absurd ? othersThan('m3', 'kwh') : [])];
}

/** The years of a series, and the reasons for which some way of reading it gives none. */
export function candidatesOf(series: Series, group: Group, context: Context): (Candidate | TableProblem)[] {
  const likely = kindsOf(series);
  const tried = series.kind || series.points.length > MOST_ROWS_TRIED ? [] : (['counter', 'usage'] as const);
  return [...new Set([...likely, ...tried])].flatMap((figures) => {
    const plausible = likely.includes(figures);
    return diariesOf(series, figures, plausible, context.today).flatMap((outcome): (Candidate | TableProblem)[] => {
      if ('code' in outcome) return plausible ? [outcome] : [];
      return inEachUnit(outcome, figures, group, context);
    });
  });
}

export const isCandidate = (found: Candidate | TableProblem): found is Candidate => !('code' in found);
export const isSound = ({ plausible, absurd }: Candidate): boolean => plausible && !absurd;

/** Every year that one series can give: by its kind, its spelling, its dates and its unit. */
import type { Day, Period } from '../../../../engine/basics/calendar.ts';
import type { Profiles } from '../../../../engine/basics/catalogue.ts';
import { DEFAULT_CONVERSION } from '../../../../engine/consumption/m3ToKwh.ts';
import type { MeasuredYear } from '../../../../engine/consumption/measuredYear.ts';
import { oddYear } from '../../../../engine/consumption/plausibility.ts';
import { GAS_UNITS, type GasUnit, isBulk, isVolume } from '../../units.ts';
import type { Choice, FigureKind, TableProblem } from '../findings.ts';
import { kindsOf } from '../meaning/kinds.ts';
import type { Member } from '../meaning/families.ts';
import { OTHER_UNIT } from '../words.ts';
import type { Draft, Outcome } from './branch.ts';
import { increments } from './periods.ts';
import { readingsOf } from './readings.ts';
import { spellingsOf } from './spellings.ts';
import { trialOf } from './trial.ts';
import { usageOf } from './usage.ts';

export interface Candidate extends Omit<Choice, 'id' | 'marks' | 'name'> {
  member: Member;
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

/** A counter without a unit that counts more than this in a year may well count kWh. */
const MOST_LIKELY_M3 = 4000;
const MOST_LIKELY_KWH = DEFAULT_CONVERSION.calorificValue.times(MOST_LIKELY_M3);
/** More rows leave no doubt of their kind, so the other is not offered even as a correction. */
const MOST_ROWS_TRIED = 8;

function draftsOf(member: Member, figures: FigureKind, plausible: boolean, today: Day): Outcome[] {
  const { series } = member;
  return spellingsOf(member).flatMap(({ marks, read, ...spelled }) => {
    const setting = { member, marks, read, today };
    const branch = {
      rows: series.points.map(read),
      traits: series.order ? [series.order, ...spelled.traits] : spelled.traits,
      remarks: [...series.remarks, ...spelled.remarks],
      plausible: plausible && spelled.plausible,
    };
    if (figures === 'counter') return readingsOf(branch, setting);
    return usageOf(figures === 'running' ? increments(branch, setting) : branch, setting);
  });
}

/** A title's kWh may be those of the bill, where the meter counts m³. */
function writtenUnit({ unit, series: { nearbyUnit } }: Member, figures: FigureKind): GasUnit | undefined {
  return unit ?? (nearbyUnit && (figures !== 'counter' || isVolume(nearbyUnit)) ? nearbyUnit : undefined);
}

function inEachUnit(draft: Draft, member: Member, figures: FigureKind, context: Context): Candidate[] {
  const { kind, diary, used, traits } = draft;
  function inUnit(unit: GasUnit, plausible: boolean, unitKnown: boolean): Candidate {
    const filled = { kind, diary: { ...diary, unit } };
    const { year, clean } = trialOf(filled, DEFAULT_CONVERSION, context.today, context.profiles);
    const absurd = year !== undefined && oddYear(year.yearlyKwh, 'business', false) !== undefined;
    const assumed = unitKnown && figures === 'counter' && !member.series.unit && !member.differences?.unit;
    const remarks =
      assumed && !member.series.nearbyUnit ? [{ code: 'no-unit' } as const, ...draft.remarks] : draft.remarks;
    return {
      member,
      figures,
      traits,
      filled,
      remarks,
      used,
      year,
      clean,
      absurd,
      unitKnown,
      plausible: plausible && draft.plausible,
    };
  }
  const othersThan = (...units: GasUnit[]): Candidate[] =>
    GAS_UNITS.filter((unit) => !units.includes(unit)).map((unit) => inUnit(unit, false, false));

  const written = writtenUnit(member, figures);
  if (written) {
    const own = inUnit(written, true, true);
    const odd = own.year && oddYear(own.year.yearlyKwh, 'household', isBulk(written));
    return odd && draft.plausible ? [own, ...othersThan(written)] : [own];
  }
  const volume = inUnit('m3', true, figures === 'counter');
  const ofHome =
    figures === 'counter' && !volume.year?.yearlyKwh.gt(MOST_LIKELY_KWH) && !OTHER_UNIT.test(member.series.words);
  if (!draft.plausible) return [volume];
  const usual = [{ ...volume, unitKnown: ofHome }, inUnit('kwh', !ofHome, false)];
  return usual[1]!.absurd ? [...usual, ...othersThan('m3', 'kwh')] : usual;
}

export interface Candidates {
  candidates: Candidate[];
  problems: TableProblem[];
}

export function candidatesOf(member: Member, context: Context): Candidates {
  const { series } = member;
  const likely = member.kind ? [member.kind] : kindsOf(series);
  const undated = series.remarks.some(({ code }) => code === 'from-january');
  const tried = member.kind || undated || series.points.length > MOST_ROWS_TRIED ? [] : (['counter', 'usage'] as const);
  const found: Candidates = { candidates: [], problems: [] };
  for (const figures of new Set([...likely, ...tried])) {
    const plausible = likely.includes(figures);
    for (const outcome of draftsOf(member, figures, plausible, context.today)) {
      if (!('code' in outcome)) found.candidates.push(...inEachUnit(outcome, member, figures, context));
      else if (plausible) found.problems.push(outcome);
    }
  }
  return found;
}

/** The year so far, from the readings that are saved under the visitor's own consumption. */
import { measuredSoFar, type SoFar } from '../../../engine/advance/expectedUse.ts';
import type { Period } from '../../../engine/basics/calendar.ts';
import type { Profiles } from '../../../engine/basics/catalogue.ts';
import type { Conversion } from '../../../engine/consumption/m3ToKwh.ts';
import type { Scenario } from '../../../engine/consumption/scenario.ts';
import type { Diaries } from '../../../input/measurements/diaries.ts';
import { readDiary } from '../../../input/measurements/readDiary.ts';
import { toKwh } from '../../../input/measurements/units.ts';

export interface ReadingContext extends Pick<Scenario, 'today' | 'weights'> {
  year: Period;
  profiles: Profiles;
  conversion: Conversion;
}

/** `too-late`: they do not reach back to the year's first day. `unsettled`: one is faulty, or waits for an answer. */
export type SavedSoFar = SoFar | 'none' | 'too-late' | 'unsettled';

export function savedSoFar(
  diaries: Diaries,
  { today, weights, year, profiles, conversion }: ReadingContext,
): SavedSoFar {
  const { measured, faulty, odd, ambiguous } = readDiary({ ...diaries, kind: 'readings' }, today, profiles);
  if (measured.length === 0) return faulty !== undefined || odd || ambiguous ? 'unsettled' : 'none';
  const found = measuredSoFar(measured, year, weights);
  if (!found) return 'too-late';
  const kwh = toKwh(found.amount, diaries.readings.unit, conversion).round();
  // A reading may close today.
  return { kwh, on: found.on > today ? today : found.on };
}

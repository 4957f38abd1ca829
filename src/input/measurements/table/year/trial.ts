/** The year that a choice would give, before the visitor has made it. */
import type { Day } from '../../../../engine/basics/calendar.ts';
import type { Profiles } from '../../../../engine/basics/catalogue.ts';
import type { Conversion } from '../../../../engine/consumption/m3ToKwh.ts';
import {
  type MeasuredYear,
  measuredYear,
  type MeasuredYearOptions,
} from '../../../../engine/consumption/measuredYear.ts';
import { BLANK_DIARIES } from '../../diaries.ts';
import { readDiary } from '../../readDiary.ts';
import { toKwh } from '../../units.ts';
import type { Filled } from '../findings.ts';

export interface Trial {
  /** From the rows that can be read. */
  year?: MeasuredYear;
  /** No row holds it back. */
  clean: boolean;
}

export function trialOf(
  { kind, diary }: Filled,
  conversion: Conversion,
  today: Day,
  profiles: Profiles,
  profile?: MeasuredYearOptions['profile'],
): Trial {
  const { measured, provisional } = readDiary({ ...BLANK_DIARIES, kind, [kind]: diary }, today, profiles);
  if (provisional.length === 0) return { clean: false };
  const year = measuredYear(profiles, provisional, {
    profile,
    toKwh: (amount) => toKwh(amount, diary.unit, conversion),
  });
  return { year, clean: measured.length > 0 };
}

/** What the reader's tests share. */
import type { Profiles } from '../../../../engine/basics/catalogue.ts';
import { DEFAULT_CONVERSION } from '../../../../engine/consumption/m3ToKwh.ts';
import { type MeasuredYear, measuredYear } from '../../../../engine/consumption/measuredYear.ts';
import { oddYear } from '../../../../engine/consumption/plausibility.ts';
import { readTable } from '../../../files/readTable.ts';
import type { Row } from '../../../files/table.ts';
import { BLANK_DIARIES } from '../../diaries.ts';
import { faultOf, readDiary } from '../../readDiary.ts';
import { isBulk, toKwh } from '../../units.ts';
import type { Choice, Findings } from '../findings.ts';
import { readMeasurements } from '../readMeasurements.ts';
import { trialOf } from '../year/trial.ts';

const TODAY = '2026-12-18';

interface Outcome extends Partial<Pick<Choice['filled'], 'diary'>> {
  /** The yearly kWh; `choice`; or the code of the question or refusal that holds the year back. */
  said: number | string;
  /** The years of the plausible choices, and of the corrections. */
  offered?: (number | undefined)[];
  corrections?: (number | undefined)[];
  findings?: Findings;
  remarks?: string[];
  year?: MeasuredYear;
  amounts?: number[];
  index?: number;
  line?: number;
}

function afterChoosing({ filled: { kind, diary } }: Choice, profiles: Profiles): Outcome {
  const { rows, faulty, odd, measured } = readDiary({ ...BLANK_DIARIES, kind, [kind]: diary }, TODAY, profiles);
  const index = faulty ?? odd?.stretches[0]!.index;
  if (index !== undefined)
    return { said: (odd ?? faultOf(rows[index]!))!.code, index, line: diary.rows?.[index]!.line };
  if (measured.length === 0) return { said: 'nothing' };
  const year = measuredYear(profiles, measured, { toKwh: (amount) => toKwh(amount, diary.unit, DEFAULT_CONVERSION) });
  const unlikely = oddYear(year.yearlyKwh, 'household', isBulk(diary.unit));
  const amounts = measured.map(({ amount }) => amount.toNumber());
  return { year, amounts, said: unlikely ? `year-${unlikely}` : year.yearlyKwh.toNumber() };
}

/** With `press`, the visitor takes the choice that shows that year. */
export async function outcomeWith(profiles: Profiles, source: string | Row[], press?: number): Promise<Outcome> {
  const { value, problem } = Array.isArray(source)
    ? { value: { rows: source }, problem: undefined }
    : await readTable(source);
  if (!value) return { said: problem.code };
  const findings = readMeasurements({ rows: value.rows, today: TODAY, profiles });
  if (findings.problem) return { said: findings.problem.code, ...findings.problem };
  const { choices, settled } = findings;
  const years = choices.map(({ filled }) =>
    trialOf(filled, DEFAULT_CONVERSION, TODAY, profiles).year?.yearlyKwh.toNumber(),
  );
  const choice = choices[press === undefined ? 0 : years.indexOf(press)]!;
  return {
    findings,
    offered: years.filter((_, at) => choices[at]!.plausible),
    corrections: years.filter((_, at) => !choices[at]!.plausible),
    remarks: choice.remarks.map(({ code }) => code),
    diary: choice.filled.diary,
    ...(settled || press !== undefined ? afterChoosing(choice, profiles) : { said: 'choice' }),
  };
}

export const lines = (...rows: (string | string[])[]): string => rows.flat().join('\n');
export const range = (length: number): number[] => Array.from({ length }, (_, index) => index);
export const dayAfter = (days: number, from = '2025-12-01'): Date => new Date(Date.parse(from) + days * 86_400_000);
export const dotted = (date: Date): string => `${date.getUTCDate()}.${date.getUTCMonth() + 1}.${date.getUTCFullYear()}`;
/** So many months after December 2025. */
export const firstOf = (months: number): Date => new Date(Date.UTC(2025, 11 + months, 1));

export const MONTHS = 'január február marec apríl máj jún júl august september október november december'.split(' ');
export const GENITIVES =
  'januára februára marca apríla mája júna júla augusta septembra októbra novembra decembra'.split(' ');
export const ROMAN = 'I II III IV V VI VII VIII IX X XI XII'.split(' ');
export const WEEKDAYS = 'Nedeľa Pondelok Utorok Streda Štvrtok Piatok Sobota'.split(' ');

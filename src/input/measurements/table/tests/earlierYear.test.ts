import { expect, it } from 'vitest';
import { bundledCatalogue } from '../../../../catalogue/bundled.ts';
import { addDays, addMonths } from '../../../../engine/basics/calendar.ts';
import { yearOnYear } from '../../../../engine/consumption/yearOnYear.ts';
import { readTable } from '../../../files/readTable.ts';
import { BLANK_DIARIES } from '../../diaries.ts';
import { historyOf, readDiary } from '../../readDiary.ts';
import { readMeasurements } from '../readMeasurements.ts';

const { profiles } = bundledCatalogue;
const today = '2026-12-18';
const SHARES = [19, 15, 12, 7, 3, 2, 1, 1, 2, 7, 13, 18];
const MONTHS = 'január február marec apríl máj jún júl august september október november december'.split(' ');

/** The latest year and the one before, in the table's own unit. */
async function yearsOf(lines) {
  const { rows } = (await readTable(new TextEncoder().encode(lines.join('\n')))).value;
  const [{ filled }] = readMeasurements({ rows, today, profiles }).choices;
  const diaries = { ...BLANK_DIARIES, kind: filled.kind, [filled.kind]: filled.diary };
  const history = historyOf(diaries, readDiary(diaries, today, profiles).measured, today);
  const found = yearOnYear(profiles, history, { profile: 'heating', toKwh: (amount) => amount });
  return found && [found.kwh.toNumber(), found.previous?.yearlyKwh.toNumber()];
}

it('keeps the earlier year of months, one under another or side by side', async () => {
  const months = Array.from({ length: 30 }, (_, at) => addMonths('2024-06', at));
  const used = (month) => SHARES[Number(month.slice(5)) - 1] * (month >= '2025-12' ? 11 : 12);
  expect(await yearsOf(['Mesiac;Plyn (m3)', ...months.map((month) => `${month};${used(month)}`)])).toEqual([
    1100, 1200,
  ]);
  const beside = MONTHS.map((name, at) => `${name};${SHARES[at] * 12};${SHARES[at] * 11}`);
  expect(await yearsOf(['Plyn (m3);2024;2025', ...beside])).toEqual([1100, 1200]);
});

it('keeps the earlier year of days, as usage and as a long log of readings', async () => {
  const days = Array.from({ length: 800 }, (_, at) => addDays('2026-11-30', at - 799));
  const used = (day) => (day >= '2025-12-01' ? 3 : 4);
  expect(await yearsOf(['Deň;Spotreba plynu (m3)', ...days.map((day) => `${day};${used(day)}`)])).toEqual([1095, 1460]);
  let state = 1000;
  const log = days.map((day) => `${addDays(day, 1)};${(state += used(day))}`);
  expect(await yearsOf(['Dátum;Stav plynomera (m3)', ...log])).toEqual([1095, 1460]);
});

it('gives months with no year no real days', async () => {
  const { rows } = (
    await readTable(new TextEncoder().encode(MONTHS.map((name, at) => `${name};${SHARES[at]}0 m3`).join('\n')))
  ).value;
  expect(readMeasurements({ rows, today, profiles }).choices[0].filled.diary.lastMonth).toBeUndefined();
});

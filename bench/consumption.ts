/** From the bytes of a smart meter's export to the measured year: a year of quarter-hours, and a tenth of it. */
import { measuredYear } from '../src/engine/consumption/measuredYear.ts';
import { bundledCatalogue } from '../src/index.ts';
import { readTable } from '../src/input/files/readTable.ts';
import { readDiary } from '../src/input/measurements/readDiary.ts';
import { BLANK_DIARIES } from '../src/input/measurements/diaries.ts';
import { readMeasurements } from '../src/input/measurements/table/readMeasurements.ts';
import { median } from './statistics.ts';

const TODAY = '2026-12-18';
const QUARTER_HOURS = 35_040;
const ROUNDS = 5;

function exportOf(length: number): Uint8Array {
  const rows = Array.from({ length }, (_, index) => {
    const time = new Date(Date.UTC(2025, 11, 1, 0, 15 * index)).toISOString().slice(0, 16).replace('T', ' ');
    return `${time};0,${10 + (index % 47)}`;
  });
  return new TextEncoder().encode(['Čas;Spotreba (kWh)', ...rows].join('\n'));
}

async function time(bytes: Uint8Array): Promise<number> {
  const { profiles } = bundledCatalogue;
  const start = performance.now();
  const { rows } = (await readTable(bytes)).value!;
  const { kind, diary } = readMeasurements({ rows, today: TODAY, profiles }).choices[0]!.filled;
  measuredYear(profiles, readDiary({ ...BLANK_DIARIES, kind, [kind]: diary }, TODAY, profiles).measured);
  return performance.now() - start;
}

export async function measureQuarterHours(): Promise<{ tenth: number; year: number }> {
  const [small, large] = [exportOf(QUARTER_HOURS / 10), exportOf(QUARTER_HOURS)];
  await time(large);
  const [tenths, years]: [number[], number[]] = [[], []];
  for (let round = 0; round < ROUNDS; round++) {
    tenths.push(await time(small));
    years.push(await time(large));
  }
  return { tenth: median(tenths), year: median(years) };
}

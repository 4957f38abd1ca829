import { expect, it } from 'vitest';
import { readTable } from '../files/readTable.ts';
import { BLANK_CONTRACT, pointDraft } from './draft.ts';
import { importTable } from './importTable.ts';

const words = { labelsOf: (name) => [name], consumption: [], typed: String };

async function take(kind, rows) {
  const contract = { ...BLANK_CONTRACT, points: [pointDraft({ name: 'A' })] };
  const { draft, problems } = importTable(kind, contract, (await readTable(rows)).value.rows, words);
  return draft ? draft.points[0][kind] : problems[0].problem.code;
}

it.each([
  'jan.25;5\nfeb.25;6\nmar.25;7',
  'Mesiac;A\nleden 2025;5\núnor 2025;6\nbřezen 2025;7',
  'Mesiac;A\n1/1/25;5\n2/1/25;6\n3/1/25;7',
  'Mesiac;A\n1/1/2025;5E+00\n1/2/2025;6 kWh\n1/3/2025;7',
])('reads the first months of 2025 from %j', async (rows) => {
  expect(await take('kwh', rows)).toEqual({ '2025-01': '5', '2025-02': '6', '2025-03': '7' });
});

it('lets a column of days show which part is the day, and guesses nothing', async () => {
  expect(await take('dailyM3', 'Deň;A\n1/2/2025;5\n1/13/2025;6')).toEqual({ '2025-01-02': '5', '2025-01-13': '6' });
  expect(await take('dailyM3', 'Deň;A\n1/2/2025;5\n1/3/2025;6')).toBe('ambiguous-date');
  expect(await take('dailyM3', 'Deň;A\n1/2/2025;5\n1/13/2025;6\n14/1/2025;7\n1/15/2025;8')).toBe('ambiguous-date');
});

it('takes prices that a workbook shows in euros', async () => {
  const { rows } = (await readTable('name;base\nA;11.6580 €/MWh')).value;
  expect(importTable('points', BLANK_CONTRACT, rows, words).draft.points.at(-1).texts.base).toBe('11.658');
});

it('takes no quarter for a month', async () => expect(await take('kwh', 'Mesiac;A\nQ1 2025;5')).toBe('bad-date'));

import { afterEach, expect, it, vi } from 'vitest';
import { savedConsumption } from './savedConsumption.ts';

const FIRST = {
  kind: 'readings',
  readings: { unit: 'm3', rows: [{ date: '1.12.2025', value: '4 000', line: 2 }] },
  months: { unit: 'kwh', values: Array(12).fill('100') },
};
const SECOND = { ...FIRST, periods: { unit: 'gj', rows: [{ date: '1.1.2026', to: '31.3.2026', value: '20' }] } };
const THIRD = {
  ...SECOND,
  table: { rows: [{ line: 1, cells: ['Plyn', ''], sheet: '2026', spans: { 0: 2 }, repeats: [0] }], chosen: 'a' },
};
const FOURTH = { ...THIRD, months: { ...THIRD.months, lastMonth: '2026-11', earlier: THIRD.periods.rows } };

afterEach(() => vi.unstubAllGlobals());

it.each([
  [1, FIRST, { ...FIRST, periods: { unit: 'kwh', rows: [{ date: '', value: '' }] } }],
  [2, SECOND, SECOND],
  [3, THIRD, THIRD],
  [4, FOURTH, FOURTH],
])('opens format %i whole, and saves it as format 4', (format, data, opened) => {
  let text = JSON.stringify({ format, data });
  vi.stubGlobal('localStorage', { getItem: () => text, setItem: (_, next) => (text = next) });
  savedConsumption.update((stored) => stored);
  expect(JSON.parse(text)).toEqual({ format: 4, data: opened });
});

import { expect, it } from 'vitest';
import { readContractFile, toContractFile } from './contractFile.ts';
import { readContract } from './readContract.ts';

/** Format 1, which every later release must open. */
const FORMAT_1 = `{"plynomer":"contract","format":1,"contract":{"texts":{"title":"Pekáreň"},
"points":[{"texts":{"name":"Pec","from":"2026-01-01","to":"2026-12-31","contractedKwh":"1 200 000","dailyMaximum":"500",
"yearlyFee":"1200","capacityRate":"6","variableRate":"0,3","distributionUnit":"cent","transportFee":"164,24",
"transportRate":"0,00021","traderFee":"697,33","formula":"EUR","base":"11,658"},"kwh":{"2026-01":"80 000"},"dailyM3":{}}],
"indices":{"fx":{"2025-12":"1,35"}},"agreedKwh":{},"entryDays":{}}}`;

const read = (text) => readContractFile(new TextEncoder().encode(text));
const draft = read(FORMAT_1);
const [point] = draft.points;
const changed = (texts) => ({ ...point, texts: { ...point.texts, ...texts } });
const faultsOf = (changes) =>
  readContract({ ...draft, ...changes }).faults.map(({ field, problem }) => `${field} ${problem.code}`);

it('opens format 1, also with a byte-order mark, and saves it unchanged', () => {
  expect(readContract(read(`\ufeff${FORMAT_1}`)).contract).toMatchObject({
    top: '0.85',
    k: '0.25',
    gasOilBase: '266',
    indices: { fx: { '2025-12': '1.35' } },
    points: [{ base: '11.658', distributionFee: '1200', distributionRate: '0.3', kwh: { '2026-01': '80000' } }],
  });
  expect(JSON.parse(toContractFile(draft))).toEqual(JSON.parse(FORMAT_1));
});

it.each([
  [FORMAT_1.slice(0, 99), 'not-json'],
  ['{"plynomer":"backup","format":1}', 'not-a-contract'],
  [FORMAT_1.replace('"format":1', '"format":2'), 'newer-format'],
  [FORMAT_1.replace('2025-12', '2025-13'), 'damaged'],
])('names what is wrong with a file (%#)', (text, problem) => {
  expect(read(text)).toBe(problem);
});

it('has no default coefficients for several suppliers', () => {
  expect(faultsOf({ texts: { severalSuppliers: '1' } })).toEqual(['top empty', 'k empty']);
});

it('refuses dates and prices that contradict each other', () => {
  expect(faultsOf({ points: [changed({ to: '2025-12-31' })] })).toEqual(['to before-start']);
  expect(faultsOf({ points: [point, changed({ from: '2026-12-31' })] })).toEqual(['name same-month']);
  expect(faultsOf({ texts: { terminatedOn: '2027-01-01' } })).toEqual(['terminatedOn after-end']);
  expect(faultsOf({ indices: { gasOilHigh: { '2026-01': '5' }, gasOilLow: { '2026-01': '6' } } })).toEqual([
    'gasOilLow low-above-high',
  ]);
});

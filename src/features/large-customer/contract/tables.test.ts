import { expect, it } from 'vitest';
import { workbook } from '../../../../e2e/support/files.ts';
import { sk } from '../../../i18n/format.ts';
import { readTable } from '../../../input/files/readTable.ts';
import { BLANK_CONTRACT, pointDraft } from '../../../input/large/draft.ts';
import { importTable } from '../../../input/large/importTable.ts';
import { readContract } from '../../../input/large/readContract.ts';
import { toCsv } from '../../../ui/files/csv.ts';
import { exampleContract } from '../common/exampleDrafts.ts';
import { templateRows } from './template.ts';
import { vocabularyOf } from './vocabulary.ts';

const TERM = { from: '2025-01-01', to: '2026-12-31' };
const withPoints = (...points) => ({
  ...BLANK_CONTRACT,
  points: points.map((texts) => pointDraft({ ...TERM, ...texts })),
});
const two = withPoints({ name: 'Kotolňa' }, { name: 'Sklad' });
const take = async (kind, draft, text) =>
  importTable(kind, draft, (await readTable(text)).value.rows, vocabularyOf(sk));

it.each(['sk', 'en'])('reads its own templates back in %s', async (language) => {
  const example = exampleContract(sk);
  let draft = BLANK_CONTRACT;
  for (const kind of ['points', 'kwh', 'indices', 'dailyM3']) {
    ({ draft } = await take(kind, draft, toCsv(templateRows(kind, example, TERM, language))));
  }
  expect(readContract(draft).contract.points).toHaveLength(3);
  expect(readContract(draft).contract).toMatchObject(readContract(example).contract);
});

it('finds columns by name in any order, under a title and above a total', async () => {
  const { draft } = await take(
    'kwh',
    two,
    'Spotreba 2025\nObdobie\tSKLAD\tkotolna (kWh)\njanuár 2025\t1 000,5\t2.000\nSpolu\t1\t2',
  );
  expect(draft.points.map(({ kwh }) => kwh)).toEqual([{ '2025-01': '2 000' }, { '2025-01': '1 000,5' }]);
});

it('makes no point of a row of totals, but one of a name that begins like it', async () => {
  const { draft } = await take(
    'points',
    BLANK_CONTRACT,
    'name;contractedKwh\nSklad;700\nTotal Garáže;300\nSpolu:;1000',
  );
  expect(draft.points.map(({ texts }) => texts.name)).toEqual(['Sklad', 'Total Garáže']);
});

it('takes the months from any column and passes over remarks', async () => {
  const { draft } = await take('kwh', two, 'Kotolňa;Mesiac;Poznámka\n5;2025-01;odhad');
  expect(draft.points[0].kwh).toEqual({ '2025-01': '5' });
});

it('reads three decimals as decimals where the other cells use the same mark', async () => {
  const { draft } = await take('dailyM3', two, 'Deň;Kotolňa\n1.1.2025;525,125\n2.1.2025;1025,125');
  expect(draft.points[0].dailyM3).toEqual({ '2025-01-01': '525,1250', '2025-01-02': '1 025,125' });
});

it('needs no header for the only point', async () => {
  const { draft } = await take('kwh', withPoints({ name: 'A' }), '1/2025;5\n2/2025;0');
  expect(draft.points[0].kwh).toEqual({ '2025-01': '5', '2025-02': '0' });
});

it('gives each month to the period that holds it, and counts those outside', async () => {
  const periods = withPoints({ name: 'A', to: '2025-12-31' }, { name: 'A', from: '2026-01-01' });
  const { draft, outside } = await take('kwh', periods, 'Mesiac;A\n2026-01;5\n2027-01;6');
  expect([draft.points[1].kwh, outside]).toEqual([{ '2026-01': '5' }, 1]);
});

it('files a year’s EU inflation under December, given once or on every row', async () => {
  const { draft } = await take('indices', two, 'Mesiac;FX;IR\n2024-03;1,085;2,6\n2024-04;1,07;2,6');
  expect(draft.indices).toEqual({ fx: { '2024-03': '1,0850', '2024-04': '1,07' }, euInflation: { '2024-12': '2,6' } });
});

it.each([
  ['Mesiac;Hala\n2025-01;5', { code: 'no-header' }],
  ['Mesiac;Sklad;Kotolňa (MWh)\n2025-01;5;6', { code: 'unknown-column', column: 'Kotolňa (MWh)' }],
  ['Mesiac;Sklad;Sklad\n2025-01;5;6', { code: 'repeated-column' }],
  ['Mesiac;Sklad\n2025-01;5\n1/2025;6', { code: 'repeated-row', line: 3 }],
  ['Mesiac;Sklad\n2025-01;-5', { code: 'bad-cell', line: 2, column: 'Sklad', problem: { code: 'negative' } }],
  ['Mesiac;Sklad\n2025-13;5', { code: 'bad-cell', text: '2025-13' }],
  ['Mesiac;Sklad\n2025-01;525.125', { problem: { code: 'thousands-or-decimals' } }],
  ['Mesiac;Sklad\n2025-01;', { code: 'no-values' }],
])('takes nothing from %j', async (text, problem) => {
  expect(await take('kwh', two, text)).toMatchObject({ problems: [problem] });
});

it('refuses more than 1 000 points', async () => {
  const rows = Array.from({ length: 1001 }, (_, index) => `OM ${index};2025-01-01`);
  expect((await take('points', BLANK_CONTRACT, ['name;from', ...rows].join('\n'))).problems).toEqual([
    { code: 'too-many-points' },
  ]);
});

it('reads an index that is written with its per cent sign', async () => {
  const { draft } = await take('indices', two, 'Mesiac;euInflation;hicp\n2025-12;2.6 %;103.2 %');
  expect([draft.indices.euInflation['2025-12'], draft.indices.hicp['2025-12']]).toEqual(['2,6', '103,2']);
});

it('writes months as whole dates, and figures as a Slovak spreadsheet reads them', () => {
  const draft = { ...two, indices: { fuelOilHigh: { '2025-01': '1,412.6' }, fx: { '2025-01': '1.085' } } };
  const row = templateRows('indices', draft, TERM, 'en').find(([month]) => month === '2025-01-01');
  expect(row.filter(Boolean)).toEqual(['2025-01-01', '1412,6', '1,0850']);
});

it.each([
  ['Slovak', '$3.$2.$1'],
  ['British', '$3/$2/$1'],
  ['American', '$2/$3/$1'],
])('reads its templates after a %s spreadsheet has saved the dates', async (_, order) => {
  const example = exampleContract(sk);
  let draft = BLANK_CONTRACT;
  for (const kind of ['points', 'kwh', 'indices', 'dailyM3']) {
    const saved = toCsv(templateRows(kind, example, TERM, 'sk')).replace(/(\d{4})-(\d\d)-(\d\d)/g, order);
    ({ draft } = await take(kind, draft, saved));
  }
  expect(readContract(draft).contract).toMatchObject(readContract(example).contract);
});

it('keeps names that a spreadsheet would take for a formula, a number or a date', async () => {
  const names = ['=Hala', '+421', '007', '1/2'];
  const template = toCsv(templateRows('points', withPoints(...names.map((name) => ({ name }))), TERM, 'sk'));
  expect(template).toContain("\r\n'007;");
  const { draft } = await take('points', BLANK_CONTRACT, template);
  expect(draft.points.map(({ texts }) => texts.name)).toEqual(names);
});

it('refuses an error in place of a name', async () => {
  const { problems } = await take('points', BLANK_CONTRACT, 'name;contractedKwh\n#REF!;700');
  expect(problems).toMatchObject([{ line: 2, text: '#REF!', problem: { code: 'error-cell' } }]);
});

it('gives a merged index to each month, and refuses a merged quantity', async () => {
  const merged = (title) =>
    workbook({ A: { 1: ['Mesiac', title], 2: ['2025-01', 2], 3: ['2025-02'], merges: ['B2:B3'] } });
  expect((await take('indices', two, merged('FX'))).draft.indices.fx).toEqual({ '2025-01': '2', '2025-02': '2' });
  expect((await take('kwh', two, merged('Sklad'))).problems).toEqual([
    { code: 'merged-quantity', line: 3, column: 'Sklad' },
  ]);
});

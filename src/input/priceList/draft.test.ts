import { expect, it } from 'vitest';
import { bundledCatalogue } from '../../catalogue/bundled.ts';
import { doubtsAbout } from './doubts.ts';
import { applyEdits } from './draft.ts';

const { lists } = bundledCatalogue;
const old = lists.find(({ offer }) => offer === 'spp-regular');
const codesOf = (edits) =>
  Object.entries(applyEdits(old, edits).problems).map(([field, { code }]) => `${field} ${code}`);

it('keeps a range until its rate is changed, however the same rate is spelled', () => {
  const aided = lists.find(({ offer }) => offer === 'spp-aided');
  const edits = { 'household.transport.D1.energy': '0,007530', 'household.transport.D2.energy': '0,005' };
  expect(applyEdits(aided, edits).list.schedules[0].tables[2].rates).toEqual({
    ...aided.schedules[0].tables[2].rates,
    D1: { energy: '0.007530', energyLow: '0.00232' },
    D2: { energy: '0.005' },
  });
});

it('takes corrections as people type them', () => {
  const { list } = applyEdits(old, { 'household.bundled.D1.energy': '0,0600 €/kWh', 'household.limit.D1': '2 200' });
  expect(list.schedules[0].tables[0].rates.D1.energy).toBe('0.0600');
  expect(list.schedules[0].bands[0].upToKwh).toBe('2200');
});

it.each([
  [{ name: ' ' }, 'name empty'],
  [{ validFrom: '' }, 'validFrom empty'],
  [{ 'household.bundled.D2.fee': '-1' }, 'household.bundled.D2.fee negative'],
  [{ 'household.limit.D2': '2110' }, 'household.limit.D2 too-small'],
  [{ 'household.limit.D3': '' }, 'household.limit.D3 empty'],
])('refuses %j', (edits, problem) => expect(codesOf(edits)).toEqual([problem]));

it('doubts none of the bundled lists', () =>
  expect(lists.flatMap((list) => doubtsAbout(list, bundledCatalogue))).toEqual([]));

it('doubts a full price whose fee would not pay for distribution, 2.18 € in D1', () => {
  expect(doubtsAbout({ ...old, validFrom: '2027-01-01' }, bundledCatalogue)).toEqual([
    { code: 'below-network', tariff: 'D1' },
  ]);
});

it('names a tariff that is skipped', () => {
  const schedules = old.schedules.map((schedule) => ({ ...schedule, bands: schedule.bands.toSpliced(1, 1) }));
  expect(doubtsAbout({ ...old, schedules }, bundledCatalogue)).toEqual([{ code: 'missing-tariff', tariff: 'D2' }]);
});

it('does not doubt a trader’s price for being low without the network', () => {
  const schedules = [
    {
      customer: 'household',
      plusNetwork: true,
      bands: [{ tariff: 'D1', upToKwh: '2138' }],
      tables: [{ component: 'trader', rates: { D1: { fee: '1.50', energy: '0.0100' } } }],
    },
  ];
  expect(doubtsAbout({ ...old, validFrom: '2027-01-01', schedules }, bundledCatalogue)).toEqual([]);
});

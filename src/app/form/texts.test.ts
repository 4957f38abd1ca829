import { expect, it } from 'vitest';
import { readTexts, textsOf } from '../../state/form/fieldTexts.ts';

it.each([
  [{ kwh: '15.123' }, '15,1230'],
  [{ kwh: '2138', unit: 'mwh' }, '2,1380'],
  [{ kwh: '10323', unit: 'm3', correction: '0.978', calorific: '10.555' }, '1 000'],
  [{ kwh: '15000.5', unit: 'm3' }, '15 000,5'],
])('shows %j as %s and reads back the same kWh', (link, text) => {
  expect(textsOf(link).kwh).toBe(text);
  expect(readTexts(textsOf(link)).link.kwh).toBe(link.kwh);
});

it('names each refused field and keeps the others', () => {
  const { link, problems } = readTexts({ ...textsOf({ kwh: '1' }), ownRate: 'x', ownFixed: '7,22' });
  expect([link, problems]).toEqual([{ kwh: '1', ownFixed: '7.22' }, { ownRate: { code: 'not-a-number' } }]);
});

import { describe, expect, it } from 'vitest';
import { loadTowns } from '../../catalogue/towns/loadTowns.ts';
import { parseQuery } from '../link/query.ts';
import { fieldTextsOf, readFieldTexts } from './fieldTexts.ts';

it.each([
  [{ kwh: '15.123' }, '15,1230'],
  [{ kwh: '2138', unit: 'mwh' }, '2,1380'],
  [{ kwh: '10323', unit: 'm3', correction: '0.978', calorific: '10.555' }, '1 000'],
  [{ kwh: '15000.5', unit: 'm3' }, '15 000,5'],
])('shows %j as %s and reads back the same kWh', (link, text) => {
  expect(fieldTextsOf(link).kwh).toBe(text);
  expect(readFieldTexts(fieldTextsOf(link)).link.kwh).toBe(link.kwh);
});

it('names each refused field and keeps the others', () => {
  const { link, problems } = readFieldTexts({ ...fieldTextsOf({ kwh: '1' }), ownRate: 'x', ownFixed: '7,22' });
  expect([link, problems]).toEqual([{ kwh: '1', ownFixed: '7.22' }, { ownRate: { code: 'not-a-number' } }]);
});

// In this order: the table stays loaded once it is.
describe('a link with a town', () => {
  const link = { kwh: '10038', unit: 'm3', town: '523381' };

  it('keeps its kWh and asks for the number while the table is missing', () => {
    const { link: read, problems } = readFieldTexts(fieldTextsOf(link));
    expect([read, problems]).toEqual([{ kwh: '10038', town: '523381' }, { correction: { code: 'no-town-table' } }]);
  });

  it('shows the number of Poprad, by which 1 000 m³ are 939 × 10.69 kWh', async () => {
    await loadTowns();
    expect(fieldTextsOf(link)).toMatchObject({ kwh: '1 000', correction: '0,939' });
    expect(readFieldTexts(fieldTextsOf(link)).link).toEqual(link);
    expect(readFieldTexts({ ...fieldTextsOf(link), correction: '' }).link).toEqual(link);
  });

  it('lets the number of the invoice win', () => {
    expect(readFieldTexts({ ...fieldTextsOf(link), correction: '0,95' }).link).toMatchObject({
      kwh: '10155',
      correction: '0.95',
    });
  });

  it.each(['town=999999', 'town=Poprad'])('ignores %s and says so', (pair) => {
    expect(parseQuery(pair)).toEqual({ link: {}, ignored: [pair] });
  });
});

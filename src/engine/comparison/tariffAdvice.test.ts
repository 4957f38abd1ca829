import { expect, it } from 'vitest';
import { bundledCatalogue } from '../../catalogue/bundled.ts';
import { resolveScenario } from '../consumption/scenario.ts';
import { offersOf, typedOffer } from '../prices/offer.ts';
import { extraCost, nextTariffChange, tariffAdvice } from './tariffAdvice.ts';

const offers = [...offersOf(bundledCatalogue), typedOffer({ id: 'own', name: 'Own', fee: '1', energy: '0.05' })];

function advise(id, yearlyKwh, tariff, input = {}) {
  const scenario = resolveScenario(bundledCatalogue, { today: '2026-12-17', yearlyKwh, tariff, ...input });
  return tariffAdvice(
    bundledCatalogue.taxes,
    offers.find((offer) => offer.id === id),
    scenario,
  );
}
const outline = ({ alternatives }) =>
  alternatives.map(({ tariff, fit, breakEven }) => [tariff, fit, breakEven?.kwh.toFixed(0), breakEven?.cheaperAbove]);

it('sets the agreed tariff against the matching one', () => {
  const { agreed, alternatives } = advise('spp-regular', 15000, 1);
  // 12 × 1.76 + 15 000 × 0.0509, and 12 × 4.15 + 15 000 × 0.0372
  expect([agreed.fit, agreed.bill.net.toFixed(2), alternatives[0].bill.net.toFixed(2)]).toEqual([
    'below-band',
    '784.62',
    '607.80',
  ]);
});

it('breaks even between D1 and D2 of last resort at 2 347 kWh', () => {
  expect(outline(advise('spp-dpi', 2200, 1))).toEqual([['D2', 'matching', '2347', 'D2']]);
});

it('breaks even between D2 and D3 of 2011 at 17 325 kWh', () => {
  expect(outline(advise('spp-regular', 15000, 3))).toEqual([['D2', 'matching', '17325', 'D3']]);
});

it('offers the neighbours of a matching tariff, and marks the one below the band', () => {
  expect(outline(advise('spp-dpi', 30000))).toEqual([
    ['D2', 'below-band', '109200', 'D3'],
    ['D4', 'above-band', '83200', 'D4'], // 12 × 6.24 ÷ 0.0009
  ]);
});

it('finds no break-even where one tariff is dearer in both rates', () => {
  expect(outline(advise('spp-regular', 30000, 4))).toEqual([['D3', 'matching', undefined, undefined]]);
});

it('finds the same break-even on the prices of each day', () => {
  expect(outline(advise('spp-dpi', 2200, 1, { prices: 'history', start: '2026-03' }))[0][2]).toBe('2347');
});

it('shows no saving where the 2011 list reprices at D4', () => {
  const { agreed, alternatives } = advise('spp-regular', 70000, 3);
  expect(agreed.bill.net).toEqual(alternatives[0].bill.net);
});

const ends = ({ low, high, exact }, places) => [low.toFixed(places), high.toFixed(places), exact];

it('gives an aided household on too low a tariff both ends of its saving and of the break-even', () => {
  const { agreed, alternatives } = advise('spp-aided', 15000, 1, { protected: true });
  // D2 has 12 × 3.54 more in fees. Its rate is 0.0236 lower, or 0.02277 where D1 has its own, lower transport.
  expect(ends(extraCost(alternatives[0], agreed, 'net'), 2)).toEqual(['-311.52', '-299.07', false]);
  expect(ends(alternatives[0].breakEven.span, 0)).toEqual(['1800', '1866', false]);
});

it('keeps the difference within a printed list exact', () => {
  const { agreed, alternatives } = advise('spp-regular', 15000, 1);
  expect(ends(extraCost(alternatives[0], agreed, 'net'), 2)).toEqual(['-176.82', '-176.82', true]);
});

it('has nothing to say without tariffs, or without the agreed one', () => {
  expect([advise('own', 15000, 2), advise('spp-regular', 15000, 5)]).toEqual([undefined, undefined]);
});

it.each([
  ['2026-03-15', '2027-03-15'],
  ['2024-02-29', '2025-03-01'],
])('allows a change made on %s to be repeated from %s', (last, next) => expect(nextTariffChange(last)).toBe(next));

import { expect, it } from 'vitest';
import { bundledCatalogue } from '../../catalogue/bundled.ts';
import { offersOf } from '../../engine/prices/offer.ts';
import { defaultOffer, meteringOf, periodOf, usesOwnRates } from './request.ts';

it.each([
  [{}, '2026-06-01', '2026-11-30'],
  [{ from: '2026-03-15' }, '2026-03-15', '2026-09-14'],
  [{ to: '2026-12-31' }, '2026-07-01', '2026-12-31'],
])('completes the period of %o to six months', (link, from, to) => {
  expect(periodOf(link, '2026-12-17')).toEqual({ from, to });
});

it.each([
  ['household', '2026-05-01', '2026-10-31', 'spp-dpi'],
  ['household', '2026-05-01', '2026-11-01', 'regulated-average'],
  ['household', '2011-01-01', '2011-12-31', 'spp-regular'],
  ['household', '2025-11-01', '2026-10-31', undefined],
  ['business', '2025-01-01', '2025-12-31', 'zse'],
])('starts a %s billed from %s to %s on %s', (customer, from, to, id) => {
  expect(defaultOffer(offersOf(bundledCatalogue), { customer }, { from, to })?.id).toBe(id);
});

it('starts only a protected customer on the aided price', () => {
  const first = (link) => defaultOffer(offersOf(bundledCatalogue), link, { from: '2026-01-01', to: '2026-12-31' }).id;
  expect([{ protected: '1' }, {}, { customer: 'business' }].map(first)).toEqual([
    'spp-aided',
    'regulated-average',
    'zse',
  ]);
});

it('bills zero kWh as zero, and asks for the missing half of a pair', () => {
  expect(meteringOf({ usedKwh: '0' }).end.toFixed()).toBe('0');
  expect(meteringOf({ readingStart: '0' })).toEqual({ code: 'need-readings' });
  expect(meteringOf({ changeKwh: '5' })).toEqual({ code: 'need-total' });
});

it('checks at the invoice’s own rates by default, and leaves older links to their price list', () => {
  const three = { from: '2026-01-01', to: '2026-11-30', usedKwh: '100', billed: '90' };
  const own = [{}, { kwh: '15000' }, { list: 'invoice', from: '2026-01-01' }, three];
  const listed = [
    { from: '2026-05-01' },
    { usedKwh: '100' },
    { ownRate: '0.05' },
    { list: 'zse' },
    { ...three, tariff: '2' },
  ];
  expect([own.map(usesOwnRates), listed.map(usesOwnRates)]).toEqual([own.map(() => true), listed.map(() => false)]);
});

import { describe, expect, it } from 'vitest';
import { bundledCatalogue } from '../../catalogue/bundled.ts';
import { typedOffer } from '../prices/offer.ts';
import { compare } from './compare.ts';
import cases from './compare.cases.json';

const today = '2026-12-17';
const run = (input, own = []) => compare(bundledCatalogue, { today, yearlyKwh: '15000', ...input }, own);
const quote = (id, input = {}) => run(input).quotes.find(({ offer }) => offer.id === id);
const codes = (id, input) => quote(id, input).notices.map(({ code }) => code);

// Results of an independent exact-fraction calculator. Its months are not made to add up, hence the five cents.
describe.each(cases)('reference case %#', ({ link, offers }) => {
  const own = link.ownRate ? [typedOffer({ id: 'own', name: 'Own', fee: link.ownFixed, energy: link.ownRate })] : [];
  const { quotes } = run({ ...link, yearlyKwh: link.kwh, protected: link.protected === '1' }, own);

  it.each(Object.entries(offers))('prices %s to the cent', (id, expected) => {
    const { bill, tariff } = quotes.find(({ offer }) => offer.id === id);
    if (!expected) return expect(bill).toBeNull();
    expect([tariff, bill.net.toFixed(2), bill.gross.toFixed(2)]).toEqual([
      expected.tariff,
      expected.net,
      expected.gross,
    ]);
    expected.monthsAbout.split(' ').forEach((about, index) => {
      expect(bill.months[index].gross.minus(about).abs().toNumber()).toBeLessThanOrEqual(0.05);
    });
  });
});

describe('bands', () => {
  const limits = [
    ...[2110, 17935, 68575].map((limit, index) => ['spp-regular', limit, `D${index + 1}`, `D${index + 2}`]),
    ...[2138, 18173, 42760, 69485, 85000, 100000, 300000].flatMap((limit, index) => [
      ['spp-dpi', limit, `D${index + 1}`, `D${index + 2}`],
      ['zse', limit, `M${index + 1}`, `M${index + 2}`],
    ]),
  ];
  it.each(limits)('%s keeps exactly %i kWh in %s and moves any more to %s', (id, limit, within, above) => {
    expect(quote(id, { yearlyKwh: limit }).tariff).toBe(within);
    expect(quote(id, { yearlyKwh: `${limit}.001` }).tariff).toBe(above);
  });

  it('gives the reason, never zero, above the last band', () => {
    expect(quote('regulated-average', { yearlyKwh: '69485.1' }).reason).toMatchObject({
      code: 'no-band',
      upToKwh: '69485',
    });
  });
});

describe('an agreed tariff', () => {
  it('is billed whatever is consumed', () => {
    // 12 × 1.76 + 15 000 × 0.0509
    expect(quote('spp-regular', { tariff: 1 }).bill.net.toFixed(2)).toBe('784.62');
  });
  it('holds in the 2011 list up to 68 575 kWh', () => {
    expect(quote('spp-regular', { tariff: 2, yearlyKwh: 68575 }).tariff).toBe('D2');
  });
  it('gives way to D4 above that', () => {
    const { tariff, bill, notices } = quote('spp-regular', { tariff: 2, yearlyKwh: 68576 });
    expect([tariff, bill.net.toFixed(2), notices[0].code]).toEqual(['D4', '3036.92', 'repriced']);
  });
  it('warns of the surcharge only above its band', () => {
    expect(codes('spp-dpi', { tariff: 2, yearlyKwh: 18173 })).not.toContain('over-band-surcharge');
    expect(codes('spp-dpi', { tariff: 2, yearlyKwh: 18174 })).toContain('over-band-surcharge');
  });
  it('warns of it under a list that is silent on it too', () => {
    expect(codes('regulated-average', { tariff: 2, yearlyKwh: 40000 })).toContain('over-band-surcharge');
  });
  it('warns of it at ZSE up to M7, and in every group of last resort', () => {
    expect(codes('zse', { tariff: 7, yearlyKwh: 650000 })).toContain('over-band-surcharge');
    expect(codes('zse', { tariff: 8, yearlyKwh: 650000 })).not.toContain('over-band-surcharge');
    expect(codes('spp-dpi', { tariff: 8, yearlyKwh: 650000 })).toContain('over-band-surcharge');
  });
  it("warns of ZSE's one-off fee only above 66 000 m³", () => {
    expect(codes('zse', { tariff: 8, yearlyKwh: 705540 })).not.toContain('one-off-fee');
    expect(codes('zse', { tariff: 8, yearlyKwh: 705551 })).toContain('one-off-fee');
  });
  it('has no price in a list without that group', () => {
    expect(quote('spp-regular', { tariff: 5 }).reason).toMatchObject({ code: 'no-such-tariff', group: 5 });
  });
});

describe('dates', () => {
  it.each([
    ['2026-02-28', undefined],
    ['2026-03-01', '2026-03-01'],
    ['2026-04-30', '2026-03-01'],
    ['2026-05-01', '2026-05-01'],
  ])('on %s holds the last-resort list of %s', (prices, validFrom) => {
    expect(quote('spp-dpi', { prices }).bill?.lines[0].citations[0].validFrom).toBe(validFrom);
  });
  it('holds 20 % VAT to the end of 2024 and 23 % after', () => {
    expect(quote('spp-regular', { prices: '2024-12-31' }).bill.gross.toFixed(2)).toBe('729.36');
    expect(quote('spp-regular', { prices: '2025-01-01' }).bill.gross.toFixed(2)).toBe('747.59');
  });
  it('keeps the priced months of an offer that has a gap', () => {
    const { bill, months } = quote('spp-dpi', { start: '2026-01', prices: 'history' });
    expect([bill, months.length, months[0].month]).toEqual([null, 10, '2026-03']);
  });
  it('starts next month, across the new year', () => {
    expect(run({}).months.join()).toMatch(/^2027-01,.*,2027-12$/);
  });
  it('flags caps that are carried past 2026', () => {
    expect(codes('spp-dpi', { protected: true, start: '2026-01' })).not.toContain('cap-carried-on');
    expect(codes('spp-dpi', { protected: true, start: '2026-02' })).toContain('cap-carried-on');
  });
});

describe('standing and freshness', () => {
  it.each([
    ['household', false, ['regulated-average']],
    ['household', true, ['spp-aided']],
    ['business', false, ['zse']],
    ['business', true, ['spp-aided']],
  ])('ranks for a %s (protected: %s) only %j', (customer, isProtected, ids) => {
    const { ranking, quotes } = run({ customer, protected: isProtected });
    expect(ranking.map(({ offer }) => offer.id)).toEqual(ids);
    expect(quotes.find(({ offer }) => offer.id === 'spp-dpi').standing).toBe('emergency');
  });
  it.each([
    ['regulated-average', { today: '2026-12-31' }, 'newest'],
    ['regulated-average', { today: '2027-01-01' }, 'may-be-outdated'],
    ['spp-dpi', { today: '2026-05-20', start: '2026-05' }, 'newest'],
    ['spp-dpi', { today: '2026-05-20', start: '2026-06' }, 'may-be-outdated'],
    ['spp-dpi', { dpiRate: '0.088' }, 'newest'],
    ['spp-dpi', { prices: '2026-04-01' }, 'superseded'],
    ['zse', {}, 'may-be-outdated'],
    ['spp-regular', {}, 'archive'],
  ])('calls %s with %j %s', (id, input, freshness) => {
    expect(quote(id, input).freshness).toBe(freshness);
  });
});

describe('the customer', () => {
  it('pays no excise as an exempt business', () => {
    expect(quote('zse', { customer: 'business', exciseExempt: true }).bill.net.toFixed(2)).toBe('1860.36');
  });
  it('is told of the regulated price as a business up to 100 000 kWh', () => {
    expect(run({ customer: 'business', yearlyKwh: 100000 }).advice).toEqual(['regulated-price-on-request']);
    expect(run({ customer: 'business', yearlyKwh: 100001 }).advice).toEqual([]);
  });
  it('cooks by default in group 1 and heats above it', () => {
    expect([2138, 2139].map((yearlyKwh) => run({ yearlyKwh }).scenario.profile)).toEqual(['cooking', 'heating']);
  });
  it.each([{ yearlyKwh: -1 }, { start: '2027-13' }, { prices: '2027-02-29' }, { tariff: 9 }, { profile: 'x' }])(
    'is refused by field name for %j',
    (input) => expect(() => run(input)).toThrow(Object.keys(input)[0]),
  );
});

import { describe, expect, it } from 'vitest';
import { bundledCatalogue as catalogue } from '../../catalogue/bundled.ts';
import { Decimal } from '../basics/money.ts';
import { offersOf, typedOffer } from '../prices/offer.ts';
import { nextAdvance } from './advances.ts';
import { compareBilled } from './causes.ts';
import { expectedInvoice, priceChangeDays } from './invoice.ts';

const d = (value) => new Decimal(value);
const kwh = (end, day, reading) => ({ start: d(0), end: d(end), between: day && { day, reading: d(reading) } });
const bundled = (id) => offersOf(catalogue).find((offer) => offer.id === id);
const own = typedOffer({ id: 'own', name: 'Own', fee: '29', energy: '0.05', once: ['-20'] });
const check = (offer, from, to, metering, { scenario, ...more } = {}) =>
  expectedInvoice(catalogue, {
    scenario: { today: '2026-12-17', yearlyKwh: '15000', tariff: 2, ...scenario },
    offer: typeof offer === 'string' ? bundled(offer) : offer,
    period: { from, to },
    metering,
    ...more,
  });
const totals = ({ bill }) => [bill.net.toFixed(2), bill.gross.toFixed(2)];
const year2011 = (used, more) => check('spp-regular', '2011-01-01', '2011-12-31', kwh(used), more);
const june = (scenario) => check('spp-dpi', '2026-06-01', '2026-06-30', kwh(1000), { scenario });

describe('the expected invoice', () => {
  const conversion = { correction: d('0.978'), calorificValue: d('10.555') };
  const readings = (start, end) => ({ start: d(start), end: d(end), conversion });

  it('converts readings as in SPP’s published example', () => {
    const invoice = check('spp-regular', '2011-01-01', '2011-12-31', readings(4200, 5200));
    expect(invoice.bill.kwh.toFixed()).toBe('10323');
    // 12 × 4.15 + 10 323 × 0.0372
    expect(totals(invoice)).toEqual(['433.82', '520.58']);
  });

  it('bills a share of the yearly kWh when nothing is metered, as last resort does', () => {
    expect(totals(check('spp-dpi', '2026-03-15', '2026-09-14'))).toEqual(['235.94', '290.21']);
  });

  it('keeps the agreed tariff at 68 575 kWh and reprices everything at D4 above it', () => {
    expect(totals(year2011(68575))[0]).toBe('2600.79');
    expect(totals(year2011(68576))[0]).toBe('3036.92');
  });

  it('splits VAT after 31 December 2024 by a reading on 1 January', () => {
    const invoice = check(own, '2024-12-01', '2025-01-31', kwh(3000, '2025-01-01', 1000));
    // 79 × 1.20 + 129 × 1.23
    expect(totals(invoice)).toEqual(['208.00', '253.47']);
    expect(priceChangeDays(invoice)).toEqual(['2025-01-01']);
  });

  it('divides February by 29 in a leap year and bills one-off amounts on a first invoice only', () => {
    expect(totals(check(own, '2028-02-20', '2028-02-29', kwh(0)))[0]).toBe('10.00');
    expect(totals(check(own, '2028-02-20', '2028-02-29', kwh(0), { first: true }))[0]).toBe('-10.00');
  });

  it('waives the fee while the meter is out, and still bills every kWh', () => {
    const meterRemoved = { from: '2028-02-10', to: '2028-02-19' };
    expect(totals(check(own, '2028-02-01', '2028-02-29', kwh(1000), { meterRemoved }))[0]).toBe('69.00');
  });

  it('puts no gas on days without a meter', () => {
    const meterRemoved = { from: '2025-01-01', to: '2025-01-31' };
    expect(totals(check(own, '2024-12-01', '2025-01-31', kwh(1000), { meterRemoved }))).toEqual(['79.00', '94.80']);
  });

  it('takes the locked price from a start of last resort before the period', () => {
    // 7.22 + 37.70 + 11.00 + 7.53 + 2.72
    expect(totals(check('spp-dpi', '2026-06-01', '2026-06-30', kwh(1000), { lockedOn: '2026-04-01' }))[0]).toBe(
      '66.17',
    );
  });

  it('chooses the tariff from the metered kWh where none is agreed', () => {
    const unagreed = { scenario: { tariff: undefined } };
    expect([2110, 2111].map((used) => year2011(used, unagreed).tariff)).toEqual(['D1', 'D2']);
  });

  it.each([
    ['readings-fall', readings(10, 9), {}],
    ['reading-out-of-range', kwh(10, '2026-06-10', 11), {}],
    ['reading-day-outside', kwh(10, '2026-06-01', 5), {}],
    ['removal-outside', kwh(10), { meterRemoved: { from: '2026-07-01', to: '2026-07-02' } }],
    ['gas-without-meter', kwh(10), { meterRemoved: { from: '2026-06-01', to: '2026-06-30' } }],
    ['lock-after-start', kwh(10), { lockedOn: '2026-06-02' }],
  ])('refuses with %s', (code, metering, more) => {
    expect(check('spp-dpi', '2026-06-01', '2026-06-30', metering, more)).toEqual({ code });
  });
});

describe('the amount billed', () => {
  const causes = (invoice, billed, advances) => compareBilled(catalogue, invoice, d(billed), advances).causes;

  it('is exact, within rounding, or different', () => {
    // (49.80 + 372.00) × 1.20, in three rounded lines
    const verdict = (billed) => compareBilled(catalogue, year2011(10000), d(billed)).verdict;
    expect(['506.16', '506.19', '506.20'].map(verdict)).toEqual(['exact', 'rounding', 'different']);
  });

  it.each([
    ['520.22', { code: 'other-tariff', tariff: 'D3' }],
    ['518.81', { code: 'other-vat', rate: d('0.23') }],
    ['421.80', { code: 'vat-missing' }],
    ['607.39', { code: 'vat-twice' }],
    ['522.00', { code: 'excise-added' }],
    ['106.16', { code: 'balance-entered' }],
  ])('explains %s € by %o', (billed, cause) => {
    expect(causes(year2011(10000), billed, d(400))).toEqual([cause]);
  });

  it('finds a cap that was not applied, and another version of the list', () => {
    // May: 79.17 × 1.23. March: 65.52 × 1.23.
    expect(causes(june({ protected: true }), '97.38')).toEqual([{ code: 'cap-missing' }]);
    expect(causes(june(), '80.59')).toEqual([{ code: 'other-version', validFrom: '2026-03-01' }]);
  });

  it('finds a price lock that was ignored', () => {
    expect(causes(check('spp-dpi', '2026-03-15', '2026-09-14'), '310.39')).toEqual([{ code: 'lock-ignored' }]);
  });

  it('finds part months billed whole', () => {
    expect(causes(check(own, '2026-06-10', '2026-07-05', kwh(0)), '71.34')).toEqual([{ code: 'whole-months' }]);
  });

  it('blames the split between two prices only within its reach', () => {
    const invoice = check(own, '2024-12-01', '2025-01-31', kwh(3000));
    expect(causes(invoice, '253.47')).toEqual([{ code: 'other-split' }]);
    expect(causes(invoice, '260')).toEqual([]);
  });
});

describe('the next advance', () => {
  const subjectOf = ({ input, scenario }) => ({ ...input, scenario });
  const advance = (invoice) => nextAdvance(catalogue.taxes, subjectOf(invoice));

  it('is an eleventh of a household’s year', () => {
    expect(advance(year2011(10000)).amount.toFixed(2)).toBe('46.01');
  });

  it('is the monthly fee for a business that takes no gas', () => {
    const invoice = check(own, '2026-01-01', '2026-12-31', kwh(0), { scenario: { customer: 'business' } });
    expect(advance(invoice).amount.toFixed(2)).toBe('35.67');
  });

  it('comes from the next contract once last resort is over', () => {
    const ended = check('spp-dpi', '2026-05-01', '2026-10-31');
    // (348 + 750) × 1.23 ÷ 11; the archive cannot be had.
    expect(nextAdvance(catalogue.taxes, subjectOf(ended), [bundled('spp-regular'), own]).amount.toFixed(2)).toBe(
      '122.78',
    );
  });

  it('follows the months that are left of last resort', () => {
    expect(advance(check('spp-dpi', '2026-05-01', '2026-09-30')).months.map(({ month }) => month)).toEqual(['2026-10']);
    expect(advance(check('spp-dpi', '2026-05-01', '2026-10-31')).months).toEqual([]);
  });
});

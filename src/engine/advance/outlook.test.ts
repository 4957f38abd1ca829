import { describe, expect, it } from 'vitest';
import { bundledCatalogue as catalogue } from '../../catalogue/bundled.ts';
import { Decimal } from '../basics/money.ts';
import { resolveScenario } from '../consumption/scenario.ts';
import { nextAdvance } from '../invoice/advances.ts';
import { offersOf, typedOffer } from '../prices/offer.ts';
import cases from './advance.cases.json';
import { billingYear, paymentDays } from './billingYear.ts';
import { measuredSoFar } from './expectedUse.ts';
import { kwhFromAdvances } from './kwhFromAdvances.ts';
import { advanceOutlook, looksLikeYearlySum } from './outlook.ts';

const today = '2026-12-17';
const priced = (fee, energy, terms = {}) => typedOffer({ id: 'own', name: 'Own', fee, energy, ...terms });
const bundled = (id) => offersOf(catalogue).find((offer) => offer.id === id);
// 12 × 10 + 12 000 × 0.05 = 720 € net, 885.60 € with VAT.
const plain = priced('10', '0.05');
const run = (advances = {}, input = {}, offer = plain) =>
  advanceOutlook(catalogue, offer, { today, yearlyKwh: '12000', ...input }, { amount: '70', ...advances });
const cents = (...amounts) => amounts.map((amount) => amount.toFixed(2));

// Results of an independent exact-fraction calculator.
it.each(cases)('matches reference case %# to the cent', ({ link, ...expected }) => {
  const { kwh, bill, settlement, range, evenAdvance } = run(
    {
      amount: link.advanceAmount,
      from: link.yearFrom,
      soFar: link.soFarKwh && { kwh: link.soFarKwh, on: link.soFarOn },
    },
    { customer: link.customer, yearlyKwh: link.kwh, profile: link.profile },
    priced(link.ownFixed, link.ownRate),
  );
  expect({
    yearKwh: kwh.toFixed(),
    yearCost: bill.gross.toFixed(2),
    settlement: settlement.toFixed(2),
    settlementLow: range.low.settlement.toFixed(2),
    settlementHigh: range.high.settlement.toFixed(2),
    evenAdvance: evenAdvance.toFixed(2),
  }).toEqual(expected);
});

describe('the billing year', () => {
  it('is by default the twelve months compared', () => {
    expect(run().year).toEqual({ from: '2027-01-01', to: '2027-12-31' });
  });

  it('ends on the day before the same date, or with February', () => {
    expect(['2026-04-15', '2028-02-29', '2027-03-01'].map((from) => billingYear(from).to)).toEqual([
      '2027-04-14',
      '2029-02-28',
      '2028-02-29',
    ]);
  });

  it('spreads four advances over the quarters, and leaves the last month without one of eleven', () => {
    expect(paymentDays('2026-07-01', 4)).toEqual(['2026-07-01', '2026-10-01', '2027-01-01', '2027-04-01']);
    expect(paymentDays('2026-07-01', 11).at(-1)).toBe('2027-05-01');
  });
});

describe('a reading', () => {
  const read = (on, kwh = '5000', from = '2026-07-01') => run({ from, soFar: { kwh, on } }, { profile: 'even' });

  it('counts for more as the year goes by', () => {
    // A quarter is gone: 5 000 + ¾ × (5 000 + ¾ × 12 000).
    expect(read('2026-10-01').kwh.toFixed()).toBe('15500');
  });

  it('is the whole year on the day after its last, whatever the winter', () => {
    const { kwh, range } = run({ from: '2025-07-01', soFar: { kwh: '9000.4', on: '2026-07-01' } });
    expect([kwh, range.low.kwh, range.high.kwh].map(String)).toEqual(['9000', '9000', '9000']);
  });

  it('may be of today but not of tomorrow', () => {
    expect([read(today).code, read('2026-12-18').code]).toEqual([undefined, 'reading-in-future']);
  });

  it('is refused on either side of the year', () => {
    expect(read('2026-06-30').code).toBe('reading-outside-year');
    expect(read('2026-07-02', '5000', '2025-07-01').code).toBe('reading-outside-year');
  });

  it('can show nothing but zero on the first day', () => {
    expect(read('2026-07-01').code).toBe('reading-on-first-day');
    expect(read('2026-07-01', '0').kwh.toFixed()).toBe('12000');
  });

  it('says where the year is heading, and is billed at the old tariff', () => {
    const { heading, bill } = run(
      { from: '2026-01-01', soFar: { kwh: '19000', on: '2026-12-01' } },
      {},
      bundled('regulated-average'),
    );
    expect(heading).toEqual({ from: 'D2', to: 'D3' });
    expect(bill.lines.find(({ kind }) => kind === 'fee').rate.toFixed()).toBe('7.22');
    expect(read('2026-10-01').heading).toBeUndefined();
  });
});

describe('the range', () => {
  const ends = (profile) => Object.values(run({}, { profile }).range).map(({ kwh }) => kwh.toFixed());

  it('follows the winter for own months only if they are as seasonal as heating', () => {
    expect(ends([20, 16, 12, 6, 2, 1, 1, 1, 2, 7, 13, 19])).toEqual(['10200', '13800']);
    expect(ends([10, 9, 9, 8, 8, 7, 7, 7, 8, 8, 9, 10])).toEqual(['12000', '12000']);
  });

  it('takes an estimate’s low price for the mild winter and its high price for the cold one', () => {
    const { range, varies } = run({}, {}, bundled('regulated-average'));
    // 10 200 × 0.059417 = 606.05, and 86.64 of fees.
    expect(range.low.bill.net.toFixed(2)).toBe('692.69');
    expect(range.high.bill.lines.find(({ kind }) => kind === 'energy').rate.gt('0.059417')).toBe(true);
    expect(varies).toEqual({ weather: true, price: true });
  });
});

describe('the remaining advances', () => {
  it('make up what those paid have left', () => {
    // July to December are paid: (885.60 − 6 × 70) ÷ 5.
    const { count, amount } = run({ from: '2026-07-01' }).remaining;
    expect([count, amount.toFixed(2)]).toEqual([5, '93.12']);
  });

  it('do not fall below the monthly fee', () => {
    const { amount, atMonthlyFee } = run({ from: '2026-07-01', amount: '150' }).remaining;
    expect([amount.toFixed(2), atMonthlyFee]).toEqual(['12.30', true]);
  });

  it('are not given before the first is paid, or after the last', () => {
    expect([run().remaining, run({ from: '2026-01-01' }).remaining]).toEqual([undefined, undefined]);
  });
});

describe('what was paid', () => {
  // The year costs 885.60 €, and six advances of July to December are behind.
  const since = (advances) => run({ from: '2026-07-01', amount: '100', ...advances });

  it('is today’s advance for each that fell due, unless it is stated', () => {
    expect(since({}).progress).toMatchObject({ gone: 6, left: 5, stated: false });
    // 885.60 − 420 − 5 × 100, and (885.60 − 420) ÷ 5
    expect(cents(since({ paid: '420' }).settlement, since({ paid: '420' }).remaining.amount)).toEqual([
      '-34.40',
      '93.12',
    ]);
  });

  it('grows by the advances that have fallen due since it was stated', () => {
    const { progress, settlement } = since({ paid: '280', left: 7, statedOn: '2026-10-20' });
    expect([progress.paid.toFixed(), progress.left, settlement.toFixed(2)]).toEqual(['480', 5, '-94.40']);
  });

  it('follows an invoice’s due days', () => {
    const dueDays = ['2026-09-15', '2026-12-18', '2027-03-15', '2027-06-15'];
    expect(since({ dueDays, amount: '200' }).progress).toMatchObject({ gone: 1, left: 3 });
  });
});

it.each([
  // Eleven advances of 77.01 leave 38.49 to pay, and of 77 leave 38.60, which is over half of one.
  ['77.01', 'even'],
  ['77', 'pay'],
  ['84.34', 'even'],
  ['84.35', 'refund'],
])('calls advances of %s %s', (amount, outcome) => expect(run({ amount }).outcome).toBe(outcome));

describe('prices', () => {
  it('are each day’s, unless a day is chosen to hold', () => {
    const vatRates = (input) => run({ from: '2024-07-01' }, input).bill.vatLines.map(({ rate }) => rate.toFixed());
    expect([vatRates({ prices: today }), vatRates({})]).toEqual([['0.23'], ['0.2', '0.23']]);
  });

  it('change on the day after the aid ends, and a bonus counts once', () => {
    const aidEnds = { until: '2026-12-31', offer: priced('10', '0.07', { once: ['-50'] }) };
    const aided = priced('10', '0.05', { once: ['-20'] });
    // 120 + 6 000 × 0.05 + 6 000 × 0.07 − 20.
    expect(cents(run({ from: '2026-07-01', aidEnds }, { profile: 'even' }, aided).bill.net)).toEqual(['820.00']);
  });

  it('are missing, not zero, beyond an offer’s last band', () => {
    expect(run({}, { yearlyKwh: '95000' }, bundled('regulated-average')).code).toBe('no-band');
  });

  it('of the first day that we hold serve for earlier days, and say so', () => {
    const { rates, bill } = run({ from: '2025-07-01' }, {}, priced('10', '0.05', { year: 2026 }));
    expect([rates[0].why, rates.at(-1).why, bill.gross.toFixed(2)]).toEqual(['earliest', 'current', '885.60']);
  });
});

it('gives the advance that the bill check gives after an invoice', () => {
  const scenario = resolveScenario(catalogue, { today, yearlyKwh: '12000.4' });
  const next = nextAdvance(catalogue.taxes, {
    offer: plain,
    scenario,
    period: { from: '2025-11-15', to: '2026-11-14' },
  });
  expect(cents(next.amount, run({ from: '2026-11-15' }, { yearlyKwh: '12000.4' }).evenAdvance)).toEqual([
    '80.51',
    '80.51',
  ]);
});

it('doubts an advance of four times the even one, unless there is only one a year', () => {
  const doubted = (advances) => looksLikeYearlySum(run(advances));
  expect([doubted({ amount: '322' }), doubted({ amount: '322.04' })]).toEqual([false, true]);
  expect([doubted({ amount: '880', count: 2 }), doubted({ amount: '880', count: 1 })]).toEqual([true, false]);
});

it.each([{ amount: '-1' }, { count: 0 }, { count: 13 }, { from: '2026-02-30' }])(
  'names the field in %o',
  (advances) => {
    expect(() => run(advances)).toThrow(new RegExp(`^${Object.keys(advances)[0]} must`));
  },
);

describe('saved readings', () => {
  const even = Array.from({ length: 12 }, () => new Decimal(1));
  const stretch = (from, to, amount) => ({ from, to, amount: new Decimal(amount) });
  const soFar = (...measured) => measuredSoFar(measured, billingYear('2026-07-01'), even);

  it('are split at the year’s first day, and end at a gap', () => {
    const { amount, on } = soFar(
      stretch('2026-06-01', '2026-07-31', 100),
      stretch('2026-08-01', '2026-08-31', 30),
      stretch('2026-09-10', '2026-09-30', 99),
    );
    expect([amount.toFixed(), on]).toEqual(['80', '2026-09-01']);
  });

  it('are of no use if they begin after it', () => {
    expect(soFar(stretch('2026-07-02', '2026-08-31', 30))).toBeUndefined();
  });
});

describe('kWh from the advances', () => {
  const rough = (gross, offer = plain) =>
    kwhFromAdvances(catalogue, [{ offer, protected: false }], { today }, new Decimal(gross));

  it('is what they pay for, 15 % either way and rounded outwards', () => {
    const { low, middle, high } = rough('885.60');
    expect([low, middle, high].map(String)).toEqual(['10000', '12000', '14000']);
  });

  it('is unknown below the fees and beyond the last band', () => {
    expect([rough('140'), rough('50000', bundled('regulated-average'))]).toEqual([undefined, undefined]);
  });
});

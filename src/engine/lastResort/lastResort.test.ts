import { describe, expect, it } from 'vitest';
import { bundledCatalogue } from '../../catalogue/bundled.ts';
import { offersOf, typedOffer } from '../prices/offer.ts';
import { certainPart, spanOf } from '../prices/range.ts';
import { depositDueDay, earliestEnd, lastResortSteps, nextTask } from './deadlines.ts';
import { isRough, lastResort, shareFrom } from './lastResort.ts';
import cases from './lastResort.cases.json';
import { lastPossibleDay } from './priceLock.ts';
import {
  contractAfter,
  contractsAfter,
  yardstickAfter,
  isSmallBusiness,
  likeliestContract,
  rivalLead,
  yearToBeat,
} from './switchingRefund.ts';

const { taxes, daysOfRest, lists } = bundledCatalogue;
const run = (from, to, input = {}, catalogue = bundledCatalogue) =>
  lastResort(catalogue, { today: '2026-12-17', yearlyKwh: '15000', ...input }, { from, to });
const own = (more = {}) => typedOffer({ id: 'own', name: 'Own', fee: '7.22', energy: '0.0594', ...more });
const energyRates = ({ bill }, name) =>
  bill.lines.filter(({ component, kind }) => component === name && kind === 'energy').map(({ rate }) => `${rate}`);

// Results of an independent exact-fraction calculator.
it.each(cases)('matches the reference for a $link.customer from $link.from', ({ link, figures }) => {
  const { from, to, kwh, customer, profile, dpiRate } = link;
  const supply = run(from, to, { yearlyKwh: kwh, customer, profile, dpiRate, protected: link.protected === '1' });
  expect({
    'last-day': supply.period.to,
    net: supply.bill.net.toFixed(2),
    gross: supply.bill.gross.toFixed(2),
    'gross-if-repriced': supply.repriced.gross.toFixed(2),
    refund: link.ownRate && contractAfter(taxes, supply, own()).refund.toFixed(2),
  }).toMatchObject(figures);
});

it.each([
  ['2026-07-01', '2026-12-31'],
  ['2026-03-31', '2026-09-30'],
  ['2026-08-28', '2027-02-27'],
  ['2026-08-29', '2027-02-28'],
  ['2027-08-29', '2028-02-28'],
  ['2027-08-30', '2028-02-29'],
  ['2026-12-31', '2027-06-30'],
])('ends supply that began on %s on %s', (from, last) => expect(lastPossibleDay(from)).toBe(last));

it('refuses a start before the first list, an end before the start, and one day over six months', () => {
  expect(run('2026-02-28')).toEqual({ code: 'before-first-list', firstDay: '2026-03-01' });
  expect(run('2026-06-10', '2026-06-09')).toEqual({ code: 'ends-before-start' });
  expect(run('2026-06-10', '2026-12-10')).toEqual({ code: 'over-six-months', lastDay: '2026-12-09' });
  expect(run('2026-06-10', '2026-06-10').bill).toBeDefined();
});

it('has no price above the last band', () => {
  expect(run('2026-06-01', undefined, { yearlyKwh: '641401' })).toMatchObject({ code: 'no-band' });
});

it('keeps the trader’s rate of March and passes May’s transport rate through', () => {
  expect(energyRates(run('2026-04-30'), 'trader')).toEqual(['0.0377']);
  expect(energyRates(run('2026-04-30'), 'transport')).toEqual(['0.00688', '0.00753']);
});

it('resets the trader’s rate on 1 January to the list then in force, and locks it again', () => {
  const [march, may] = ['2026-03-01', '2026-05-01'].map((day) => lists.find(({ validFrom }) => validFrom === day));
  const later = [
    { ...march, validFrom: '2026-11-01' },
    { ...may, validFrom: '2027-02-01' },
  ];
  const supply = run('2026-10-01', undefined, {}, { ...bundledCatalogue, lists: [...lists, ...later] });
  const lines = supply.bill.lines.filter(({ component, kind }) => component === 'trader' && kind === 'energy');
  expect(lines.map(({ rate, to }) => `${rate} ${to}`)).toEqual(['0.0507 2026-12-31', '0.0377 2027-03-31']);
});

it('names the year for which no list is held', () => {
  expect(run('2026-07-01').unpricedYear).toBeUndefined();
  expect(run('2026-07-02').unpricedYear).toBe(2027);
});

it('bases the deposit on six months even for someone who leaves early', () => {
  expect(run('2026-05-01', '2026-05-31').maxDeposit.toFixed(2)).toBe('276.29');
});

it('leaves a sign-up bonus out of the refund and counts it in the first year', () => {
  const contract = contractAfter(taxes, run('2026-05-01'), own({ once: ['-50'] }));
  expect(contract.refund.toFixed(2)).toBe('19.45');
  // (86.64 + 891.00 − 50) × 1.23 = 1 141.00
  expect(yearToBeat(contract).toFixed(2)).toBe('1121.55');
});

const offers = offersOf(bundledCatalogue);
const bundled = (id) => offers.find((offer) => offer.id === id);
const ends = (contract, amount) => [spanOf(contract, amount).low.toFixed(2), spanOf(contract, amount).high.toFixed(2)];
// 1 000 kWh in June, in tariff D2.
const june = (input) => run('2026-06-01', '2026-06-30', { yearlyKwh: '12000', profile: Array(12).fill(1), ...input });

it('gives an aided household the aided price, and a refund that falls as that price rises', () => {
  const supply = june({ protected: true });
  const contract = contractAfter(taxes, supply, bundled('spp-aided'));
  // Low: (7.22 + 28.90 + 11.00 + 3.15) × 1.23. The high end is last resort's own price, 7.10 more before VAT.
  expect(ends(contract, ({ bill }) => bill.gross)).toEqual(['61.83', '70.57']);
  expect(ends(contract, ({ refund }) => refund)).toEqual(['0.00', '4.37']);
  expect(contractAfter(taxes, supply, bundled('regulated-average'))).toBeUndefined();
  expect(contractAfter(taxes, june(), bundled('spp-aided'))).toBeUndefined();
  expect(contractAfter(taxes, supply, own()).range).toBeUndefined();
});

it('lets a rival win or lose only outside the range of the contract', () => {
  const supply = june({ protected: true });
  const contract = contractAfter(taxes, supply, bundled('spp-aided'));
  const lead = (energy) => certainPart(rivalLead(contract, contractAfter(taxes, supply, own({ energy })).year));
  // Low: (86.64 + 516.60) × 1.23 − 4.37 = 737.62. High: (86.64 + 601.80) × 1.23 = 846.78.
  // The rival's years are 736.82, 738.30, 846.78 and 847.52.
  expect(['0.0427', '0.0428', '0.05015', '0.0502'].map((rate) => lead(rate).toFixed(2))).toEqual([
    '0.80',
    '0.00',
    '0.00',
    '-0.74',
  ]);
});

it('measures a business up to 100 000 kWh against households, where we know their price', () => {
  const business = (yearlyKwh) => june({ customer: 'business', yearlyKwh, exciseExempt: true });
  expect(['100000', '100001'].map((kwh) => isSmallBusiness(business(kwh).scenario))).toEqual([true, false]);
  // 7.22 + 59.42, and 7.10 more.
  expect(ends(yardstickAfter(taxes, business('12000'), offers, []), ({ bill }) => bill.net)).toEqual([
    '66.64',
    '73.74',
  ]);
  expect(yardstickAfter(taxes, business('95000'), offers, [])).toBeUndefined();
});

it('dates the notice for an end on a Sunday from the Friday before', () => {
  const steps = lastResortSteps(daysOfRest, run('2026-04-20', '2026-05-10'));
  expect(Object.fromEntries(steps.map(({ code, day }) => [code, day]))).toMatchObject({
    'post-notice': '2026-05-04',
    'deliver-notice': '2026-05-07',
    'household-after': '2026-05-11',
  });
});

const daysOf = (...stay) =>
  Object.fromEntries(lastResortSteps(daysOfRest, run(...stay)).map(({ code, day }) => [code, day]));

it('gives five days for each reading, and a new supplier ten before its first day', () => {
  expect(daysOf('2026-05-01')).toMatchObject({
    'first-reading': '2026-05-06',
    'apply-switch': '2026-10-22',
    'last-reading': '2026-11-05',
  });
});

it('asks only a protected business to prove its status, and only a business for excise papers', () => {
  const papers = (input) => {
    const days = daysOf('2026-03-01', '2026-04-07', input);
    return [days['prove-status'], days['excise-papers']];
  };
  expect(papers({ protected: true })).toEqual([undefined, undefined]);
  // The working day before Easter Tuesday.
  expect(papers({ customer: 'business' })).toEqual([undefined, '2026-04-02']);
  expect(papers({ customer: 'business', protected: true })).toEqual(['2026-03-01', '2026-04-02']);
});

it('tells how much of the total falls after the reset in January', () => {
  const share = (from, to) => shareFrom(run(from, to, { profile: 'even' }), '2027-01-01').toFixed(2);
  expect([share('2026-07-01'), share('2026-12-01', '2027-03-31'), share('2027-01-01')]).toEqual([
    '0.00',
    '0.75',
    '1.00',
  ]);
});

it('counts notice and the deposit in working days over Easter', () => {
  expect(earliestEnd(daysOfRest, '2026-04-02')).toEqual({ byHand: '2026-04-07', byPost: '2026-04-10' });
  expect(depositDueDay(daysOfRest, '2026-04-02')).toBe('2026-04-13');
});

it.each([
  ['2026-04-30', 'start'],
  ['2026-05-01', 'first-reading'],
  ['2026-05-06', 'first-reading'],
  ['2026-05-07', 'choose'],
  ['2026-10-01', 'choose'],
  ['2026-10-02', 'apply-switch'],
  ['2026-10-22', 'apply-switch'],
  ['2026-10-23', 'last-day'],
  ['2026-10-31', 'last-day'],
  ['2026-11-01', 'last-reading'],
  ['2026-11-05', 'last-reading'],
  ['2026-11-06', undefined],
])('on %s, the next task of a supply from 1 May is %s', (today, code) => {
  expect(nextTask(lastResortSteps(daysOfRest, run('2026-05-01')), today)?.code).toBe(code);
});

const may = lists.find(({ offer, validFrom }) => offer === 'spp-dpi' && validFrom === '2026-05-01');
const withLists = (...more) => ({ ...bundledCatalogue, lists: [...lists, ...more] });

describe('the rate of the starting month', () => {
  const told = { dpiRate: '0.088' };

  it.each([
    ['2026-03-31', true],
    ['2026-04-01', false],
    ['2026-04-30', false],
    ['2026-05-01', true],
    ['2026-05-31', true],
    ['2026-06-01', false],
  ])('is known for a start on %s: %s', (from, known) => {
    expect([run(from).startingRateKnown, isRough(run(from))]).toEqual([known, !known]);
    expect(run(from, undefined, told).startingRateKnown).toBe(true);
  });

  it('is not known from a list that starts later in that month', () => {
    const catalogue = withLists({ ...may, validFrom: '2026-06-15' });
    const known = (from) => run(from, undefined, {}, catalogue).startingRateKnown;
    expect([known('2026-06-14'), known('2026-06-15')]).toEqual([false, true]);
  });

  it('holds as told, and gives way to a newer list only if repriced', () => {
    const supply = run('2026-04-20', '2026-05-10', told);
    expect(energyRates(supply, 'trader')).toEqual(['0.088']);
    expect(energyRates({ bill: supply.repriced }, 'trader')).toEqual(['0.088', '0.0507']);
  });

  it('resets in January to that year’s list, and stands in for it while we hold none', () => {
    const known = run('2026-12-01', undefined, told, withLists({ ...may, validFrom: '2027-01-01' }));
    expect(energyRates(known, 'trader')).toEqual(['0.088', '0.0507']);
    expect([known.unpricedReset, isRough(known)]).toEqual([undefined, false]);
    const unknown = run('2026-12-01', undefined, told);
    expect(energyRates(unknown, 'trader')).toEqual(['0.088']);
    expect([unknown.unpricedReset, isRough(unknown)]).toEqual(['2027-01-01', true]);
    expect(run('2026-07-01', undefined, told).unpricedReset).toBeUndefined();
  });

  it.each([
    ['0.088', '0.0289'],
    ['0.0288', '0.0288'],
  ])('told as %s, is %s under the cap', (dpiRate, rate) => {
    expect(energyRates(june({ protected: true, dpiRate }), 'trader')).toEqual([rate]);
  });
});

it('prices the days after the aid’s last without it, for a protected customer who stays that long', () => {
  const aided = (to, input = { protected: true }) => run('2026-12-01', to, input).withoutAid;
  expect(energyRates(aided('2027-01-01'), 'trader')).toEqual(['0.0289', '0.0507']);
  expect(aided('2027-01-01').aidUntil).toBe('2026-12-31');
  expect([aided('2026-12-31'), aided('2027-01-01', {})]).toEqual([undefined, undefined]);
});

describe('the contract that follows, with lists for 2027', () => {
  const listOf = (offer, supplier, energy, more = {}) => ({
    ...own({ energy }).lists[0],
    ...{ offer, supplier, validFrom: '2027-01-01', regulated: true, ...more },
  });
  const cheap = listOf('cheap', 'Lacný plyn', '0.055');
  const spp = listOf('spp-2027', 'SPP, a.s.', '0.06');

  function after(to, more, input = {}) {
    const catalogue = withLists(...more);
    const supply = run('2026-11-01', to, input, catalogue);
    const contracts = contractsAfter(taxes, supply, offersOf(catalogue));
    return {
      contracts,
      ids: contracts.map(({ year }) => year.offer.id),
      likeliest: likeliestContract(supply, contracts),
    };
  }

  it('leaves out the estimate of 2026 once its first year starts in 2027', () => {
    expect(after('2026-11-30', [spp, cheap]).ids).toEqual(['regulated-average']);
    expect(after('2026-12-01', [spp, cheap]).ids).toEqual(['cheap', 'spp-2027']);
    expect(after('2026-12-01', []).ids).toEqual(['regulated-average']);
  });

  it('is SPP’s for a household, and only SPP’s brings a refund', () => {
    const { contracts, likeliest } = after('2026-12-31', [cheap, spp]);
    expect(likeliest.year.offer.id).toBe('spp-2027');
    expect(contracts.map(({ refund }) => refund.gt(0))).toEqual([false, true]);
  });

  it('is the cheapest where we hold none of SPP’s, or for a business', () => {
    expect(after('2026-12-31', [listOf('dear', 'Iný', '0.07'), cheap]).likeliest.year.offer.id).toBe('cheap');
    expect(after('2026-12-31', [spp, cheap], { customer: 'business' }).likeliest.year.offer.id).toBe('cheap');
  });

  it('stays the aided estimate for an aided household', () => {
    expect(after('2026-12-31', [spp, cheap], { protected: true }).likeliest.year.offer.id).toBe('spp-aided');
  });
});

import fc from 'fast-check';
import { afterEach, expect, it, vi } from 'vitest';
import { bundledCatalogue } from '../../catalogue/bundled.ts';
import { addDays, addMonths } from '../basics/calendar.ts';
import { Decimal, sum } from '../basics/money.ts';
import { componentTotals } from '../billing/bill.ts';
import { compare } from './compare.ts';

const kwh = fc.oneof(fc.nat(300_000), fc.nat(7_000_000)).map((tenths) => new Decimal(tenths).div(10));
const scenarios = fc.record({
  today: fc.constant('2026-12-17'),
  yearlyKwh: kwh,
  customer: fc.constantFrom('household', 'business'),
  protected: fc.boolean(),
  profile: fc.constantFrom('heating', 'cooking', 'even'),
  start: fc.nat(48).map((months) => addMonths('2024-01', months)),
  prices: fc.oneof(
    fc.constant('history'),
    fc.nat(900).map((days) => addDays('2024-12-01', days)),
  ),
});

const holds = (...property) => fc.assert(fc.property(...property), { seed: 2138, numRuns: 200 });
const priced = (scenario) => compare(bundledCatalogue, scenario).quotes.filter(({ bill }) => bill);
const pairs = (a, b) => {
  const others = priced(b);
  return priced(a).flatMap((one) => others.filter(({ offer }) => offer.id === one.offer.id).map((two) => [one, two]));
};

afterEach(() => vi.unstubAllEnvs());

it('adds months and components up to the total', () => {
  holds(scenarios, (scenario) => {
    for (const { bill } of priced(scenario)) {
      expect(bill.months).toHaveLength(12);
      expect(sum(bill.months.map(({ net }) => net))).toEqual(bill.net);
      expect(sum(bill.months.map(({ gross }) => gross))).toEqual(bill.gross);
      expect(sum([...componentTotals(bill).values(), bill.vat])).toEqual(bill.gross);
      expect(bill.months.every(({ net, gross }) => net.dp() <= 2 && gross.dp() <= 2)).toBe(true);
    }
  });
});

it('never charges less for more gas within a tariff', () => {
  holds(scenarios, fc.integer({ min: 1, max: 8 }), kwh, (base, tariff, more) => {
    const scenario = { ...base, tariff };
    for (const [less, greater] of pairs(scenario, { ...scenario, yearlyKwh: base.yearlyKwh.plus(more) })) {
      if (less.tariff === greater.tariff) expect(greater.bill.gross.gte(less.bill.gross)).toBe(true);
    }
  });
});

it('never raises a bill by a cap', () => {
  holds(scenarios, (scenario) => {
    for (const [capped, plain] of pairs({ ...scenario, protected: true }, { ...scenario, protected: false })) {
      expect(capped.bill.gross.lte(plain.bill.gross)).toBe(true);
    }
  });
});

it('gives the same result in every time zone', () => {
  const zones = fc.constantFrom('Europe/Bratislava', 'Pacific/Kiritimati', 'America/Los_Angeles');
  holds(scenarios, zones, (scenario, zone) => {
    const [utc, local] = ['UTC', zone].map((name) => {
      vi.stubEnv('TZ', name);
      return {
        offset: new Date(0).getTimezoneOffset(),
        bills: JSON.stringify(priced(scenario).map(({ bill }) => bill)),
      };
    });
    expect(local.offset).not.toBe(utc.offset);
    expect(local.bills).toBe(utc.bills);
  });
});

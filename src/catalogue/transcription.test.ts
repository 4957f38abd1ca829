// Holds tariffs/ against figures that the documents print, which the files themselves do not contain.
import { describe, expect, it } from 'vitest';
import { Decimal, sum } from '../engine/basics/money.ts';
import { listChanges } from '../engine/prices/listChanges.ts';
import { networkPrintedIn } from '../engine/prices/network.ts';
import { bundledCatalogue } from './bundled.ts';

const list = (offer, validFrom) =>
  bundledCatalogue.lists.find((it) => it.offer === offer && it.validFrom === validFrom);
const ratesOf = (offer, validFrom, tariff) =>
  list(offer, validFrom).schedules[0].tables.map(({ rates }) => rates[tariff]);

// Total | trader | distribution | transport | storage; each as fee, fee with VAT, rate, rate with VAT.
const ZSE_PRINTED = {
  M1: '3.68 4.53 0.13684 0.16831 | 1.50 1.85 0.09705 0.11937 | 2.18 2.68 0.02970 0.03653 | 0.00 0.00 0.00561 0.00690 | 0.00 0.00 0.00448 0.00551',
  M2: '7.23 8.89 0.11824 0.14544 | 1.50 1.85 0.09655 0.11876 | 5.73 7.05 0.01160 0.01427 | 0.00 0.00 0.00561 0.00690 | 0.00 0.00 0.00448 0.00551',
  M3: '11.10 13.65 0.11764 0.14470 | 1.73 2.13 0.09635 0.11851 | 9.37 11.53 0.01120 0.01378 | 0.00 0.00 0.00561 0.00690 | 0.00 0.00 0.00448 0.00551',
  M4: '17.35 21.34 0.11634 0.14310 | 1.73 2.13 0.09595 0.11802 | 15.62 19.21 0.01030 0.01267 | 0.00 0.00 0.00561 0.00690 | 0.00 0.00 0.00448 0.00551',
  M5: '54.21 66.68 0.11534 0.14187 | 2.25 2.77 0.09575 0.11777 | 51.96 63.91 0.00950 0.01169 | 0.00 0.00 0.00561 0.00690 | 0.00 0.00 0.00448 0.00551',
  M6: '65.91 81.07 0.11524 0.14174 | 2.25 2.77 0.09575 0.11777 | 63.66 78.30 0.00940 0.01156 | 0.00 0.00 0.00561 0.00690 | 0.00 0.00 0.00448 0.00551',
  M7: '156.66 192.69 0.11124 0.13682 | 2.25 2.77 0.09575 0.11777 | 154.41 189.92 0.00540 0.00664 | 0.00 0.00 0.00561 0.00690 | 0.00 0.00 0.00448 0.00551',
  M8: '349.26 429.59 0.11074 0.13621 | 2.25 2.77 0.09575 0.11777 | 347.01 426.82 0.00490 0.00603 | 0.00 0.00 0.00561 0.00690 | 0.00 0.00 0.00448 0.00551',
};

it.each(Object.entries(ZSE_PRINTED))("matches ZSE's printed totals and with-VAT rates for %s", (tariff, printed) => {
  const parts = ratesOf('zse', '2025-01-01', tariff).map(({ fee, energy }) => [new Decimal(fee), new Decimal(energy)]);
  const total = [sum(parts.map(([fee]) => fee)), sum(parts.map(([, energy]) => energy))];
  const computed = [total, ...parts].map(([fee, energy], index) => {
    // The list prints these two totals one unit too low in the last place.
    const misprint = index === 0 && ['M6', 'M7'].includes(tariff) ? '0.00001' : 0;
    const withVat = energy.times('1.23').minus(misprint);
    return [fee.toFixed(2), fee.times('1.23').toFixed(2), energy.toFixed(5), withVat.toFixed(5)].join(' ');
  });
  expect(computed.join(' | ')).toBe(printed);
});

it.each([
  ['D1', '2.1120', '0.0611'],
  ['D2', '4.9800', '0.0446'],
  ['D3', '7.7520', '0.0427'],
  ['D4', '24.5880', '0.0488'],
])("matches the 2011 list's with-VAT rates for %s", (tariff, ...printed) => {
  const [{ fee, energy }] = ratesOf('spp-regular', '2011-01-01', tariff);
  expect([fee, energy].map((rate) => new Decimal(rate).times('1.2').toFixed(4))).toEqual(printed);
});

it.each([
  ['D1', 560, '88.49'],
  ['D2', 10000, '680.81'],
  ['D3', 21000, '1359.87'],
])("reproduces ÚRSO's average yearly cost for %s", (tariff, kwh, cost) => {
  const [{ fee, energy }] = ratesOf('regulated-average', '2026-01-01', tariff);
  expect(new Decimal(fee).times(12).plus(new Decimal(energy).times(kwh)).toFixed(2)).toBe(cost);
});

describe('the last-resort annex, which prints no totals', () => {
  const may = list('spp-dpi', '2026-05-01');
  const eight = (rate) => Array(8).fill(rate).join(' ');
  const networkFees = '2.18 5.72 9.36 15.60 51.91 63.60 154.41 347.01';
  const networkRates = '0.0291 0.0110 0.0106 0.0097 0.0089 0.0088 0.0048 0.0043';

  it.each([
    [1, '1.50 1.50 1.58 1.58 2.06 2.06 2.06 2.06', eight('0.0507')],
    [2, eight('1.50'), '0.0344 0.0289 0.0282 0.0278 0.0376 0.0375 0.0433 0.0433'],
    [3, networkFees, networkRates],
    [4, '', eight('0.00766')],
    [5, '', eight('0.00277')],
    [6, eight('1.50'), eight('0.0507')],
    [7, eight('1.50'), '0.0344 0.0289 0.0282 0.0278 0.0376 0.0375 0.0478 0.0478'],
    [8, networkFees, networkRates],
    [9, '', eight('0.00753')],
    [10, '', eight('0.00272')],
  ])("has May's table %i", (number, fees, energies) => {
    const tables = may.schedules.flatMap((schedule) => [...schedule.tables, schedule.cap]);
    const rows = Object.values(tables.find(({ reference }) => reference.en.endsWith(`table ${number}`)).rates);
    const column = (kind) =>
      rows
        .map((row) => row[kind])
        .join(' ')
        .trim();
    expect([column('fee'), column('energy')]).toEqual([fees, energies]);
  });

  it('differs from March only in trader and transport rates', () => {
    const changes = listChanges(list('spp-dpi', '2026-03-01'), may);
    expect(changes.map((it) => [it.customer, it.component, it.tariffs.length, it.before, it.after].join(' '))).toEqual([
      'household trader 8 0.0377 0.0507',
      'household transport 8 0.00688 0.00753',
      'business trader 8 0.0377 0.0507',
      'business transport 8 0.007 0.00766',
    ]);
  });
});

it.each(['heating', 'cooking'])('spreads 100 percent over the %s profile', (name) => {
  expect(Decimal.sum(...bundledCatalogue.profiles.weights[name]).toFixed()).toBe('100');
});

it.each(['2026-03-01', '2026-05-01'])('holds the network tariffs that SPP prints from %s', (validFrom) => {
  const tariff = bundledCatalogue.network.tariffs.find((it) => it.validFrom === validFrom);
  expect(tariff.schedules).toEqual(networkPrintedIn(list('spp-dpi', validFrom)).schedules);
});

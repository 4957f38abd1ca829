import { describe, expect, it } from 'vitest';
import { bundledCatalogue as catalogue } from '../../../catalogue/bundled.ts';
import { Decimal } from '../../basics/money.ts';
import { auditInvoice } from './audit.ts';
import { latestRates } from './latestRates.ts';
import { yearlyKwhOf } from './yearlyKwh.ts';

const YEAR = { from: '2026-01-01', to: '2026-12-31' };
const decimals = (values) =>
  Object.fromEntries(Object.entries(values).map(([name, it]) => [name, typeof it === 'number' ? new Decimal(it) : it]));
const line = (component, per, rate, more) => decimals({ component, per, rate, ...more });

const fee = (quantity, days) => line('bundled', 'month', 7, { quantity, amount: 7 * quantity, ...days });

function audit(lines, { period = YEAR, meters = [], scenario, ...more } = {}) {
  const invoice = {
    period,
    lines: lines.map((it) => ({ ...period, ...it })),
    meters: meters.map(decimals),
    ...decimals(more),
  };
  return auditInvoice(catalogue, { today: '2026-12-17', ...scenario }, invoice);
}
const faults = (result) => result.faults.map(({ kind, code, amount }) => `${kind} ${code} ${amount.toFixed(2)}`);

describe('typed rates', () => {
  const period = { from: '2025-12-01', to: '2026-11-30' };
  const twoPrices = (december) => [
    line('bundled', 'month', 7),
    line('bundled', 'kwh', 0.05, { to: '2025-12-31', ...december }),
    line('bundled', 'mwh', 60, { from: '2026-01-01' }),
  ];

  it('bill two prices across 1 January, each with its kWh', () => {
    const result = audit(twoPrices({ quantity: 2000 }), { period, kwh: 12000, gross: 964.32 });
    expect(result).toMatchObject({ verdict: 'exact', split: false, faults: [], complaint: false });
  });

  it('split the kWh by the profile otherwise, and then prove nothing', () => {
    const result = audit(twoPrices(), { period, kwh: 12000, gross: 964.32 });
    // December is 17.5 %: (84 + 105 + 594) × 1.23
    expect(result.gross.toFixed(2)).toBe('963.09');
    expect(result).toMatchObject({ verdict: 'different', split: true, faults: [], complaint: false });
  });

  it('ask for what is missing or does not fit', () => {
    expect(audit(twoPrices(), { period }).code).toBe('need-kwh');
    expect(audit(twoPrices({ quantity: 2000 }), { period, kwh: 1999 }).code).toBe('kwh-exceeded');
    expect(audit(twoPrices().slice(0, 1), { period, kwh: 1 }).code).toBe('need-rates');
    expect(audit(twoPrices({ from: '2025-11-30' }), { period }).code).toBe('line-outside');
  });

  it('advise no complaint for a total that a missing line could explain', () => {
    const result = audit(twoPrices({ quantity: 2000 }), { period, kwh: 12000, gross: 974.32 });
    expect([faults(result), result.complaint]).toEqual([['arithmetic sum 10.00'], false]);
  });
});

describe('the invoice’s own figures', () => {
  const gas = (amount = 500) => [line('bundled', 'kwh', 0.05, { quantity: 10000, amount })];
  const totals = { net: 500, vat: 115, gross: 615 };
  const meter = (kwh) => [{ start: 100, end: 1100, correction: 1, calorific: 10, kwh }];

  it.each([
    ['arithmetic line 12.30', gas(510), { net: 510, vat: 117.3, gross: 627.3 }],
    ['arithmetic total 10.00', gas(), { ...totals, gross: 625 }],
    ['vat vat 10.00', gas(), { ...totals, vat: 125, gross: 625 }],
    [
      'conversion conversion 12.30',
      [line('bundled', 'kwh', 0.05, { quantity: 10200, amount: 510 })],
      { net: 510, gross: 627.3, meters: meter(10200) },
    ],
  ])('prove %s', (fault, lines, printed) => {
    const result = audit(lines, printed);
    expect([faults(result), result.gross.toFixed(2), result.kwh.toFixed(), result.complaint]).toEqual([
      [fault],
      '615.00',
      '10000',
      true,
    ]);
  });

  it('advise no complaint against a slip in the customer’s favour', () => {
    const result = audit(gas(), { ...totals, vat: 100, gross: 600 });
    expect([faults(result), result.complaint]).toEqual([['vat vat -15.00'], false]);
  });

  it.each([
    ['conversion town 36.90', gas(), { meters: meter(10000), townCorrection: 0.94 }],
    ['conversion billed-kwh 61.50', gas(), { kwh: 9000 }],
    ['conversion billed-kwh -61.50', gas(), { kwh: 11000 }],
    ['arithmetic payments 60.00', gas(), { advances: 540, payments: 600, balance: 75 }],
    ['arithmetic balance 20.00', gas(), { advances: 600, balance: 35 }],
    [
      'arithmetic months 8.61',
      [...gas(), line('bundled', 'month', 7, { quantity: 13 })],
      { net: 591, vat: 135.93, gross: 726.93 },
    ],
    [
      'arithmetic months 25.83',
      [...gas(), fee(3, { to: '2026-03-31' }), fee(12, { from: '2026-04-01' })],
      { net: 605, vat: 139.15, gross: 744.15 },
    ],
    [
      'arithmetic overlap 8.61',
      [...gas(), fee(6, { to: '2026-06-30' }), fee(7, { from: '2026-06-01' })],
      { net: 591, vat: 135.93, gross: 726.93 },
    ],
    ['arithmetic twice 615.00', [...gas(), ...gas()], { net: 1000, vat: 230, gross: 1230 }],
    ['arithmetic twice 103.32', [...gas(), fee(12), fee(12)], { net: 668, vat: 153.64, gross: 821.64 }],
  ])('only suggest %s', (fault, lines, more) => {
    const result = audit(lines, { ...totals, ...more });
    expect([faults(result), result.complaint]).toEqual([[fault], false]);
  });

  it('are not right to the cent where the balance asks for more', () => {
    const result = audit(gas(), { ...totals, advances: 600, balance: 105, side: 'pay' });
    expect([result.verdict, result.difference.toFixed(), result.passed.includes('balance')]).toEqual([
      'different',
      '90',
      false,
    ]);
    expect(audit(gas(), { ...totals, advances: 600, further: 90, balance: 105 }).verdict).toBe('exact');
  });

  it('leave what the listed payments leave, and do not pass the balance', () => {
    const { balance, verdict, passed } = audit(gas(), { ...totals, advances: 540, payments: 600, balance: 75 });
    expect([balance.toFixed(), verdict, passed.includes('balance')]).toEqual(['15', 'different', false]);
  });

  it('may hold other parts, whose VAT is judged only where it is known', () => {
    const whole = { net: 600, vat: 134, gross: 734, advances: 700, balance: 34 };
    const [known, unknown] = [{ net: 100, vat: 19 }, { net: 100 }].map((rest) =>
      audit(gas(), { ...whole, rest: decimals(rest) }),
    );
    expect([known.gross.toFixed(), known.balance.toFixed(), known.passed]).toEqual([
      '615',
      '34',
      ['lines', 'totals', 'vat', 'balance'],
    ]);
    expect([unknown.verdict, unknown.passed]).toEqual(['exact', ['lines', 'totals', 'balance']]);
  });

  it('carry no repeated line into the latest rates', () => {
    expect(latestRates(catalogue.taxes, audit([...gas(), ...gas()])).energy.toFixed()).toBe('0.05');
  });

  it('find nothing in six months twice', () => {
    expect(faults(audit([...gas(), fee(6), fee(6)], { net: 584, vat: 134.32, gross: 718.32 }))).toEqual([]);
  });

  it.each([
    [500.02, []],
    [500.03, ['arithmetic line 0.04']],
  ])('allow a line of %s for 500.00, or not', (amount, expected) => {
    expect(faults(audit(gas(amount), { net: amount }))).toEqual(expected);
  });

  it.each([
    ['follow on', 700, {}, []],
    // 100 m³ × 10 kWh × 0.05 × 1.23
    ['overlap', 600, {}, ['conversion readings 61.50']],
    ['leave a gap', 800, {}, ['conversion readings -61.50']],
    ['are of a meter that was replaced', 600, { meterReplaced: true }, []],
    ['begin at zero', 0, {}, []],
    ['are far apart', 9000, {}, []],
  ])('hold two readings together that %s', (_, start, more, expected) => {
    const factors = { correction: 1, calorific: 10 };
    const meters = [
      { start: 100, end: 700, kwh: 6000, ...factors },
      { start, end: start + 400, kwh: 4000, ...factors },
    ];
    expect(faults(audit(gas(), { ...totals, meters, ...more }))).toEqual(expected);
  });

  it.each([
    ['passes', 1000, [true, []]],
    ['is not judged where a correction number could explain it', 1050, [false, []]],
    ['is questioned where none could', 900, [false, ['conversion conversion 61.50']]],
  ])('have a conversion by one factor that %s', (_, m3, expected) => {
    const result = audit(gas(), { ...totals, meters: [{ m3, calorific: 10, kwh: 10000 }] });
    expect([result.passed.includes('conversion'), faults(result), result.complaint]).toEqual([...expected, false]);
  });

  it('leave VAT unjudged where its rate changed', () => {
    const result = audit(gas(), { period: { from: '2024-07-01', to: '2025-06-30' }, net: 500, vat: 108, gross: 608 });
    expect([result.verdict, result.faults, result.unchecked.includes('vat-changed')]).toEqual(['exact', [], true]);
  });
});

describe('what is regulated', () => {
  const at = (component, rate, more, period) =>
    audit([line(component, 'kwh', rate)], { kwh: 10000, period, ...more, scenario: { tariff: 2, ...more?.scenario } });

  it('lets distribution be 0.0006 €/kWh above the tariff, and no more', () => {
    expect(at('distribution', 0.0116).passed).toContain('distribution');
    expect(faults(at('distribution', 0.0117))).toEqual(['distribution-rate distribution 8.61']);
  });

  it('holds an invoice against the network tariffs of its own year', () => {
    const [tariff] = catalogue.network.tariffs;
    const network = { ...catalogue.network, tariffs: [{ ...tariff, validFrom: '2027-01-01' }] };
    const passes = (year) => {
      const period = { from: `${year}-01-01`, to: `${year}-12-31` };
      const lines = [{ ...period, ...line('distribution', 'kwh', 0.011, { quantity: 10000 }) }];
      const { passed } = auditInvoice(
        { ...catalogue, network },
        { today: '2028-01-20', tariff: 2 },
        { period, lines, meters: [] },
      );
      return passed.includes('distribution');
    };
    expect([2026, 2027, 2028].map(passes)).toEqual([false, true, false]);
  });

  it('holds no distribution for 2025', () => {
    const result = at('distribution', 0.02, {}, { from: '2025-01-01', to: '2025-12-31' });
    expect([result.faults, result.unchecked.includes('distribution-year')]).toEqual([[], true]);
  });

  it('holds an aided rate against the cap only for SPP', () => {
    const scenario = { protected: true };
    expect(at('trader', 0.0289, { scenario, fromSpp: true }).passed).toContain('cap');
    expect(faults(at('trader', 0.0389, { scenario, fromSpp: true }))).toEqual(['trader-cap cap 123.00']);
    expect(faults(at('trader', 0.0389, { scenario }))).toEqual([]);
    expect(faults(at('trader', 0.0389, { fromSpp: true }))).toEqual([]);
  });

  it('names a tariff that is clearly outside its band', () => {
    // (12 × 3.64 − 10 000 × 0.0004) × 1.23
    expect(faults(at('bundled', 0.05, { scenario: { tariff: 3 } }))).toEqual(['tariff tariff 48.81']);
    expect(faults(at('bundled', 0.05, { kwh: 18000, scenario: { tariff: 3 } }))).toEqual([]);
    expect(at('bundled', 0.05, {}, { from: '2026-06-01', to: '2026-08-31' }).unchecked).toContain('short-period');
  });
});

describe('the latest rates', () => {
  function latest(lines, more) {
    const { fee, energy, ...rest } = latestRates(catalogue.taxes, audit(lines, { kwh: 10000, ...more }));
    return { price: `${fee} + ${energy}`, ...rest };
  }
  const scenario = { customer: 'business' };
  const parts = [line('trader', 'month', 1.5), line('trader', 'kwh', 0.04), line('distribution', 'mwh', 11)];

  it('are unknown where a part of the price is billed as a sum', () => {
    const lines = [line('trader', 'kwh', 0.04), line('distribution', 'once', 170)];
    expect(latestRates(catalogue.taxes, audit(lines, { kwh: 10000 }))).toBeUndefined();
  });

  it.each([
    [
      'two prices for the same days',
      [line('bundled', 'kwh', 0.05, { quantity: 6000 }), line('bundled', 'kwh', 0.06, { quantity: 4000 })],
    ],
    ['a fee for some of the months', [line('bundled', 'kwh', 0.05), fee(4)]],
    ['no price of the gas itself', [line('distribution', 'kwh', 0.011)]],
  ])('are unknown where they would not give the last period again: %s', (_, lines) => {
    expect(latestRates(catalogue.taxes, audit(lines, { kwh: 10000 }))).toBeUndefined();
  });

  it('leave out a discount for some of the months, and name it', () => {
    const { price, oneOffDiscount } = latest([...parts, line('other', 'month', -1, { quantity: 3 })]);
    expect([price, oneOffDiscount.toFixed()]).toEqual(['1.5 + 0.051', '3']);
  });

  it('are the last period’s, without one-off fees', () => {
    const lines = [
      line('bundled', 'kwh', 0.05, { to: '2026-06-30' }),
      line('bundled', 'kwh', 0.06, { from: '2026-07-01' }),
    ];
    expect(latest([...lines, line('bundled', 'month', 7), line('other', 'once', 5)]).price).toBe('7 + 0.06');
  });

  it('are the trader’s alone where no distribution is billed', () => {
    expect(latest(parts.slice(0, 2))).toMatchObject({ price: '1.5 + 0.04', traderOnly: true, year: 2026 });
  });

  it('keep a recurring discount, and name a one-off one and add-ons', () => {
    const more = [line('other', 'month', -0.5), line('other', 'once', -10), line('addon', 'month', 2)];
    const { price, discounted, oneOffDiscount, addOns } = latest([...parts, ...more]);
    expect([price, discounted, oneOffDiscount.toFixed(), addOns.toFixed()]).toEqual(['1 + 0.051', true, '10', '24']);
  });

  it('never hold the excise that the comparison adds', () => {
    expect(latest([...parts, line('excise', 'kwh', 0.00132)], { scenario })).toMatchObject({
      price: '1.5 + 0.051',
      exciseExempt: false,
    });
    expect(latest(parts, { scenario, net: 528 })).toMatchObject({ price: '1.5 + 0.051', exciseExempt: true });
    expect(latest([line('bundled', 'kwh', 0.06)], { scenario, net: 600 }).price).toBe('0 + 0.05868');
  });
});

it.each([
  ['2026-01-01', '2026-12-31', 20000, '8250 billed'],
  ['2026-01-01', '2026-11-30', 20000, '20000 printed'],
  // December is 17.5 % of a year's heating, and August 1.5 %.
  ['2026-01-01', '2026-11-30', undefined, '10000 scaled'],
  ['2026-08-01', '2026-08-31', undefined, '550000 too-short'],
])('gives for %s to %s, with %s kWh printed, a year of %s', (from, to, printed, expected) => {
  const result = audit([line('bundled', 'kwh', 0.05)], { kwh: 8250, period: { from, to } });
  const { kwh, basis } = yearlyKwhOf(result, printed && new Decimal(printed));
  expect(`${kwh} ${basis}`).toBe(expected);
});

import { describe, expect, it } from 'vitest';
import { bundledCatalogue } from '../../catalogue/bundled.ts';
import { monthParts } from '../basics/calendar.ts';
import { billContract } from './statement.ts';
import { whatIf } from './whatIf.ts';

const series = (first, last, value) =>
  Object.fromEntries(monthParts({ from: `${first}-01`, to: `${last}-01` }).map(({ month }) => [month, value]));
const flat = (value) => series('2024-04', '2026-12', value);
const without = (values, month) => Object.fromEntries(Object.entries(values).filter(([key]) => key !== month));
const cite = (item) => ({ source: { title: 'Test' }, reference: item });

// FO 500, GO 750 and FX 1.35 give SOP_O 0.02629 for R 11.658, and 0.011259 + 0.018821 = 0.03008 for P 15.2.
// On 1 January 2026, transport fees rise by 1.5 % and the trader's by 4 %.
const indices = {
  fuelOilHigh: flat('510'),
  fuelOilLow: flat('490'),
  gasOilHigh: flat('760'),
  gasOilLow: flat('740'),
  fx: flat('1.35'),
  calorific: flat('10.5'),
  hicp: flat('104'),
  euInflation: { '2024-12': '3' },
};
const shared = {
  from: '2025-01-01',
  to: '2026-12-31',
  capacityRate: '6',
  transportRate: '0.00021',
  formula: 'EUR',
  base: '11.658',
};
const A = {
  ...shared,
  name: 'A',
  contractedKwh: '1200000',
  dailyMaximum: '500',
  distributionFee: '1200',
  distributionRate: '0.021',
  distributionUnit: 'm3',
  transportFee: '164.24',
  traderFee: '697.33',
  kwh: { ...series('2025-01', '2025-12', '80000'), ...series('2026-01', '2026-12', '130000') },
};
const B = {
  ...shared,
  name: 'B',
  from: '2025-07-15',
  formula: 'USD',
  base: '15.2',
  contractedKwh: '600000',
  dailyMaximum: '200',
  distributionFee: '600',
  distributionRate: '0.3',
  distributionUnit: 'cent',
  transportFee: '40',
  traderFee: '200',
  kwh: { ...series('2025-07', '2025-12', '40000'), ...series('2026-01', '2026-12', '50000') },
};
const C = {
  ...shared,
  name: 'C',
  to: '2025-03-10',
  contractedKwh: '400000',
  dailyMaximum: '100',
  distributionFee: '100',
  distributionRate: '0.004',
  distributionUnit: 'kwh',
  transportFee: '10',
  traderFee: '20',
  kwh: flat('10000'),
};
const contract = { points: [A, B, C], indices, top: '0.85', k: '0.25' };

const bill = (changes = {}) => billContract({ ...contract, ...changes }, bundledCatalogue.taxes, cite);
const withIndices = (changes, more) => bill({ indices: { ...indices, ...changes }, ...more });
const monthOf = (point, month, statement = bill()) => statement.biller.billMonth(point, month);
const amounts = ({ invoices }) => invoices[0].bill.lines.map(({ amount }) => amount.toNumber());
const charged = ({ years }) => years.map(({ outcome }) => outcome.bill?.net.toFixed(2) ?? outcome.code);

describe('two years of three points, worked out by hand', () => {
  it('bills FMS_D, VS_D, SOP_D, FMS_P, SOP_P, FMS_O, SOP_O and excise, then VAT', () => {
    const january = monthOf(A, '2025-01');
    expect(amounts(january)).toEqual([100, 250, 160, 164.24, 16.8, 697.33, 2103.2, 105.6]);
    expect(january.invoices[0].bill.gross.toFixed(2)).toBe('4424.52');
  });

  it('indexes both fees on 1 January', () => {
    expect(amounts(monthOf(A, '2026-01'))).toEqual([100, 250, 260, 166.7, 27.3, 725.22, 3417.7, 171.6]);
    expect(amounts(monthOf(B, '2026-01'))).toEqual([50, 100, 150, 40.6, 10.5, 208, 1504, 66]);
  });

  it('indexes a period that starts on or after 1 January, unless the contract starts with it', () => {
    const fees = (point, others) => {
      const lines = amounts(monthOf(point, '2026-04', bill({ points: [...others, point] })));
      return [lines[3], lines[5]];
    };
    expect(fees({ ...A, from: '2026-01-01' }, [{ ...A, to: '2025-12-31' }])).toEqual([166.7, 725.22]);
    expect(fees({ ...B, from: '2026-04-01' }, [A])).toEqual([40.6, 208]);
    expect(fees({ ...B, from: '2026-01-01' }, [])).toEqual([40, 200]);
  });

  it('charges a first and a last month in full', () => {
    expect(amounts(monthOf(B, '2025-07'))).toEqual([50, 100, 120, 40, 8.4, 200, 1203.2, 52.8]);
    expect(amounts(monthOf(C, '2025-03'))).toEqual([8.33, 50, 40, 10, 2.1, 20, 262.9, 13.2]);
    expect(monthOf(C, '2025-04')).toBeUndefined();
  });

  it('charges for the first year’s shortfall and the second year’s excess', () => {
    // 2025: (0.85 × 1 600 000 − 1 230 000) × 0.25 × 0.02629. 2026: (2 160 000 − 1.05 × 1 800 000) × 0.2 × 0.03008.
    expect(charged(bill())).toEqual(['854.43', '1624.32']);
  });

  it('adds it all up', () => {
    // 12 × 3 597.17 + 12 × 5 118.52 + 6 × 1 774.40 + 12 × 2 129.10 + 3 × 406.53
    expect([bill().invoiced.net.toFixed(2), bill().total.net.toFixed(2)]).toEqual(['142003.47', '144482.22']);
  });

  it('bills the remaining fees and the whole year’s minimum after termination', () => {
    const statement = bill({ terminatedOn: '2026-06-10' });
    // 6 × (100 + 250 + 166.70 + 725.22) and 6 × (50 + 100 + 40.60 + 208)
    expect(statement.remaining.map(({ bill }) => bill.net.toFixed(2))).toEqual(['7451.52', '2391.60']);
    // (1 530 000 − 1 080 000) × 0.25 × 0.02629
    expect(charged(statement)).toEqual(['854.43', '2957.63']);
  });

  it('evaluates a year that termination leaves without supply at the last rate in force', () => {
    expect(charged(bill({ terminatedOn: '2025-12-31' }))[1]).toBe('10055.93');
  });

  it('bills a point that ends early for its remaining fees, and for its capacity only if the contract ends too', () => {
    const points = [A, { ...C, endedOn: '2025-01-31' }];
    const left = (terminatedOn) => bill({ points, terminatedOn }).remaining.at(-1).bill.net.toFixed(2);
    // 2 × (8.33 + 10 + 20), and 2 × 50 of capacity.
    expect([left(), left('2026-06-10'), left('2025-01-31')]).toEqual(['76.66', '76.66', '176.66']);
  });
});

describe('index series', () => {
  const rateIn = (month, statement) => monthOf(A, month, statement).traderRate.toString();

  it('counts an oil price in the nine months after it, and the exchange rate in the next one', () => {
    // FO rises by 135: 0.03913 × 135 ÷ 1.35 ÷ 1000 = 0.003913, on top of 0.026291.
    const oil = withIndices({ fuelOilHigh: { ...indices.fuelOilHigh, '2025-02': '2940' } });
    expect(['02', '03', '11', '12'].map((month) => rateIn(`2025-${month}`, oil))).toEqual([
      '0.02629',
      '0.0302',
      '0.0302',
      '0.02629',
    ]);
    // 0.011658 + (0.03913 × 327.9 + 0.02517 × 467.5) ÷ 1000
    const fx = withIndices({ fx: { ...indices.fx, '2025-02': '1' } });
    expect(['02', '03', '04'].map((month) => rateIn(`2025-${month}`, fx))).toEqual(['0.02629', '0.03626', '0.02629']);
  });

  it('takes HICP from November to October', () => {
    const hicp = { ...flat('100'), '2024-10': '900', '2024-11': '112', '2025-10': '112', '2025-11': '900' };
    expect(amounts(monthOf(B, '2026-01', withIndices({ hicp })))[5]).toBe(204);
  });

  it('uses the last known oil mean and marks the invoice provisional', () => {
    const statement = withIndices({ gasOilLow: without(indices.gasOilLow, '2026-10') });
    expect(statement.months.filter((month) => month.provisional).map(({ month }) => month)).toEqual([
      '2026-11',
      '2026-12',
    ]);
    expect(statement.standIns).toEqual([{ series: 'gasOilLow', month: '2026-10' }]);
    expect(statement.total.net.toFixed(2)).toBe('144482.22');
  });

  it('uses the last known calorific value without making the invoice provisional', () => {
    const billed = monthOf(
      A,
      '2025-06',
      withIndices({ calorific: { '2024-12': '10.5', '2025-03': '7', '2025-06': '14' } }),
    );
    expect([amounts(billed)[2], billed.provisional]).toEqual([240, false]);
  });

  it('names the month and the series of a gap, and evaluates no year with one', () => {
    const statement = withIndices(
      { fx: without(indices.fx, '2025-04') },
      { points: [{ ...A, kwh: without(A.kwh, '2025-09') }, B, C] },
    );
    expect(statement.gaps).toEqual([
      { series: 'fx', month: '2025-04' },
      { series: 'kwh', month: '2025-09', point: 'A' },
    ]);
    expect(statement.unbilled).toEqual(['2025-05', '2025-09']);
    expect(charged(statement)).toEqual(['incomplete', '1624.32']);
  });

  it('bills no month of a year whose indexation is unknown', () => {
    const { gaps, months } = withIndices({ euInflation: {} });
    expect([gaps, months.length]).toEqual([[{ series: 'euInflation', month: '2024-12' }], 12]);
  });
});

describe('the corridor', () => {
  const taking = (kwh, more) =>
    bill({ points: [{ ...A, to: '2025-12-31', kwh: { ...flat('0'), '2025-06': kwh } }], ...more });

  it.each([
    ['1019000', '6.57'],
    ['1020000', 'within'],
    ['1260000', 'within'],
    ['1261000', '5.26'],
  ])('turns %s of 1 200 000 kWh into %s', (kwh, expected) => {
    expect(charged(taking(kwh))).toEqual([expected]);
  });

  it('charges a lump sum with nothing taken', () => {
    expect(charged(taking('0'))).toEqual(['6703.95']);
    expect(taking('0').years[0].outcome.perKwh).toBeUndefined();
  });

  it('takes the coefficients of a customer with several suppliers, and an agreed total', () => {
    expect(charged(taking('0', { top: '1', k: '0.5', agreedKwh: { '2025-01': '1000000' } }))).toEqual(['13145.00']);
  });

  it('evaluates from the contract’s start, or by calendar year', () => {
    const agreed = (calendarYears) =>
      bill({ points: [B], calendarYears }).years.map((year) => [year.to, year.agreedKwh.toNumber()]);
    expect(agreed(false)).toEqual([
      ['2026-06-30', 600_000],
      ['2026-12-31', 300_000],
    ]);
    expect(agreed(true)).toEqual([
      ['2025-12-31', 300_000],
      ['2026-12-31', 600_000],
    ]);
  });
});

describe('overruns of a daily maximum of 500 m³, at 2 € a m³', () => {
  function overruns(dailyM3, more, rates = { overrunRate: '2', entryOverrunRate: '1' }) {
    const billed = monthOf({ ...A, ...rates, dailyM3 }, Object.keys(dailyM3)[0].slice(0, 7), bill(more));
    return Array.isArray(billed) ? billed : amounts(billed).slice(8);
  }

  it.each([
    ['2025-03-31', '525', []],
    ['2025-03-31', '526', [2]],
    ['2025-04-01', '550', []],
    ['2025-09-30', '551', [2]],
    ['2025-10-01', '551', [52]],
    // The 25-hour day allows 546.875 m³.
    ['2025-10-25', '551', [8.25]],
    ['2025-10-26', '551', [52]],
    ['2026-10-24', '551', [8.25]],
    ['2026-10-31', '551', [52]],
  ])('on %s charge %s m³ with %j', (day, m3, expected) => {
    expect(overruns({ [day]: m3 })).toEqual(expected);
  });

  it('are limited to the largest, and charged again on days of an overrun at the entry', () => {
    expect(
      overruns({ '2025-01-07': '535', '2025-01-08': '555' }, { overrunsCharged: 1, entryDays: ['2025-01-07'] }),
    ).toEqual([60, 10]);
  });

  it('are a gap without a rate', () => {
    expect(overruns({ '2025-01-07': '535' }, {}, {})).toEqual([
      { series: 'overrunRate', month: '2025-01', point: 'A' },
    ]);
  });
});

it('prorates billing periods shorter than a month, and still charges a first month in full', () => {
  const traderFees = (point, month) =>
    monthOf(point, month, bill({ billingDays: [11, 21] })).invoices.map(({ bill }) => bill.lines[5].amount.toNumber());
  expect(traderFees(B, '2025-09')).toEqual([66.67, 66.67, 66.67]);
  expect(traderFees(B, '2025-07')).toEqual([129.03, 70.97]);
});

it('works out other oil prices, exchange rates and volumes', () => {
  // Doubling oil and the dollar's rate leaves the EUR formula as it was.
  const changed = whatIf(contract, { oil: '100', fx: '100', volume: '-50' });
  expect(amounts(monthOf(changed.points[0], '2025-01', bill(changed)))[6]).toBe(1051.6);
});

it('takes 20 years and 1 000 points, and refuses more', () => {
  const many = (count) => Array.from({ length: count }, () => ({ ...C, to: '2025-01-31' }));
  expect(bill({ points: many(1000) }).invoiced.net.toFixed(2)).toBe('406530.00');
  expect(() => bill({ points: many(1001) })).toThrow('too-many-points');
  expect(bill({ points: [{ ...A, to: '2044-12-31' }] }).years).toHaveLength(20);
  expect(() => bill({ points: [{ ...A, to: '2045-01-01' }] })).toThrow('too-many-years');
});

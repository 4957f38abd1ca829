/** Invented figures that show the screen working. No price, index or volume here is market data. */
import { monthIndexOf, yearOf } from '../../../engine/basics/calendar.ts';
import { Decimal } from '../../../engine/basics/money.ts';
import type { Format } from '../../../i18n/format.ts';
import {
  BLANK_CONTRACT,
  BLANK_SUPPLY,
  type ContractDraft,
  type SupplyDraft,
  type Texts,
} from '../../../input/large/draft.ts';
import type { Field } from '../../../input/large/fieldKinds.ts';
import { POINT_FIELDS, SUPPLY_FIELDS } from '../../../input/large/fieldRules.ts';
import { largeMessages } from '../messages/screen.ts';
import { indexMonths, monthsOf } from './seriesDates.ts';

const TERM = { from: '2025-01-01', to: '2026-12-31' };
/** Per cent of a year's gas, January first. */
const SEASON = [15, 13, 11, 7, 4, 3, 3, 3, 5, 9, 12, 15];
/** The share of the contracted quantity that is taken: one year below the corridor and one above it. */
const TAKEN: Record<string, string> = { 2025: '0.8', 2026: '1.1' };

const POINTS = [
  {
    ...TERM,
    contractedKwh: '2400000',
    dailyMaximum: '1400',
    traderFee: '600',
    transportFee: '150',
    formula: 'EUR',
    base: '12',
  },
  {
    ...TERM,
    contractedKwh: '1200000',
    dailyMaximum: '700',
    traderFee: '350',
    transportFee: '70',
    formula: 'USD',
    base: '15',
  },
  {
    ...TERM,
    from: '2025-07-15',
    contractedKwh: '800000',
    dailyMaximum: '450',
    traderFee: '200',
    transportFee: '40',
    formula: 'EUR',
    base: '12',
  },
];
const SHARED = {
  yearlyFee: '1200',
  capacityRate: '6',
  variableRate: '0.03',
  transportRate: '0.0002',
  overrunRate: '4',
};

/** The invented indices fall and rise in even steps, over this many months. */
const WAVE_MONTHS = 20;
const stepsFromMiddle = (index: number): number => Math.abs((index % WAVE_MONTHS) - WAVE_MONTHS / 2) - WAVE_MONTHS / 4;

/** The figures among `texts`, as a visitor would have typed them. */
function typed(texts: Texts, fields: Record<string, Field>, format: Format): Texts {
  const entries = Object.entries(texts).map(([name, text]) => [name, fields[name]!.rule ? format.typed(text) : text]);
  return Object.fromEntries(entries) as Texts;
}

export function exampleContract(format: Format): ContractDraft {
  const t = largeMessages[format.language].example;
  const months = indexMonths(TERM);
  const wave = (middle: string, step: string): Texts =>
    Object.fromEntries(
      months.map((month, index) => [month, format.typed(new Decimal(step).times(stepsFromMiddle(index)).plus(middle))]),
    );
  const points = POINTS.map((point, index) => {
    const kwhIn = (month: string): Decimal =>
      new Decimal(point.contractedKwh).times(TAKEN[yearOf(month)]!).times(SEASON[monthIndexOf(month)]!).div(100);
    return {
      texts: { ...typed({ ...point, ...SHARED }, POINT_FIELDS, format), name: t.points[index]! },
      kwh: Object.fromEntries(monthsOf(point).map((month) => [month, format.typed(kwhIn(month))])),
      dailyM3: index === 0 ? { '2026-01-12': format.typed(1450), '2026-01-13': format.typed(1560) } : ({} as Texts),
    };
  });
  const indices = {
    fuelOilHigh: wave('510', '20'),
    fuelOilLow: wave('490', '20'),
    gasOilHigh: wave('760', '25'),
    gasOilLow: wave('740', '25'),
    fx: wave('1.15', '0.004'),
    calorific: wave('10.7', '0.01'),
    hicp: wave('103', '0.1'),
    euInflation: { '2024-12': '3' },
  };
  return { ...BLANK_CONTRACT, invented: true, texts: { title: t.title }, points, indices };
}

export function exampleSupply(format: Format): SupplyDraft {
  const rates = {
    monthlyFee: '100',
    capacityRate: '6',
    distributionRate: '0.003',
    transportRate: '0.005',
    traderRate: '0.06',
  };
  const texts = { yearlyKwh: '2400000', from: '2026-11-16', capacity: '1400', storageRate: '0.004', ...rates };
  return { ...BLANK_SUPPLY, invented: true, texts: typed(texts, SUPPLY_FIELDS, format) };
}

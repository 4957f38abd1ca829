/** One point's rates in one month. */
import { type Month, yearOf } from '../basics/calendar.ts';
import { Decimal, roundToCent } from '../basics/money.ts';
import type { Charge } from '../billing/bill.ts';
import { type Cite, type Contract, type ContractPoint, type Gap, termOf } from './contract.ts';
import { indexedTraderFee, indexedTransportFee, oilIndexedRate } from './formulas.ts';
import { inflationFor, type Market, marketOf, remembered } from './market.ts';

interface Indexation {
  year: number;
  euInflation: Decimal;
  hicp: Decimal;
}

/** The charges that do not depend on the gas taken. */
interface Fees {
  charges: Charge[];
  indexations: Indexation[];
  gaps: Gap[];
}

export interface PointRates {
  charges: Charge[];
  traderRate: Decimal;
  market: Market;
  indexations: Indexation[];
  /** The missing values for which older ones stand in. */
  standIns: Gap[];
  /** 1.3.3: an oil price is missing, so a corrected invoice will follow. */
  provisional: boolean;
}

export interface Pricer {
  feesOf: (point: ContractPoint, year: number) => Fees;
  ratesOf: (point: ContractPoint, month: Month) => PointRates | Gap[];
}

/** 1.1.3: SOP_D. */
function distributionRateOf({ distributionRate, distributionUnit }: ContractPoint, { calorific }: Market): Decimal {
  const divisor = { m3: calorific.value!, kwh: 1, cent: 100 }[distributionUnit];
  return new Decimal(distributionRate).div(divisor).toDecimalPlaces(5);
}

export function pricerOf({ indices, gasOilBase, points }: Contract, cite: Cite): Pricer {
  const marketIn = marketOf(indices);
  const inflationIn = remembered((year: number) => inflationFor(indices, year));

  const firstYear = yearOf(termOf(points).from);

  /** 1.2.3, 1.3.4: each January of the contract indexes every period that ends after it, even one yet to start. */
  function fees(point: ContractPoint, upToYear: number): Fees {
    let [transport, trader] = [new Decimal(point.transportFee), new Decimal(point.traderFee)];
    const indexations: Indexation[] = [];
    const gaps: Gap[] = [];
    for (let year = firstYear + 1; year <= upToYear && point.to > `${year}-01-01`; year++) {
      const { eu, hicpSum } = inflationIn(year);
      gaps.push(...eu.gaps, ...hicpSum.gaps);
      if (!eu.value || !hicpSum.value) continue;
      transport = indexedTransportFee(transport, eu.value);
      trader = indexedTraderFee(trader, hicpSum.value);
      indexations.push({ year, euInflation: eu.value, hicp: hicpSum.value.div(12) });
    }
    const distribution = roundToCent(new Decimal(point.distributionFee).div(12));
    const capacity = { rate: new Decimal(point.capacityRate), capacity: new Decimal(point.dailyMaximum) };
    const charges: Charge[] = [
      { component: 'distribution', kind: 'fee', rate: distribution, citation: cite('distributionFee') },
      { component: 'distribution', kind: 'capacity', ...capacity, citation: cite('capacity') },
      { component: 'transport', kind: 'fee', rate: transport, citation: cite('transportFee') },
      { component: 'trader', kind: 'fee', rate: trader, citation: cite('traderFee') },
    ];
    return { charges, indexations, gaps };
  }

  const feesByPoint = remembered((point: ContractPoint) => remembered((year: number) => fees(point, year)));
  const feesOf: Pricer['feesOf'] = (point, year) => feesByPoint(point)(year);

  function ratesOf(point: ContractPoint, month: Month): PointRates | Gap[] {
    const market = marketIn(month);
    const { fuelOil, gasOil, fx, calorific } = market;
    const needed = [fuelOil, gasOil, fx, ...(point.distributionUnit === 'm3' ? [calorific] : [])];
    const { charges: fixed, indexations, gaps: feeGaps } = feesOf(point, yearOf(month));
    const gaps = [...needed.flatMap((lookup) => (lookup.value ? [] : lookup.gaps)), ...feeGaps];
    if (gaps.length > 0) return gaps;
    const { formula, base } = point;
    const oil = { fuelOil: fuelOil.value!, gasOil: gasOil.value!, fx: fx.value! };
    const traderRate = oilIndexedRate({ formula, base, gasOilBase, ...oil });
    const rates = [
      ['distribution', distributionRateOf(point, market)],
      ['transport', new Decimal(point.transportRate)],
      ['trader', traderRate],
    ] as const;
    const charges = rates.flatMap(([component, rate]): Charge[] => [
      ...fixed.filter((charge) => charge.component === component),
      { component, kind: 'energy', rate, citation: cite(`${component}Rate`) },
    ]);
    const provisional = fuelOil.gaps.length + gasOil.gaps.length > 0;
    return { charges, traderRate, market, indexations, provisional, standIns: needed.flatMap(({ gaps }) => gaps) };
  }

  return { feesOf, ratesOf };
}

/** The figures of the charts that are fetched on demand, all taken from bills. */
import type { Taxes } from '../../../engine/basics/catalogue.ts';
import { Decimal, sum } from '../../../engine/basics/money.ts';
import { type Component, componentTotals } from '../../../engine/billing/bill.ts';
import { isPriced } from '../../../engine/comparison/verdict.ts';
import { standardBands } from '../../../engine/consumption/bands.ts';
import { type PricedQuote, type Quote, quoteMain } from '../../../engine/prices/quote.ts';
import { type Span, spanOf } from '../../../engine/prices/range.ts';
import { terms } from '../../../i18n/messages/terms.ts';
import { type ChartData, COMPONENT_STYLES, rowValues } from '../../../ui/chart/series.ts';
import { chartMessages } from '../messages/charts.ts';
import type { Result } from '../result/result.ts';
import { overMonths } from './monthlyData.ts';

type Build = (result: Result, quotes: Quote[], taxes: Taxes) => ChartData;

/** A running total exists only up to an offer's first unpriced month. */
const cumulative: Build = (result, quotes) =>
  overMonths(result, quotes, ({ months }, index) =>
    months[index]?.month === result.months[index]
      ? sum(months.slice(0, index + 1).map((month) => month[result.shown]))
      : undefined,
  );

const parts: Build = ({ format, shown }, quotes) => {
  const t = terms[format.language];
  const partsOf = ({ bill }: PricedQuote): Map<string, Decimal> =>
    new Map<string, Decimal>([...componentTotals(bill), ...(shown === 'gross' ? [['vat', bill.vat] as const] : [])]);
  const rows = quotes.filter(isPriced).map((quote) => ({
    label: format.text(quote.list.name),
    ...rowValues([...partsOf(quote).keys()].map((key) => [key, spanOf(quote, (end) => partsOf(end).get(key))])),
  }));
  const series = (Object.keys(COMPONENT_STYLES) as (Component | 'vat')[])
    .filter((key) => rows.some(({ values }) => key in values))
    .map((key) => ({ key, label: key === 'vat' ? t.vat : t.component[key], style: COMPONENT_STYLES[key] }));
  return {
    kind: 'bars',
    series,
    rows,
    rowTitle: chartMessages[format.language].offer,
    formatValue: format.money,
  };
};

/** The yearly cost if the first supply point took `kwh` and the others stayed as they are. */
function costAt(kwh: Decimal, quote: Quote, { scenario, shown }: Result, taxes: Taxes): Span | undefined {
  return spanOf<Quote>(quote, ({ offer, points = [] }) => {
    const bills = [quoteMain(taxes, offer, { ...scenario, yearlyKwh: kwh }), ...points.slice(1)].map(
      ({ bill }) => bill,
    );
    return bills.every((bill) => bill !== null) ? sum(bills.map((bill) => bill[shown])) : undefined;
  });
}

const CURVE_STEPS = 12;
const SHORTEST_CURVE_KWH = 3000;

/** Reaches about twice the visitor's consumption, with a point on each side of every band limit so that jumps show. */
const curve: Build = (result, quotes, taxes) => {
  const { scenario, format, seriesOf } = result;
  const { yearlyKwh } = scenario;
  const step = Decimal.max(yearlyKwh.times(2), SHORTEST_CURVE_KWH).div(CURVE_STEPS).toSignificantDigits(2);
  const end = step.times(CURVE_STEPS);
  const limits = quotes
    .flatMap(({ list }) => list.schedules.flatMap(({ bands }) => bands))
    .flatMap(({ upToKwh }) =>
      upToKwh !== null && end.gt(upToKwh) ? [new Decimal(upToKwh), new Decimal(upToKwh).plus(1)] : [],
    );
  const steps = Array.from({ length: CURVE_STEPS + 1 }, (_, index) => step.times(index));
  const points = [...new Map([...steps, ...limits, yearlyKwh].map((kwh) => [kwh.toFixed(), kwh])).values()];
  const here = chartMessages[format.language].here;
  return {
    kind: 'curve',
    series: quotes.map(seriesOf),
    rowTitle: terms[format.language].consumption,
    formatValue: format.money,
    rows: points
      .sort((a, b) => a.comparedTo(b))
      .map((kwh) => ({
        x: kwh.toNumber(),
        label: format.quantity(kwh, 'kWh') + (kwh.eq(yearlyKwh) ? ` (${here})` : ''),
        ...rowValues(quotes.map((quote) => [quote.offer.id, costAt(kwh, quote, result, taxes)])),
      })),
    marks: [
      ...standardBands(scenario.customer)
        .map(({ tariff, upToKwh }) => ({ at: Number(upToKwh), label: tariff }))
        .filter(({ at }) => end.gt(at)),
      { at: yearlyKwh.toNumber(), label: here, strong: true },
    ],
  };
};

export const CHARTS = { cumulative, parts, curve };

import { monthParts, yearOf } from '../../../engine/basics/calendar.ts';
import { termOf } from '../../../engine/large/contract.ts';
import { CORRIDOR_TOP } from '../../../engine/large/evaluation.ts';
import type { ContractMonth, Statement } from '../../../engine/large/statement.ts';
import type { Format } from '../../../i18n/format.ts';
import { terms } from '../../../i18n/messages/terms.ts';
import { type ChartData, type ChartRow, COMPONENT_STYLES } from '../../../ui/chart/series.ts';
import { statementMessages } from '../messages/statement.ts';

export const COMPONENTS = ['trader', 'distribution', 'transport', 'excise'] as const;

/** A month that is not billed is a gap. */
function byMonth(
  { biller, months }: Statement,
  format: Format,
  valuesOf: (month: ContractMonth) => ChartRow['values'],
): Pick<ChartData, 'rows' | 'rowTitle'> {
  const rows = monthParts(termOf(biller.contract.points)).map(({ month }) => {
    const billed = months.find((known) => known.month === month);
    const tick = `${format.shortMonth(month)} ${month.slice(2, 4)}`;
    return { label: format.month(month), tick, values: billed ? valuesOf(billed) : {} };
  });
  return { rows, rowTitle: terms[format.language].month };
}

function price(statement: Statement, format: Format): ChartData {
  const t = statementMessages[format.language];
  return {
    kind: 'lines',
    series: (['meanPrice', 'highestRate', 'lowestRate'] as const).map((key, style) => ({ key, style, label: t[key] })),
    ...byMonth(statement, format, ({ kwh, net, lowestRate, highestRate }) => ({
      meanPrice: kwh.isZero() ? undefined : net.div(kwh),
      lowestRate,
      highestRate,
    })),
    formatValue: (value) => format.energyRate(value, 5),
    formatTick: (value) => format.money(value, 2, 4),
  };
}

function components(statement: Statement, format: Format): ChartData {
  return {
    kind: 'columns',
    series: COMPONENTS.map((key) => ({
      key,
      style: COMPONENT_STYLES[key],
      label: terms[format.language].component[key],
    })),
    ...byMonth(statement, format, (month) => month.components),
    formatValue: format.money,
  };
}

function years({ years, biller }: Statement, format: Format): ChartData {
  const t = terms[format.language];
  return {
    kind: 'columns',
    series: [{ key: 'share', style: 0, label: t.consumption }],
    rowTitle: t.year,
    rows: years.map((year) => {
      const known = year.outcome.code !== 'incomplete' && year.agreedKwh.gt(0);
      const share = known ? year.takenKwh.div(year.agreedKwh).toDecimalPlaces(4) : undefined;
      return { label: format.period(year), tick: String(yearOf(year.from)), values: { share } };
    }),
    formatValue: format.percent,
    formatTick: format.percent,
    marks: [biller.contract.top, CORRIDOR_TOP].map((at) => ({ at: Number(at), label: format.percent(at) })),
  };
}

export const CHARTS = { price, components, years };

/** The year as running totals at each month's end, taken from its bills. */
import type { AdvanceOutlook, YearOutcome } from '../../../engine/advance/outlook.ts';
import { advancesBy } from '../../../engine/advance/payments.ts';
import { lastDayOf } from '../../../engine/basics/calendar.ts';
import { type Decimal, sum } from '../../../engine/basics/money.ts';
import { between, exactly } from '../../../engine/prices/range.ts';
import type { Format } from '../../../i18n/format.ts';
import { terms } from '../../../i18n/messages/terms.ts';
import { type ChartData, OWN_STYLES, rowValues } from '../../../ui/chart/series.ts';
import { chartMessages } from './messages/answer.ts';

const STYLES = { soFar: OWN_STYLES.first, ahead: OWN_STYLES.second, advances: OWN_STYLES.third };

export function runningTotals(outlook: AdvanceOutlook, format: Format): ChartData {
  const t = chartMessages[format.language];
  const { bill, range, soFar, year, amount, payments, progress, varies } = outlook;
  const isRead = (month: string): boolean => soFar !== undefined && (lastDayOf(month) < soFar.on || year.to < soFar.on);
  const read = bill.months.filter(({ month }) => isRead(month)).length;
  const rows = bill.months.map(({ month }, index) => {
    const upToHere = (outcome: YearOutcome): Decimal =>
      sum(outcome.bill.months.slice(0, index + 1).map(({ gross }) => gross));
    const certain = !varies.price && (index < read || !varies.weather);
    const cost = certain ? exactly(upToHere(outlook)) : between(upToHere(range.low), upToHere(range.high));
    // The band begins at the last month that was read, so that the two join.
    const ahead = index >= read - 1 && read < bill.months.length;
    return {
      label: format.month(month),
      tick: format.shortMonth(month),
      ...rowValues([
        ['soFar', index < read ? cost : undefined],
        ['ahead', ahead ? cost : undefined],
        ['advances', exactly(advancesBy(lastDayOf(month), payments, amount, progress))],
      ]),
    };
  });
  const series = (['soFar', 'ahead', 'advances'] as const)
    .filter((key) => rows.some(({ values }) => values[key]))
    .map((key) => ({ key, label: t[key], style: STYLES[key], dashed: key === 'advances' }));
  return {
    kind: 'lines',
    series,
    rows,
    rowTitle: terms[format.language].month,
    formatValue: (value) => format.money(value, 0),
  };
}

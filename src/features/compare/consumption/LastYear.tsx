import { type ReactNode, useMemo } from 'react';
import { worthToday } from '../../../engine/advance/todaysPrice.ts';
import type { Decimal } from '../../../engine/basics/money.ts';
import type { YearOnYear } from '../../../engine/consumption/yearOnYear.ts';
import type { Format } from '../../../i18n/format.ts';
import { useFormat, useMessages } from '../../../i18n/language.ts';
import { terms } from '../../../i18n/messages/terms.ts';
import { useCatalogue } from '../../../state/useCatalogue.ts';
import { Chart } from '../../../ui/chart/Chart.tsx';
import { type ChartData, OWN_STYLES } from '../../../ui/chart/series.ts';
import { NamedFigure } from '../../../ui/Facts.tsx';
import { lastYearMessages } from '../messages/lastYear.ts';
import { usePayer } from '../result/usePayer.ts';

function bothYears({ months }: YearOnYear, format: Format): ChartData {
  const t = lastYearMessages[format.language];
  return {
    kind: 'lines',
    series: [
      { key: 'latest', label: t.latest, style: OWN_STYLES.first },
      { key: 'earlier', label: t.earlier, style: OWN_STYLES.third, dashed: true },
    ],
    rows: months.map(({ month, kwh, earlierKwh }) => ({
      label: format.month(month),
      tick: format.shortMonth(month),
      values: { latest: kwh, earlier: earlierKwh },
    })),
    rowTitle: terms[format.language].month,
    formatValue: (value) => format.quantity(value, 'kWh', 0),
    formatTick: (value) => format.number(value, 0, 0),
  };
}

/** How much more or less gas was used than on the same days a year before. `yearlyKwh` decides the tariff. */
export function LastYear({ compared, yearlyKwh }: { compared: YearOnYear; yearlyKwh: Decimal }): ReactNode {
  const t = useMessages(lastYearMessages);
  const format = useFormat();
  const catalogue = useCatalogue();
  const { payer, aidAnswered } = usePayer(yearlyKwh);
  const { period, kwh, earlierKwh, previous } = compared;
  const change = kwh.minus(earlierKwh).round();
  const worth = useMemo(
    () => worthToday(catalogue, payer, aidAnswered, compared.kwh.minus(compared.earlierKwh).abs()),
    [catalogue, payer, aidAnswered, compared],
  );
  const data = useMemo(() => bothYears(compared, format), [compared, format]);

  const share = earlierKwh.gt(0) ? ` (${format.percent(change.abs().div(earlierKwh).toDecimalPlaces(2))})` : '';
  const amount = format.quantity(change.abs(), 'kWh') + share;
  const euros = worth && (worth.low.eq(worth.high) ? format.money(worth.low, 0) : format.span(worth));
  const days = format.period(period);
  return (
    <div data-chart="years" className="space-y-2">
      <p className="text-sm">
        <strong>{change.isZero() ? t.same(days) : t.change(days, amount, change.gt(0), euros)}</strong> {t.weather}{' '}
        {previous && (
          <>
            {t.previous}{' '}
            <NamedFigure name="previous-kwh" value={previous.yearlyKwh.toFixed()}>
              {(previous.share ? `${t.about} ` : '') + format.quantity(previous.yearlyKwh, 'kWh')}
            </NamedFigure>
            .
          </>
        )}
      </p>
      <Chart title={t.title} data={data} />
    </div>
  );
}

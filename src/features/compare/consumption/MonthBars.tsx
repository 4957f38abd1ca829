import type { ReactNode } from 'react';
import { Decimal } from '../../../engine/basics/money.ts';
import type { MeasuredYear } from '../../../engine/consumption/measuredYear.ts';
import { useFormat, useMessages } from '../../../i18n/language.ts';
import { ownConsumptionMessages } from '../messages/ownConsumption.ts';

/** The shape of the year at a glance: a misread month stands out here before it does in any figure. */
export function MonthBars({ months }: Pick<MeasuredYear, 'months'>): ReactNode {
  const t = useMessages(ownConsumptionMessages);
  const format = useFormat();
  const most = Decimal.max(1, ...months.map(({ kwh }) => kwh));
  const names = months.map(({ kwh }, index) => `${format.monthName(index)} ${format.quantity(kwh, 'kWh', 0)}`);
  return (
    <div
      role="img"
      aria-label={`${t.byMonth}: ${names.join(', ')}`}
      className="ml-auto grid max-w-72 flex-1 basis-36 grid-cols-12 gap-0.5"
    >
      {months.map(({ kwh, estimated }, index) => (
        <div key={index} title={names[index]} className="text-center text-xs text-muted uppercase">
          <div className="flex h-14 items-end border-b border-edge">
            <div
              className={`w-full rounded-t-xs border border-b-0 border-accent ${estimated ? 'border-dashed' : 'bg-accent'}`}
              style={{ height: `${kwh.div(most).times(100).toFixed(1)}%` }}
            />
          </div>
          {format.monthName(index)[0]}
        </div>
      ))}
    </div>
  );
}

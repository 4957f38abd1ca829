import type { ReactNode } from 'react';
import { Decimal } from '../../../engine/basics/money.ts';
import type { MeasuredYear } from '../../../engine/consumption/measuredYear.ts';
import { useFormat, useMessages } from '../../../i18n/language.ts';
import { ownConsumptionMessages } from '../messages/ownConsumption.ts';

interface Props extends Pick<MeasuredYear, 'months'> {
  /** Inside a button: lower, and not read out. */
  small?: boolean;
}

/** The shape of the year at a glance: a misread month stands out here before it does in any figure. */
export function MonthBars({ months, small }: Props): ReactNode {
  const t = useMessages(ownConsumptionMessages);
  const format = useFormat();
  const most = Decimal.max(1, ...months.map(({ kwh }) => kwh));
  const names = months.map(({ kwh }, index) => `${format.monthName(index)} ${format.quantity(kwh, 'kWh', 0)}`);
  const label = small ? { 'aria-hidden': true } : { role: 'img', 'aria-label': `${t.byMonth}: ${names.join(', ')}` };
  return (
    <span
      {...label}
      className={`ml-auto grid flex-1 grid-cols-12 gap-0.5 ${small ? 'max-w-32 basis-20' : 'max-w-72 basis-36'}`}
    >
      {months.map(({ kwh, estimated }, index) => (
        <span key={index} title={names[index]} className="text-center text-xs text-muted uppercase">
          <span className={`flex items-end border-b border-edge ${small ? 'h-8' : 'h-14'}`}>
            <span
              className={`w-full rounded-t-xs border border-b-0 border-accent ${estimated ? 'border-dashed' : 'bg-accent forced-colors:bg-[CanvasText]'}`}
              style={{ height: `${kwh.div(most).times(100).toFixed(1)}%` }}
            />
          </span>
          {!small && format.monthName(index)[0]}
        </span>
      ))}
    </span>
  );
}

import type { ReactNode } from 'react';
import { useFormat } from '../../i18n/language.ts';
import { type ChartData, type ChartRow, valueText } from './series.ts';
import { Swatch } from './Swatch.tsx';

/** The figures of the row that is pointed at. */
export function Readout({ data, row }: { data: ChartData; row: ChartRow }): ReactNode {
  const format = useFormat();
  return (
    <div
      role="status"
      className="max-w-[22em] rounded-lg border border-line bg-surface p-[8px] text-[length:max(1em,12px)] shadow-lg"
    >
      <p className="font-semibold">{row.label}</p>
      {data.series.map((series) => {
        const text = valueText(data, row, series.key, format);
        return (
          text && (
            <p key={series.key} className="mt-[4px] flex flex-wrap items-center gap-x-[8px]">
              <Swatch series={series} block={data.kind === 'bars' || data.kind === 'columns'} />
              <span className="min-w-0 grow basis-[7em]">{series.label}</span>
              <span className="ml-auto font-medium whitespace-nowrap tabular-nums">{text}</span>
            </p>
          )
        );
      })}
    </div>
  );
}

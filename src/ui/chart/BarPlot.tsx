/** Stacked bars and columns: the only module that imports Recharts. Floats appear here just to place marks. */
import { createContext, memo, type ReactNode, useContext, useMemo } from 'react';
import { Bar, BarChart, CartesianGrid, ReferenceLine, Tooltip, XAxis, YAxis } from 'recharts';
import { sum } from '../../engine/basics/money.ts';
import { useFormat } from '../../i18n/language.ts';
import { Readout } from './Readout.tsx';
import { type ChartData, type ChartRow, colourOf } from './series.ts';

/** Recharts lays labels out in pixels. They follow the browser's text as far as leaves a phone room for the plot. */
const LABEL_PX = Math.min(0.75 * parseFloat(getComputedStyle(document.documentElement).fontSize), 16);
const DIGIT_PX = 0.6 * LABEL_PX;
const NAME_PX = 8 * LABEL_PX;

const AXIS = { stroke: 'var(--line)', tick: { fill: 'var(--muted)', fontSize: LABEL_PX }, tickLine: false };
const MARGIN = { top: 20, right: 24, bottom: 0, left: 0 };
const STACKED = { stackId: 'stack', isAnimationActive: false, maxBarSize: 44 };

const DataContext = createContext<ChartData | undefined>(undefined);

function Pointed({ payload }: { payload?: { payload: { index: number } }[] }): ReactNode {
  const data = useContext(DataContext);
  const row = data?.rows[payload?.[0]?.payload.index ?? -1];
  return data && row && <Readout data={data} row={row} />;
}

/** A row's low ends are stacked, and what its ranges may add goes on top in outline. */
function uncertainPart({ values, highs = {} }: ChartRow): number | null {
  return sum(Object.entries(highs).flatMap(([key, high]) => high?.minus(values[key] ?? 0) ?? [])).toNumber() || null;
}

// Recharts registers a part anew whenever one of its props changes, which costs more than drawing it. So the parts
// below take plain values and are memoised, and new figures change only the chart's `data`.

const Layer = memo(function Layer({ column, style }: { column: number; style: number }): ReactNode {
  return <Bar {...STACKED} dataKey={`value${column}`} fill={colourOf(style)} stroke="var(--surface)" />;
});

type AxesProps = Pick<ChartData, 'formatTick'> & { sideways: boolean; valueWidth: number };

const Axes = memo(function Axes({ sideways, formatTick, valueWidth }: AxesProps): ReactNode {
  const format = useFormat();
  const values = {
    ...AXIS,
    type: 'number',
    tickFormatter: formatTick ?? ((value: number) => format.money(value, 0, 2)),
  } as const;
  return (
    <>
      <CartesianGrid syncWithTicks stroke="var(--line)" vertical={sideways} horizontal={!sideways} />
      {sideways ? <XAxis {...values} /> : <XAxis {...AXIS} dataKey="tick" interval="equidistantPreserveStart" />}
      {sideways ? (
        <YAxis {...AXIS} type="category" dataKey="tick" width={NAME_PX} interval={0} />
      ) : (
        <YAxis {...values} axisLine={false} width={valueWidth} interval={0} />
      )}
      <Tooltip isAnimationActive={false} cursor={{ fill: 'var(--sunken)' }} content={<Pointed />} />
    </>
  );
});

export default memo(function BarPlot({ title, data }: { title: string; data: ChartData }): ReactNode {
  const { kind, rows, series, marks = [], formatTick, formatValue } = data;
  const points = useMemo(
    () =>
      rows.map((row, index) => ({
        index,
        tick: row.tick ?? row.label,
        uncertain: uncertainPart(row),
        ...Object.fromEntries(series.map(({ key }, column) => [`value${column}`, row.values[key]?.toNumber() ?? null])),
      })),
    [rows, series],
  );
  // Estimated from the longest figure, because measuring the axis would draw the chart twice.
  const longest = Math.max(
    6,
    ...rows.flatMap(({ values }) => Object.values(values).map((value) => (value ? formatValue(value).length : 0))),
  );
  const sideways = kind === 'bars';
  return (
    <DataContext value={data}>
      <BarChart
        responsive
        width="100%"
        height="100%"
        aria-label={title}
        data={points}
        layout={sideways ? 'vertical' : 'horizontal'}
        stackOffset="sign"
        margin={MARGIN}
      >
        <Axes sideways={sideways} formatTick={formatTick} valueWidth={longest * DIGIT_PX} />
        {series.map(({ key, style }, column) => (
          <Layer key={key} column={column} style={style} />
        ))}
        {points.some(({ uncertain }) => uncertain) && (
          <Bar {...STACKED} dataKey="uncertain" fill="none" stroke="var(--muted)" strokeDasharray="3 3" />
        )}
        {marks.map(({ at, label, strong }) => (
          <ReferenceLine
            key={label}
            {...(sideways ? { x: at } : { y: at })}
            ifOverflow="extendDomain"
            stroke={strong ? 'var(--ink)' : 'var(--muted)'}
            strokeDasharray={strong ? undefined : '2 4'}
            label={{
              value: label,
              position: strong ? 'top' : 'insideTopRight',
              fill: strong ? 'var(--ink)' : 'var(--muted)',
              fontSize: LABEL_PX,
            }}
          />
        ))}
      </BarChart>
    </DataContext>
  );
});

/** The only module that imports Recharts. Floats appear here just to place marks. */
import { createContext, memo, type ReactNode, useContext, useMemo } from 'react';
import { Bar, CartesianGrid, ComposedChart, Line, ReferenceLine, Tooltip, XAxis, YAxis } from 'recharts';
import { useFormat } from '../../i18n/language.ts';
import { type ChartData, colourOf, DASHES, markerOf, type Series } from './series.ts';
import { Swatch } from './Swatch.tsx';

const AXIS = { stroke: 'var(--line)', tick: { fill: 'var(--muted)', fontSize: 12 }, tickLine: false };
const MARGIN = { top: 20, right: 24, bottom: 0, left: 0 };
const MOST_MARKERS = 24;
const DIGIT_PX = 7;

const DataContext = createContext<ChartData | undefined>(undefined);

function Readout({ payload }: { payload?: { payload: { index: number } }[] }): ReactNode {
  const data = useContext(DataContext);
  const row = data?.rows[payload?.[0]?.payload.index ?? -1];
  if (!data || !row) return null;
  return (
    <div role="status" className="max-w-60 rounded-lg border border-line bg-surface p-2 text-xs shadow-lg">
      <p className="font-semibold">{row.label}</p>
      {data.series.map((series) => {
        const value = row.values[series.key];
        return (
          value && (
            <p key={series.key} className="mt-1 flex items-center gap-2">
              <Swatch series={series} block={data.kind === 'bars' || data.kind === 'columns'} />
              <span className="min-w-0 grow">{series.label}</span>
              <span className="font-medium whitespace-nowrap tabular-nums">{data.formatValue(value)}</span>
            </p>
          )
        );
      })}
    </div>
  );
}

// Recharts registers a part anew whenever one of its props changes, which costs more than drawing it. So the parts
// below take plain values and are memoised, and new figures change only the chart's `data`.

type TraceProps = Pick<Series, 'style' | 'dashed'> & { column: number; bar: boolean; markers: boolean };

const Trace = memo(function Trace({ column, style, dashed, bar, markers }: TraceProps): ReactNode {
  const colour = colourOf(style);
  const shared = { dataKey: `value${column}`, isAnimationActive: false };
  if (bar) return <Bar {...shared} stackId="stack" fill={colour} stroke="var(--surface)" maxBarSize={44} />;
  const marker = ({ cx, cy, index }: { cx?: number; cy?: number; index?: number }): ReactNode =>
    Number.isFinite(cy) && <path key={index} d={markerOf(style)} transform={`translate(${cx} ${cy})`} fill={colour} />;
  return (
    <Line
      {...shared}
      stroke={colour}
      strokeWidth={2.5}
      strokeDasharray={dashed ? DASHES : undefined}
      dot={markers && marker}
    />
  );
});

type AxesProps = Pick<ChartData, 'kind' | 'formatTick'> & { valueWidth: number };

const Axes = memo(function Axes({ kind, formatTick, valueWidth }: AxesProps): ReactNode {
  const format = useFormat();
  const values = {
    ...AXIS,
    type: 'number',
    tickFormatter: formatTick ?? ((value: number) => format.money(value, 0, 2)),
  } as const;
  const sideways = kind === 'bars';
  return (
    <>
      <CartesianGrid syncWithTicks stroke="var(--line)" vertical={sideways} horizontal={!sideways} />
      {sideways && <XAxis {...values} />}
      {kind === 'curve' && (
        <XAxis
          {...AXIS}
          type="number"
          dataKey="x"
          domain={[0, 'dataMax']}
          tickFormatter={(x: number) => format.number(x, 0, 0)}
        />
      )}
      {(kind === 'lines' || kind === 'columns') && (
        <XAxis {...AXIS} dataKey="tick" interval="equidistantPreserveStart" />
      )}
      {sideways ? (
        <YAxis {...AXIS} type="category" dataKey="tick" width={96} interval={0} />
      ) : (
        <YAxis {...values} axisLine={false} width={valueWidth} interval={0} />
      )}
      <Tooltip isAnimationActive={false} cursor={{ stroke: 'var(--muted)' }} content={<Readout />} />
    </>
  );
});

export default memo(function Plot({ title, data }: { title: string; data: ChartData }): ReactNode {
  const { kind, rows, series, marks = [], formatTick, formatValue } = data;
  const points = useMemo(
    () =>
      rows.map(({ label, tick = label, x, values }, index) => ({
        index,
        tick,
        x,
        ...Object.fromEntries(series.map(({ key }, column) => [`value${column}`, values[key]?.toNumber() ?? null])),
      })),
    [rows, series],
  );
  // Estimated from the longest figure, because measuring the axis would draw the chart twice.
  const longest = Math.max(
    6,
    ...rows.flatMap(({ values }) => Object.values(values).map((value) => (value ? formatValue(value).length : 0))),
  );
  const bar = kind === 'bars' || kind === 'columns';
  return (
    <DataContext value={data}>
      <ComposedChart
        responsive
        width="100%"
        height="100%"
        aria-label={title}
        data={points}
        layout={kind === 'bars' ? 'vertical' : 'horizontal'}
        stackOffset="sign"
        margin={MARGIN}
      >
        <Axes kind={kind} formatTick={formatTick} valueWidth={longest * DIGIT_PX} />
        {series.map(({ key, style, dashed }, column) => (
          <Trace
            key={key}
            {...{ column, style, dashed, bar }}
            markers={kind === 'lines' && rows.length <= MOST_MARKERS}
          />
        ))}
        {marks.map(({ at, label, strong }) => (
          <ReferenceLine
            key={label}
            {...(kind === 'curve' || kind === 'bars' ? { x: at } : { y: at })}
            ifOverflow="extendDomain"
            stroke={strong ? 'var(--ink)' : 'var(--muted)'}
            strokeDasharray={strong ? undefined : '2 4'}
            label={{
              value: label,
              position: strong ? 'top' : 'insideTopRight',
              fill: strong ? 'var(--ink)' : 'var(--muted)',
              fontSize: 12,
            }}
          />
        ))}
      </ComposedChart>
    </DataContext>
  );
});

/** The only module that imports Recharts. Floats appear here just to place marks. */
import { memo, type ReactNode } from 'react';
import { Bar, CartesianGrid, ComposedChart, Line, ReferenceLine, Tooltip, XAxis, YAxis } from 'recharts';
import { useFormat } from '../../i18n/language.ts';
import { type ChartData, type ChartRow, colourOf, DASHES, markerOf, type Series } from './series.ts';
import { Swatch } from './Swatch.tsx';

const AXIS = { stroke: 'var(--line)', tick: { fill: 'var(--muted)', fontSize: 12 }, tickLine: false };
const MOST_MARKERS = 24;

function Readout({ data, row }: { data: ChartData; row: ChartRow | undefined }): ReactNode {
  if (!row) return null;
  return (
    <div role="status" className="max-w-64 rounded-lg border border-line bg-surface p-2 text-xs shadow-lg">
      <p className="font-semibold">{row.label}</p>
      {data.series.map((series) => {
        const value = row.values[series.key];
        return (
          value && (
            <p key={series.key} className="mt-1 flex items-center gap-2">
              <Swatch series={series} block={data.kind === 'bars' || data.kind === 'columns'} />
              <span className="grow">{series.label}</span>
              <span className="font-medium tabular-nums">{data.formatValue(value)}</span>
            </p>
          )
        );
      })}
    </div>
  );
}

function drawSeries({ key, label, style, dashed }: Series, { kind, rows }: ChartData): ReactNode {
  const colour = colourOf(style);
  const shared = {
    name: label,
    dataKey: (row: ChartRow) => row.values[key]?.toNumber() ?? null,
    isAnimationActive: false,
  };
  if (kind === 'bars' || kind === 'columns') {
    return <Bar key={key} {...shared} stackId="stack" fill={colour} stroke="var(--surface)" maxBarSize={44} />;
  }
  const marker = ({ cx, cy, index }: { cx?: number; cy?: number; index?: number }): ReactNode =>
    Number.isFinite(cy) && <path key={index} d={markerOf(style)} transform={`translate(${cx} ${cy})`} fill={colour} />;
  return (
    <Line
      key={key}
      {...shared}
      stroke={colour}
      strokeWidth={2.5}
      strokeDasharray={dashed ? DASHES : undefined}
      dot={rows.length <= MOST_MARKERS && marker}
    />
  );
}

export default memo(function Plot({ title, data }: { title: string; data: ChartData }): ReactNode {
  const format = useFormat();
  const { kind, rows, series, marks = [], formatTick = (value) => format.money(value, 0, 2) } = data;
  const tickOf = (row: ChartRow): string => row.tick ?? row.label;
  const sideways = kind === 'bars';
  return (
    <ComposedChart
      responsive
      width="100%"
      height="100%"
      aria-label={title}
      data={rows}
      layout={sideways ? 'vertical' : 'horizontal'}
      stackOffset="sign"
      margin={{ top: 20, right: 16, bottom: 0, left: 0 }}
    >
      <CartesianGrid stroke="var(--line)" vertical={sideways} horizontal={!sideways} />
      {sideways && <XAxis {...AXIS} type="number" tickFormatter={formatTick} />}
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
        <XAxis
          {...AXIS}
          dataKey="label"
          tickFormatter={(label: string) => tickOf(rows.find((row) => row.label === label) ?? { label, values: {} })}
          interval="equidistantPreserveStart"
        />
      )}
      {sideways ? (
        <YAxis {...AXIS} type="category" dataKey={tickOf} width={96} interval={0} />
      ) : (
        <YAxis {...AXIS} axisLine={false} width="auto" tickFormatter={formatTick} />
      )}
      <Tooltip
        isAnimationActive={false}
        cursor={{ stroke: 'var(--muted)' }}
        content={({ payload }) => <Readout data={data} row={payload[0]?.payload as ChartRow | undefined} />}
      />
      {series.map((one) => drawSeries(one, data))}
      {marks.map(({ at, label, strong }) => (
        <ReferenceLine
          key={label}
          {...(kind === 'curve' || sideways ? { x: at } : { y: at })}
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
  );
});

/**
 * Lines and bands as plain SVG. It is placed in percentages and measures nothing, so it follows each key.
 * Floats appear here just to place marks.
 */
import { type KeyboardEvent, type PointerEvent, type ReactNode, useState } from 'react';
import { useFormat } from '../../i18n/language.ts';
import { Readout } from './Readout.tsx';
import { runsOf, ticksOver } from './scale.ts';
import { type ChartData, colourOf, DASHES, markerOf, type Series } from './series.ts';

const MOST_MARKERS = 24;
const MOST_LABELS = 12;
const KEY_STEPS: Record<string, number> = { ArrowLeft: -1, ArrowRight: 1 };

interface Point {
  x: number;
  low: number;
  high?: number;
}

const percent = (value: number): string => `${value.toFixed(2)}%`;
const path = (pairs: number[][]): string => `M${pairs.map((pair) => pair.map((it) => it.toFixed(2))).join('L')}`;

function Trace({
  series,
  points,
  markers,
}: {
  series: Series;
  points: (Point | undefined)[];
  markers: boolean;
}): ReactNode {
  const colour = colourOf(series.style);
  const runs = runsOf(points);
  const lower = (run: Point[]): number[][] => run.map(({ x, low }) => [x, low]);
  const upper = (run: Point[]): number[][] => run.map(({ x, low, high = low }) => [x, high]).reverse();
  const band = points.some((point) => point?.high !== undefined);
  return (
    <g data-series={series.key} data-band={band || undefined}>
      <svg viewBox="0 0 100 100" preserveAspectRatio="none" className="overflow-visible">
        <path
          d={runs.map((run) => (band ? `${path([...lower(run), ...upper(run)])}Z` : path(lower(run)))).join('')}
          fill={band ? colour : 'none'}
          fillOpacity={0.35}
          stroke={colour}
          strokeWidth={band ? 1.25 : 2.5}
          strokeLinejoin="round"
          strokeDasharray={series.dashed ? DASHES : undefined}
          vectorEffect="non-scaling-stroke"
        />
      </svg>
      {markers &&
        runs.flat().map(({ x, low, high = low }) => (
          <svg key={x} x={percent(x)} y={percent((low + high) / 2)} className="overflow-visible">
            <path d={markerOf(series.style)} fill={colour} transform={band ? 'scale(.7)' : undefined} />
          </svg>
        ))}
    </g>
  );
}

export function LinePlot({ title, data }: { title: string; data: ChartData }): ReactNode {
  const format = useFormat();
  const [pointed, setPointed] = useState<number>();
  const { kind, rows, series, marks = [], formatTick = (value) => format.money(value, 0, 2) } = data;
  const curve = kind === 'curve';

  const amounts = rows.flatMap(({ values, highs }) => Object.values({ ...values }).concat(Object.values(highs ?? {})));
  const ticks = ticksOver([
    ...amounts.flatMap((it) => it?.toNumber() ?? []),
    ...(curve ? [] : marks.map(({ at }) => at)),
  ]);
  const yOf = (value: number): number => (100 * (ticks.at(-1)! - value)) / (ticks.at(-1)! - ticks[0]!);
  const end = rows.at(-1)?.x ?? 1;
  const xs = rows.map(({ x = 0 }, index) => 100 * (curve ? x / end : (index + 0.5) / rows.length));
  const every = Math.ceil(rows.length / (rows.every(({ tick }) => tick && tick.length <= 3) ? MOST_LABELS : 4));
  const labels = curve
    ? ticksOver([end], 4).flatMap((x) => (x <= end ? { x: (100 * x) / end, text: format.number(x, 0, 0) } : []))
    : rows.flatMap(({ label, tick = label }, index) => (index % every === 0 ? { x: xs[index]!, text: tick } : []));
  // Where the screen is too narrow for its text, every other label goes.
  const thinned = labels.length > MOST_LABELS / 2 ? 'max-[22rem]:*:even:hidden' : 'max-[19rem]:*:even:hidden';

  function point({ clientX, currentTarget }: PointerEvent): void {
    const { left, width } = currentTarget.getBoundingClientRect();
    const distances = xs.map((x) => Math.abs(left + (x * width) / 100 - clientX));
    setPointed(distances.indexOf(Math.min(...distances)));
  }

  function step(event: KeyboardEvent): void {
    const by = KEY_STEPS[event.key];
    if (event.key === 'Escape') setPointed(undefined);
    if (!by) return;
    event.preventDefault();
    setPointed(Math.min(Math.max((pointed ?? -1) + by, 0), rows.length - 1));
  }

  const row = rows[pointed ?? -1];
  const at = xs[pointed ?? -1] ?? 0;
  const longest = ticks.map(formatTick).reduce((a, b) => (b.length > a.length ? b : a));
  return (
    <div className="relative flex h-full gap-[6px] pt-[1.5em] pr-[4px] pb-[2.2em]">
      <span aria-hidden className="invisible whitespace-nowrap">
        {longest}
      </span>
      <div
        role="application"
        aria-label={title}
        tabIndex={0}
        className="relative min-w-0 grow touch-pan-y"
        onPointerDown={point}
        onPointerMove={point}
        onPointerLeave={({ pointerType }) => pointerType === 'mouse' && setPointed(undefined)}
        onFocus={() => setPointed(pointed ?? 0)}
        onBlur={() => setPointed(undefined)}
        onKeyDown={step}
      >
        <svg aria-hidden className="absolute size-full overflow-visible fill-muted">
          {ticks.map((tick, index) => (
            <svg key={index} y={percent(yOf(tick))} className="overflow-visible">
              <line x2="100%" className="stroke-line" />
              <text x={-6} dy="0.35em" textAnchor="end">
                {formatTick(tick)}
              </text>
            </svg>
          ))}
          <g className={thinned}>
            {labels.map(({ x, text }) => (
              <text key={x} x={percent(x)} y="100%" dy="1.6em" textAnchor={x > 98 ? 'end' : 'middle'}>
                {text}
              </text>
            ))}
          </g>
          {marks.map(({ at: mark, label, strong }) => (
            <svg
              key={label}
              {...(curve ? { x: percent((100 * mark) / end) } : { y: percent(yOf(mark)) })}
              className={`overflow-visible ${strong ? 'text-ink' : 'text-muted'}`}
            >
              <line
                {...(curve ? { y2: '100%' } : { x2: '100%' })}
                stroke="currentColor"
                strokeDasharray={strong ? undefined : '2 4'}
              />
              <text x={curve ? -3 : '100%'} y={curve && !strong ? '1.1em' : -4} textAnchor="end" fill="currentColor">
                {label}
              </text>
            </svg>
          ))}
          {row && <line x1={percent(at)} x2={percent(at)} y2="100%" className="stroke-muted" />}
          {series.map((one) => (
            <Trace
              key={one.key}
              series={one}
              markers={!curve && rows.length <= MOST_MARKERS}
              points={rows.map(({ values, highs }, index) => {
                const [low, high] = [values[one.key], highs?.[one.key]];
                return low && { x: xs[index]!, low: yOf(low.toNumber()), high: high && yOf(high.toNumber()) };
              })}
            />
          ))}
        </svg>
        {row && (
          <div className={`pointer-events-none absolute top-0 ${at > 50 ? 'left-0' : 'right-0'}`}>
            <Readout data={data} row={row} />
          </div>
        )}
      </div>
    </div>
  );
}

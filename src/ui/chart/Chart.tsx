import { lazy, type ReactNode, Suspense, useMemo, useRef } from 'react';
import { useMessages } from '../../i18n/language.ts';
import { terms } from '../../i18n/messages/terms.ts';
import { ErrorBoundary } from '../ErrorBoundary.tsx';
import { Fold } from '../Fold.tsx';
import { Table } from '../Table.tsx';
import { useSettled } from '../useSettled.ts';
import type { ChartData } from './series.ts';
import { Swatch } from './Swatch.tsx';
import { useWanted } from './useWanted.ts';

const Plot = lazy(() => import('./BarPlot.tsx'));

/** Redrawing waits for a pause in typing, so that the totals never wait for a chart. */
const REDRAW_AFTER_MS = 700;
const isTyping = (): boolean => globalThis.document?.activeElement?.matches('[inputmode]') ?? false;

interface Props {
  title: string;
  /** Memoise it: a new one redraws the chart. A function is not called until typing pauses. */
  data: ChartData | (() => ChartData);
  note?: string;
  /** For a screen that shows its own legend. */
  hideLegend?: boolean;
  /** For a screen that shows its own table of the same figures. */
  hideTable?: boolean;
}

/** A chart in reserved space, with its legend and its table equivalent. */
export function Chart({ title, data, note, hideLegend, hideTable }: Props): ReactNode {
  const t = useMessages(terms);
  const place = useRef<HTMLDivElement>(null);
  const wanted = useWanted(place);
  const latest = useMemo(() => ({ data, wanted }), [data, wanted]);
  const settled = useSettled(latest, isTyping() ? REDRAW_AFTER_MS : 0);
  const source = settled.data;
  const drawn = useMemo(() => (typeof source === 'function' ? source() : source), [source]);
  const { series, rows, rowTitle, formatValue, kind } = drawn;
  const waiting = <p className="grid h-full place-items-center rounded-lg bg-sunken text-muted">{t.loading}</p>;
  return (
    <div aria-busy={source !== data} className="group space-y-2">
      <figure className="break-inside-avoid space-y-2">
        <figcaption className="font-medium">{title}</figcaption>
        <div ref={place} className="chart h-72 group-aria-busy:opacity-50 sm:h-80">
          <ErrorBoundary resetKey={drawn}>
            <Suspense fallback={waiting}>{settled.wanted ? <Plot title={title} data={drawn} /> : waiting}</Suspense>
          </ErrorBoundary>
        </div>
        {!hideLegend && (
          <ul className="flex flex-wrap gap-x-4 gap-y-1 text-sm">
            {series.map((one) => (
              <li key={one.key} className="flex items-center gap-1">
                <Swatch series={one} block={kind === 'bars' || kind === 'columns'} />
                {one.label}
              </li>
            ))}
          </ul>
        )}
      </figure>
      {note && <p className="text-sm text-muted">{note}</p>}
      {!hideTable && (
        <Fold title={t.asTable}>
          <Table
            hideCaption
            caption={title}
            head={[rowTitle, ...series.map(({ label }) => label)]}
            rows={rows.map(({ label, values }) => [
              label,
              ...series.map(({ key }) => values[key]).map((value) => (value ? formatValue(value) : '–')),
            ])}
          />
        </Fold>
      )}
    </div>
  );
}

import { type ReactNode, Suspense, useMemo } from 'react';
import { useFormat, useMessages } from '../../i18n/language.ts';
import { terms } from '../../i18n/messages/terms.ts';
import { ErrorBoundary } from '../ErrorBoundary.tsx';
import { Fold } from '../Fold.tsx';
import { Table } from '../Table.tsx';
import { useSettled } from '../hooks/useSettled.ts';
import { lazyPart } from '../lazyPart.tsx';
import { ChartFigure } from './ChartFigure.tsx';
import { LinePlot } from './LinePlot.tsx';
import { type ChartData, valueText } from './series.ts';
import { Swatch } from './Swatch.tsx';

const BarPlot = lazyPart(() => import('./BarPlot.tsx'));

/** Bars and the price curve would lengthen a key by a third or more, so they wait, dimmed, for a pause in typing. */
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
  const format = useFormat();
  const latest = useMemo(() => ({ data }), [data]);
  const settled = useSettled(latest, isTyping() ? REDRAW_AFTER_MS : 0).data;
  const source = typeof data !== 'function' && data.kind === 'lines' ? data : settled;
  const drawn = useMemo(() => (typeof source === 'function' ? source() : source), [source]);
  const { series, rows, rowTitle, kind } = drawn;
  const bars = kind === 'bars' || kind === 'columns';
  const waiting = <p className="grid h-full place-items-center rounded-lg bg-sunken text-muted">{t.loading}</p>;
  return (
    <div aria-busy={source !== data} className="group space-y-2">
      <ChartFigure title={title}>
        <ErrorBoundary resetKey={drawn}>
          <Suspense fallback={waiting}>
            {bars ? <BarPlot title={title} data={drawn} /> : <LinePlot title={title} data={drawn} />}
          </Suspense>
        </ErrorBoundary>
      </ChartFigure>
      {!hideLegend && (
        <ul className="flex break-before-avoid flex-wrap gap-x-4 gap-y-1 text-sm">
          {series.map((one) => (
            <li key={one.key} className="flex items-center gap-1">
              <Swatch series={one} block={bars} />
              {one.label}
            </li>
          ))}
        </ul>
      )}
      {note && <p className="text-sm text-muted">{note}</p>}
      {!hideTable && (
        <Fold title={t.asTable}>
          <Table
            hideCaption
            caption={title}
            head={[rowTitle, ...series.map(({ label }) => label)]}
            rows={rows.map((row) => [row.label, ...series.map(({ key }) => valueText(drawn, row, key, format) ?? '–')])}
          />
        </Fold>
      )}
    </div>
  );
}

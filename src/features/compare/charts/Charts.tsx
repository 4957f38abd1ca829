import { type ReactNode, Suspense, useState } from 'react';
import { useMessages } from '../../../i18n/language.ts';
import { terms } from '../../../i18n/messages/terms.ts';
import { ChartFigure } from '../../../ui/chart/ChartFigure.tsx';
import { LinePlot } from '../../../ui/chart/LinePlot.tsx';
import { ErrorBoundary } from '../../../ui/ErrorBoundary.tsx';
import { Fold } from '../../../ui/Fold.tsx';
import { lazyPart } from '../../../ui/lazyPart.tsx';
import { chartMessages } from '../messages/charts.ts';
import { compareMessages } from '../messages/screen.ts';
import type { ShownOffers } from '../offers/shownOffers.ts';
import { type ChartTab, ChartTabs, LineSwitch } from './controls.tsx';
import { monthly } from './monthlyData.ts';
import { MonthlyTable } from './MonthlyTable.tsx';

const OtherChart = lazyPart(() => import('./OtherChart.tsx'));

/** Stays mounted without a result, so that the chosen chart survives a half-typed number. */
export function Charts({ offers }: { offers: ShownOffers | undefined }): ReactNode {
  const t = useMessages(chartMessages);
  const { points } = useMessages(compareMessages);
  const names = useMessages(terms);
  const [tab, setTab] = useState<ChartTab>('monthly');
  if (!offers) return null;

  const { result, drawn, legend } = offers;
  const caption = (chart: ChartTab): string => `${t.captions[chart]} (${names[result.shown]})`;
  const title = caption(tab);
  const split = result.points.every(({ profile }) => profile === 'own') ? t.personal : t.model;
  const curve = result.points.length > 1 ? `${t.limits} ${points.curve}` : t.limits;
  const note = { monthly: split, cumulative: split, parts: undefined, curve }[tab];
  return (
    <section className="card break-inside-avoid space-y-3 pt-3 pb-1 sm:pt-3 sm:pb-1 compact:space-y-0">
      <h2 className="sr-only">{t.title}</h2>
      {tab === 'monthly' ? (
        <ChartFigure name="months" title={title}>
          <LinePlot title={title} data={monthly(result, drawn)} />
        </ChartFigure>
      ) : (
        <ErrorBoundary resetKey={tab}>
          <Suspense fallback={<ChartFigure title={title}>{names.loading}</ChartFigure>}>
            <OtherChart chart={tab} {...{ title, result }} ids={drawn.map(({ offer }) => offer.id).join()} />
          </Suspense>
        </ErrorBoundary>
      )}
      <div role="group" aria-label={t.shown} className="flex flex-wrap gap-x-5 text-sm compact:hidden">
        {legend.map((quote) => {
          const { key, ...look } = result.seriesOf(quote);
          return (
            <LineSwitch
              key={key}
              id={key}
              {...look}
              on={drawn.includes(quote)}
              withSwatch={tab !== 'parts'}
              draw={offers.draw}
            />
          );
        })}
      </div>
      {note && <p className="text-xs text-muted">{note}</p>}
      <div className="print:hidden compact:hidden max-sm:[&_label]:basis-2/5">
        <ChartTabs tab={tab} onChange={setTab} />
      </div>
      <Fold keep title={t.monthlyTable} className="-mt-2 compact:hidden">
        <MonthlyTable result={result} caption={caption('monthly')} />
      </Fold>
    </section>
  );
}

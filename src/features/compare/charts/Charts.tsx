import { type ReactNode, useMemo, useState } from 'react';
import { useCatalogue } from '../../../state/useCatalogue.ts';
import { useMessages } from '../../../i18n/language.ts';
import { compareMessages } from '../messages/screen.ts';
import { terms } from '../../../i18n/messages/terms.ts';
import { Chart } from '../../../ui/chart/Chart.tsx';
import { Swatch } from '../../../ui/chart/Swatch.tsx';
import { optionsOf, Segmented } from '../../../ui/form/fields.tsx';
import { Fold } from '../../../ui/Fold.tsx';
import type { Result } from '../result/result.ts';
import { CHARTS } from './chartData.ts';
import { MonthlyTable } from './MonthlyTable.tsx';

/** Stays mounted without a result, so that the chosen chart and offers survive a half-typed number. */
export function Charts({ result }: { result: Result | undefined }): ReactNode {
  const { charts: t, points } = useMessages(compareMessages);
  const names = useMessages(terms);
  const { taxes } = useCatalogue();
  const [tab, setTab] = useState<keyof typeof CHARTS>('monthly');
  const [hidden, setHidden] = useState<string[]>([]);
  const data = useMemo(
    () =>
      result &&
      (() =>
        CHARTS[tab](
          result,
          result.quotes.filter(({ offer }) => !hidden.includes(offer.id)),
          taxes,
        )),
    [result, tab, hidden, taxes],
  );
  if (!result || !data) return null;

  const caption = (chart: keyof typeof CHARTS): string => `${t.captions[chart]} (${names[result.shown]})`;
  const split = `${t.dashed} ${result.points.every(({ profile }) => profile === 'own') ? t.personal : t.model}`;
  const curve = result.points.length > 1 ? `${t.limits} ${points.curve}` : t.limits;
  const notes = { monthly: split, cumulative: split, parts: undefined, curve };
  const toggle = (id: string): void =>
    setHidden(hidden.includes(id) ? hidden.filter((it) => it !== id) : [...hidden, id]);
  return (
    <section className="card break-inside-avoid space-y-3 pb-1 sm:pb-2">
      <h2 className="sr-only">{t.title}</h2>
      <div className="print:hidden max-sm:[&_label]:basis-2/5">
        <Segmented label={t.title} options={optionsOf(t.tabs)} value={tab} onChange={setTab} />
      </div>
      <div role="group" aria-label={t.shown} className="flex flex-wrap gap-x-5 text-sm">
        {result.quotes.map(result.seriesOf).map((series) => (
          <label key={series.key} className="flex min-h-8 min-w-0 cursor-pointer items-center gap-2">
            <input
              type="checkbox"
              checked={!hidden.includes(series.key)}
              onChange={() => toggle(series.key)}
              className="size-4 shrink-0 accent-accent"
            />
            {tab !== 'parts' && <Swatch series={series} />}
            <span className="min-w-0">{series.label}</span>
          </label>
        ))}
      </div>
      <Chart
        key={tab}
        title={caption(tab)}
        data={data}
        note={notes[tab]}
        hideLegend={tab !== 'parts'}
        hideTable={tab === 'monthly'}
      />
      <Fold keep title={t.monthlyTable} className="-mt-2">
        <MonthlyTable result={result} caption={caption('monthly')} />
      </Fold>
    </section>
  );
}

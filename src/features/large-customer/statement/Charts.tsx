import { type ReactNode, useMemo, useState } from 'react';
import type { Statement } from '../../../engine/large/statement.ts';
import { useFormat, useMessages } from '../../../i18n/language.ts';
import { Chart } from '../../../ui/chart/Chart.tsx';
import { optionsOf, Segmented } from '../../../ui/form/fields.tsx';
import { statementMessages } from '../messages/statement.ts';
import { CHARTS } from './chartData.ts';

export function Charts({ statement }: { statement: Statement }): ReactNode {
  const t = useMessages(statementMessages);
  const format = useFormat();
  const [tab, setTab] = useState<keyof typeof CHARTS>('price');
  const data = useMemo(() => CHARTS[tab](statement, format), [tab, statement, format]);
  return (
    <section className="card space-y-3 pb-1 sm:pb-2">
      <h2 className="sr-only">{t.charts}</h2>
      <div className="print:hidden">
        <Segmented label={t.charts} options={optionsOf(t.chartTabs)} value={tab} onChange={setTab} />
      </div>
      <Chart key={tab} title={t.chartTitles[tab]} data={data} />
    </section>
  );
}

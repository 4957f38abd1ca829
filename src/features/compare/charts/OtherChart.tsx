import { type ReactNode, useMemo } from 'react';
import { useCatalogue } from '../../../state/useCatalogue.ts';
import { Chart } from '../../../ui/chart/Chart.tsx';
import type { Result } from '../result/result.ts';
import { CHARTS } from './chartData.ts';

interface Props {
  chart: keyof typeof CHARTS;
  title: string;
  result: Result;
  /** The offers drawn, with commas. */
  ids: string;
}

export default function OtherChart({ chart, title, result, ids }: Props): ReactNode {
  const { taxes } = useCatalogue();
  const data = useMemo(() => {
    const quotes = result.quotes.filter(({ offer }) => ids.split(',').includes(offer.id));
    return () => CHARTS[chart](result, quotes, taxes);
  }, [chart, result, ids, taxes]);
  return <Chart key={chart} title={title} data={data} hideLegend={chart !== 'parts'} />;
}

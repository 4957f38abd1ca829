/** React rewrites every input that it renders again, which restyles it. So no key renders these. */
import { memo, type ReactNode } from 'react';
import { useMessages } from '../../../i18n/language.ts';
import type { Series } from '../../../ui/chart/series.ts';
import { Swatch } from '../../../ui/chart/Swatch.tsx';
import { optionsOf, Segmented } from '../../../ui/form/fields.tsx';
import { chartMessages } from '../messages/charts.ts';
import type { ShownOffers } from '../offers/shownOffers.ts';

export type ChartTab = keyof typeof chartMessages.sk.tabs;

export const ChartTabs = memo(function ChartTabs({
  tab,
  onChange,
}: {
  tab: ChartTab;
  onChange: (tab: ChartTab) => void;
}): ReactNode {
  const t = useMessages(chartMessages);
  return <Segmented label={t.title} options={optionsOf(t.tabs)} value={tab} onChange={onChange} />;
});

interface SwitchProps extends Omit<Series, 'key'> {
  id: string;
  on: boolean;
  withSwatch: boolean;
  draw: ShownOffers['draw'];
}

export const LineSwitch = memo(function LineSwitch({ id, on, withSwatch, draw, ...look }: SwitchProps): ReactNode {
  return (
    <label className="flex min-h-8 min-w-0 cursor-pointer items-center gap-[8px] py-1">
      <input
        type="checkbox"
        checked={on}
        onChange={({ target }) => draw(id, target.checked)}
        className="size-4 shrink-0 accent-accent"
      />
      {withSwatch && <Swatch series={{ key: id, ...look }} />}
      <span className="min-w-0">{look.label}</span>
    </label>
  );
});

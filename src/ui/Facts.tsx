import type { ReactNode } from 'react';
import type { Day } from '../engine/basics/calendar.ts';
import type { Decimal } from '../engine/basics/money.ts';
import { useFormat } from '../i18n/language.ts';

interface FigureProps {
  /** Its public `data-figure` name. */
  name?: string;
  /** Euros, or a day. */
  value: Decimal | Day;
}

export function NamedFigure({ name, value }: FigureProps): ReactNode {
  const format = useFormat();
  const isDay = typeof value === 'string';
  return (
    <span data-figure={name} data-value={name && (isDay ? value : value.toFixed(2))} className="tabular-nums">
      {isDay ? format.day(value) : format.money(value)}
    </span>
  );
}

export function Facts({ children }: { children: ReactNode }): ReactNode {
  return <dl className="divide-y divide-line">{children}</dl>;
}

export function Fact({ label, note, ...figure }: FigureProps & { label: string; note?: ReactNode }): ReactNode {
  return (
    <div className="grid break-inside-avoid grid-cols-[minmax(0,1fr)_auto] gap-x-3 py-2">
      <dt>{label}</dt>
      <dd className="font-semibold">
        <NamedFigure {...figure} />
      </dd>
      {note && <dd className="col-span-2 text-sm text-muted">{note}</dd>}
    </div>
  );
}

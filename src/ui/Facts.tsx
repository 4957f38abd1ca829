import type { ReactNode } from 'react';
import type { Decimal } from '../engine/basics/money.ts';
import type { Span } from '../engine/prices/range.ts';
import { useFormat } from '../i18n/language.ts';

interface FigureProps {
  /** Its public `data-figure` name. */
  name?: string;
  /** Euros, or a day. With children, also any other value in its plain spelling, such as `15000` or `D2`. */
  value: Decimal | string | undefined;
  /** Where the euros are an estimate, its range is read in their place. */
  span?: Span;
  /** What the visitor reads, where that is not just the euros or the day. */
  children?: ReactNode;
  as?: 'span' | 'strong' | 'p';
  className?: string;
}

/** The one headline figure: the page's language for people, and `data-value` for outside checks. */
export function NamedFigure({
  name,
  value,
  span,
  children,
  as: Tag = 'span',
  className = children ? undefined : 'tabular-nums',
}: FigureProps): ReactNode {
  const format = useFormat();
  const isText = typeof value === 'string';
  const range = span?.exact ? undefined : span;
  const plain = (): ReactNode => value && (isText ? format.day(value) : format.money(value));
  return (
    <Tag
      data-figure={name}
      data-value={name && (isText ? value : value?.toFixed(2))}
      data-low={name && range?.low.toFixed(2)}
      data-high={name && range?.high.toFixed(2)}
      className={className}
    >
      {children ?? (range ? format.span(range) : plain())}
    </Tag>
  );
}

export function Facts({ children }: { children: ReactNode }): ReactNode {
  return <dl className="divide-y divide-line">{children}</dl>;
}

export function Fact({ label, note, ...figure }: FigureProps & { label: string; note?: ReactNode }): ReactNode {
  return (
    <div className="flex break-inside-avoid flex-wrap gap-x-3 py-2">
      <dt className="min-w-0 grow basis-36">{label}</dt>
      <dd className="ml-auto min-w-0 font-semibold">
        <NamedFigure {...figure} />
      </dd>
      {note && <dd className="min-w-0 basis-full text-sm text-muted">{note}</dd>}
    </div>
  );
}

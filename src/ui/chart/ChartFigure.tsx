import type { ReactNode } from 'react';

/** A caption, and the space reserved for a plot. `name` is its public `data-chart`. */
export function ChartFigure({
  title,
  name,
  children,
}: {
  title: string;
  name?: string;
  children: ReactNode;
}): ReactNode {
  return (
    <figure data-chart={name} className="break-inside-avoid">
      <figcaption className="font-medium compact:text-sm compact:font-semibold">{title}</figcaption>
      <div className="chart compact:max-md:h-44 crowded:max-md:h-36 group-aria-busy:opacity-50">{children}</div>
    </figure>
  );
}

import type { ReactNode } from 'react';
import { colourOf, markerOf, type Series } from './series.ts';

/** A series as its line is drawn, or as a block for bars. */
export function Swatch({ series, block }: { series: Series; block?: boolean }): ReactNode {
  const colour = colourOf(series.style);
  return (
    <svg aria-hidden viewBox="-14 -6 28 12" width={28} height={12} className="shrink-0">
      {block ? (
        <rect x={-10} y={-6} width={20} height={12} rx={2} fill={colour} />
      ) : (
        <>
          <path d="M-14 0h28" stroke={colour} strokeWidth={2.5} strokeDasharray={series.dashed ? '4 4' : undefined} />
          <path d={markerOf(series.style)} fill={colour} />
        </>
      )}
    </svg>
  );
}

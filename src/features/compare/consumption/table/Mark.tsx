import type { CSSProperties, ReactNode } from 'react';

const COLOURS = [0, 1, 2, 4, 5, 6, 7];
const LETTERS = 'ABCDEFGHIJKLMNOPQRSTUVWXYZ';

/** Sets `--mark`, the colour that a choice shares with its cells. */
export const colourOf = (mark: number): CSSProperties =>
  ({ '--mark': `var(--series-${COLOURS[mark % COLOURS.length]})` }) as CSSProperties;

/** The letter that ties a choice to its cells, for those who do not see the colour. */
export function Mark({ mark }: { mark: number }): ReactNode {
  return (
    <span
      style={colourOf(mark)}
      className="inline-block rounded border-2 border-(--mark) bg-surface px-1 text-xs font-bold"
    >
      {LETTERS[mark % LETTERS.length]}
    </span>
  );
}

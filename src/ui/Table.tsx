import type { ReactNode } from 'react';

/** Text, or text with `data-` attributes for outside checks. */
export type Cell = string | { text: ReactNode; data?: Record<`data-${string}`, string | undefined> };

interface Props {
  caption: string;
  hideCaption?: boolean;
  head: readonly string[];
  /** The first cell of a row names it; the others are figures. */
  rows: readonly (readonly Cell[])[];
  foot?: readonly Cell[];
}

function Row({ cells }: { cells: readonly Cell[] }): ReactNode {
  return (
    <tr>
      {cells.map((cell, index) => {
        const { text, data } = typeof cell === 'string' ? { text: cell, data: undefined } : cell;
        const Tag = index === 0 ? 'th' : 'td';
        return (
          <Tag key={index} scope={index === 0 ? 'row' : undefined} {...data}>
            {text}
          </Tag>
        );
      })}
    </tr>
  );
}

/** A table of figures that scrolls by itself, by keyboard too, where the screen is too narrow for it. */
export function Table({ caption, hideCaption, head, rows, foot }: Props): ReactNode {
  return (
    <div role="group" aria-label={caption} tabIndex={0} className="scroller">
      <table className="figures">
        <caption className={hideCaption ? 'sr-only' : 'pb-1 text-left font-semibold'}>
          {/* It wraps at a phone's width, though the table is wider. */}
          <span className="block max-w-[calc(100vw-60px)]">{caption}</span>
        </caption>
        <thead>
          <tr>
            {head.map((title, index) => (
              <th key={index} scope="col">
                {title}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map((cells, index) => (
            <Row key={index} cells={cells} />
          ))}
        </tbody>
        {foot && (
          <tfoot>
            <Row cells={foot} />
          </tfoot>
        )}
      </table>
    </div>
  );
}

import type { ReactNode } from 'react';
import { useMessages } from '../../../../i18n/language.ts';
import type { Excerpt, ExcerptCell } from '../../../../input/measurements/table/findings.ts';
import { choiceMessages } from '../../messages/consumptionTable.ts';
import { colourOf, Mark } from './Mark.tsx';

interface Props {
  excerpt: Excerpt;
  /** Those of the choices that are in sight. */
  marks: ReadonlySet<number>;
}

const CELL = 'border border-line px-1.5 py-0.5 whitespace-nowrap';
/** It stays in sight while a wide table scrolls, and leaves room for the figures. */
const LABEL = 'sticky left-0 border border-line bg-surface px-1.5 py-0.5';

function Cell({
  cell,
  isLabel,
  marks,
}: { cell: ExcerptCell | null; isLabel: boolean } & Pick<Props, 'marks'>): ReactNode {
  if (!cell) return <td className={CELL}>…</td>;
  if (cell.mark === undefined || !marks.has(cell.mark)) {
    return (
      <td className={isLabel ? LABEL : CELL}>
        {isLabel ? <div className="w-max max-w-[35vw] wrap-anywhere">{cell.text}</div> : cell.text}
      </td>
    );
  }
  return (
    <td
      style={colourOf(cell.mark)}
      className={`${CELL} bg-(--mark)/20 font-semibold ${cell.mark === 0 ? 'first-mark' : ''}`}
    >
      <Mark mark={cell.mark} /> {cell.text}
    </td>
  );
}

/** In a wide table, the first choice's cells may lie past the edge of a phone. */
function showFirstMark(scroller: HTMLDivElement | null): void {
  const cell = scroller?.querySelector<HTMLElement>('.first-mark');
  if (scroller && cell) scroller.scrollLeft = cell.offsetLeft + cell.offsetWidth - scroller.clientWidth;
}

/** The visitor's own cells, as the file has them. */
export function TableExcerpt({ excerpt: { name, rows, labelAt }, marks }: Props): ReactNode {
  const t = useMessages(choiceMessages);
  const caption = name ? `${t.yourTable}: ${name}` : t.yourTable;
  const width = rows.find(Boolean)?.cells.length;
  return (
    <div>
      <p aria-hidden className="pb-1 text-sm text-muted wrap-anywhere">
        {caption}
      </p>
      <div ref={showFirstMark} role="group" aria-label={caption} tabIndex={0} className="scroller">
        <table className="min-w-full text-sm tabular-nums">
          <tbody>
            {rows.map((row, index) => (
              <tr key={index}>
                <th scope="row" className={`${CELL} w-0 bg-sunken text-right text-xs font-normal text-muted`}>
                  {row && <span className="sr-only">{t.line} </span>}
                  {row ? row.line : '…'}
                </th>
                {row ? (
                  row.cells.map((cell, at) => <Cell key={at} cell={cell} isLabel={at === labelAt} marks={marks} />)
                ) : (
                  <td colSpan={width} className={CELL} />
                )}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
    </div>
  );
}

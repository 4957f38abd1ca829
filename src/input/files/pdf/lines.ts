/** Puts a page's pieces of text back into rows and cells. */
import type { Row } from '../table.ts';
import { joinedAlong, onOneLine, overlap, type Piece, SAME_LINE, withMarks, withoutDoubles } from './pieces.ts';
import { cellsOf, unwrapped } from './wraps.ts';

/** Cells that lie between two baselines. */
interface Band {
  top: number;
  bottom: number;
  cells: Piece[];
}

const leftToRight = (pieces: readonly Piece[]): Piece[] => [...pieces].sort((a, b) => a.x - b.x);

function bandsOfLines(pieces: readonly Piece[]): Band[] {
  const lines: Piece[][] = [];
  for (const piece of [...pieces].sort((a, b) => a.y - b.y)) {
    const line = lines.at(-1);
    if (line && onOneLine(line[0]!, piece)) line.push(piece);
    else lines.push([piece]);
  }
  return lines.map((line) => ({
    top: line[0]!.y,
    bottom: line[0]!.y,
    cells: joinedAlong(leftToRight(line), () => true),
  }));
}

/** A wrapped cell draws the lines beside it into one row, as long as no cell would come to stand on another. */
function rowsOf(bands: readonly Band[]): Band[] {
  const rows: Band[] = [];
  for (const band of [...bands].sort((a, b) => a.top - b.top)) {
    const row = rows
      .slice(-2)
      .find(
        ({ bottom, cells }) =>
          band.top - bottom <= SAME_LINE * band.cells[0]!.size &&
          !cells.some((cell) => band.cells.some((other) => overlap(cell, other))),
      );
    if (row) Object.assign(row, { bottom: Math.max(row.bottom, band.bottom), cells: [...row.cells, ...band.cells] });
    else rows.push(band);
  }
  return rows;
}

/** `pieces` are in the order in which the page draws them. */
export function linesOf(pieces: readonly Piece[]): Pick<Row, 'cells' | 'centres'>[] {
  const cells = cellsOf(joinedAlong(withMarks(withoutDoubles(pieces.filter(({ text }) => text.trim())))));
  const wrapped = cells
    .filter((lines) => lines.length > 1)
    .map((lines) => ({ top: lines[0]!.y, bottom: lines.at(-1)!.y, cells: [unwrapped(lines)] }));
  return rowsOf([...bandsOfLines(cells.filter((lines) => lines.length === 1).flat()), ...wrapped]).map((row) => {
    const ordered = leftToRight(row.cells);
    return { cells: ordered.map(({ text }) => text), centres: ordered.map(({ x, width }) => x + width / 2) };
  });
}

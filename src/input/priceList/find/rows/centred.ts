/** A PDF prints a price that is merged down once, in the middle of the rows that it covers. */
import type { Row } from '../../../files/table.ts';

/** In points, between the middles of two cells of one column. */
const SAME_COLUMN = 12;

interface Figure {
  text: string;
  centre: number;
  /** The index of its tariff's row, or a half where it stands between two. */
  level: number;
}

const isPrice = (cell: string): boolean => /^\d+[.,]\d+( ?€)?$/.test(cell);
const isTariffRow = ({ cells, centres }: Row): boolean => Boolean(centres) && /^([DMT]|Tarifa) ?[1-8]/.test(cells[0]!);
const isBetween = ({ cells, centres }: Row): boolean => Boolean(centres) && cells.every(isPrice);

/** The figure of each row, if the column's figures can only be read as the middles of spans that fill it. */
function spread(column: readonly Figure[], rows: number): Figure[] | undefined {
  const filled: Figure[] = [];
  for (const figure of column) {
    const span = 2 * (figure.level - filled.length) + 1;
    if (span < 1) return undefined;
    filled.push(...Array<Figure>(span).fill(figure));
  }
  // Figures at the top or the bottom of their spans can look the same.
  const levels = column.map(({ level }) => level);
  const centred = levels.some((level) => level % 1) || (levels[0]! > 0 && levels.at(-1)! < rows - 1);
  return centred && filled.length === rows ? filled : undefined;
}

function filledTable(table: readonly Row[]): readonly Row[] {
  const columns: Figure[][] = [];
  let count = 0;
  for (const row of table) {
    const level = isTariffRow(row) ? count++ : count - 0.5;
    for (const [at, text] of row.cells.entries()) {
      if (!isPrice(text)) continue;
      const figure = { text, centre: row.centres![at]!, level };
      const column = columns.find(([first]) => Math.abs(first!.centre - figure.centre) < SAME_COLUMN);
      if (column) column.push(figure);
      else columns.push([figure]);
    }
  }
  const gapped = columns.filter((it) => it.length !== count || it.some(({ level }) => level % 1));
  const filled = gapped.map((column) => spread(column, count));
  if (gapped.length === 0 || filled.includes(undefined)) return table;
  return table.filter(isTariffRow).map((row, level) => {
    const own = row.cells.map((text, at) => ({ text, centre: row.centres![at]! }));
    const shared = filled.map((column) => column![level]!).filter((figure) => figure.level !== level);
    const cells = [...own, ...shared].sort((a, b) => a.centre - b.centre);
    return { ...row, cells: cells.map(({ text }) => text), centres: cells.map(({ centre }) => centre) };
  });
}

export function withCentredPrices(rows: readonly Row[]): Row[] {
  const runs: Row[][] = [];
  for (const [index, row] of rows.entries()) {
    const [run, next] = [runs.at(-1), rows[index + 1]];
    const inTable = isTariffRow(row) || (isBetween(row) && next && isTariffRow(next));
    if (run && inTable && isTariffRow(run[0]!) && run[0]!.page === row.page) run.push(row);
    else runs.push([row]);
  }
  return runs.flatMap((run) => (run.length > 1 ? filledTable(run) : run));
}

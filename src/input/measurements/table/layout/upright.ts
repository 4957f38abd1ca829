/** Dates that run across the page are turned to run down it. */
import { count } from '../lists.ts';
import { MONTHS_A_YEAR } from '../time.ts';
import { BLANK, type Cell, type Cells, countsMonths, filledIn, isClearDate, isYearCell } from './cells.ts';

/** A row of data may have a "from" and a "to", but seldom more dates. */
const FEWEST_DATES = 3;
/** A longer sheet runs down the page. */
const MOST_ROWS = 2000;

const figuresIn = (cells: Cells): Cell[] => filledIn(cells).filter(({ is }) => is === 'figure');
const datesIn = (cells: Cells): number => count(filledIn(cells), isClearDate);
const isLone = (cells: Cells): boolean => filledIn(cells).length === 1 && figuresIn(cells).every(isYearCell);

function runsAcross(cells: Cells, at: number, grid: readonly Cells[]): boolean {
  const [dates, figures, next = []] = [datesIn(cells), figuresIn(cells), grid[at + 1]];
  const numbers = figures.filter((cell) => !isYearCell(cell)).map(({ text }) => text);
  if (dates === 0) return numbers.length >= MONTHS_A_YEAR && countsMonths(numbers);
  if (dates >= FEWEST_DATES) return numbers.length === 0 && datesIn(next) < 2;
  return dates > 1 && figures.length === 0 && count(grid, datesIn) === 1 && figuresIn(next).length > 1;
}

function transposed(rows: readonly Cells[]): Cells[] {
  const width = Math.max(...rows.map(({ length }) => length));
  const turned = Array.from({ length: width }, (_, column) => rows.map((cells) => cells[column] ?? BLANK));
  return turned.filter((cells) => cells.some(({ text }) => text));
}

/** A line of its own, such as "Voda", names the rows under it, and so becomes their upper heading. */
function turned(rows: readonly Cells[]): Cells[] {
  let caption = BLANK;
  const captioned = rows.flatMap((cells) => {
    if (!isLone(cells) || !cells[0]?.text) return [[caption, ...cells]];
    caption = cells[0];
    return [];
  });
  return transposed(captioned);
}

const namesYears = (cells: Cells | undefined): boolean =>
  Boolean(cells?.slice(1).some(isYearCell)) && filledIn(cells!.slice(1)).every(isYearCell);

export function upright(grid: readonly Cells[]): readonly Cells[] {
  if (grid.length > MOST_ROWS) return grid;
  const across = grid.flatMap((cells, at) =>
    runsAcross(cells, at, grid) ? at - Number(namesYears(grid[at - 1])) : [],
  );
  if (across.length === 0) {
    const bare = grid.length < MONTHS_A_YEAR && !grid.some(datesIn);
    const first = grid.findIndex((cells) => figuresIn(cells).length >= MONTHS_A_YEAR);
    return bare && first >= 0 ? [...grid.slice(0, first), ...turned(grid.slice(first))] : grid;
  }
  const parts = across.flatMap((start, index) => {
    const rows = grid.slice(start, across[index + 1]);
    const end = rows.map(isLone).lastIndexOf(false) + 1;
    return [...turned(rows.slice(0, end)), ...rows.slice(end)];
  });
  return [...grid.slice(0, across[0]), ...parts];
}

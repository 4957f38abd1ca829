/** Finds a table's header and reads the cells under it. One bad cell refuses the table, so nothing is half taken. */
import type { Row } from '../files/table.ts';
import { plain } from '../plain.ts';
import { cellReader } from './cells.ts';
import type { Field, FieldProblem } from './fieldKinds.ts';

export type TableProblem =
  | { code: 'no-header'; expected: string[] }
  | { code: 'no-values' | 'too-many-points' }
  | { code: 'unknown-column' | 'repeated-column' | 'merged-quantity'; line: number; column: string }
  | { code: 'extra-cell'; line: number; text: string }
  | { code: 'repeated-row'; line: number; column: string; text: string }
  | { code: 'bad-cell'; line: number; column: string; text: string; problem: FieldProblem };

export interface Column<Key> {
  key: Key;
  /** The headings that name it. The first is the one to suggest. */
  titles: string[];
  field: Field;
}

interface Cell<Key> {
  key: Key;
  column: string;
  /** As a field would hold it. */
  text: string;
}

export interface FilledRow<Key> {
  line: number;
  date: Omit<Cell<Key>, 'key'>;
  cells: Cell<Key>[];
}

const TOTAL = /^(spolu|celkom|sucet|total|sum)\b/;
const REMARK = /^(poznamk[ay]|pozn\.?|komentar|(note|remark|comment)s?)$/;
const DATE = /^(mesiac|den|datum|obdobie|month|day|date|period)$/;
export const titleKey = (title: string): string => plain(title.replaceAll('_', ' '));

/** A name may begin with such a word, so in a table of names the word must stand alone. */
function isBareTotal(cells: readonly string[]): boolean {
  const label = plain(cells.find(Boolean) ?? '').replace(/:$/, '');
  return TOTAL.exec(label)?.[0] === label;
}

/** With `keyed`, one column holds each row's month or day: the one so headed, or else the first. */
export function readColumns<Key>(
  all: readonly Row[],
  columns: readonly Column<Key>[],
  { keyed, typed }: { keyed: boolean; typed: (value: string) => string },
): { rows: FilledRow<Key>[]; problems: TableProblem[] } {
  const known = new Map<string, Column<Key>>();
  for (const column of columns) {
    const { unit } = column.field.rule ?? {};
    const units = unit ? ['', ` (${unit})`, ` [${unit}]`] : [''];
    for (const title of column.titles) for (const suffix of units) known.set(titleKey(title + suffix), column);
  }

  const header = all.find(
    ({ cells }) => cells.length > Number(keyed) && cells.some((title) => known.has(titleKey(title))),
  );
  if (!header)
    return { rows: [], problems: [{ code: 'no-header', expected: columns.map(({ titles }) => titles[0]!) }] };
  const dateAt = keyed
    ? Math.max(
        0,
        header.cells.findIndex((title) => DATE.test(plain(title))),
      )
    : -1;
  const under = header.cells.map((title, index) => (index === dateAt ? undefined : known.get(titleKey(title))));
  const body = all
    .slice(all.indexOf(header) + 1)
    .filter(({ sheet, cells }) => sheet === header.sheet && cells.join() !== header.cells.join())
    .filter(({ cells }) => !(keyed ? TOTAL.test(plain(cells[dateAt] ?? '')) : isBareTotal(cells)));
  const problems: TableProblem[] = [];
  header.cells.forEach((column, index) => {
    if (index === dateAt || !column || (!under[index] && [TOTAL, REMARK].some((title) => title.test(plain(column)))))
      return;
    const { line } = header;
    if (!under[index] && body.some(({ cells }) => cells[index]))
      problems.push({ code: 'unknown-column', line, column });
    if (under[index] && under.indexOf(under[index]) < index) problems.push({ code: 'repeated-column', line, column });
  });
  if (problems.length > 0) return { rows: [], problems };
  const readCell = cellReader(
    body,
    under.map((column) => column?.field),
  );
  const rows = body.map(({ line, cells, repeats }) => ({
    line,
    date: { column: header.cells[dateAt] || 'A', text: cells[dateAt] ?? '' },
    cells: cells.flatMap((text, index): Cell<Key>[] => {
      if (index === dateAt || !text) return [];
      const [column, found] = [header.cells[index], under[index]];
      // A rate that is merged over several rows holds for each; a quantity cannot be shared out.
      if (column && repeats?.includes(index) && found?.field.rule?.thousands) {
        problems.push({ code: 'merged-quantity', line, column });
        return [];
      }
      if (!column) problems.push({ code: 'extra-cell', line, text });
      if (!column || !found) return [];
      const { value, problem } = readCell(text, found.field);
      if (!problem) return [{ key: found.key, column, text: found.field.rule ? typed(value!) : value! }];
      problems.push({ code: 'bad-cell', line, column, text, problem });
      return [];
    }),
  }));
  const filled = rows.filter(({ cells }) => cells.length > 0);
  return { rows: filled, problems: filled.length + problems.length > 0 ? problems : [{ code: 'no-values' }] };
}

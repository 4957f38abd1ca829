/** Copying from a PDF flattens a raised footnote mark into the price before it. */
import { decimalsOf } from '../../number.ts';
import { onlyOne, type Remark } from '../found.ts';
import type { Line } from './rows/lines.ts';
import type { RawTable } from './tables.ts';

/** A last digit is a mark where no other price of its column has that place, and a footnote bears that number. */
export function dropMarks(tables: readonly RawTable[], lines: readonly Line[]): Remark[] {
  const footnotes = new Set(lines.map(({ text }) => /^([1-9])\)? [a-z]{3}/.exec(text)?.[1]));
  return tables
    .flatMap(({ columns }) => columns.map(({ figures }) => Object.values(figures)))
    .flatMap((figures) =>
      figures.flatMap((figure): Remark | [] => {
        const { amount, place } = figure;
        const others = figures.filter((other) => other !== figure).map((other) => decimalsOf(other.amount));
        const places = others.length > 1 ? (onlyOne(others) ?? 0) : 0;
        if (places < 2 || decimalsOf(amount) !== places + 1 || !footnotes.has(amount.at(-1))) return [];
        figure.amount = amount.slice(0, -1);
        return { code: 'mark-dropped', place, printed: amount };
      }),
    );
}

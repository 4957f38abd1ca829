/** A line of a plain note comes as one cell, since a space may group thousands and a comma may be decimal. */
import { readDateText } from '../../../dates/meanings.ts';
import type { Row } from '../../../files/table.ts';
import { MONTH, wordsOf } from '../words.ts';
import { cellsOf, countsMonths, figureIn, yearIn } from './cells.ts';

const MOST_WORDS = 12;
const MOST_WORDS_OF_DATE = 7;
const FEWEST_NUMBERED_MONTHS = 6;
/** With the colon or the dash that may stand before the figure. */
const SPACE = /:?\s+(?:[-–=] (?=[\d\s,.]+(?:\p{L}\S{0,2}|[\p{L}(*]\D*)?$))?/u;
/** A minus has no space after it. */
const LEADING_DASH = /^[-–=] /;
const NUMBERED = /^(\d\d?\.?)[, ]+(\d[\d,.]*)$/;

const onlyText = ({ cells }: Row): string => (cells.length === 1 ? cells[0]! : '');

function splitAtDate(row: Row): Row {
  const words = onlyText(row).split(SPACE, MOST_WORDS);
  for (let length = Math.min(MOST_WORDS_OF_DATE, words.length - 1); length > 0; length--) {
    const split = {
      ...row,
      cells: [words.slice(0, length).join(' '), words.slice(length).join(' ').replace(LEADING_DASH, '')],
    };
    const [label, figure] = cellsOf([split])[0]!;
    const isFigure = figure!.is === 'figure' || (label!.date?.meanings[0]!.day && figureIn(figure!.text));
    if (!/ \d\d?$/.test(label!.text) && label!.is === 'date' && isFigure) return split;
  }
  const first = wordsOf(words[0]!);
  const heads = words.length > 1 && (/^(datum|date)$/.test(first) || MONTH.test(first));
  return heads ? { ...row, cells: [words[0]!, words.slice(1).join(' ')] } : row;
}

/** "1,228" above "2,199" and "3,154" are months and their figures. */
function splitAtNumbers(rows: readonly Row[]): Row[] | undefined {
  const parts = rows.map((row) => NUMBERED.exec(onlyText(row))?.slice(1));
  const numbers = parts.flatMap((cells) => cells?.[0] ?? []);
  if (numbers.length < FEWEST_NUMBERED_MONTHS || !countsMonths(numbers)) return undefined;
  return rows.map((row, at) => ({ ...row, cells: parts[at] ?? splitAtDate(row).cells }));
}

export function splitLines(rows: readonly Row[]): readonly Row[] {
  if (rows.every(({ cells }) => cells.length > 1)) return rows;
  const numbered = splitAtNumbers(rows);
  if (numbered) return numbered;
  const split = rows.map(splitAtDate);
  // Where the other rows have years, "január 2026" is a row without its figure, and not 2 026 kWh.
  const datesOf = (row: Row): ReturnType<typeof readDateText>['meanings'] => readDateText(row.cells[0]!).meanings;
  const years = split.some((row, at) => row !== rows[at] && (datesOf(row)[0]?.year ?? yearIn(row.cells[0]!)));
  return split.map((row, at) => (years && row !== rows[at] && datesOf(rows[at]!).length > 0 ? rows[at]! : row));
}

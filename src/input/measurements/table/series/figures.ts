/** Finds the number in a cell that holds more than a number. */
import { type GasUnit, unitsIn } from '../../units.ts';
import { type Cell, figureIn } from '../layout/cells.ts';
import { GAP, wordsOf } from '../words.ts';
import type { Row } from './undated.ts';

/** Words after a number that change its size. */
const MULTIPLIER = /^(tis|k\b|mil|thous)/;
/** Three digits or more that stand apart, unlike an hour or a boiler's setting. */
const LONG_NUMBER = /(?:^|\s)(?:\d{1,3}(?:[ .]\d{3})+|\d{3,})(?:[.,]\d+)?(?=$|[,;]?\s)/g;
/** "4977 / 0": the old meter's last reading, and the new one's first. */
const TWO_METERS = /^(\d{3}[\d.,]*|\d+[ .]\d{3}[\d,]*) ?(?:\/|->|=>|→) ?(\d\d?(?:[.,]\d+)?)$/;

/** The number of a cell, if what stands beside it leaves its size alone. */
export function numberIn({ text }: Cell, unit: GasUnit | undefined): string {
  // In a column of figures, one word before a number, or brackets round it, are a remark too.
  const figure = figureIn(text) ?? figureIn(text.replace(/^\p{L}{2,}[.:]? (?=\d)|^\((.*)\)$/u, '$1'));
  if (!figure) return GAP.test(wordsOf(text)) ? '' : text;
  if (!figure.beside) return figure.digits;
  const words = wordsOf(figure.beside);
  const units = unitsIn(words.replace(/\(.*\d.*\)/, ''));
  return (units.length > 0 ? units.join() === unit : !MULTIPLIER.test(words)) ? figure.digits : text;
}

/** A reading is checked by those around it, so a counter's cells may be read more freely than usage. */
export function withReadingsAmongWords(rows: readonly Row[]): Row[] {
  return rows.flatMap((row): Row | Row[] => {
    if (!row.stamp || !row.text || figureIn(row.text)) return row;
    const [, old, fresh] = TWO_METERS.exec(row.text) ?? [];
    if (old && fresh) {
      return [
        { ...row, text: old },
        { ...row, text: fresh, newMeter: true },
      ];
    }
    const [reading, another] = row.text.match(LONG_NUMBER) ?? [];
    return reading && !another && /\p{L}/u.test(row.text)
      ? { ...row, text: reading.trim(), note: `${row.note} ${wordsOf(row.text)}` }
      : row;
  });
}

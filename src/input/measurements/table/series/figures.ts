/** Finds the number in a cell that holds more than a number. */
import { type GasUnit, unitsIn } from '../../units.ts';
import { type Cell, figureIn } from '../layout/cells.ts';
import { GAP, wordsOf } from '../words.ts';

/** Words after a number that change its size. */
const MULTIPLIER = /^(tis|k\b|mil|thous)/;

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

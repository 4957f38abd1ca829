/** Text keeps no merged cells: the price stands once, beside blanks. These are filled in, to be asked about. */
import type { Line, Price } from './rows/lines.ts';
import { labelOf } from './words.ts';

const isBlank = ({ text }: Line, cell: number): boolean => !text.split('|')[cell]?.trim();
const repeated = (price: Price, cell: number): Price => ({ ...price, cell, repeated: true });

/** A tariff's row, with what the row above it has over its blank cells. */
export function filledDown(line: Line, above: Line): Line {
  const sameKind = JSON.stringify(labelOf(line.lead)) === JSON.stringify(labelOf(above.lead));
  const inGrid = !line.row.centres && new Set(above.prices.map(({ cell }) => cell)).size === above.prices.length;
  if (!sameKind || !inGrid || line.prices.length >= above.prices.length) return line;
  const prices = above.prices.flatMap((price) =>
    isBlank(line, price.cell) ? repeated(price, price.cell) : line.prices.filter(({ cell }) => cell === price.cell),
  );
  const whole = prices.length === above.prices.length && line.prices.every((price) => prices.includes(price));
  return whole ? { ...line, prices } : line;
}

/** A named row under `count` tariffs, with each price carried into the blanks on its right. */
export function filledAcross(line: Line, count: number): Line {
  const { role, measure } = labelOf(line.lead);
  const [first] = line.prices as [Price];
  const placed = line.prices.length === 1 || (!line.row.centres && first.cell > 0);
  if (line.prices.length >= count || !placed || !(role || (measure && first.cell > 0))) return line;
  const prices: Price[] = [];
  for (let cell = first.cell; cell < first.cell + count; cell++) {
    const own = line.prices.filter((price) => price.cell === cell);
    prices.push(...(own.length === 0 && isBlank(line, cell) ? [repeated(prices.at(-1)!, cell)] : own));
  }
  const whole = prices.length === count && line.prices.every((price) => prices.includes(price));
  return whole ? { ...line, prices } : line;
}

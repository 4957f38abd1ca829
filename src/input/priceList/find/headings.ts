/** Reads what the text above a table says of the table and of each of its columns. */
import type { Label } from '../found.ts';
import { excerptOf, type Line, wordCount } from './rows/lines.ts';
import { labelOf, measuresIn, merged, onlyOne, rolesIn, vatsIn } from './words.ts';

export interface Caption extends Label {
  text: string;
  number?: string;
}

const CAPTION_REACH = 16;
const HEADER_ROWS = 4;
const HEADER = /\|.*\w|\/ ?(kwh|mwh|mes)|dph.*dph|^(platn|ucinn)\w* od/;
const CAP = /nesmie prekrocit|s energopomocou|\bstrop|\bcap\b/;

/** The nearest line that speaks of a thing decides it. */
export function captionOf(above: readonly Line[]): Caption {
  const near = above.slice(-CAPTION_REACH).toReversed();
  const naming = near.filter(({ text }) => rolesIn(text).length > 0);
  const role = naming[0] && labelOf(naming[0].text).role;
  const words = near
    .map(({ text }) => text)
    .toReversed()
    .join(' ');
  const title = [...naming, ...near].find(({ text }) => wordCount(text) > 1 && !HEADER.test(text));
  return {
    role: role === 'trader' && CAP.test(words) ? 'cap' : role,
    vat: onlyOne(near.map(({ text }) => vatsIn(text)).find((vats) => vats.length > 0) ?? []),
    text: title ? excerptOf(title) : '',
    number: [...words.matchAll(/\b(?:tabulka|table) (?:c\. ?)?(\d{1,3})\b/g)].at(-1)?.[1],
  };
}

/** A PDF's header cells wrap and stand at different heights, so they are read from left to right. */
function readingOrder(lines: readonly Line[]): string[] {
  const cells = lines.flatMap(({ text, row }) =>
    text.split('|').map((words, index) => ({ words, centre: row.centres?.[index] ?? 0 })),
  );
  const inColumns = lines.some(({ row }) => row.cells.length > 1);
  return (inColumns ? cells.sort((a, b) => a.centre - b.centre) : cells).map(({ words }) => words);
}

/** The terms of the fewest last lines that hold exactly `count` of them. */
export function lastTerms<T>(above: readonly Line[], count: number, find: (cells: string[]) => T[]): T[] {
  if (find(readingOrder(above)).length < count) return [];
  for (let from = above.length - 1; from >= 0; from--) {
    const terms = find(readingOrder(above.slice(from)));
    if (terms.length >= count) return terms.length === count ? terms : [];
  }
  return [];
}

export const measuresOf = (cells: string[]): Label['measure'][] => measuresIn(cells.join(' '));

/** The header cells above a cell, the lowest first. An empty one is taken as merged with its left neighbour. */
function cellsAbove(header: readonly string[][], first: number, cell: number): string[] {
  return header
    .map((cells, depth) => {
      let at = cell;
      while (at > first && header.slice(0, depth + 1).every((upper) => !upper[at])) at--;
      return cells[at] ?? '';
    })
    .toReversed();
}

/** What each price of a line is: by the words beside it, by the cells above it, or by the order of the header's terms. */
export function labelsOf(line: Line, above: readonly Line[]): Label[] {
  const { prices, lead, row } = line;
  const inGrid = !row.centres && new Set(prices.map(({ cell }) => cell)).size === prices.length && prices[0]!.cell > 0;
  const header = above
    .slice(-HEADER_ROWS)
    .map(({ text }) => text.split('|').map((cell) => cell.trim()))
    .filter((cells) => inGrid && cells.length === row.cells.length && cells.filter(Boolean).length > 1);
  const measures = lastTerms(above, prices.length, measuresOf);
  const vats = lastTerms(above, prices.length, (cells) => vatsIn(cells.join(' ')));
  const gaps = [lead, ...prices.map(({ after }) => after)].map((text) => labelOf(text.replace(/^\W+(?=[a-z]{4})/, '')));

  return prices.map(({ cell }, index) => {
    // Words after the last price show that each price is followed by its own.
    const beside = <Key extends keyof Label>(key: Key): Label[Key] =>
      gaps.at(-1)![key] ? gaps[index + 1]![key] : gaps.slice(0, index + 1).findLast((gap) => gap[key])?.[key];
    return merged(
      { role: gaps[0]!.role, measure: beside('measure'), vat: beside('vat') },
      ...cellsAbove(header, prices[0]!.cell, cell).map(labelOf),
      { measure: measures[index], vat: vats[index] },
    );
  });
}

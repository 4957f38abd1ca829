/** Step 3: where one column holds several meters or utilities, the rows of the one that is meant. */
import { plain } from '../../plain.ts';
import { unitsIn } from '../units.ts';
import { byTime, type Dates } from './dates.ts';
import { type Column, count, groupBy, type Table } from './findTables.ts';
import type { Inquiry } from './statement.ts';
import { GAS, IDENTIFIER, METER, OTHER_UTILITY, REPLACED } from './words.ts';

export interface Meter {
  /** The indices of its rows, in the table's order. */
  rows: number[];
  /** What the table calls it, for matching. */
  name: string;
  /** The column that tells the meters apart. */
  column?: Column;
  /** For each row of the table, the number of its meter, where one followed another. */
  serials?: string[];
}

const MOST_METERS = 50;

const wordsOf = (name: string): string => plain(name).replace(/[_.]/g, ' ');

/** A name may be written only where it changes. */
function filledDown(cells: readonly string[]): string[] {
  let above = '';
  return cells.map((cell) => (above = cell || above));
}

export function chooseMeter(table: Table, { stamps, columns: dating }: Dates, inquiry: Inquiry): Meter {
  const all = table.rows.map((_, at) => at);
  const dated = all.filter((at) => stamps[at]);
  const momentOf = (at: number): string => `${stamps[at]!.from} ${stamps[at]!.minute}`;
  const moments = new Set(dated.map(momentOf)).size;
  const meter: Meter = { rows: all, name: '' };

  for (const column of table.columns) {
    const { holds, words, cells } = column;
    if (dating.includes(column) || holds === 'labels' || !cells[dated[0] ?? 0]) continue;
    const names = filledDown(cells);
    const groups = groupBy(dated, (at) => names[at]!);
    const headed = METER.test(words);
    const repeats = groups.size * 2 <= dated.length;
    const numbered =
      headed && (IDENTIFIER.test(words) || (repeats && moments < dated.length && !/stav|read/.test(words)));
    if (groups.size > MOST_METERS || (holds === 'figures' && !numbered)) continue;

    const keys = [...groups.keys()].map(wordsOf);
    const remarks = /pozn|note|koment|comment/.test(words) || keys.some((key) => REPLACED.test(key));
    const foreign = !remarks && keys.some((key) => OTHER_UTILITY.test(key) && !GAS.test(key));
    const inUnits = keys.every((key) => unitsIn(key).length === 1) && new Set(keys.flatMap(unitsIn)).size > 1;
    const spans = [...groups.values()]
      .map((rows) => rows.map((at) => stamps[at]!).sort(byTime))
      .sort((a, b) => byTime(a[0]!, b[0]!));
    const together = spans.some((span, at) => at > 0 && span[0]!.from < spans[at - 1]!.at(-1)!.from);
    const ownMoments = new Set(dated.map((at) => `${momentOf(at)} ${names[at]}`)).size;
    const shareDates = (ownMoments - moments) * 4 >= dated.length;
    const single = count(spans, (span) => span.length === 1) === spans.length;

    if (foreign || (together && (headed || shareDates || inUnits)) || (single && headed && shareDates)) {
      const options = [...groups.keys()].map((name) => ({ value: name, name }));
      const name = inquiry.settle({ topic: 'meter', options });
      return { rows: all.filter((at) => names[at] === name), name: wordsOf(name), column };
    }
    if (headed && groups.size === 1) meter.name += ` ${keys[0]}`;
    else if (headed && !together && !single && !/typ|druh|sposob|type/.test(words)) meter.serials ??= names;
  }
  return meter;
}

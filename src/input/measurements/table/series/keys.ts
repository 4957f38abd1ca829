/** One column may hold several series, told apart by another column: a meter, a utility, a unit. */
import { unitsIn } from '../../units.ts';
import type { Column } from '../layout/blocks.ts';
import { figureIn, withoutYears } from '../layout/cells.ts';
import type { Stamp } from '../layout/dates.ts';
import type { Zone } from '../layout/zones.ts';
import { count, filledDown, groupBy, mostly, neighbours, present } from '../lists.ts';
import { GAS, IDENTIFIER, METER, NOTE, OTHER_UTILITY, REPLACED, wordsOf } from '../words.ts';
import { quantityIn } from './labels.ts';

export interface RowGroup {
  rows: number[];
  /** What its rows have in the columns that name them. */
  keys: string[];
  /** The first rows of the meters that followed another. */
  newMeters: Set<number>;
}

export interface Keyed {
  groups: RowGroup[];
  /** Columns of numbers that turned out to name meters. */
  naming: Set<Column>;
}

interface Key {
  words: string;
  names: string[];
  column?: Column;
}

const MOST_NAMES = 50;
/** A unit's cell is short, where a note that mentions one is not. */
const LONGEST_UNIT = 10;
/** One row in so many has the date of a row of another name, where the names are of different series. */
const SHARED_DATES = 4;

const isUnit = (name: string): boolean => name.length < LONGEST_UNIT && unitsIn(name).length === 1;
const namesOtherUtility = (name: string): boolean => OTHER_UTILITY.test(wordsOf(name)) && !GAS.test(wordsOf(name));

export const isUnitColumn = ({ cells }: Column): boolean =>
  mostly(cells.filter(({ text }) => text).slice(0, MOST_NAMES), ({ text }) => isUnit(text));

/** `parallel`: several series. `successive`: one meter after another. `constant`: the name of all rows. */
function roleOf(
  { words, names, column }: Key,
  dated: readonly number[],
  stamps: readonly (Stamp | undefined)[],
): 'parallel' | 'successive' | 'constant' | undefined {
  const groups = groupBy(dated, (at) => names[at]!);
  if (groups.size > MOST_NAMES || (column && !names[dated[0] ?? 0])) return undefined;
  const keys = [...groups.keys()];
  const headed = METER.test(words) && !NOTE.test(words);
  const everywhere = column !== undefined && mostly(dated, (at) => column.cells[at]!.text);
  if (groups.size === 1) return headed || (everywhere && !NOTE.test(words)) ? 'constant' : undefined;

  const times = [...groups.values()].map((rows) => [...new Set(rows.map((at) => stamps[at]!.time))]);
  const spans = times.map((it) => it.sort((a, b) => a - b)).sort((a, b) => a[0]! - b[0]!);
  const together = neighbours(spans).some(([a, b]) => b[0]! < a.at(-1)!);
  const shared = times.flat().length - new Set(times.flat()).size;
  const shareDates = shared * SHARED_DATES >= dated.length;
  const single = count(spans, ({ length }) => length === 1) === spans.length;
  const remarks = /pozn|note/.test(words) || keys.some((key) => REPLACED.test(wordsOf(key)));
  const foreign = !remarks && keys.some((key) => namesOtherUtility(key) || quantityIn(wordsOf(key)) === 'money');
  const inUnits = keys.every(isUnit) && new Set(keys.flatMap(unitsIn)).size > 1;
  if (inUnits || (foreign && (everywhere || together))) return 'parallel';
  if ((together && (headed || shareDates)) || (single && headed && shareDates)) return 'parallel';
  return headed && !together && !single ? 'successive' : undefined;
}

function namesMeters({ words, cells }: Column): boolean {
  const repeats = new Set(cells.map(({ text }) => text)).size * 2 <= cells.length;
  return METER.test(words) && (IDENTIFIER.test(words) || (repeats && !/stav|read|m3|kwh/.test(words)));
}

export function groupRows({ block, texts, figures }: Zone, stamps: readonly (Stamp | undefined)[]): Keyed {
  const times = present(stamps).map(({ time }) => time);
  const repeats = (times.length - new Set(times).size) * SHARED_DATES >= times.length;
  const numbered = figures.filter(
    (it) => ((repeats && figures.length > 1) || IDENTIFIER.test(it.words)) && namesMeters(it),
  );
  // With several columns of figures, a column of units is only of the one before it.
  const naming = texts.filter((it) => !isUnitColumn(it) || count(texts, isUnitColumn) === 1);
  const keys: Key[] = [...naming, ...numbered].map((column) => ({
    column,
    words: column.words,
    names: filledDown(column.cells.map(({ text }) => text)),
  }));
  const units =
    figures.length === 1 && repeats ? figures[0]!.cells.map(({ text }) => figureIn(text)?.beside ?? '') : [];
  if (units.some(isUnit)) keys.push({ words: '', names: units });
  if (block.captions.some(Boolean)) {
    const captions = block.captions.map((text) => withoutYears(text).replace(/^(rok|year):?$/i, ''));
    keys.unshift({ words: '', names: filledDown(captions) });
  }

  let groups: RowGroup[] = [{ rows: stamps.map((_, at) => at), keys: [], newMeters: new Set() }];
  for (const key of keys) {
    const { names, column } = key;
    groups = groups.flatMap((group) => {
      const dated = group.rows.filter((at) => stamps[at]);
      const role = groups.length > MOST_NAMES ? undefined : roleOf(key, dated, stamps);
      if (role === 'constant' && !(column && isUnitColumn(column) && figures.length > 1)) {
        return numbered.includes(column!) ? group : { ...group, keys: [...group.keys, names[dated[0]!]!] };
      }
      if (role === 'successive') {
        const inOrder = dated.sort((a, b) => stamps[a]!.time - stamps[b]!.time);
        for (const [before, at] of neighbours(inOrder)) if (names[at] !== names[before]) group.newMeters.add(at);
      }
      if (role !== 'parallel') return group;
      return [...groupBy(group.rows, (at) => names[at]!)].map(([name, rows]) => ({
        ...group,
        rows,
        keys: [...group.keys, name],
      }));
    });
  }
  return { groups, naming: new Set(numbered) };
}

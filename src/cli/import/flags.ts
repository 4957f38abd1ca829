/** The flags of `plynomer import`, as answers to the importer's questions. */
import { parseArgs } from 'node:util';
import { CUSTOMER_KINDS, LIST_COMPONENTS } from '../../engine/basics/catalogue.ts';
import { RATE_UNITS } from '../../input/price.ts';
import type { Answers, Choices } from '../../input/priceList/assemble/answers.ts';
import type { FoundTable, Meaning } from '../../input/priceList/found.ts';
import { dayOf, text, toggle } from '../arguments.ts';
import { TERM_OPTIONS, type TermFlags } from './termFlags.ts';

/** Each flag is named after its question. */
export const CHOICES: { [Code in keyof Choices]-?: readonly NonNullable<Choices[Code]>[] } = {
  component: [...LIST_COMPONENTS, 'cap', 'unused'],
  vat: ['net', 'gross'],
  customer: CUSTOMER_KINDS,
  blanks: ['same', 'missing'],
  prefer: ['total', 'parts'],
  network: ['add', 'included'],
  excise: ['included', 'apart'],
  aid: ['with', 'without'],
};

export const MEANINGS: Record<keyof Meaning, readonly string[]> = {
  role: CHOICES.component,
  vat: CHOICES.vat,
  measure: ['month', 'year', ...RATE_UNITS],
};

export interface Flags extends Choices, TermFlags {
  'valid-from'?: string;
  'again-from'?: string;
  offer?: string;
  into?: string;
  'sets-network'?: boolean;
  table?: string[];
}

const OPTIONS = {
  ...Object.fromEntries(
    [...Object.keys(CHOICES), 'valid-from', 'again-from', 'offer', 'into'].map((flag) => [flag, text]),
  ),
  ...TERM_OPTIONS,
  'sets-network': toggle,
  table: { ...text, multiple: true },
};

export function readFlags(args: string[]): { file: string; flags: Flags } {
  const { values, positionals } = parseArgs({ args, allowPositionals: true, allowNegative: true, options: OPTIONS });
  const flags = values as Flags;
  const [file, ...more] = positionals;
  if (!file || more.length > 0) throw new Error('Give exactly one file or address. See plynomer --help.');
  for (const [flag, allowed] of Object.entries<readonly string[]>(CHOICES)) {
    const value = flags[flag as keyof Choices];
    if (value !== undefined && !allowed.includes(value)) throw new Error(`--${flag} takes ${allowed.join('|')}.`);
  }
  for (const flag of ['valid-from', 'again-from'] as const) {
    if (flags[flag] !== undefined) flags[flag] = dayOf(flag, flags[flag]);
  }
  if (flags['sets-network'] && flags.into === undefined) throw new Error('--sets-network needs --into DIR.');
  return { file, flags };
}

/** `2=trader` is said of the second table, and `2.1=mwh` of its first column. */
function columnsOf(settings: readonly string[], tables: readonly FoundTable[]): Answers['columns'] {
  const columns = tables.map((table) => table.columns.map((): Meaning => ({})));
  for (const setting of settings) {
    const [, table, column, value = ''] = /^(\d+)(?:\.([1-9]\d*))?=(\w+)$/.exec(setting) ?? [];
    const [part] = Object.entries(MEANINGS).find(([, allowed]) => allowed.includes(value)) ?? [];
    if (!part)
      throw new Error(`--table takes N=WORD or N.COLUMN=WORD, with ${Object.values(MEANINGS).flat().join('|')}.`);
    const meant = columns[Number(table) - 1]?.filter((_, index) => !column || index + 1 === Number(column)) ?? [];
    if (meant.length === 0) throw new Error(`--table ${setting}: the document has no such table or column.`);
    for (const meaning of meant) Object.assign(meaning, { [part]: value });
  }
  return columns;
}

/** That the printed prices are the whole price, or not, also says whether a missing network charge comes on top. */
export function answersOf(flags: Flags, tables: readonly FoundTable[]): Answers {
  const implied = flags.component === 'bundled' ? 'included' : flags.component === 'trader' ? 'add' : undefined;
  const said = flags['aided-only'] ?? flags['unaided-only'] ?? flags['for-all'];
  const aid = flags.aid ?? (said === undefined ? undefined : flags['aided-only'] ? 'with' : 'without');
  return { ...flags, aid, network: flags.network ?? implied, columns: columnsOf(flags.table ?? [], tables) };
}

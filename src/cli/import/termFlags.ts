/** The flags of `plynomer import` that say what no table does. */
import { MAX_NAME_LENGTH } from '../../input/priceList/draft.ts';
import { addressOf, numberOf, SOURCE_OPTIONS, text, toggle, wordsOf } from '../arguments.ts';
import type { Restriction, Terms } from './terms.ts';

const RESTRICTIONS = {
  'aided-only': { onlyProtected: true },
  'unaided-only': { excludesProtected: true },
  'for-all': { onlyProtected: false, excludesProtected: false },
} satisfies Record<string, Restriction>;
type RestrictionFlag = keyof typeof RESTRICTIONS;

const KINDS = ['regular', 'last-resort'] as const;
const RULES = ['minimumTerm', 'overBandSurcharge', 'oneOffFee', 'localNetworks', 'tariffChange', 'feeWaiver'];
const MAX_TERM_MONTHS = '120';

export const TERM_OPTIONS = {
  name: text,
  supplier: text,
  kind: text,
  regulated: toggle,
  'aided-only': toggle,
  'unaided-only': toggle,
  'for-all': toggle,
  term: text,
  clause: { ...text, multiple: true },
  ...SOURCE_OPTIONS,
} as const;

export type TermFlags = Partial<
  Record<'name' | 'supplier' | 'kind' | 'term' | keyof typeof SOURCE_OPTIONS, string> &
    Record<'regulated' | RestrictionFlag, boolean> & { clause: string[] }
>;

function restrictionIn(flags: TermFlags): Restriction | undefined {
  const [chosen, other] = (Object.keys(RESTRICTIONS) as RestrictionFlag[]).filter((flag) => flags[flag] !== undefined);
  if (other) throw new Error(`--${chosen} cannot go with --${other}.`);
  return chosen && RESTRICTIONS[flags[chosen] ? chosen : 'for-all'];
}

function clauseOf(setting: string): [rule: string, clause: string | null] {
  const [, rule = '', clause = ''] = /^(\w+)=(.+)$/.exec(setting) ?? [];
  if (!RULES.includes(rule)) throw new Error(`--clause takes RULE=NUMBER or RULE=none, with ${RULES.join('|')}.`);
  return [rule, clause === 'none' ? null : wordsOf('clause', clause)];
}

function monthsOf(term: string): number {
  const expected = `whole months up to ${MAX_TERM_MONTHS}, or 0 for none`;
  return numberOf('term', term, { max: MAX_TERM_MONTHS, decimals: 0 }, expected).toNumber();
}

export function termsOf(flags: TermFlags): Terms {
  const { name, supplier, regulated, term, source, 'source-url': url, clause = [] } = flags;
  const kind = KINDS.find((it) => it === flags.kind);
  if (kind !== flags.kind) throw new Error(`--kind takes ${KINDS.join('|')}.`);
  return {
    kind,
    regulated,
    name: name === undefined ? undefined : wordsOf('name', name, MAX_NAME_LENGTH),
    supplier: supplier === undefined ? undefined : wordsOf('supplier', supplier, MAX_NAME_LENGTH),
    restriction: restrictionIn(flags),
    source: {
      ...(source !== undefined && { title: wordsOf('source', source) }),
      ...(url !== undefined && { url: addressOf(url) }),
    },
    months: term === undefined ? undefined : monthsOf(term),
    clauses: Object.fromEntries(clause.map(clauseOf)),
  };
}

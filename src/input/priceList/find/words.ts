/** The words by which price lists name things. Every function takes text that went through `plain`. */
import type { CustomerKind } from '../../../engine/basics/catalogue.ts';
import { type Label, type Measure, onlyOne, type Vat } from '../found.ts';

type Vocabulary<T> = [T, string][];

/** Finds every term in reading order. Where two start together, the earlier entry wins. */
function finder<T>(vocabulary: Vocabulary<T>): (text: string) => T[] {
  const terms = new RegExp(vocabulary.map(([, pattern], index) => `(?<t${index}>${pattern})`).join('|'), 'g');
  return (text) =>
    [...text.matchAll(terms)].map(({ groups }) => vocabulary.find((_, index) => groups![`t${index}`])![0]);
}

const PER = '(?:/|\\b(?:za|per|a) ) ?(?:1 )?';
const EURO = '(?:€|\\beur[oa]?)';
const VAT = '(?:\\d\\d ?% ?)?(?:dph|vat|dan\\w* z pridanej)\\b';

const MEASURES: Vocabulary<Measure> = [
  ['cent', `(?:\\b(?:euro? ?)?c(?:t|ent\\w*)?|¢)\\.? ?${PER}kwh`],
  ['kwh', `${PER}kwh`],
  ['mwh', `${PER}mwh`],
  ['month', `${PER}(?:mes|month|mo\\b)|${EURO} mesacne`],
  ['year', `${EURO} ?(?:/ ?om ?)?${PER}(?:rok|year)|${EURO} rocne`],
  ['unused', `${EURO} ?(?:/ ?om ?)?${PER}(?:m³|den|day|gj)`],
];

const VATS: Vocabulary<Vat> = [
  ['net', `\\b(?:bez|without|excl\\w*\\.?|nie je zahrnuta|nezahrna\\w*|neobsahuj\\w*) ${VAT}|\\bnet(?:to)?\\b`],
  ['gross', `\\b(?:s|vratane|vr\\.|vc\\.|with|incl\\w*\\.?|zahrna\\w*) ${VAT}|\\b(?:gross|brutto)\\b`],
];

export const measuresIn = finder(MEASURES);
export const vatsIn = finder(VATS);

const anyOf = (vocabulary: Vocabulary<unknown>): string => vocabulary.map(([, pattern]) => pattern).join('|');
const findUnitsAndVat = finder([
  ['unit', anyOf(MEASURES)],
  ['vat', anyOf(VATS)],
]);

/** Whether units and words on VAT take turns, as in "€/mes. s DPH, €/kWh bez DPH", so that each has its own. */
export function pairsUnitsWithVat(text: string): boolean {
  const terms = findUnitsAndVat(text);
  return terms.length > 2 && terms.length % 2 === 0 && terms.every((term, at) => term !== terms[at - 1]);
}

const NETWORK = '(?:(?:cen|poplat|naklad|sluz)\\w+ (?:za|na) )?(?:distribuci|distribution|preprav|network)[^.|]{0,60}';
export const WITHOUT_NETWORK = `\\b(?:bez|nezahrna\\w*|neobsahuj\\w*|nie (?:je|su) zahrnut\\w+|without|excl\\w*\\.?) ${NETWORK}`;
const symbol = (letter: string): string => `\\b(?:fms|sop) ?_?${letter}\\b(?! ${VAT})`;

const findRoles = finder<Label['role']>([
  // The name of the network's operator says nothing of a table.
  [undefined, 'spp\\W{0,3}distribucia|distribucia,? a\\. ?s|spolu s dph'],
  [
    'trader',
    `${WITHOUT_NETWORK}|obchodnik\\w*|\\bobch(?:odn\\w+ |\\. ?)(?:cinn|zlozk|cast|sluz)|\\bmarz[aeu]|komodit|trader|commodity|${symbol('o')}`,
  ],
  ['bundled', `(?:vratane|incl\\w*\\.?) ${NETWORK}|zdruzen\\w+(?: dodavk)?`],
  [
    'bundled',
    '(?:celkov|konecn|koncov|vysledn)\\w+ (?:(?:fixn|mesacn|jednotkov|variabiln)\\w+ )*(?:cen|sadzb|platb)\\w*(?: za dodavk)?|\\b(?:spolu|celkom|total|all-in)\\b',
  ],
  ['distribution', `distribuci|distribucn\\w+ (?:poplat|sadzb|tarif|zlozk|sluz)|distribution|${symbol('d')}`],
  ['transport', `preprav(?!n\\w+ siet)|transport|transmission|${symbol('p')}`],
  ['storage', `skladovan|storage|${symbol('s')}`],
  ['supply', 'dodavk|supply'],
  ['unused', '^(?:spotrebna dan|excise)|^dph\\b'],
]);

export const rolesIn = (text: string): Label['role'][] => findRoles(text).filter(Boolean);

/** Beside rows for the network, these words name the trader's part. Anywhere else they are too common. */
export const SELLERS_PART = /dodavatel|\bobchod|predaj|nakup|supplier|margin/;

export const customersIn = finder<CustomerKind>([
  ['business', '(?:mimo|okrem) domacnost|nedomacnost|non-household|\\bfir(?:my|iem|emn)|podnik(?:y|ov|atel|ani)'],
  ['business', 'maloodber|organizaci|zivnostn|business|companies'],
  ['household', 'domacnost|household'],
]);

/** A sentence that sends the reader to another document says nothing of this one. */
export const POINTS_ELSEWHERE = /\b(pozri|najdete|stiahn|precitaj|pripravuj|zverejnime|see also|download)/;

/** A text that names several things says nothing. "Dodávka" yields to any more exact word. */
export function labelOf(text: string): Label {
  const roles = rolesIn(text);
  const exact = roles.filter((role) => role !== 'supply');
  const measures = measuresIn(text);
  return {
    role: onlyOne(exact.length > 0 ? exact : roles),
    measure: measures.length === 0 && /mesacn|monthly/.test(text) ? 'month' : onlyOne(measures),
    vat: onlyOne(vatsIn(text)),
  };
}

/** Takes each part from the first label that has it. */
export function merged(...labels: (Label | undefined)[]): Label {
  const first = <Key extends keyof Label>(key: Key): Label[Key] => labels.find((label) => label?.[key])?.[key];
  return { role: first('role'), measure: first('measure'), vat: first('vat') };
}

export const saysAnything = ({ role, measure, vat }: Label): boolean => Boolean(role ?? measure ?? vat);

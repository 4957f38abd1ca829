/**
 * Tells the names of tariffs from other text, and spells them one way. They are then the only capitals in a line:
 * D1, M1, J1 for a joint "D1/M1", and T1 for a name that does not say whose tariff it is.
 */
import type { Row } from '../../../files/table.ts';
import { plain } from '../../../plain.ts';

export const TARIFF = /[DMJT][1-8]/g;

const START = '(?<!\\w|(?<!\\d ?)/)';
const GROUP = '([1-8])(?!\\w|/\\d|[.,]\\d)';
export const TARIFF_WORD = '(?:tarif[ay]?|tariff|(?:tarifna )?skupina|(?:tarifne )?pasmo)';
const SPELLINGS: [RegExp, string][] = [
  [new RegExp(`${START}(?:d ?/ ?m|m ?/ ?d|dm)[ -]?${GROUP}`, 'g'), 'J$1'],
  [new RegExp(`${START}t?d[ -]?${GROUP}`, 'g'), 'D$1'],
  [new RegExp(`${START}t?mo?[ -]?${GROUP}`, 'g'), 'M$1'],
  [new RegExp(`${START}(?:t ?|${TARIFF_WORD}(?: c\\.)? ?)${GROUP}(?! ?(?:€|eur\\b))`, 'g'), 'T$1'],
  [/(?<=^|\|)sadzba ([1-8])(?=\||$)/g, 'T$1'],
  [/([DM])(\d) ?(?:[/,+&(–-]|a|aj|alebo|resp\.|and) ?(?!\1)[DM]\2\)?/g, 'J$2'],
];

/** An M and a digit, with what stands before it if that could make it a unit. */
const M_NAME = /(?:([([/]) ?|((?<![\d.,])\d+|\b(?:tis|TIS)\.?|\b[vV]) ?|(?<![\p{L}\d]))([mM])([1-8²³])(?![\p{L}\d])/gu;
/** Holds the place of a raised digit, which `plain` would lower. */
const RAISED = '\ue000';

const styleOf = (sign = '', quantity = '', letter = ''): string => `${sign}${quantity && '0'}${letter}`;

/** The ways in which a document writes those M tariffs that cannot be units: their case, and what they follow. */
export function stylesIn(rows: readonly Row[]): Set<string> {
  const names = rows.flatMap(({ cells }) => [...cells.join('|').matchAll(M_NAME)]);
  const sure = names.filter(({ 3: letter, 4: digit }) => !/^(m2|.[3²³])$/.test(letter! + digit));
  return new Set(['M', ...sure.map(([, sign, quantity, letter]) => styleOf(sign, quantity, letter))]);
}

/** "m3" and "m2" are tariffs only where they are written as the document's other tariffs are. */
function plainWithUnits(text: string, styles: ReadonlySet<string>): string {
  const marked = text.replace(M_NAME, (name, sign, quantity, letter, digit) => {
    const isUnit = /[²³]/.test(digit) || (/[23]/.test(digit) && !styles.has(styleOf(sign, quantity, letter)));
    return isUnit ? name.slice(0, -1) + RAISED + digit : name;
  });
  return plain(marked).replaceAll(`${RAISED}2`, '²').replaceAll(`${RAISED}3`, '³');
}

/** The text as `plain` gives it, but for its tariffs, m² and m³. */
export function withTariffsSpelt(text: string, styles: ReadonlySet<string>): string {
  const spelt = SPELLINGS.reduce((so, [form, name]) => so.replace(form, name), plainWithUnits(text, styles));
  // In "Tarifa 1 (D1)" the letter says more.
  return spelt.replace(/T(\d)/g, (name, group) => (new RegExp(`[DMJ]${group}`).test(spelt) ? 'tarifa' : name));
}

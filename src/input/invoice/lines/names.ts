/** Labels only name the lines, and say which days each is for. */
import { overlap, type Period } from '../../../engine/basics/calendar.ts';
import { isEnergy, isNamedPart, type LineComponent } from '../../../engine/invoice/printed/printed.ts';
import { ENERGY, MONTHS } from './meanings.ts';
import type { Product } from './products.ts';
import { type Document, rowAround, wordsIn } from '../text/tokens.ts';
import { isUsualWord } from '../text/vocabulary.ts';

export interface NamedLine extends Product {
  /** Nothing where no label that we know names it. */
  component?: LineComponent;
  period?: Period;
  /** Its own words, without a heading's. */
  label: string;
}

const COMPONENTS: [LineComponent, RegExp][] = [
  ['excise', /\bspotrebn\w* dan|\bdan z[eo] (zemneho )?plynu|\bexcise|\bspd\b/],
  ['distribution', /\bdistr/],
  ['transport', /\bpreprav|\btransport|\btransmission/],
  ['storage', /\bsklad|\buskladn|\bzasobnik|\bstorage/],
  ['trader', /\bobchodn|\bdodavk|\bkomodit|\bsupply|\btrader|\bkompenzovan/],
];
/** A label that says only which kind of rate it is, and so belongs to the heading above. */
const GENERIC = /^$|fix|variab|sadzb|mesac|odobrat|stal|zlozk|spotreb|odber|plyn|energi|pausal|fms|sop|pevn|pohybl/;
export const ADD_ON = /poist|asisten|uhlik|emisi|servis|reviz|udrzb|doplnkov|prenajom/;
export const AID = /kompenzovan|kompenzaci|energopomoc|adresn\w+ pomoc|energetick\w+ pomoc/;
/** A price "after the discount" is none. */
export const CREDIT = /^(?!.*\b(po|so|vratane|pred) zlav).*(zlav|bonus|dobropis|kredit)/;
/** The gas itself, which under a heading is only a kind of rate. */
const GAS = /^(cena |platba )?(za )?(odber |spotreba |spotrebu |odobraty |dodany |spotrebovany )?(zemn\w+ )?plyn/;
const FILLER = /\b(€|%|eur|[km]wh|mes|mesiac\w*|dni|ks|ct?|cent\w*|od|do|x|oslob\w*|[dm][1-8])\b|[€%]/g;
/** A row that only says what its figure is, where each stands under the line's label. */
const CAPTION = /^((obdobie|mnozstvo|pocet|jednotkova|cena|suma|bez|dph) *)+$/;
/** In rows: how far above the first line its heading may stand, where each cell is a row. */
const HEADING_REACH = 14;
/** In rows: how far below the last line its own cells may go on, and how far above the first its days may stand. */
const CELLS_BELOW = 4;
const DAYS_ABOVE = 2;
/** In tokens: how far before a line a word may make it an aside. */
const ASIDE_REACH = 3;

/** Figures that an invoice prints for information, beside those that it bills. */
export const isAside = (words: string): boolean =>
  /preddav|zaloh|rozpis (plat|pred)|nasleduj|uspor|rozhodnut|\burso\b|priemer|porovnan|predchadz|minul|predpoklad/.test(
    words,
  );

export function componentIn(words: string): LineComponent | undefined {
  if (/\bzdruzen|\bcelkov\w+ cena/.test(words)) return 'bundled';
  const named = COMPONENTS.filter(([, label]) => label.test(words)).map(([component]) => component);
  // "Distribúcia pri dodávke" is distribution, but "distribúcia a preprava" cannot be held against either.
  const parts = named.length > 1 && !/ (a|vratane) /.test(words) ? named.filter((it) => it !== 'trader') : named;
  if (parts.length > 1) return parts.includes('trader') && parts.includes('distribution') ? 'bundled' : 'other';
  return parts[0] === 'distribution' && /strat|meran|prekroc|kapacit/.test(words) ? 'other' : parts[0];
}

export const isLabel = (words: string | undefined): boolean =>
  words !== undefined && (componentIn(words) !== undefined || GENERIC.test(words));

type Range = [first: number, last: number];

/** The words of each row in a range that has any. */
function rowsIn(document: Document, [first, last]: Range): string[] {
  const rows: string[] = [];
  for (let index = first; index <= last;) {
    const end = Math.min(rowAround(document, index)[1], last);
    rows.push(wordsIn(document, index, end).replace(FILLER, '').trim());
    index = end + 1;
  }
  return rows.filter((words) => words && !CAPTION.test(words));
}

interface Surroundings {
  own: Range;
  before: Range;
  after: Range;
}

/** `top` is the first token that may belong to the lines. */
function surroundingsOf(document: Document, products: readonly Product[], top: number): Surroundings[] {
  const { tokens } = document;
  const owns = products.map(({ first, last }, index): Range => {
    const [from, to] = [rowAround(document, first)[0], rowAround(document, last)[1]];
    // Where several lines run on in one row, each has the words before it.
    const next = products[index + 1];
    return [Math.max(from, (products[index - 1]?.last ?? -1) + 1), next && next.first <= to ? last : to];
  });
  const rowOf = (index: number): number => tokens[index]!.row;
  return owns.map((own, index) => {
    const start =
      index > 0 ? owns[index - 1]![1] + 1 : tokens.findIndex(({ row }) => row >= rowOf(own[0]) - HEADING_REACH);
    const end = owns[index + 1]?.[0] ?? tokens.findIndex(({ row }) => row > rowOf(own[1]) + CELLS_BELOW);
    return {
      own,
      before: [index > 0 ? start : Math.max(start, top), own[0] - 1],
      after: [own[1] + 1, (end < 0 ? tokens.length : end) - 1],
    };
  });
}

export function nameLines(document: Document, products: readonly Product[], top: number): NamedLine[] {
  const { tokens, periods } = document;
  const all = surroundingsOf(document, products, top);
  const periodsIn = ([first, last]: Range): Document['periods'] =>
    periods.filter((it) => it.first >= first && it.first <= last);
  const aside = ({ own }: Surroundings): boolean => isAside(wordsIn(document, own[0] - ASIDE_REACH, own[1]));
  const table = all.some((it) => !aside(it)) ? all.filter((it) => !aside(it)) : all;
  const [head, tail] = [table[0], table.at(-1)];
  if (!head || !tail) return [];

  // Cells on rows of their own may follow their figures. Then the last line has one after it, and the first none before.
  const nearHead = ({ last }: { last: number }): boolean => tokens[head.own[0]]!.row - tokens[last]!.row <= DAYS_ABOVE;
  const datesFollow =
    table.every(({ own, after }) => periodsIn(own).length === 0 && periodsIn(after).length > 0) &&
    !periodsIn(head.before).some(nearHead);
  const lastLabel = rowsIn(document, tail.after)[0];
  // A label that is its line's own says the same as the line of whether it bills months or gas.
  const fitting = (labelOf: (line: Surroundings) => string | undefined): number =>
    all.filter((line, index) => (isEnergy(products[index]!) ? ENERGY : MONTHS).test(labelOf(line) ?? '')).length;
  const fitsAfter = fitting(({ after }) => rowsIn(document, after)[0]);
  const endsOnLabel =
    isLabel(lastLabel) && !/spolu|celk/.test(lastLabel!) && !isLabel(rowsIn(document, head.before).at(-1));
  const labelsFollow =
    table.every(({ own }) => rowsIn(document, own).length === 0) &&
    (endsOnLabel || fitsAfter > fitting(({ before }) => rowsIn(document, before).at(-1)));

  let previous: NamedLine | undefined;
  let section: LineComponent | undefined;
  return products.map((product, index) => {
    const { own, before, after } = all[index]!;
    const above = rowsIn(document, before).slice(labelsFollow && index > 0 ? 1 : 0);
    const label = rowsIn(document, own).join(' ') || (labelsFollow ? rowsIn(document, after)[0] : above.pop()) || '';
    const heading = above
      .filter((words) => !/^(spolu|celkom|medzisucet)/.test(words))
      .map(
        (words) => componentIn(words) ?? (GAS.test(words) ? 'trader' : /^doplnkov/.test(words) ? 'addon' : undefined),
      )
      .filter(Boolean)
      .at(-1);
    const named = componentIn(label);
    section = heading ?? (named && named !== section ? undefined : section);
    const last = previous?.component === 'addon' ? undefined : previous?.component;
    const inherited =
      GENERIC.test(label) || section === 'addon' ? (section ?? (GAS.test(label) ? 'trader' : last)) : undefined;
    const nearest = periodsIn([own[0], product.first]).at(-1) ?? periodsIn(own)[0];
    const dated = nearest ?? (datesFollow ? periodsIn(after)[0] : periodsIn(before).at(-1));
    const period = dated ? { from: dated.from, to: dated.to } : previous?.period;
    previous = {
      ...product,
      label,
      component: ADD_ON.test(label) && !isEnergy(product) ? 'addon' : (named ?? inherited),
      period,
    };
    return previous;
  });
}

type Labelled = Pick<NamedLine, 'component' | 'label' | 'per' | 'amount' | 'period'>;

/** A label that names no part of the price, and has a word that invoices for gas do not use. */
export const isUnusual = ({ label }: Labelled): boolean =>
  ADD_ON.test(label) ||
  (!componentIn(label) && (label.match(/\b[a-z]{4,}\b/g) ?? []).some((word) => !isUsualWord(word)));

/**
 * A product's name is an unusual word too, so such a line is an add-on only beside one that already bills the gas, or
 * its monthly fee, for the same days. `lines` are those of one supply point.
 */
export function withAddOns<Line extends Labelled>(lines: readonly Line[]): Line[] {
  const usual = lines.filter((line) => !isUnusual(line));
  const stands = (line: Line, other: Line): boolean =>
    other.per !== 'once' &&
    isEnergy(other) === isEnergy(line) &&
    (!line.period || !other.period || overlap(line.period, other.period) !== undefined) &&
    (other.component === line.component || (line.component !== 'trader' && line.component !== 'distribution'));
  function isAddOn(line: Line): boolean {
    if (ADD_ON.test(line.label) && !isEnergy(line)) return true;
    const isCharge = line.per !== 'once' && !line.amount.startsWith('-') && !CREDIT.test(line.label);
    const earlier = lines
      .slice(0, lines.indexOf(line))
      .filter(({ component, label }) => component && component === line.component && label !== line.label);
    return isCharge && isUnusual(line) && [...usual, ...earlier].some((other) => stands(line, other));
  }
  return lines.map((line) => (isAddOn(line) ? { ...line, component: 'addon' } : line));
}

/** What is done once and may name a part of the price all the same, as reconnecting the supply does. */
const SERVICE = /obnov|prerus|odpoj|pripoj|odpoc|upom|jednoraz|montaz|vymen|pokut|urok|zmen|ukonc|aktiv|prekroc/;

/** A part of the price of gas that is billed as a sum, or by the piece or the m³, and so gives no rate to compare. */
export const isLumpSum = ({ per, label, amount }: Labelled): boolean =>
  per === 'once' &&
  !amount.startsWith('-') &&
  !SERVICE.test(label) &&
  (componentIn(label) !== undefined || MONTHS.test(label) || GAS.test(label));

/** With no network lines beside it, "supply" is the whole price. With them, a line for plain gas is the trader's. */
export function componentsOf(lines: readonly Labelled[]): LineComponent[] {
  const itemised = lines.some(
    ({ component, per }) => per !== 'once' && (component === 'distribution' || component === 'other'),
  );
  const hasTrader = lines.some(({ component }) => component === 'trader');
  const traderNamed = lines.some(({ label, component }) => /obchodn|trader/.test(label) || component === 'transport');
  return lines.map((line) => {
    const { component, label, per, amount } = line;
    if (component === 'excise' || component === 'addon') return component;
    if (isLumpSum(line)) return [componentIn(label), component].find(isNamedPart) ?? 'bundled';
    if (per === 'once' || amount.startsWith('-')) return 'other';
    const gas = component === 'trader' || (!component && GENERIC.test(label) && !(itemised && hasTrader));
    if (!gas) return component ?? 'other';
    return itemised || traderNamed ? 'trader' : 'bundled';
  });
}

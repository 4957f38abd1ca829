/** Labels only name the lines. */
import { overlap, type Period } from '../../../engine/basics/calendar.ts';
import { isEnergy, isNamedPart, type LineComponent } from '../../../engine/invoice/printed/printed.ts';
import type { Product } from './products.ts';
import { type Document, rowAround, wordsIn } from '../text/tokens.ts';
import { isUsualWord, placeOf, says } from '../text/vocabulary.ts';

export interface NamedLine extends Product {
  /** Nothing where no label that we know names it. */
  component?: LineComponent;
  /** The periods that are printed in its row, and nearest before and after it. */
  days: Partial<Record<'own' | 'above' | 'below', Period>>;
  /** Its own words, without a heading's. */
  label: string;
}

const COMPONENTS = ['excise', 'distribution', 'transport', 'storage', 'trader'] as const;

/** A label that says only which kind of rate it is, and so belongs to the heading above. */
const isGeneric = (label: string): boolean => label === '' || says(label, 'fee', 'energy', 'anyRate');

const FILLER = /\b(€|%|eur|[km]wh|mes|mesiac\w*|dni|ks|ct?|cent\w*|od|do|x|oslob\w*|[dm][1-8])\b|[€%]/g;
/** A row that only says what its figure is, where each stands under the line's label. */
const CAPTION = /^((obdobie|mnozstvo|pocet|jednotkova|cena|suma|bez|dph) *)+$/;
/** In rows: how far above the first line its heading may stand, where each cell is a row. */
const HEADING_REACH = 14;
/** In rows: how far below the last line its own cells may go on. */
const CELLS_BELOW = 4;

export function componentIn(words: string): LineComponent | undefined {
  if (says(words, 'bundled')) return 'bundled';
  const named = COMPONENTS.filter((component) => says(words, component));
  // "Distribúcia pri dodávke" is distribution, but "distribúcia a preprava" cannot be held against either.
  const parts = named.length > 1 && !/ (a|vratane) /.test(words) ? named.filter((it) => it !== 'trader') : named;
  if (parts.length > 1) return parts.includes('trader') && parts.includes('distribution') ? 'bundled' : 'other';
  return parts[0] === 'distribution' && says(words, 'networkExtra') ? 'other' : parts[0];
}

export const isLabel = (words: string | undefined): boolean =>
  words !== undefined && (componentIn(words) !== undefined || isGeneric(words));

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

/** Cells on rows of their own may follow their figures. A line's own label says the same as it of months or gas. */
function labelsFollow(document: Document, products: readonly Product[], all: readonly Surroundings[]): boolean {
  const bare = all.filter(({ own }) => rowsIn(document, own).length === 0);
  if (bare.length <= all.length / 2) return false;
  const before = bare.map((it) => rowsIn(document, it.before).at(-1) ?? '');
  const after = bare.map((it) => rowsIn(document, it.after)[0] ?? '');
  const fitting = (labels: string[]): number =>
    bare.filter((it, at) => says(labels[at]!, isEnergy(products[all.indexOf(it)]!) ? 'energy' : 'fee')).length;
  const endsOnLabel = isLabel(after.at(-1) || undefined) && !says(after.at(-1)!, 'gross');
  return (endsOnLabel && !isLabel(before[0] || undefined)) || fitting(after) > fitting(before);
}

function daysOf({ periods }: Document, { first, last }: Product, [from, to]: Range): NamedLine['days'] {
  const before = periods.filter((it) => it.first < first).at(-1);
  const own = before && before.first >= from ? before : periods.find((it) => it.first > first && it.first <= to);
  return { own, above: before, below: periods.find((it) => it.first > last) };
}

/** `top` is the first token that may belong to the lines. */
export function nameLines(document: Document, products: readonly Product[], top: number): NamedLine[] {
  const all = surroundingsOf(document, products, top);
  const follow = labelsFollow(document, products, all);
  let opening: string | undefined;
  let previous: LineComponent | undefined;
  let section: LineComponent | undefined;
  const lines = products.map((product, index): NamedLine => {
    const { own, before, after } = all[index]!;
    const above = rowsIn(document, before).slice(follow && index > 0 ? 1 : 0);
    const label = rowsIn(document, own).join(' ') || (follow ? rowsIn(document, after)[0] : above.pop()) || '';
    const heading = above
      .filter((words) => !/^(spolu|celkom|medzisucet)/.test(words))
      .map((words) => componentIn(words) ?? (says(words, 'plainGas') ? 'trader' : /^doplnkov/.test(words) && 'addon'))
      .filter((it) => it !== false)
      .at(-1);
    const named = componentIn(label);
    section = heading ?? (named && named !== section ? undefined : section);
    // Each period begins with the same line, which belongs to none before it.
    const inherited = section ?? (says(label, 'plainGas') ? 'trader' : label === opening ? undefined : previous);
    opening ??= label;
    const component = named ?? (isGeneric(label) || section === 'addon' ? inherited : undefined);
    previous = component === 'addon' ? undefined : component;
    return { ...product, label, component, days: daysOf(document, product, own) };
  });
  return withoutProductName(lines, document.rows.find(({ words }) => says(words.join(' '), 'product'))?.words);
}

export type Labelled = Pick<NamedLine, 'component' | 'label' | 'per' | 'amount'> & { period?: Period };

export const isSupply = ({ component }: Pick<NamedLine, 'component'>): boolean =>
  component === undefined || component === 'trader' || component === 'bundled';

/**
 * "Bonus" or "Servis" in the label of the gas itself, or `printed` as the product, is a name. It says nothing in any label
 * of the price.
 */
export function withoutProductName<Line extends Labelled>(lines: Line[], printed: readonly string[] = []): Line[] {
  const [gas] = lines
    .filter((line) => isEnergy(line) && isSupply(line) && !says(line.label, 'aid'))
    .sort((a, b) => Number(b.amount) - Number(a.amount));
  const name = [...(gas?.label.split(' ') ?? []), ...printed].filter((word) => says(word, 'addOn', 'credit', 'aside'));
  return lines.map((line) => {
    const label = line.label
      .split(' ')
      .filter((word) => !name.includes(word))
      .join(' ');
    return label && isLabel(label) && !says(label, 'addOn') ? { ...line, label } : line;
  });
}

/** A label that has a word for a service, or names no part of the price and has a word that invoices do not use. */
export const isUnusual = ({ label }: Labelled): boolean =>
  says(label, 'addOn') ||
  (!componentIn(label) && (label.match(/\b[a-z]{4,}\b/g) ?? []).some((word) => !isUsualWord(word)));

/**
 * An unusual word may be a product's name. So such a line is an add-on only if it is billed for a service, or beside one
 * that already bills the same for the same days. `lines` are those of one supply point.
 */
export function withAddOns<Line extends Labelled>(lines: readonly Line[]): Line[] {
  const billsTheSame = (line: Line, other: Line): boolean =>
    other.per !== 'once' &&
    isEnergy(other) === isEnergy(line) &&
    (!line.period || !other.period || overlap(line.period, other.period) !== undefined) &&
    (other.component === line.component || (isSupply(other) && line.component !== 'distribution'));
  function isAddOn(line: Line, index: number): boolean {
    const { label, per, amount } = line;
    const lead = label.slice(0, placeOf(label, 'addOn'));
    const isService = says(label, 'addOn') && (!isLabel(lead) || /^$|\bza $/.test(lead));
    if (isService && !isEnergy(line)) return true;
    const others = lines.filter((other, at) => !isUnusual(other) || (at < index && other.label !== label));
    return per !== 'once' && !amount.startsWith('-') && isUnusual(line) && others.some((it) => billsTheSame(line, it));
  }
  return lines.map((line, index) => (isAddOn(line, index) ? { ...line, component: 'addon' } : line));
}

/** A part of the price of gas that is billed as a sum, or by the piece or the m³, and so gives no rate to compare. */
export const isLumpSum = ({ per, label, amount }: Labelled): boolean =>
  per === 'once' &&
  !amount.startsWith('-') &&
  !says(label, 'service') &&
  (componentIn(label) !== undefined || says(label, 'fee', 'plainGas'));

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
    // Aid that is billed as a sum is a part of the price, and no discount beside it.
    if (per === 'once' && says(label, 'aid')) return 'trader';
    if (per === 'once' || amount.startsWith('-')) return 'other';
    const gas = component === 'trader' || (!component && isGeneric(label) && !(itemised && hasTrader));
    if (!gas) return component ?? 'other';
    return itemised || traderNamed ? 'trader' : 'bundled';
  });
}

/** A line is a quantity, a rate and an amount that agree, in any order and on any rows. */
import type { LineUnit } from '../../../engine/invoice/printed/printed.ts';
import { isVatRate } from '../amounts/vat.ts';
import { type Document, type Figure, overlaps, rowAround, type Span, wordsIn } from '../text/tokens.ts';
import { says } from '../text/vocabulary.ts';
import {
  KWH_IN_MWH,
  mayAgree,
  type Meaning,
  MEANINGS,
  monthsFor,
  multipliesOut,
  productOf,
  scaled,
} from './meanings.ts';

export interface Product extends Span {
  per: LineUnit;
  /** Plain decimals. Energy is in kWh, and a credit has a negative rate and amount. */
  quantity: string;
  rate: string;
  amount: string;
  figures: Figure[];
  /** The same for lines whose quantity, rate and amount stand in the same order. */
  order: string;
  agrees: boolean;
  /** The sum of its `SIGNS`. */
  score: number;
}

/** How much each sign speaks for three figures being a line, or against it. Only their sum is ever compared. */
const SIGNS = {
  oneRow: 4,
  unitOfQuantity: 3,
  hintInOwnRow: 2,
  /** Words from the rows above may be those of the line before. */
  hintAbove: 0.9,
  /** Times the share of the other lines that have their figures in the same order. */
  sameOrder: 2,
  rateAsFineAsAmount: 1.5,
  usualQuantity: 1,
  quantityOfAnotherLine: 1,
  amountInCents: 1,
  quantityWithoutDecimals: 0.25,
  amountLast: 0.2,
  digitsBetween: -2,
  wordBetweenRows: -1.5,
  wordBetweenInRow: -0.2,
  cutFigure: -0.5,
  disagrees: -1,
  /** For each power of ten by which the product misses the amount. */
  missedPower: -2,
};
/** Scores above which a line is one whatever the total says, if it multiplies out and if it does not. */
export const SURE_SCORE = { agreeing: SIGNS.oneRow, disagreeing: SIGNS.oneRow + SIGNS.hintInOwnRow };
/** No unit or hint makes up for a setting below this. */
const HOPELESS_SETTING = -5;
const MOST_WORDS_COUNTED = 3;
/** A slipped decimal point misses by two powers of ten. A miss of three is another unit. */
const WIDEST_MISS_IN_POWERS = 2.3;

/** Words that stand between a line's figures without parting them. */
const UNIT_WORD = /^(€|%|eur\w*|[km]wh|mes\w*|months?|dni|den|rok|m3|ks|x|ct?|cent\w*|za|po|a|om|od|do|bez|dph)$/;
/** How far a line reaches: its figures and its tokens, the words beside and above it, and from its rate on. */
const REACH = { figures: 16, tokens: 24, beside: 14, above: 12, rateToAmount: 5, rateUnit: 4 };
/** Far more readings than an invoice gives. Lines past them are not found, so the total asks for them. */
const MOST_TRIED = 20_000;
const ORDERS = ['qra', 'rqa', 'aqr', 'arq', 'qar', 'raq'];
const SMALLEST_RATE = 0.0001;

type Trio = [quantity: Figure, rate: Figure, amount: Figure];

interface Setting extends Span {
  /** The words of the line's rows, and of the rows next to figures that stand alone. */
  words: string;
  hintSign: number;
  score: number;
}

/** How much some figures look like one line, whatever their values. */
function settingOf(document: Document, figures: readonly Figure[]): Setting {
  const { tokens } = document;
  const [first, last] = [figures[0]!.first, figures.at(-1)!.last];
  const between = tokens
    .slice(first, last + 1)
    .filter((_, at) => !figures.some((it) => overlaps(it, { first: first + at, last: first + at })));
  const strayDigits = between.filter(({ kind }) => kind === 'digits').length;
  const strayWords = between.filter(({ kind, text }) => kind === 'word' && !UNIT_WORD.test(text)).length;
  const oneRow = tokens[first]!.row === tokens[last]!.row;
  const [from, to] = [rowAround(document, first)[0], rowAround(document, last)[1]];
  const own = wordsIn(document, Math.max(from, first - REACH.beside), Math.min(to, last + REACH.beside));
  let above = first;
  while (above > first - REACH.above && above > 0 && tokens[above - 1]!.kind !== 'digits') above--;
  const words = says(own, 'fee', 'energy') ? own : `${wordsIn(document, above, first)} ${own}`;
  const score =
    Number(oneRow) * SIGNS.oneRow +
    strayDigits * SIGNS.digitsBetween +
    Math.min(strayWords, MOST_WORDS_COUNTED) * (oneRow ? SIGNS.wordBetweenInRow : SIGNS.wordBetweenRows) +
    figures.filter(({ whole }) => !whole).length * SIGNS.cutFigure;
  return { first, last, words, hintSign: words === own ? SIGNS.hintInOwnRow : SIGNS.hintAbove, score };
}

/** Gas in MWh has three decimals, and a count of months seldom any. A rate has no fewer than its amount. */
function looksOf(meaning: Meaning, [q, r, a]: Trio): number {
  const usual = meaning.quantityBy === KWH_IN_MWH ? q.decimals >= 3 : Number.isInteger(q.value);
  return (
    Number(usual) * SIGNS.usualQuantity +
    Number(q.decimals === 0) * SIGNS.quantityWithoutDecimals +
    Number(r.decimals >= a.decimals) * SIGNS.rateAsFineAsAmount +
    Number(a.decimals === 2) * SIGNS.amountInCents +
    Number(a.first > Math.max(q.first, r.first)) * SIGNS.amountLast
  );
}

function readAs(document: Document, meaning: Meaning, trio: Trio, unit: string, setting: Setting): Product | undefined {
  const [q, r, a] = trio;
  const { per, quantityBy } = meaning;
  const named = meaning.unit.test(unit);
  const hinted = meaning.hint !== undefined && says(setting.words, meaning.hint);
  const misnamed = !named && MEANINGS.some((other) => other.unit.test(unit));
  if (misnamed || !meaning.fits(q, r) || (meaning.rare && !named && !hinted)) return undefined;
  if (meaning.rateUnit?.test(wordsIn(document, r.last + 1, r.last + REACH.rateUnit)) === false) return undefined;
  const rate = scaled(r, meaning.rateBy);
  const quantity = quantityBy === 'days-to-months' ? monthsFor(document, q, rate, a) : scaled(q, quantityBy);
  const sign = trio.some(({ negative }) => negative) ? '-' : '';
  return {
    ...{ first: setting.first, last: setting.last, per, figures: trio, quantity },
    rate: sign + rate,
    amount: sign + a.text,
    order: [r.first < q.first, a.first < q.first, a.first < r.first].join(),
    agrees: multipliesOut(per, quantity, rate, a),
    score:
      setting.score + looksOf(meaning, trio) + Number(named) * SIGNS.unitOfQuantity + Number(hinted) * setting.hintSign,
  };
}

/** The unit after a quantity, or in a cell of its own below it. "€/kWh" after it belongs to a rate. */
const unitOf = ({ tokens }: Document, { last }: Figure): string => tokens[last + 1]?.text ?? '';

function productsAmong(document: Document, figures: readonly Figure[], sieve: (...trio: Trio) => boolean): Product[] {
  const usable = figures.filter(({ value, unit }) => value >= SMALLEST_RATE && unit !== '%');
  const products: Product[] = [];
  usable.forEach((one, index) => {
    if (products.length > MOST_TRIED) return;
    const near = usable
      .slice(index + 1, index + 1 + REACH.figures)
      .filter(({ first }) => first > one.last && first < one.last + REACH.tokens);
    for (const two of near) {
      for (const three of near.filter(({ first }) => first > two.last)) {
        const inOrder = [one, two, three];
        let setting: Setting | undefined;
        for (const order of ORDERS) {
          const trio = [...'qra'].map((role) => inOrder[order.indexOf(role)]!) as Trio;
          const [q, r, a] = trio;
          if (a.decimals > 2 || /^([km]wh|m3)$/.test(a.unit) || r.unit === 'm3' || !sieve(...trio)) continue;
          setting ??= settingOf(document, inOrder);
          if (setting.score < HOPELESS_SETTING) continue;
          for (const meaning of MEANINGS) {
            const product = readAs(document, meaning, trio, unitOf(document, q), setting);
            if (product) products.push(product);
          }
        }
      }
    }
  });
  return products;
}

/** The likeliest first, each token in one line at most. */
function chosen(products: Product[]): Product[] {
  const taken: Product[] = [];
  for (const product of products.sort((a, b) => b.score - a.score)) {
    if (product.score > 0 && !taken.some((other) => overlaps(other, product))) taken.push(product);
  }
  return taken;
}

export function agreeingProducts(document: Document, figures: readonly Figure[]): Product[] {
  // Whole euros are taken for an amount only where a spreadsheet may have dropped the cents: beside a rate or a unit.
  const sieve = (...[q, r, a]: Trio): boolean =>
    (a.decimals === 2 ||
      (r.decimals > 0 && [q, r, a].every(({ whole }) => whole)) ||
      (a.whole && q.whole && /^(mes|[km]wh)/.test(q.unit))) &&
    // Any amount that is printed twice is one times itself, and the thousands of the next figure give that one.
    (q.whole || q.value !== 1 || q.first < r.first) &&
    mayAgree(q, r, a);
  const all = productsAmong(document, figures, sieve).filter(({ agrees }) => agrees);
  // A table keeps its columns, so the order that most lines have settles those that could be read either way.
  const first = chosen(all);
  const shareOf = ({ order }: Product): number => first.filter((it) => it.order === order).length / (first.length || 1);
  return chosen(all.map((product) => ({ ...product, score: product.score + shareOf(product) * SIGNS.sameOrder })));
}

/** Rates and amounts side by side whose quantity is not in their line: kWh printed once for many, or whole months. */
export function pairedProducts(document: Document, all: readonly Figure[], agreeing: readonly Product[]): Product[] {
  const { tokens } = document;
  const inOneRow = agreeing.filter(({ first, last }) => tokens[first]!.row === tokens[last]!.row);
  const figures = all.filter(({ whole }) => whole);
  const energies = figures.filter(({ unit }) => /^[km]wh$/.test(unit));
  const pairs = figures.slice(1).flatMap((a, index) => {
    const r = figures[index]!;
    const span = { first: r.first, last: a.last };
    if (a.decimals !== 2 || r.decimals === 0 || r.last >= a.first || a.first - r.last > REACH.rateToAmount) return [];
    if (inOneRow.some((other) => overlaps(other, span))) return [];
    const setting = settingOf(document, [r, a]);
    const months = Math.round(a.value / r.value);
    const counted = says(setting.words, 'fee')
      ? [{ ...r, text: `${months}`, value: months, decimals: 0, unit: 'mes' }]
      : [];
    return [...energies, ...counted]
      .filter((q) => q.value > 0 && mayAgree(q, r, a))
      .flatMap((q) => MEANINGS.flatMap((meaning) => readAs(document, meaning, [q, r, a], q.unit, setting) ?? []));
  });
  return [...inOneRow, ...chosen(pairs.filter(({ agrees }) => agrees))];
}

/** Figures that stand as those of the other lines do, but do not multiply out. Only the total can confirm them. */
export function disagreeingProducts(
  document: Document,
  free: readonly Figure[],
  agreeing: readonly Product[],
): Product[] {
  const printed = new Set(agreeing.map(({ figures }) => figures[0]!.value));
  const sieve = (...[q, r, a]: Trio): boolean =>
    a.decimals === 2 &&
    r.decimals >= 2 &&
    !isVatRate(q) &&
    (printed.has(q.value) || /^(mes|[km]wh)/.test(q.unit) || ((q.whole || q.last + 1 === a.first) && q.decimals !== 2));
  const likeOthers = (product: Product): boolean =>
    (agreeing.length === 0
      ? product.figures[2]!.last === product.last
      : agreeing.some(({ order }) => order === product.order)) && !agreeing.some((other) => overlaps(other, product));
  // The nearer the product is to the amount, the likelier its units are the right ones.
  const weighed = (product: Product): Product[] => {
    const miss = Math.abs(Math.log10(productOf(product) / Number(product.amount)));
    const known = agreeing.some(({ quantity }) => quantity === product.quantity);
    const score =
      product.score + Number(known) * SIGNS.quantityOfAnotherLine + SIGNS.disagrees + miss * SIGNS.missedPower;
    return miss < WIDEST_MISS_IN_POWERS ? [{ ...product, score }] : [];
  };
  return chosen(productsAmong(document, free, sieve).filter(likeOthers).flatMap(weighed));
}

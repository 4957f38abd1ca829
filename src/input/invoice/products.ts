/** Step two: a line is a quantity, a rate and an amount that agree, in any order and on any rows. */
import { Decimal } from '../../engine/basics/money.ts';
import type { LineUnit } from '../../engine/invoice/printed/printed.ts';
import { lineTolerance } from '../../engine/invoice/printed/sums.ts';
import { type Document, type Figure, overlaps, rowAround, wordsIn } from './tokens.ts';

export interface Product {
  first: number;
  last: number;
  per: LineUnit;
  /** Plain decimals. Energy is in kWh, and a credit has a negative rate and amount. */
  quantity: string;
  rate: string;
  amount: string;
  figures: Figure[];
  /** The order in which quantity, rate and amount stand, such as `rqa`. */
  order: string;
  agrees: boolean;
  score: number;
}

interface Meaning {
  per: LineUnit;
  /** What the printed quantity and rate are multiplied by to be in the units of `per`. */
  quantityBy: number;
  rateBy: number;
  /** The unit that such a quantity is printed with. */
  unit: RegExp;
  /** Words near a line that speak for this meaning. */
  hint: RegExp;
  fits: (quantity: Figure, rate: Figure) => boolean;
}

const MONTHS = /\b(mes|mesiac\w*|mesacn\w*|months?|fix\w*|stal[ay]\w*|pausal\w*|fms)\b/;
const ENERGY = /\b([km]wh|variab\w*|odobrat\w*|za odber|sop)\b/;
const perKwh = ({ value }: Figure): boolean => value < 0.5;
const perMwh = ({ value }: Figure): boolean => value >= 0.1 && value < 500;
const inKwh = ({ value, decimals }: Figure): boolean => value >= 1 && (decimals <= 3 || Number.isInteger(value));
const inMwh = ({ value, decimals }: Figure): boolean => value < 5000 && decimals > 0;

/** In the order in which they are preferred. */
const MEANINGS: Meaning[] = [
  { per: 'kwh', quantityBy: 1, rateBy: 1, unit: /^kwh$/, hint: ENERGY, fits: (q, r) => inKwh(q) && perKwh(r) },
  {
    per: 'month',
    quantityBy: 1,
    rateBy: 1,
    unit: /^(mes|month)/,
    hint: MONTHS,
    fits: (q, r) => q.value <= 36 && r.value >= 0.05 && (q.value >= 1 || r.decimals >= 2),
  },
  {
    per: 'mwh',
    quantityBy: 1000,
    rateBy: 1,
    unit: /^mwh$/,
    hint: ENERGY,
    fits: (q, r) => (inMwh(q) || q.unit === 'mwh') && perMwh(r),
  },
  { per: 'mwh', quantityBy: 1, rateBy: 1, unit: /^kwh$/, hint: ENERGY, fits: (q, r) => inKwh(q) && perMwh(r) },
  { per: 'kwh', quantityBy: 1000, rateBy: 1, unit: /^mwh$/, hint: ENERGY, fits: (q, r) => inMwh(q) && perKwh(r) },
  {
    per: 'kwh',
    quantityBy: 1,
    rateBy: 0.01,
    unit: /^kwh$/,
    hint: /\b(ct?|cent\w*)\b/,
    fits: (q, r) => inKwh(q) && r.value < 50,
  },
  {
    per: 'day',
    quantityBy: 1,
    rateBy: 1,
    unit: /^(dni|den|days?)$/,
    hint: /\b(dni|den|denn\w+)\b/,
    fits: (q) => Number.isInteger(q.value) && q.value <= 1100,
  },
  {
    per: 'once',
    quantityBy: 1,
    rateBy: 1,
    unit: /^(ks|kus\w*|krat|ukon\w*)$/,
    hint: /\b(ks|kus|jednoraz\w+)\b/,
    fits: (q) => Number.isInteger(q.value) && q.value <= 50,
  },
];

/** Words that stand between a line's figures without parting them. */
const UNIT_WORD = /^(€|%|eur\w*|[km]wh|mes\w*|months?|dni|den|ks|x|ct?|cent\w*|za|po|a|om|od|do|bez|dph)$/;
/** How many tokens of digits a line may span: three figures in groups, and a column or two between them. */
const REACH = 8;
/** Far more readings than an invoice gives. Lines past them are not found, so the total asks for them. */
const MOST_TRIED = 20_000;

interface Setting {
  first: number;
  last: number;
  /** The words of the line's rows, and of the rows next to figures that stand alone. */
  words: string;
  /** Words from the rows above may be those of the line before. */
  wordsWeight: number;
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
  const own = wordsIn(document, Math.max(from, first - 14), Math.min(to, last + 14));
  let above = first;
  while (above > first - 12 && above > 0 && tokens[above - 1]!.kind !== 'digits') above--;
  const words = MONTHS.test(own) || ENERGY.test(own) ? own : `${wordsIn(document, above, first)} ${own}`;
  const parted = Math.min(strayWords, 3) * (oneRow ? 0.2 : 1.5);
  const score = (oneRow ? 4 : 0) - strayDigits * 2 - parted - figures.filter(({ whole }) => !whole).length / 2;
  return { first, last, words, wordsWeight: words === own ? 2 : 0.9, score };
}

/** Moves the decimal point. Fifteen digits pass through a float unchanged. */
const scaled = ({ value }: Figure, by: number): string => String(Number((value * by).toPrecision(15)));

function multipliesOut(per: LineUnit, quantity: string, rate: string, amount: Figure): boolean {
  const by = per === 'mwh' ? 1000 : 1;
  if (Math.abs((Number(quantity) * Number(rate)) / by - amount.value) > 2.1) return false;
  const miss = new Decimal(quantity).times(rate).div(by).toDecimalPlaces(2).minus(amount.text).abs();
  return miss.lte(lineTolerance({ per, rate: new Decimal(rate) }, new Decimal(quantity)));
}

function productOf(
  meaning: Meaning,
  [q, r, a]: [Figure, Figure, Figure],
  unit: string,
  setting: Setting,
): Product | undefined {
  const { per } = meaning;
  const named = meaning.unit.test(unit);
  const hinted = meaning.hint.test(setting.words);
  const misnamed = !named && MEANINGS.some((other) => other.unit.test(unit));
  if (
    misnamed ||
    !meaning.fits(q, r) ||
    (!named && !hinted && (per === 'day' || per === 'once' || meaning.rateBy !== 1))
  )
    return undefined;
  const [quantity, rate] = [scaled(q, meaning.quantityBy), scaled(r, meaning.rateBy)];
  const sign = [q, r, a].some(({ negative }) => negative) ? '-' : '';
  // Gas in MWh has three decimals, and a count of months seldom any. A rate has no fewer than its amount.
  const usual = meaning.quantityBy === 1000 ? q.decimals >= 3 : Number.isInteger(q.value);
  const looks =
    Number(usual) + Number(q.decimals === 0) / 4 + Number(r.decimals >= a.decimals) * 1.5 + Number(a.decimals === 2);
  return {
    ...{ first: setting.first, last: setting.last, per, figures: [q, r, a] },
    quantity,
    rate: sign + rate,
    amount: sign + a.text,
    order: [q, r, a]
      .map((it, role) => ({ at: it.first, name: 'qra'[role] }))
      .sort((x, y) => x.at - y.at)
      .map(({ name }) => name)
      .join(''),
    agrees: multipliesOut(per, quantity, rate, a),
    score:
      setting.score +
      looks +
      (named ? 3 : 0) +
      (hinted ? setting.wordsWeight : 0) +
      (a.first > Math.max(q.first, r.first) ? 0.2 : 0),
  };
}

const ORDERS = [
  [0, 1, 2],
  [1, 0, 2],
  [1, 2, 0],
  [2, 1, 0],
  [0, 2, 1],
  [2, 0, 1],
] as const;
const SCALES = [1, 0.001, 1000, 0.01];

/** A quick sieve in floats, so that only few threes are worked out exactly. */
export const mayAgree = (q: Figure, r: Figure, a: Figure): boolean =>
  SCALES.some((scale) => Math.abs(q.value * r.value * scale - a.value) <= 0.02 + Math.min(r.value * 0.005, 2));

/** The unit after a quantity, or in a cell of its own below it. "€/kWh" after it belongs to a rate. */
const unitOf = ({ tokens }: Document, { last }: Figure): string => tokens[last + 1]?.text ?? '';

function productsAmong(
  document: Document,
  figures: readonly Figure[],
  sieve: (q: Figure, r: Figure, a: Figure) => boolean,
): Product[] {
  const usable = figures.filter(({ value, unit }) => value >= 0.0001 && unit !== '%');
  const products: Product[] = [];
  usable.forEach((one, index) => {
    if (products.length > MOST_TRIED) return;
    const near = usable
      .slice(index + 1, index + 1 + REACH * 2)
      .filter(({ first }) => first > one.last && first < one.last + 24);
    for (const two of near) {
      for (const three of near.filter(({ first }) => first > two.last)) {
        const trio = [one, two, three];
        let setting: Setting | undefined;
        for (const order of ORDERS) {
          const [q, r, a] = order.map((at) => trio[at]!) as [Figure, Figure, Figure];
          if (a.decimals > 2 || /^[km]wh$|^m3$/.test(a.unit) || !sieve(q, r, a)) continue;
          setting ??= settingOf(document, trio);
          if (setting.score < -5) continue;
          for (const meaning of MEANINGS) {
            const product = productOf(meaning, [q, r, a], unitOf(document, q), setting);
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

export function agreeingProducts(document: Document): Product[] {
  // Whole euros are taken for an amount only where a spreadsheet may have dropped the cents: beside a rate or a unit.
  const sieve = (q: Figure, r: Figure, a: Figure): boolean =>
    (a.decimals === 2 ||
      (r.decimals > 0 && [q, r, a].every(({ whole }) => whole)) ||
      (a.whole && q.whole && /^(mes|[km]wh)/.test(q.unit))) &&
    mayAgree(q, r, a);
  const all = productsAmong(document, document.figures, sieve).filter(({ agrees }) => agrees);
  // A table keeps its columns, so the order that most lines have settles those that could be read either way.
  const first = chosen(all);
  const shareOf = ({ order }: Product): number => first.filter((it) => it.order === order).length / (first.length || 1);
  return chosen(all.map((product) => ({ ...product, score: product.score + shareOf(product) * 2 })));
}

/** Rates and amounts side by side whose quantity is not in their line: kWh printed once for many, or whole months. */
export function pairedProducts(document: Document, agreeing: readonly Product[]): Product[] {
  const { tokens } = document;
  const inOneRow = agreeing.filter(({ first, last }) => tokens[first]!.row === tokens[last]!.row);
  const figures = document.figures.filter(({ whole }) => whole);
  const energies = figures.filter(({ unit }) => /^[km]wh$/.test(unit));
  const pairs = figures.slice(1).flatMap((a, index) => {
    const r = figures[index]!;
    const span = { first: r.first, last: a.last };
    if (a.decimals !== 2 || r.decimals === 0 || r.last >= a.first || a.first - r.last > 5) return [];
    if (inOneRow.some((other) => overlaps(other, span))) return [];
    const setting = settingOf(document, [r, a]);
    const months = Math.round(a.value / r.value);
    const counted = MONTHS.test(setting.words)
      ? [{ ...r, text: `${months}`, value: months, decimals: 0, unit: 'mes' }]
      : [];
    return [...energies, ...counted]
      .filter((q) => q.value > 0 && mayAgree(q, r, a))
      .flatMap((q) => MEANINGS.flatMap((meaning) => productOf(meaning, [q, r, a], q.unit, setting) ?? []));
  });
  return [...inOneRow, ...chosen(pairs.filter(({ agrees }) => agrees))];
}

/** A column of VAT rates may have its sign in the heading alone. */
const isVatRate = ({ value, unit }: Figure): boolean => (value === 23 || value === 20) && !/^(mes|[km]wh)/.test(unit);

/** Figures that stand as those of the other lines do, but do not multiply out. Only the total can confirm them. */
export function disagreeingProducts(
  document: Document,
  free: readonly Figure[],
  agreeing: readonly Product[],
): Product[] {
  const printed = new Set(agreeing.map(({ figures }) => figures[0]!.value));
  const sieve = (q: Figure, r: Figure, a: Figure): boolean =>
    a.decimals === 2 &&
    r.decimals >= 2 &&
    !isVatRate(q) &&
    (printed.has(q.value) || /^(mes|[km]wh)/.test(q.unit) || ((q.whole || q.last + 1 === a.first) && q.decimals !== 2));
  const likeOthers = (product: Product): boolean =>
    (agreeing.length === 0 ? product.order.endsWith('a') : agreeing.some(({ order }) => order === product.order)) &&
    !agreeing.some((other) => overlaps(other, product));
  // The nearer the product is to the amount, in powers of ten, the likelier its units are the right ones.
  const weighed = (product: Product): Product[] => {
    const exact = (Number(product.quantity) * Number(product.rate)) / (product.per === 'mwh' ? 1000 : 1);
    const miss = Math.abs(Math.log10(exact / Number(product.amount)));
    const known = agreeing.some(({ quantity }) => quantity === product.quantity);
    return miss < 2.3 ? [{ ...product, score: product.score + Number(known) - 1 - miss * 2 }] : [];
  };
  return chosen(productsAmong(document, free, sieve).filter(likeOthers).flatMap(weighed));
}

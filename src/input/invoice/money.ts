/** Amounts of money, and what the words around them say that they are. */
import { type Document, type Figure, labelOf, rowAround, wordsIn } from './tokens.ts';

export type Money = Figure & { cents: number; label: string };

export const ADVANCES = /preddav|zaloh|advance|(zaplaten|uhraden|prijat)\w* platb|^(zaplatene|uhradene)/;
export const NEXT_ADVANCES = /rozpis|nasleduj|\bnov|buduc|dalsi|mesacn/;
export const BALANCE = /nedoplat|preplat|(na|k) uhrad|na vraten|doplat|rozdiel|vysledok/;
export const NET = /zaklad|bez dph|bez dane|\bnet/;
export const GROSS = /\b(s|vratane|vr|vcitane) (dph|danou|dane)|celk|spolu|fakturovan|total/;
export const VAT = /\b(dph|vat)\b|dan z pridanej/;
/** Rates of VAT that a total may include where no base is printed. */
export const VAT_FACTORS = [1.23, 1.2];
const CAPTION =
  /zaklad( dane| dph)?|(spolu|celkom|suma)( (s|bez|vratane) dph)?|dph|(preddav|zaloh)\w*|(nedoplat|preplat|rozdiel)\w*( (preplat\w*|na uhradu))?|na uhradu/g;
/** In tokens: how far above their figures the captions may begin. */
const CAPTION_REACH = 24;

export const centsOf = (amount: string): number => Math.round(Number(amount) * 100);

/** In a row of advances, a bare "total" or "VAT" is theirs and not the invoice's. */
function fullLabel(document: Document, figure: Figure): string {
  const label = labelOf(document, figure);
  const [first] = rowAround(document, figure.first);
  const opening = figure.first - first < 16 ? wordsIn(document, first, first + 2) : '';
  return /^(spolu|celkom|(s )?dph)$/.test(label) && ADVANCES.test(opening) ? `${opening} ${label}` : label;
}

/** Amounts that follow each other with no word between. Only the first has a label. */
function runsOf(money: readonly Money[]): Money[][] {
  const runs: Money[][] = [];
  for (const one of money.filter(({ whole }) => whole)) {
    const run = runs.at(-1);
    if (run && !one.label && one.first - run.at(-1)!.last <= 2) run.push(one);
    else runs.push([one]);
  }
  return runs;
}

/** A row of headings names its figures one by one. */
function captionsOf(document: Document, run: readonly Money[]): string[] | undefined {
  const { tokens } = document;
  const { first } = run[0]!;
  const inCaptions = (at: number): boolean => tokens[at]?.kind === 'word' || tokens[at + 1]?.text === '%';
  let start = first;
  while (start > Math.max(first - CAPTION_REACH, 0) && inCaptions(start - 1)) start--;
  const captions = wordsIn(document, start, first - 1).match(CAPTION);
  return run.length > 2 && captions?.length === run.length ? captions : undefined;
}

/** Of a base, its VAT and their sum under one label of payments, the label means the sum. */
function partsOf([net, vat, gross]: readonly Money[]): string[] | undefined {
  if (!net || !vat || !gross || net.cents + vat.cents !== gross.cents) return undefined;
  const { label } = net;
  const taxed = VAT_FACTORS.some((factor) => Math.abs(net.cents * factor - gross.cents) < 20);
  if (!taxed || ADVANCES.test(label) === BALANCE.test(label)) return undefined;
  const kind = ADVANCES.test(label) && !NEXT_ADVANCES.test(label) ? 'preddavky' : label.replace(NET, '');
  return [`${kind} zaklad`, `${kind} zaklad`, kind];
}

export function moneyAmong(document: Document, figures: readonly Figure[]): Money[] {
  const money = figures.map((figure) => ({
    ...figure,
    cents: centsOf(figure.text),
    label: fullLabel(document, figure),
  }));
  for (const run of runsOf(money.filter(({ decimals }) => decimals === 2))) {
    (captionsOf(document, run) ?? partsOf(run))?.forEach((label, at) => (run[at]!.label = label));
  }
  return money.filter(({ decimals, unit, label }) => {
    const named = /^(€|eur)$/.test(unit) || [ADVANCES, BALANCE, NET, VAT].some((it) => it.test(label));
    return !/^(%|[km]wh|m3|x|mes\w*)$/.test(unit) && (decimals === 2 || (decimals < 2 && named));
  });
}

/** Amounts of money, and what the words around them say that they are. */
import { type Document, type Figure, isProse, labelOf, rowAround, wordsIn, wordsOfRow } from '../text/tokens.ts';
import { BALANCE, says } from '../text/vocabulary.ts';
import type { Sum } from './explain.ts';
import { addUp, centsOf, STANDARD_RATES } from './vat.ts';

export interface Money extends Figure {
  cents: number;
  label: string;
  /** Its row's words, if it is the last amount there: the one that a row of several comes to. */
  rowLabel?: string;
  /** It stands in a sentence, as the fees in small print do. */
  inProse: boolean;
}

export const sumOf = (...figures: Figure[]): Sum => ({
  cents: addUp(figures.map(({ text }) => centsOf(text))),
  from: figures,
});

export const isPaidAdvance = (label: string): boolean =>
  says(label, 'advances') && !says(label, 'coming') && (says(label, 'paid') || !says(label, 'planned'));

const CAPTION =
  /zaklad( dane| dph)?|(spolu|celkom|suma)( (s|bez|vratane) dph)?|fakturovan\w*( suma)?|dph|(preddav|zaloh)\w*|(nedoplat|preplat|rozdiel)\w*( (preplat\w*|na uhradu))?|na uhradu/g;
const COLUMN_HEADING = /^(suma|spolu|celkom|ciastka)\b/;
/** In tokens: how far above their figures the captions may begin, and how far before one its row. */
const REACH = { captions: 24, row: 16 };
/** VAT is at most this share of its base. */
const HIGHEST_VAT = (Math.max(...STANDARD_RATES) + 2) / 100;

/** In a row of advances, a bare "total" or "VAT" is theirs and not the invoice's. */
function fullLabel(document: Document, figure: Figure): string {
  const label = labelOf(document, figure);
  const [first] = rowAround(document, figure.first);
  const opening = figure.first - first < REACH.row ? wordsIn(document, first, Math.min(first + 2, figure.first)) : '';
  return /^(spolu|celkom|(s )?dph)$/.test(label) && says(opening, 'advances') ? `${opening} ${label}` : label;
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

/** The first of the tokens before a figure that are all words, or rates of VAT. */
function startOfCaptions({ tokens }: Document, { first }: Figure): number {
  const inCaptions = (at: number): boolean => tokens[at]?.kind === 'word' || tokens[at + 1]?.text === '%';
  let start = first;
  while (start > Math.max(first - REACH.captions, 0) && inCaptions(start - 1)) start--;
  return start;
}

/** The cells before some figures name them one by one, be they a row of headings or a column that was copied first. */
function cellsBefore(document: Document, run: readonly Money[]): string[] | undefined {
  const { tokens, rows } = document;
  const { first } = run[0]!;
  if (run.length < 2 || tokens[first - 1]?.row === tokens[first]!.row) return undefined;
  const cells: string[][] = [];
  for (let at = startOfCaptions(document, run[0]!); at < first; at++) {
    const [before, { row, start, kind, text }] = [tokens[at - 1], tokens[at]!];
    if (cells.length === 0 || before?.row !== row || rows[row]!.plain.slice(before.end, start).includes('\t'))
      cells.push([]);
    if (kind === 'word' && !/^(%|€|eur)$/.test(text)) cells.at(-1)!.push(text);
  }
  const captions = cells.map((words) => words.join(' '));
  // Nothing follows a balance, so a caption after it heads the column of figures.
  const headed =
    captions.length > run.length &&
    COLUMN_HEADING.test(captions.at(-1)!) &&
    !says(captions.at(-1)!, ...BALANCE) &&
    says(captions.at(-2)!, ...BALANCE);
  const own = captions.slice(0, headed ? -1 : undefined).slice(-run.length);
  const known = own.filter((caption) => says(caption, ...BALANCE, 'advances', 'net', 'gross', 'vat'));
  return own.length === run.length && known.length >= Math.max(run.length - 1, 2) ? own : undefined;
}

/** Where nothing parts the cells, the captions are told by their words. */
function captionsBefore(document: Document, run: readonly Money[]): string[] | undefined {
  const captions = wordsIn(document, startOfCaptions(document, run[0]!), run[0]!.first - 1).match(CAPTION);
  return run.length > 2 && captions?.length === run.length ? captions : undefined;
}

/** Of a base, its VAT and their sum under one label that is no total's, the label means the sum. */
function taxedParts([net, vat, gross, ...more]: readonly Money[]): string[] | undefined {
  if (!net || !vat || !gross || more.length > 0 || net.cents + vat.cents !== gross.cents) return undefined;
  const { label } = net;
  if (vat.cents > net.cents * HIGHEST_VAT + 1 || says(label, 'advances') === says(label, ...BALANCE)) return undefined;
  const kind = isPaidAdvance(label) ? 'preddavky' : label.replace(/zaklad|bez (dph|dane)/, '');
  return [`${kind} zaklad`, `${kind} zaklad`, kind];
}

export function moneyAmong(document: Document, figures: readonly Figure[]): Money[] {
  const rowOf = ({ first }: Figure): number => document.tokens[first]!.row;
  const lastInRow = new Map(
    figures.filter(({ decimals, whole }) => decimals === 2 && whole).map((it) => [rowOf(it), it]),
  );
  const money = figures.map((figure) => ({
    ...figure,
    rowLabel: lastInRow.get(rowOf(figure)) === figure ? wordsOfRow(document, rowOf(figure)).join(' ') : undefined,
    cents: centsOf(figure.text),
    label: fullLabel(document, figure),
    inProse: isProse(document, rowOf(figure)),
  }));
  for (const run of runsOf(money.filter(({ decimals }) => decimals === 2))) {
    const labels = taxedParts(run) ?? cellsBefore(document, run) ?? captionsBefore(document, run);
    for (const [at, label] of labels?.entries() ?? []) run[at]!.label = label;
  }
  // "Preddavky 10 x 80,00 800,00" is named by its row.
  for (const one of money)
    if (!/[a-z]{3}/.test(one.label) && says(one.rowLabel ?? '', 'advances')) one.label = one.rowLabel!;
  return money.filter(({ decimals, value, unit, label }) => {
    const isRate = decimals === 0 && STANDARD_RATES.includes(value);
    const named = /^(€|eur)$/.test(unit) || (!isRate && says(label, ...BALANCE, 'advances', 'net', 'vat'));
    return !/^(%|[km]wh|m3|x|mes\w*|dni)$/.test(unit) && (decimals === 2 || (decimals < 2 && named));
  });
}

/** Copying from a PDF or a page can put each cell on a line of its own. This puts the rows back together. */
import { groupOf } from '../../../../engine/consumption/bands.ts';
import { hasDecimals, type Line, lineOf, wordCount } from './lines.ts';
import { labelOf, measuresIn, saysAnything } from '../words.ts';

const MAX_FIGURES = 100;
const MAX_LABEL_WORDS = 8;
/** A tariff, and a product's name or a description under it. */
const MAX_LABEL_LINES = 3;
/** In €/kWh no rate is this high, and no fee lower. */
const SMALLEST_FEE = 0.5;

function isFigure({ text, tariffs, prices }: Line): boolean {
  const words = text.replace(/kwh|mwh|eur|mes\w*|nad|vratane/g, '');
  return tariffs.length === 0 && prices.length < 2 && /\d/.test(text) && wordCount(words) === 0;
}

function isLabel(line: Line | undefined): line is Line {
  if (!line || line.prices.length > 0) return false;
  // A sentence may break inside a number: "do 2" and "110 kWh".
  return wordCount(line.text) <= MAX_LABEL_WORDS && !/\b(do|nad|od) \d+$/.test(line.text);
}

const isLoneTariff = (line: Line | undefined): line is Line => isLabel(line) && line.tariffs.length === 1;

function joined(lines: readonly Line[]): Line {
  const row = { ...lines[0]!.row, cells: lines.flatMap(({ row }) => row.cells), centres: undefined };
  return lineOf(row, lines.map(({ text }) => text).join('|'));
}

/** The last lines, if they count tariffs upwards: the header of a table that has them across. */
function tariffsAcross(lines: readonly Line[]): Line[] {
  const run: Line[] = [];
  for (let at = lines.length - 1; isLoneTariff(lines[at]); at--) {
    if (run[0] && groupOf(lines[at]!.tariffs[0]!) >= groupOf(run[0].tariffs[0]!)) break;
    run.unshift(lines[at]!);
  }
  return run.length > 1 ? run : [];
}

/** How many of the last lines name the figures that follow them. */
function labelLength(lines: readonly Line[], figures: readonly Line[]): number {
  const last = lines.slice(-MAX_LABEL_LINES);
  const tariff = last.findLastIndex(({ tariffs }) => tariffs.length > 0);
  const describes = (line: Line): boolean => isLabel(line) && !saysAnything(labelOf(line.text));
  if (isLoneTariff(last[tariff]) && last.slice(tariff + 1).every(describes)) return last.length - tariff;
  const label = last.at(-1);
  if (!isLabel(label) || label.tariffs.length > 0) return 0;
  return Number(figures.length > 1 || figures.some(hasDecimals) || measuresIn(label.text).length > 0);
}

/** With no labels between them, the fees end where the rates begin. */
function bySize(figures: readonly Line[]): Line[][] {
  const isFee = (line: Line): boolean => Number(line.prices[0]?.amount) >= SMALLEST_FEE;
  const turn = figures.findIndex((line) => isFee(line) !== isFee(figures[0]!));
  const [first, second] = [figures.slice(0, turn), figures.slice(turn)];
  return turn > 1 && second.every((line) => isFee(line) !== isFee(figures[0]!)) ? [first, second] : [[...figures]];
}

export function unstacked(lines: readonly Line[]): Line[] {
  const rows: Line[] = [];
  for (let at = 0; at < lines.length;) {
    const figures: Line[] = [];
    while (figures.length < MAX_FIGURES && lines[at] && isFigure(lines[at]!)) figures.push(lines[at++]!);
    const next = figures.length === 0 ? lines[at++] : undefined;
    const endsHeader = next ? next.tariffs.length === 0 : figures.some(hasDecimals);
    const across = endsHeader ? tariffsAcross(rows) : [];
    // The tariffs' own lines stay, since they may hold the limits.
    if (across[0]) rows.push(lineOf(across[0].row, across.map(({ tariffs }) => tariffs[0]).join('|')));
    if (next) rows.push(next);
    else if (across[0]) rows.push(...bySize(figures).map(joined));
    else {
      const length = labelLength(rows, figures);
      rows.push(...(length > 0 ? [joined([...rows.splice(-length), ...figures])] : figures));
    }
  }
  return rows;
}

/** Chooses the delimiter. A parser's own guess would split decimal commas and be misled by title rows. */
import { datesIn } from '../dates/inText.ts';
import { plain } from '../plain.ts';

const SAMPLE_LINES = 2000;
const SAMPLE_LINE_LENGTH = 1000;
const NUMBER_WITH_COMMAS = /(^|[^\w.,/-])(-?(\d+|\d{1,3}(\.\d{3})+),\d+|\d{1,3}(,\d{3})+\.\d+)(?![\d.,/-])/g;
const TIME = /\d:\d\d(?=,)/g;

/** The digits that end a time or a date begin no decimal number. */
function withoutDateEnds(line: string): string {
  const text = plain(line).replace(TIME, 't');
  return datesIn(text).reduceRight((rest, { start, end }) => `${rest.slice(0, start)}d${rest.slice(end)}`, text);
}

const holdsFigure = (line: string, delimiter: string): boolean =>
  line.includes(delimiter) && line.split(delimiter).some((cell) => /^\W*\d[^\p{L}]*(\p{L}\S{0,7}\s*)?$/u.test(cell));

/** "month,kWh" above "1,1200" shows that the comma is no decimal mark. */
function hasCommaHeader(lines: readonly string[]): boolean {
  const first = lines.findIndex((line) => /^\d+,\d+$/.test(line));
  return /^[^,]*\p{L}[^,]*,[^,\s][^,]*$/u.test(lines[first - 1] ?? '');
}

export function delimiterOf(allLines: readonly string[]): string | undefined {
  const lines = allLines
    .filter((line) => line.trim())
    .slice(0, SAMPLE_LINES)
    .map((line) => line.slice(0, SAMPLE_LINE_LENGTH).replace(/"[^"]*"/g, (quoted) => quoted.replace(/[,;|\t]/g, '')));
  const count = (test: (line: string) => boolean): number => lines.filter(test).length;
  const hasBareComma = (line: string): boolean =>
    line.includes(',') && withoutDateEnds(line).replace(NUMBER_WITH_COMMAS, '0').includes(',');

  const [best] = ['\t', ';', '|']
    .map((delimiter) => ({ delimiter, score: count((line) => holdsFigure(line, delimiter)) }))
    .sort((a, b) => b.score - a.score);
  const delimiting = count((line) => hasBareComma(line) && holdsFigure(line, ','));
  const decimal = count((line) => line.includes(',') && !hasBareComma(line));
  if (delimiting > decimal && delimiting > best!.score) return ',';
  if (best!.score > 0) return best!.delimiter;
  return hasCommaHeader(lines) ? ',' : undefined;
}

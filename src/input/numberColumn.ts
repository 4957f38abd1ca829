/** Numbers in files, where the clear ones say what "1.234" means. */
import { Decimal } from '../engine/basics/money.ts';
import {
  checkLimits,
  type Mark,
  type NumberMeaning,
  numberMeanings,
  type NumberRule,
  readNumber,
  splitUnit,
} from './number.ts';
import type { Reading } from './reading.ts';

/** As loggers and spreadsheets write very small amounts: 8,5E-02. */
export const EXPONENTIAL = '\\d(?:[.,]\\d{1,20})?[eE][-+]?\\d\\d?';
const WHOLLY_EXPONENTIAL = new RegExp(`^-?${EXPONENTIAL}$`);

/** Every meaning of the number that a cell starts with. It may have an exponent, and a unit after it is ignored. */
export function cellMeanings(text: string): NumberMeaning[] {
  if (WHOLLY_EXPONENTIAL.test(text)) return [{ plain: new Decimal(text.replace(',', '.')).toFixed() }];
  return numberMeanings(splitUnit(text).digits);
}

/** The meaning under a decimal mark, or else the first: a clear number keeps its own mark among others. */
export const meaningUnder = (meanings: readonly NumberMeaning[], mark?: Mark): NumberMeaning | undefined =>
  meanings.find(({ decimalMark }) => decimalMark === mark) ?? meanings[0];

export interface Notation {
  /** The first text that has two meanings. Without one, the mark does not matter. */
  twoWays?: string;
  /** The decimal mark, if the texts leave no doubt of it. */
  mark?: Mark;
  /** That of most clear numbers, or a comma: where arithmetic chooses, the one to try first. */
  commonest: Mark;
}

/** "2.100", "1.800", "900", "450": the mark appears just where a number passes a thousand. */
function marksThousands(numbers: readonly string[]): boolean {
  const count = (pattern: RegExp): number => numbers.filter((digits) => pattern.test(digits)).length;
  return count(/^\d{3}$/) > 1 && count(/^\d[.,]\d{3}$/) > 1 && count(/^\d[\d\s]{3,}$/) === 0;
}

/** What the texts of a column, or of a whole document, show of their decimal mark. Other texts are passed over. */
export function notationOf(texts: readonly string[]): Notation {
  const votes = { ',': 0, '.': 0 };
  let twoWays: string | undefined;
  let markIfThousands: Mark | undefined;
  for (const text of texts) {
    const [first, second] = cellMeanings(text);
    if (second && !twoWays) [twoWays, markIfThousands] = [splitUnit(text).digits, second.decimalMark];
    if (!second && first?.decimalMark) votes[first.decimalMark]++;
  }
  const commonest = votes['.'] > votes[','] ? '.' : ',';
  if (votes[commonest] > 0) return { twoWays, commonest, mark: votes['.'] && votes[','] ? undefined : commonest };
  const thousands = twoWays && marksThousands(texts.map((text) => splitUnit(text).digits));
  return { twoWays, commonest, mark: thousands ? markIfThousands : undefined };
}

/** As `readNumber`, but an exponent is taken too, and a known decimal mark wins over the rule's `thousands`. */
export function readCell(text: string, rule: NumberRule, mark?: Mark): Reading<Decimal> {
  if (WHOLLY_EXPONENTIAL.test(text)) return checkLimits(new Decimal(cellMeanings(text)[0]!.plain), rule);
  return readNumber(text, mark ? { ...rule, thousands: !text.includes(mark) } : rule);
}

/** A spreadsheet that took 10.120 for a decimal saves it as "10.12". Only arithmetic can show that this happened. */
export function asCutThousands(text: string): NumberMeaning | undefined {
  const { digits } = splitUnit(text);
  return numberMeanings(digits.replace(/[.,]\d\d?$/, (cut) => cut.padEnd('.000'.length, '0')))[1];
}

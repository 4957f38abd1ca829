/** Sets apart what a document prints beside its bill: other years, advances to come, and a list of payments. */
import { type Document, isProse, wordsOfRow } from './tokens.ts';
import { BALANCE, says } from './vocabulary.ts';

type Passage = 'bill' | 'comparison' | 'schedule' | 'payments';

/** All that an undated row of amounts may say within a list of payments. */
const LIST_TOTAL = /^(spolu|celkom|suma|ciastka)?( ?(€|eur))*$/;
/** A whole invoice may come as one row, which no heading in it can claim. */
const LONGEST_HEADING = 200;

/** What an earlier period leaves to this one is part of the bill, and so is a line of the price, whatever its name. */
function headedBy(words: string): Passage | undefined {
  if (says(words, 'priceLine')) return undefined;
  const carriedOver = says(words, 'owed', 'overpaid', 'unpaid', 'further', 'eitherWay', 'reading');
  if (says(words, 'payments') && says(words, 'paid') && !says(words, 'earlier')) return 'payments';
  if (isSchedule(words)) return 'schedule';
  if (says(words, 'paymentList')) return 'payments';
  return says(words, 'otherYears') && !carriedOver ? 'comparison' : undefined;
}

/** A monthly payment is a fee unless it is called an advance. */
export const isSchedule = (words: string): boolean =>
  says(words, 'advanceSheet') ||
  (says(words, 'payments') &&
    says(says(words, 'advances') ? words : words.replace(/mesacn|prv/g, ''), 'coming', 'planned'));

export interface Passages {
  /** What each row is about. */
  about: Passage[];
  /** Whether each row may hold a figure of the bill. */
  billed: boolean[];
}

/**
 * An aside is a heading and the table under it. A `wide` one runs on over any rows, until the bill resumes. A heading
 * that has an amount of advances stays in the bill too, since that amount may be part of what is to be paid.
 */
export function passagesOf(document: Document, reach: 'table' | 'wide' = 'table'): Passages {
  const hasAmount = (row: number): boolean => document.rows[row]!.amounts > 0;
  const dated = new Set(document.tokens.filter(({ kind }) => kind === 'day').map(({ row }) => row));
  const passages: Passages = { about: [], billed: [] };
  let open: Passage = 'bill';
  // Paid advances are a list only once a date shows it. Until then their amounts are the bill's.
  let listing = false;
  let top = 0;
  document.rows.forEach(({ plain }, row) => {
    const words = wordsOfRow(document, row);
    const text = words.join(' ');
    const inTable = words.every((word) => says(word, 'caption', 'payments', 'gross') || /^[€%]$/.test(word));
    const heading = plain.length > LONGEST_HEADING ? undefined : headedBy(text);
    const runsOn = reach === 'wide' && !says(text, 'resumes');
    const startsHere = heading !== undefined && !(inTable && open !== 'bill' && !hasAmount(row));
    // A payment may say in any words how it was made, but in none of the bill's.
    const isOfBill = says(text, ...BALANCE, 'net', 'fee', 'energy', 'reading', 'invoice') || isProse(document, row);
    const inList =
      dated.has(row) || !hasAmount(row)
        ? inTable || (!isOfBill && (listing || dated.has(row)))
        : listing && LIST_TOTAL.test(text);
    if (startsHere) open = heading;
    else if (open === 'payments' ? !inList : !inTable && !runsOn) open = 'bill';
    // One dated row may be the deduction itself, but several with the same words are a list.
    const repeats = [row - 1, row + 1].some((it) => document.rows[it]?.words.join(' ') === text);
    listing = open === 'payments' && (startsHere ? dated.has(row) && (listing || repeats) : listing || dated.has(row));
    passages.about.push(open);
    if (startsHere) top = row;
    const amountBelow =
      document.rows[top + 1]?.words.every((word) => LIST_TOTAL.test(word)) && hasAmount(top + 1) && !dated.has(top + 1);
    const statesAdvance =
      open === 'schedule' && (hasAmount(top) ? row === top : Boolean(amountBelow) && row <= top + 1);
    passages.billed.push(open === 'bill' || statesAdvance || (open === 'payments' && !listing));
    if (startsHere && isProse(document, row)) open = 'bill';
  });
  return passages;
}

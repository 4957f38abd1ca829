/** What a document calls itself. */
import { isSchedule, passagesOf } from '../text/passages.ts';
import { type Document, isProse } from '../text/tokens.ts';
import { says } from '../text/vocabulary.ts';

/** Anything but a bill for gas that was taken. */
export type Claim = 'credit' | 'correction' | 'advance';

/** Where each cell is a row, the parties' addresses may come before the title. */
const TITLE_ROWS = 40;

/** The words of the rows that may be the document's title: near its top, with no amount, and no sentence. */
export function titlesOf(document: Document): string[] {
  return document.rows
    .slice(0, TITLE_ROWS)
    .flatMap(({ amounts, words }, row) => (amounts > 0 || (row > 0 && isProse(document, row)) ? [] : words.join(' ')))
    .filter((words) => says(words, 'invoice', 'creditNote', 'correcting') || isSchedule(words));
}

export function claimOf(document: Document): Claim | undefined {
  const titles = titlesOf(document);
  if (titles.some((title) => says(title, 'creditNote'))) return 'credit';
  if (titles.some((title) => says(title, 'correcting'))) return 'correction';
  const [title = ''] = titles;
  const rows = document.rows.filter((_, row) => !isProse(document, row)).map(({ plain }) => plain);
  // Only a bill for gas that was taken has meter readings or a balance.
  if (rows.some((row) => says(row, 'owed', 'overpaid') || /(pociatocn|konecn|zaciatocn)\w+ stav/.test(row)))
    return undefined;
  const forecasts = document.rows.some(({ plain }) => says(plain, 'forecast') && says(plain, 'taken'));
  const sharesOut =
    passagesOf(document).about.includes('schedule') ||
    rows.some((row) => /\b1\/1[12]\b(?!\/)|jedenastin|dvanastin/.test(row));
  return isSchedule(title) || (forecasts && sharesOut && !says(title, 'settlement')) ? 'advance' : undefined;
}

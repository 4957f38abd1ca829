/** What the single payments come to, where an invoice prints them beside the advances that it deducts. */
import { passagesOf } from '../text/passages.ts';
import { type Document, type Figure, labelOf, wordsIn, wordsOfRow } from '../text/tokens.ts';
import { says } from '../text/vocabulary.ts';
import type { Sum } from './explain.ts';
import { isPaidAdvance } from './money.ts';
import { addUp, centsOf, STANDARD_RATES, vatOf, vatSlack } from './vat.ts';

export const MOST_PAYMENTS = 13;
/** What stands between a count and its amount: "×", or "preddavkov po". */
const TIMES = /^(\w+ ){0,3}(x|krat|po|a|vyske)$|^(ks|mes\w*|vyska \w+)$/;

const isAmount = ({ whole, decimals, unit }: Figure): boolean => whole && (decimals === 2 || unit === 'eur');

/** The amount of each "11 × 82,00" that is called advances paid, and what they come to together. */
export function countedPayments(bill: Document): { cents: number; factors: Figure[] } {
  const figures = bill.figures.filter(({ whole, value }) => whole && value > 0);
  const products = figures.slice(1).flatMap((second, index) => {
    const [first, next] = [figures[index]!, figures[index + 2]];
    const between = wordsIn(bill, first.last + 1, second.first - 1).replace(/^(€|eur) /, '');
    const [count, amount] = between === 'x' && first.decimals > 0 ? [second, first] : [first, second];
    // A second product in a row has only a joining word before it.
    const label =
      labelOf(bill, first)
        .replace(/\b(x|a|plus|potom)\b/g, '')
        .trim() || wordsOfRow(bill, bill.tokens[first.first]!.row).join(' ');
    // In a table nothing stands between them, but a multiple of the amount follows.
    const inTable = between === '' && next !== undefined && centsOf(next.text) % centsOf(amount.text) === 0;
    const isCount = count.decimals === 0 && (count.value > 1 || !inTable) && count.value <= MOST_PAYMENTS;
    const isProduct = isCount && amount.unit !== '%' && (TIMES.test(between) || (inTable && isAmount(amount)));
    return isProduct && isPaidAdvance(`${label} ${between}`) ? { count, amount } : [];
  });
  // A summary page may print the same product again.
  const cents = new Map(
    products.map(({ count, amount }) => [`${count.text} ${amount.text}`, count.value * centsOf(amount.text)]),
  );
  return { cents: addUp([...cents.values()]), factors: products.map(({ amount }) => amount) };
}

/** Each way to add up a list of payments, the likeliest first. */
export function listedPayments(whole: Document, lastDay = '9999'): number[] {
  const { tokens } = whole;
  const { about, billed } = passagesOf(whole);
  const rowOf = ({ first }: Figure): number => tokens[first]!.row;
  const isListed = (row: number): boolean => about[row] === 'payments' && !billed[row];
  const amounts = whole.figures.filter(isAmount);
  const listed = amounts.filter(
    (it) => isListed(rowOf(it)) && !says(wordsOfRow(whole, rowOf(it)).join(' '), 'gross', 'unpaid'),
  );
  // An amount goes with the date in its row, or else with the last one above it.
  const dates = tokens.filter(({ days, row }) => days && isListed(row));
  const dateOf = (amount: Figure): (typeof dates)[number] | undefined => {
    const { row, start } = tokens[amount.first]!;
    const above = dates.filter((it) => it.row < row || (it.row === row && it.start < start)).at(-1);
    return above?.row === row ? above : (dates.find((it) => it.row === row) ?? above);
  };
  const owners = listed.map(dateOf);
  const payments = dates
    .map((date) => ({ day: date.days!.from, own: listed.filter((_, at) => owners[at] === date) }))
    .filter(({ own }) => own.length > 0);
  // A payment that went back is taken off, or else it is listed only once and counts for nothing.
  const isReversed = (amount: Figure): boolean => says(wordsOfRow(whole, rowOf(amount)).join(' '), 'reversed');
  const usual = listed.find((it) => !isReversed(it))?.negative ? -1 : 1;
  const total = (some: readonly (Figure | undefined)[], reversed = -1): number => {
    const signOf = (it: Figure): number => (isReversed(it) ? reversed * usual : it.negative ? -1 : 1);
    return Math.abs(addUp(some.map((it) => (it ? centsOf(it.text) * signOf(it) : 0))));
  };
  // Payments that all come after the billed days are the next year's.
  const first = payments.find(({ day }) => day <= lastDay)?.own;
  if (!first) return [];
  // One that came after the billed days may be left to the next bill.
  const byColumn = [payments, payments.filter(({ day }) => day <= lastDay)].flatMap((some) =>
    [-1, 0].flatMap((reversed) =>
      first
        .map((_, column) =>
          total(
            some.map(({ own }) => own[column]),
            reversed,
          ),
        )
        .reverse(),
    ),
  );
  // All the dates may come before all the amounts, and the list may go on after a page's footer.
  const afterDates = payments.length === 1 && dates.length > 2 ? [total(first.slice(0, dates.length))] : [];
  const goesOn = amounts.filter((it) => about[rowOf(it)] !== 'schedule' && listed.some(({ text }) => text === it.text));
  return [...afterDates, ...byColumn, total(goesOn)];
}

/** The deduction itself if some reading of each source gives it, with VAT or without. Else the one that contradicts it. */
export function paymentsAgainst(deducted: Sum | undefined, ...sources: (readonly number[])[]): Sum | undefined {
  const printed = sources.filter(([cents]) => cents);
  if (!deducted || printed.length === 0) return undefined;
  const gives = (cents: number): boolean =>
    cents === deducted.cents ||
    STANDARD_RATES.some((it) => Math.abs(cents + vatOf(cents, it) - deducted.cents) <= vatSlack(MOST_PAYMENTS));
  return { cents: printed.find((readings) => !readings.some(gives))?.[0] ?? deducted.cents, from: [] };
}

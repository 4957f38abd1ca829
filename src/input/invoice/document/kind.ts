/** The first step: what kind of document this is, by what it calls itself and by what it holds. */
import { isEnergy, isNamedPart } from '../../../engine/invoice/printed/printed.ts';
import { AID, CREDIT, isAside, type NamedLine } from '../lines/names.ts';
import { passagesOf } from '../text/passages.ts';
import { type Document, isProse, wordsOfRow } from '../text/tokens.ts';

const CREDIT_NOTE =
  /\b(dobropis|tarchopis|opravn[aey] (\w+ )?(faktura|vyuctovanie|doklad)|oprav[ae] (zakladu dane|faktury|vyuctovania)|storno faktur\w+|stornovacia|credit note)\b/;
const SCHEDULE =
  /kalkulacn\w+ list|(rozpis|predpis|plan|vypocet|kalkulacia|oznamenie o|dohoda o|zmena) (\w+ ){0,2}(platieb|platbach|preddav|zaloh)|(platobny|splatkovy) kalendar|opakovan\w+ (plnen|dod)|(preddavkova|zalohova|proforma) faktura/;
const SETTLEMENT = /vyuctovan|vyuctovac|zuctovac\w+ faktur/;
const INVOICE = /faktur[ae]\b|invoice|danovy doklad/;
/** Where each cell is a row, the parties' addresses may come before the title. */
const TITLE_ROWS = 40;

/** The words of the rows that may be the document's title: near its top, with no amount, and no sentence. */
export function titlesOf(document: Document): string[] {
  return document.rows
    .slice(0, TITLE_ROWS)
    .flatMap(({ amounts }, row) =>
      amounts > 0 || (row > 0 && isProse(document, row)) ? [] : wordsOfRow(document, row).join(' '),
    )
    .filter((words) => [CREDIT_NOTE, SCHEDULE, SETTLEMENT, INVOICE].some((title) => title.test(words)));
}

/** Only a bill for gas that was taken has meter readings, advances that were paid, or a balance. */
function looksBack(document: Document): boolean {
  const past =
    /(pociatocn|konecn|zaciatocn)\w+ stav|stav na konci|nedoplatok|preplatok|(zaplaten|uhraden|prijat)\w+ (preddav|zaloh|platb)/;
  return document.rows.some((_, row) => !isProse(document, row) && past.test(wordsOfRow(document, row).join(' ')));
}

/** With no title to go by, a yearly forecast that is shared out among payments. */
function sharesOutForecast(document: Document): boolean {
  const says = (what: RegExp): boolean => document.rows.some(({ plain }) => what.test(plain));
  const sharedOut = says(/\b1\/1[12]\b(?!\/)|jedenastin|dvanastin/) || passagesOf(document).about.includes('schedule');
  return says(/(predpokladan|ocakavan|planovan|odhadovan)\w+ (\w+ )?(spotreb|odber|mnozstv)/) && sharedOut;
}

/** The kinds that are known before any line is read. Any other document may be an invoice. */
export function namedKind(document: Document): 'credit-note' | 'advance-schedule' | undefined {
  const titles = titlesOf(document);
  if (titles.some((title) => CREDIT_NOTE.test(title))) return 'credit-note';
  const [title = ''] = titles;
  const scheduled = SCHEDULE.test(title) || (!SETTLEMENT.test(title) && sharesOutForecast(document));
  return scheduled && !looksBack(document) ? 'advance-schedule' : undefined;
}

/** A discount is a small part of what it is taken off. More than this share is a bill that is taken back. */
const LARGEST_DISCOUNT = 0.5;

/** Whatever its title, a document that takes gas off the bill corrects another one. */
export function takesGasBack(lines: readonly Pick<NamedLine, 'per' | 'component' | 'label' | 'amount'>[]): boolean {
  const gas = lines
    .filter((line) => isEnergy(line) && isNamedPart(line.component) && !CREDIT.test(line.label))
    .map(({ amount }) => Number(amount));
  const [back, billed] = [-1, 1].map((sign) => gas.reduce((total, amount) => total + Math.max(amount * sign, 0), 0));
  return back! > billed! * LARGEST_DISCOUNT;
}

/** A page of totals has no rates, but for an average or a note on the aid. One that has was merely not understood. */
export function printsRates(document: Document): boolean {
  const { rows, tokens, figures } = document;
  const tellsOfRates = (row: number): boolean =>
    !isProse(document, row) && !AID.test(rows[row]!.plain) && !isAside(rows[row]!.plain);
  return (
    figures.some(
      ({ value, decimals, unit, first }) =>
        value < 1 && decimals > 3 && unit !== '%' && tellsOfRates(tokens[first]!.row),
    ) ||
    rows.some(({ plain }, row) => /(€|eur|ct?) ?(\/|za) ?([km]wh|m3)|jednotkova cena/.test(plain) && tellsOfRates(row))
  );
}

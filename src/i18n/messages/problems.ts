import type { Problem } from '../../input/reading.ts';
import { en, sk } from '../format.ts';
import { defineMessages, enPlural, skPlural, type Wording } from '../wording.ts';

export const problemMessages = defineMessages<Wording<Problem>>({
  sk: {
    empty: () => 'Pole je prázdne. Vyplňte ho.',
    negative: () => 'Číslo nemôže byť záporné.',
    'not-a-number': () => 'Toto nie je číslo. Použite len číslice a prípadne desatinnú čiarku.',
    'bad-grouping': () => 'Za medzerou majú byť tri číslice. Čiarka smie byť len jedna, napríklad 15 000,5.',
    'not-whole': () => 'Zadajte celé číslo.',
    'bad-date': () => 'Toto nie je platný dátum z rokov 1900 až 2199.',
    'unfinished-date': () => 'Dopíšte celý dátum, napríklad 31. 1. 2026.',
    'short-year': () => 'Rok napíšte štyrmi číslicami, napríklad 1. 2. 2026.',
    'ambiguous-date': ({ days }) =>
      `Dátum môže znamenať ${days.map(sk.day).join(' aj ')}. Napíšte ho s bodkami: deň, mesiac, rok.`,
    'no-town-table': () =>
      'Zoznam obcí sa nenačítal. Zadajte prepočítacie číslo z faktúry alebo načítajte stránku znova.',
    'too-long': () => 'Text je príliš dlhý.',
    'unknown-unit': ({ unit }) => `Jednotka „${unit}“ sem nepatrí.`,
    'too-many-decimals': ({ decimals }) =>
      `Zadajte najviac ${skPlural(decimals, 'desatinné miesto', 'desatinné miesta', 'desatinných miest')}.`,
    'too-large': ({ limit, unit = '' }) => `Číslo je príliš veľké. Najviac ${sk.quantity(limit, unit).trim()}.`,
    'too-small': ({ limit, unit = '' }) => `Číslo je príliš malé. Najmenej ${sk.quantity(limit, unit).trim()}.`,
  },
  en: {
    empty: () => 'The field is empty. Fill it in.',
    negative: () => 'The number cannot be negative.',
    'not-a-number': () => 'This is not a number. Use digits and, if needed, a decimal point.',
    'bad-grouping': () => 'Thousands take three digits, and there is one decimal point at most, as in 15 000.5.',
    'not-whole': () => 'Enter a whole number.',
    'bad-date': () => 'This is not a valid date in the years 1900 to 2199.',
    'unfinished-date': () => 'Finish the date, as in 31 Jan 2026.',
    'short-year': () => 'Write the year with four digits, as in 2026-02-01.',
    'ambiguous-date': ({ days }) => `The date could be ${days.map(en.day).join(' or ')}. Write it as year-month-day.`,
    'no-town-table': () =>
      'The list of towns did not load. Type the correction number from your invoice, or reload the page.',
    'too-long': () => 'The text is too long.',
    'unknown-unit': ({ unit }) => `The unit “${unit}” does not belong here.`,
    'too-many-decimals': ({ decimals }) => `Enter at most ${enPlural(decimals, 'decimal place')}.`,
    'too-large': ({ limit, unit = '' }) => `The number is too large. At most ${en.quantity(limit, unit).trim()}.`,
    'too-small': ({ limit, unit = '' }) => `The number is too small. At least ${en.quantity(limit, unit).trim()}.`,
  },
});

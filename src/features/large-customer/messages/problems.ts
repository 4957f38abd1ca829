import { MAX_POINTS, MAX_YEARS, type Refusal } from '../../../engine/large/contract.ts';
import { en, sk } from '../../../i18n/format.ts';
import { problemMessages } from '../../../i18n/messages/problems.ts';
import { defineMessages, word, type Wording } from '../../../i18n/wording.ts';
import type { TableProblem } from '../../../input/large/columns.ts';
import type { ContractFileProblem } from '../../../input/large/contractFile.ts';
import type { FieldProblem } from '../../../input/large/fieldKinds.ts';

export const largeProblems = defineMessages<Wording<FieldProblem>>({
  sk: {
    ...problemMessages.sk,
    'bad-choice': ({ choices }) => `Použite jednu z hodnôt: ${choices.join(', ')}.`,
    'before-start': () => 'Tento deň je pred začiatkom dodávky.',
    'after-end': () => 'Tento deň je až po dohodnutom konci.',
    'same-month': () => 'Miesto s týmto názvom už má obdobie v tom istom mesiaci. Zmeňte názov alebo dátumy.',
    'low-above-high': () => 'Dolná cena je vyššia než horná.',
    'error-cell': () => 'V bunke je chyba alebo nevypočítaný vzorec. Opravte ju a súbor uložte.',
    'thousands-or-decimals': () =>
      'Nevieme, či sú to tisíce, alebo desatinné miesta. Tisíce oddeľte medzerou, alebo za desatinné miesta pridajte nulu.',
    'not-large': () => 'Do 641\u00a0400\u00a0kWh vrátane platia cenníkové ceny. Nájdete ich v porovnaní.',
    'after-last-day': ({ lastDay }) => `Posledná inštancia trvá najviac šesť mesiacov, teda do ${sk.day(lastDay)}.`,
  },
  en: {
    ...problemMessages.en,
    'bad-choice': ({ choices }) => `Use one of: ${choices.join(', ')}.`,
    'before-start': () => 'This day is before supply starts.',
    'after-end': () => 'This day is after the agreed end.',
    'same-month': () => 'A point of this name already has a period in the same month. Change the name or the dates.',
    'low-above-high': () => 'The low price is above the high one.',
    'error-cell': () => 'The cell holds an error or an uncalculated formula. Mend it in the workbook and save.',
    'thousands-or-decimals': () =>
      'This could be thousands or decimals. Group thousands with a space, or add a zero after the decimals.',
    'not-large': () => 'Listed prices apply up to and including 641,400 kWh. They are in the comparison.',
    'after-last-day': ({ lastDay }) => `Last resort lasts six months at most, so until ${en.day(lastDay)}.`,
  },
});

export const refusalMessages = defineMessages<Record<Refusal['code'], string>>({
  sk: {
    'no-points': 'Pridajte prvé odberné miesto, otvorte uloženú zmluvu alebo si pozrite príklad.',
    'too-many-points': `Zmluva môže mať najviac ${sk.number(MAX_POINTS)} odberných miest. Rozdeľte ju na viac zmlúv.`,
    'too-many-years': `Zmluva môže trvať najviac ${MAX_YEARS} rokov. Skontrolujte dátumy odberných miest.`,
  },
  en: {
    'no-points': 'Add the first supply point, open a saved contract or look at the example.',
    'too-many-points': `A contract can have at most ${en.number(MAX_POINTS)} supply points. Split it into several.`,
    'too-many-years': `A contract can last at most ${MAX_YEARS} years. Check the dates of the supply points.`,
  },
});

export const tableProblems = defineMessages<Wording<TableProblem>>({
  sk: {
    'no-header': ({ expected }) =>
      `Chýba riadok s názvami stĺpcov, napríklad „${expected.slice(0, 3).join('“, „')}“. Použite šablónu.`,
    'no-values': () => 'Pod názvami stĺpcov nie sú žiadne hodnoty.',
    'too-many-points': () => refusalMessages.sk['too-many-points'],
    'unknown-column': ({ line, column }) =>
      `Riadok ${line}: stĺpec „${column}“ nepoznáme. Nazvite ho ako v šablóne alebo ho odstráňte.`,
    'merged-quantity': ({ line, column }) =>
      `Riadok ${line}, stĺpec „${column}“: bunka je zlúčená s riadkom nad ňou. Každý riadok potrebuje vlastnú hodnotu.`,
    'repeated-column': ({ line, column }) => `Riadok ${line}: stĺpec „${column}“ je v tabuľke dvakrát.`,
    'extra-cell': ({ line, text }) => `Riadok ${line}: hodnota „${text}“ je v stĺpci bez názvu.`,
    'repeated-row': ({ line, column, text }) =>
      `Riadok ${line}, „${text}“: stĺpec „${column}“ už má pre toto obdobie hodnotu vyššie.`,
    'bad-cell': ({ line, column, text, problem }) =>
      `Riadok ${line}, stĺpec „${column}“, hodnota „${text}“: ${word(largeProblems.sk, problem)}`,
  },
  en: {
    'no-header': ({ expected }) =>
      `There is no row of column names, such as “${expected.slice(0, 3).join('”, “')}”. Use the template.`,
    'no-values': () => 'There are no values under the column names.',
    'too-many-points': () => refusalMessages.en['too-many-points'],
    'unknown-column': ({ line, column }) =>
      `Row ${line}: we do not know the column “${column}”. Name it as in the template or remove it.`,
    'merged-quantity': ({ line, column }) =>
      `Row ${line}, column “${column}”: the cell is merged with the row above. Each row needs its own value.`,
    'repeated-column': ({ line, column }) => `Row ${line}: the column “${column}” is there twice.`,
    'extra-cell': ({ line, text }) => `Row ${line}: the value “${text}” is in a column with no name.`,
    'repeated-row': ({ line, column, text }) =>
      `Row ${line}, “${text}”: the column “${column}” already has a value for this period above.`,
    'bad-cell': ({ line, column, text, problem }) =>
      `Row ${line}, column “${column}”, value “${text}”: ${word(largeProblems.en, problem)}`,
  },
});

export const contractFileProblems = defineMessages<Record<ContractFileProblem, string>>({
  sk: {
    'too-large': 'Súbor má viac než 30 MB, takže to nie je zmluva z Plynomera.',
    'not-json':
      'Toto nie je celý súbor zmluvy (JSON). Tabuľky CSV a XLSX otvoríte nižšie, pri miestach, spotrebe a indexoch.',
    'not-a-contract': 'Tento súbor nie je zmluva uložená z Plynomera.',
    'newer-format': 'Zmluvu uložila novšia verzia Plynomera. Načítajte stránku znova.',
    damaged: 'Zmluva v súbore je poškodená: chýba jej časť alebo má neplatný dátum.',
    'too-many-points': refusalMessages.sk['too-many-points'],
  },
  en: {
    'too-large': 'The file is larger than 30 MB, so it is not a Plynomer contract.',
    'not-json':
      'This is not a whole contract file (JSON). CSV and XLSX tables open below, under points, consumption and indices.',
    'not-a-contract': 'This file is not a contract saved from Plynomer.',
    'newer-format': 'A newer version of Plynomer saved this contract. Reload the page.',
    damaged: 'The contract in the file is damaged: a part is missing or a date is not valid.',
    'too-many-points': refusalMessages.en['too-many-points'],
  },
});

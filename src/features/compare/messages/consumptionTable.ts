import { en, sk } from '../../../i18n/format.ts';
import { defineMessages, enPlural, skPlural, type Wording } from '../../../i18n/wording.ts';
import type { TableProblem, TableRemark, Topic } from '../../../input/measurements/table/statement.ts';

interface TopicWords {
  /** In the statement. */
  label: string;
  ask: (cell: string) => string;
  options?: Record<string, string>;
}

export const statementMessages = defineMessages<{
  title: string;
  column: (number: number) => string;
  table: (number: number) => string;
  cell: (text: string, line?: number) => string;
  cancel: string;
  topics: Record<Topic, TopicWords>;
}>({
  sk: {
    title: 'Takto čítame vašu tabuľku',
    column: (number) => `Stĺpec ${number}`,
    table: (number) => `Tabuľka ${number}`,
    cell: (text, line) => `„${text}“${line ? ` v riadku ${line}` : ''}`,
    cancel: 'Túto tabuľku nepoužiť',
    topics: {
      table: { label: 'Tabuľka', ask: () => 'V súbore je viac tabuliek. V ktorej je plyn?' },
      date: { label: 'Dátum je v stĺpci', ask: () => 'V ktorom stĺpci je dátum odpočtu alebo spotreby?' },
      dayOrder: {
        label: 'Dátumy čítame ako',
        ask: (cell) => `Ktorý deň znamená ${cell}? Ostatné dátumy prečítame rovnako.`,
      },
      meter: { label: 'Meradlo', ask: () => 'Ktoré meradlo je váš plynomer?' },
      gas: { label: 'Plyn je v stĺpci', ask: () => 'V ktorom stĺpci je plyn?' },
      kind: {
        label: 'Čísla sú',
        ask: () => 'Sú čísla stavy počítadla, alebo spotreby za jednotlivé obdobia?',
        options: {
          counter: 'stavy počítadla',
          usage: 'spotreby',
          restarting: 'stavy, ktoré sa denne či mesačne nulujú',
        },
      },
      unit: { label: 'Údaje sú v', ask: () => 'Zo stĺpca nevieme určiť jednotku. V čom sú údaje?' },
      marks: { label: 'Čísla čítame ako', ask: (cell) => `Ktoré číslo znamená ${cell}?` },
      edge: {
        label: 'Dátum označuje',
        ask: () => 'Označuje dátum v riadku začiatok, alebo koniec obdobia?',
        options: { start: 'začiatok obdobia', end: 'koniec obdobia' },
      },
      misplaced: {
        label: 'Dátum mimo poradia',
        ask: (cell) => `Dátum ${cell} nezapadá medzi ostatné. Ak je to preklep, opravte ho v tabuľke. Je správny?`,
        options: { keep: 'je správny' },
      },
      future: {
        label: 'Budúce obdobia',
        ask: (cell) => `Obdobie ${cell} ešte nebolo, no má spotrebu. Ak je to preklep, opravte ho v tabuľke. Vynechať?`,
        options: { omit: 'vynechať' },
      },
      running: {
        label: 'Prebiehajúci mesiac',
        ask: (cell) => `Mesiac ${cell} sa ešte neskončil. Ako s ním počítať?`,
        options: { omit: 'vynechať', keep: 'počítať ako celý' },
      },
    },
  },
  en: {
    title: 'How we read your table',
    column: (number) => `Column ${number}`,
    table: (number) => `Table ${number}`,
    cell: (text, line) => `“${text}”${line ? ` in row ${line}` : ''}`,
    cancel: 'Do not use this table',
    topics: {
      table: { label: 'Table', ask: () => 'The file has several tables. Which one is of gas?' },
      date: { label: 'The date is in', ask: () => 'Which column dates the readings or the usage?' },
      dayOrder: {
        label: 'Dates are read as',
        ask: (cell) => `Which day does ${cell} mean? The other dates will be read alike.`,
      },
      meter: { label: 'Meter', ask: () => 'Which meter is your gas meter?' },
      gas: { label: 'Gas is in', ask: () => 'Which column is gas?' },
      kind: {
        label: 'The figures are',
        ask: () => 'Are the figures readings of a counter, or what was used in each period?',
        options: { counter: 'readings', usage: 'usage', restarting: 'readings that restart each day or month' },
      },
      unit: { label: 'The figures are in', ask: () => 'The column does not settle its unit. What are the figures in?' },
      marks: { label: 'Numbers are read as', ask: (cell) => `Which number does ${cell} mean?` },
      edge: {
        label: 'A date marks',
        ask: () => 'Does a row’s date mark the start of its period, or the end?',
        options: { start: 'the period’s start', end: 'the period’s end' },
      },
      misplaced: {
        label: 'A date out of order',
        ask: (cell) => `The date ${cell} does not fit the others. If it is a slip, correct the table. Is it right?`,
        options: { keep: 'is right' },
      },
      future: {
        label: 'Periods to come',
        ask: (cell) =>
          `The period ${cell} is still to come, yet has a figure. If it is a slip, correct the table. Leave it out?`,
        options: { omit: 'leave out' },
      },
      running: {
        label: 'The running month',
        ask: (cell) => `The month ${cell} is not over yet. How should it count?`,
        options: { omit: 'leave out', keep: 'count as whole' },
      },
    },
  },
});

export const findingMessages = defineMessages<Wording<TableProblem | TableRemark>>({
  sk: {
    'no-figures': () => 'V tabuľke sme nenašli stĺpec so stavmi plynomera ani so spotrebou.',
    'no-dates': () => 'Pri číslach chýbajú dátumy, z ktorých by sa dalo určiť obdobie.',
    'nothing-yet': () => 'Žiadne z období v tabuľke sa ešte neskončilo.',
    'one-reading': () => 'Potrebujeme stavy plynomera aspoň z dvoch rôznych dní.',
    'not-twelve': ({ count }) =>
      `Bez dátumov či mesiacov potrebujeme presne 12 hodnôt. Počet v tabuľke: ${sk.number(count)}.`,
    'bad-month': ({ line, text }) =>
      `Riadok ${line}: „${text}“ nie je jednoznačný mesiac. Napíšte ho ako „január 2026“.`,
    repeated: ({ line, text }) => `Riadok ${line}: „${text}“ sa opakuje. Za každé obdobie má byť jedna hodnota.`,
    'no-unit': () => 'Stĺpec neuvádza jednotku. Plynomery počítajú v m³; ak ten váš nie, zmeňte ju.',
    'from-january': () => 'Tabuľka neuvádza mesiace, preto prvú hodnotu berieme ako január.',
    'latest-year': () => 'Z dlhšieho obdobia sme vzali posledných 12 mesiacov.',
    'no-year': () => 'Tabuľka neuvádza rok, preto berieme posledný možný.',
    summed: () => 'Hodnoty sme sčítali po dňoch.',
    rate: () => 'Údaje sú za hodinu či za deň, preto sme ich vynásobili dĺžkou obdobia.',
    'to-come': () => 'Obdobia, ktoré sa ešte neskončili, sme vynechali.',
    'running-month': () => 'Prebiehajúci mesiac sme vynechali.',
    'opening-derived': () => 'Prvý stav sme dopočítali zo spotreby za prvé obdobie.',
    'passed-over': ({ count, line, text }) =>
      count === 1
        ? `Riadok ${line} („${text}“) sme preskočili.`
        : `Preskočili sme ${skPlural(count, 'riadok', 'riadky', 'riadkov')}, napríklad riadok ${line} („${text}“).`,
    'part-days': ({ count }) => `Vynechali sme ${skPlural(count, 'neúplný deň', 'neúplné dni', 'neúplných dní')}.`,
  },
  en: {
    'no-figures': () => 'We found no column of meter readings or consumption in the table.',
    'no-dates': () => 'The figures lack dates from which their period could be told.',
    'nothing-yet': () => 'None of the table’s periods is over yet.',
    'one-reading': () => 'We need meter readings from at least two different days.',
    'not-twelve': ({ count }) =>
      `Without dates or months we need exactly 12 figures. The table has ${en.number(count)}.`,
    'bad-month': ({ line, text }) => `Row ${line}: “${text}” is not a clear month. Write it like “January 2026”.`,
    repeated: ({ line, text }) => `Row ${line}: “${text}” is repeated. There should be one figure a period.`,
    'no-unit': () => 'The column names no unit. Gas meters count m³; if yours does not, change it.',
    'from-january': () => 'The table names no months, so the first figure is taken as January.',
    'latest-year': () => 'Of the longer period we took the latest 12 months.',
    'no-year': () => 'The table names no year, so the latest possible one is taken.',
    summed: () => 'The figures were added up by day.',
    rate: () => 'The figures are per hour or per day, so we multiplied them by their periods.',
    'to-come': () => 'Periods that are not over yet were left out.',
    'running-month': () => 'The running month was left out.',
    'opening-derived': () => 'The first reading was worked out from the first period’s usage.',
    'passed-over': ({ count, line, text }) =>
      count === 1
        ? `Row ${line} (“${text}”) was passed over.`
        : `${enPlural(count, 'row')} were passed over, such as row ${line} (“${text}”).`,
    'part-days': ({ count }) => `We left out ${enPlural(count, 'incomplete day')}.`,
  },
});

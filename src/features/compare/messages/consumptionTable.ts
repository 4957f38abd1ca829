import { en, sk } from '../../../i18n/format.ts';
import { defineMessages, enPlural, skPlural, type Wording } from '../../../i18n/wording.ts';
import type { TableProblem, TableRemark } from '../../../input/measurements/table/findings.ts';

export const choiceMessages = defineMessages({
  sk: {
    which: 'Ktoré čísla v tabuľke sú váš plyn? Vyberte možnosť, ktorá ich vystihuje.',
    whether: 'Sú označené čísla váš plyn? Ak áno, vyberte ich.',
    yourTable: 'Vaša tabuľka, skrátená',
    line: 'Riadok',
    more: 'Ďalšie možnosti',
    correct: 'Pozrieť tabuľku alebo vybrať iné údaje',
    readAs: (how: string) => `Z tabuľky berieme: ${how}.`,
    label: (name: string) => `„${name}“`,
    sheet: (name: string) => `hárok „${name}“`,
    chosen: 'Vybrané',
    euros: 'Sú to eurá, nie spotreba',
    fromEuros: 'Z platieb vieme spotrebu len zhruba odhadnúť. Zadajte svoj mesačný preddavok za plyn.',
    type: 'Radšej napíšem spotrebu za 12 mesiacov',
    cancel: 'Túto tabuľku nepoužiť',
    toCheck: 'Niektorý riadok ešte treba skontrolovať.',
    odd: { 'too-high': 'Nezvyčajne veľa', 'too-low': 'Nezvyčajne málo' },
    figures: {
      counter: (unit: string) => `stavy plynomera v ${unit}`,
      usage: (unit: string) => `minutý plyn v ${unit}`,
      running: (unit: string) => `minutý plyn v ${unit}, postupne pripočítavaný`,
    },
    traits: {
      dmy: 'v dátume je prvý deň, potom mesiac',
      mdy: 'v dátume je prvý mesiac, potom deň',
      ymd: 'v dátume je prvý rok',
      decimal: 'za čiarkou či bodkou sú desatinné miesta',
      thousands: 'čiarka či bodka len oddeľuje tisíce',
      'dated-by-start': 'dátum je začiatok obdobia',
      'dated-by-end': 'dátum je koniec obdobia',
      'meter-from-zero': 'nový plynomer začal od nuly',
      'gaps-complete': 'v prázdnych mesiacoch nič nechýba',
      'gaps-estimated': 'obdobie bez údajov odhadneme',
      'running-omitted': 'bez prebiehajúceho mesiaca',
      'running-kept': 'aj s prebiehajúcim mesiacom',
    },
  },
  en: {
    which: 'Which figures in the table are your gas? Choose what describes them.',
    whether: 'Are the marked figures your gas? If so, choose them.',
    yourTable: 'Your table, shortened',
    line: 'Row',
    more: 'More choices',
    correct: 'See the table, or choose other figures',
    readAs: (how) => `From the table we take: ${how}.`,
    label: (name) => `“${name}”`,
    sheet: (name) => `sheet “${name}”`,
    chosen: 'Chosen',
    euros: 'These are euros, not consumption',
    fromEuros: 'From payments we can only guess roughly at your consumption. Enter your monthly advance for gas.',
    type: 'I would rather type the twelve months',
    cancel: 'Do not use this table',
    toCheck: 'A row still has to be checked.',
    odd: { 'too-high': 'Unusually much', 'too-low': 'Unusually little' },
    figures: {
      counter: (unit) => `meter readings in ${unit}`,
      usage: (unit) => `gas used, in ${unit}`,
      running: (unit) => `gas used, in ${unit}, added up as it goes`,
    },
    traits: {
      dmy: 'dates start with the day',
      mdy: 'dates start with the month',
      ymd: 'dates start with the year',
      decimal: 'the comma or dot marks decimals',
      thousands: 'the comma or dot only marks thousands',
      'dated-by-start': 'dated by the period’s start',
      'dated-by-end': 'dated by the period’s end',
      'meter-from-zero': 'the new meter started at zero',
      'gaps-complete': 'nothing is missing in the blank months',
      'gaps-estimated': 'the time without figures is estimated',
      'running-omitted': 'without the current month',
      'running-kept': 'with the current month',
    },
  },
});

const MOST_NAMED = 4;

function listed(names: readonly string[], open: string, close: string): string {
  const quoted = names.slice(0, MOST_NAMED).map((name) => open + name + close);
  return (names.length > MOST_NAMED ? [...quoted, '…'] : quoted).join(', ');
}

export const findingMessages = defineMessages<Wording<TableProblem | TableRemark>>({
  sk: {
    'no-figures': () => 'V tabuľke sme nenašli stĺpec so stavmi plynomera ani so spotrebou.',
    'no-dates': () => 'Pri číslach chýbajú dátumy, preto nevieme, za aké sú obdobie.',
    'nothing-yet': () => 'Žiadne z období v tabuľke sa ešte neskončilo.',
    'one-reading': () => 'Potrebujeme stavy plynomera aspoň z dvoch rôznych dní.',
    'not-twelve': ({ count }) =>
      `Bez dátumov či mesiacov potrebujeme presne 12 hodnôt. Počet v tabuľke: ${sk.number(count)}.`,
    'unread-dates': ({ line, text }) =>
      `Mnohé dátumy nevieme prečítať, napríklad „${text}“ v riadku ${line}. Napíšte ich ako 15.3.2026 alebo 3/2026.`,
    'foreign-unit': ({ text }) => `Jednotku pri „${text}“ nevieme prepočítať. Poznáme m³, kWh, MWh a GJ.`,
    'other-utility': ({ text }) =>
      `Plyn sme v tabuľke nenašli: „${text}“ vyzerá ako iná energia alebo voda. Ak je to plyn, dopíšte do nadpisu slovo plyn.`,
    money: () => 'Čísla v tabuľke vyzerajú ako eurá, nie ako spotreba. Ak je to plyn, dopíšte do nadpisu m³ alebo kWh.',
    unused: ({ names }) => `Nepoužili sme: ${listed(names, '„', '“')}.`,
    misplaced: ({ line, text }) => `Dátum „${text}“ v riadku ${line} nezapadá medzi ostatné. Nie je to preklep?`,
    planned: ({ line, text }) => `Obdobie „${text}“ v riadku ${line} ešte nebolo, preto sme ho vynechali.`,
    'total-differs': ({ line, text }) => `Súčet „${text}“ v riadku ${line} sa nezhoduje s riadkami tabuľky.`,
    'maybe-not-gas': () => 'Z tabuľky nevidno, či ide o plyn.',
    'total-agrees': () => 'Váš súčet sedí s riadkami, preto mesiace bez čísla neodhadujeme.',
    'zeros-restored': () => 'Na konci niektorých čísel chýbali nuly, preto sme ich doplnili.',
    placed: ({ line, text }) => `Riadok ${line} („${text}“) berieme ako obdobie medzi susednými riadkami.`,
    repeated: ({ line, text }) => `Riadok ${line}: „${text}“ sa opakuje. Za každé obdobie má byť jedna hodnota.`,
    'no-unit': () => 'Stĺpec neuvádza jednotku. Plynomery počítajú v m³; ak máte inú, zmeňte ju.',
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
    'no-dates': () => 'The figures have no dates, so we cannot tell their period.',
    'nothing-yet': () => 'None of the table’s periods is over yet.',
    'one-reading': () => 'We need meter readings from at least two different days.',
    'not-twelve': ({ count }) =>
      `Without dates or months we need exactly 12 figures. The table has ${en.number(count)}.`,
    'unread-dates': ({ line, text }) =>
      `We cannot read many of the dates, such as “${text}” in row ${line}. Write them as 15.3.2026 or 3/2026.`,
    'foreign-unit': ({ text }) => `We cannot convert the unit of “${text}”. We know m³, kWh, MWh and GJ.`,
    'other-utility': ({ text }) =>
      `We found no gas in the table: “${text}” looks like other energy or water. If it is gas, add the word gas to its heading.`,
    money: () => 'The figures look like euros, not consumption. If they are gas, add m³ or kWh to their heading.',
    unused: ({ names }) => `We did not use: ${listed(names, '“', '”')}.`,
    misplaced: ({ line, text }) => `The date “${text}” in row ${line} does not fit the others. Is it a typo?`,
    planned: ({ line, text }) => `The period “${text}” in row ${line} is still to come, so it was left out.`,
    'total-differs': ({ line, text }) => `The total “${text}” in row ${line} does not agree with the table’s rows.`,
    'maybe-not-gas': () => 'The table does not show whether this is gas.',
    'total-agrees': () => 'Your total agrees with the rows, so months without a figure are not estimated.',
    'zeros-restored': () => 'Some numbers had lost their last zeros, which we put back.',
    placed: ({ line, text }) => `Row ${line} (“${text}”) is taken for the period between its neighbours.`,
    repeated: ({ line, text }) => `Row ${line}: “${text}” is repeated. There should be one figure a period.`,
    'no-unit': () => 'The column names no unit. Gas meters count m³; if yours does not, change it.',
    'from-january': () => 'The table names no months, so the first figure is taken as January.',
    'latest-year': () => 'Of the longer period we took the latest 12 months.',
    'no-year': () => 'The table names no year, so the latest possible one is taken.',
    summed: () => 'The figures were added up by day.',
    rate: () => 'The figures are per hour or per day, so we multiplied them by their periods.',
    'to-come': () => 'Periods that are not over yet were left out.',
    'running-month': () => 'The current month was left out.',
    'opening-derived': () => 'The first reading was worked out from the first period’s consumption.',
    'passed-over': ({ count, line, text }) =>
      count === 1
        ? `Row ${line} (“${text}”) was passed over.`
        : `${enPlural(count, 'row')} were passed over, such as row ${line} (“${text}”).`,
    'part-days': ({ count }) => `We left out ${enPlural(count, 'incomplete day')}.`,
  },
});

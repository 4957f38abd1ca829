import type { MeterRemark } from '../../../engine/consumption/meterReadings.ts';
import { en, sk } from '../../../i18n/format.ts';
import { defineMessages, enPlural, skPlural, type Wording } from '../../../i18n/wording.ts';
import type { DayProblem } from '../../../input/measurements/readDiary.ts';

export const ownConsumptionMessages = defineMessages({
  sk: {
    kind: 'Aké údaje máte',
    kinds: { readings: 'Stavy', months: 'Mesiace', periods: 'Obdobia' },
    intro: {
      readings: 'Zadajte aspoň dva stavy plynomera s dátumom. Čím dlhšie obdobie, tým presnejší výsledok.',
      months: 'Zadajte spotrebu v mesiacoch, ktoré poznáte. Prázdne odhadneme; ak ste nič neodobrali, zadajte 0.',
      periods: 'Zadajte spotrebu za obdobia, napríklad z faktúr. Počíta sa prvý aj posledný deň.',
    },
    unit: 'Údaje sú v',
    units: { m3: 'm³', kwh: 'kWh', mwh: 'MWh', 'thousand-m3': 'tis. m³', gj: 'GJ' },
    row: { readings: (number: number) => `Stav ${number}`, periods: (number: number) => `Obdobie ${number}` },
    line: (line: number) => `Riadok ${line} tabuľky`,
    add: { readings: 'Pridať stav', periods: 'Pridať obdobie' },
    earlier: (count: number) => `Ukázať skoršie riadky (${sk.number(count)})`,
    from: 'Od',
    to: 'Do',
    used: 'Spotreba',
    odd: {
      'too-high': (here: string, usual: string) =>
        `Spotreba vychádza na ${here} za deň, kým inde asi na ${usual}. Čo sa stalo?`,
      'too-low': (here: string, usual: string) =>
        `Spotreba vychádza len na ${here} za deň, kým inde asi na ${usual}. Je to tak?`,
    },
    oddYear: {
      'too-high': (kwh: string) =>
        `Vychádza ${kwh} za rok, čo je nezvyčajne veľa. Skontrolujte jednotku a hodnoty. Je to tak?`,
      'too-low': (kwh: string) => `Vychádza len ${kwh} za rok. Skontrolujte jednotku a hodnoty. Je to tak?`,
    },
    answers: {
      confirm: 'Áno, údaj je správny',
      replaced: 'Je to nový plynomer',
      rollover: 'Počítadlo sa pretočilo',
      omit: 'Vynechať tento údaj',
      omitBefore: 'Vynechať predchádzajúci údaj',
      omitAll: (count: number) => `Vynechať všetky nečitateľné (${sk.number(count)})`,
    },
    omitted: 'Vynechali sme, čo ste označili.',
    loaded: 'Tabuľku sme načítali.',
    movedTariff: (measured: string, scaled: string) =>
      `Nameraná spotreba patrí do tarify ${measured}. Do ${scaled} ju posúva až odhad chýbajúcich dní.`,
    estimatedBars: 'V grafe má odhad prázdne stĺpce.',
    table: 'Vložiť tabuľku alebo otvoriť súbor',
    paste: 'Tabuľka s dátumami alebo mesiacmi a hodnotami',
    cleared: 'Údaje sme vymazali.',
    clear: 'Vymazať údaje',
    ambiguous: (text: string) => `Ako máme čítať „${text}“?`,
    marks: {
      decimal: (text: string) => `${text} (desatinné číslo)`,
      thousands: (text: string) => `${text} (celé číslo)`,
    },
    date: 'Dátum',
    value: 'Stav plynomera',
    event: 'Čo sa stalo',
    events: { '': 'Nič zvláštne', rollover: 'Počítadlo sa pretočilo', replaced: 'Prvý stav nového plynomera' },
    correct: (what: string) => `Výsledok ukážeme, keď doplníte alebo opravíte: ${what}.`,
    perYear: 'za rok',
    estimate: 'Odhad',
    measured: (kwh: string, period?: string) => `Namerané${period ? ` za ${period}` : ''}: ${kwh}.`,
    scaled: (days: number, share: string) =>
      `Máme údaje za ${skPlural(days, 'deň', 'dni', 'dní')}. V tom čase sa zvyčajne minie ${share} ročnej spotreby. Zvyšok roka je odhad.`,
    rough: 'Z takej malej časti roka je odhad veľmi hrubý.',
    latest: 'Počítame s poslednými 12 mesiacmi.',
    scaleBy: 'Zvyšok roka odhadnúť ako',
    byMonth: 'Spotreba po mesiacoch',
    spread: 'Medzi dvoma stavmi ju delíme podľa bežného priebehu roka.',
    estimatedMonth: 'odhad',
    use: (kwh: string) => `Počítať s ${kwh}`,
    inUse: 'Porovnanie počíta s touto spotrebou a s jej priebehom počas roka.',
    dropProfile: 'Nepoužívať môj priebeh spotreby',
  },
  en: {
    kind: 'What figures you have',
    kinds: { readings: 'Readings', months: 'Months', periods: 'Periods' },
    intro: {
      readings: 'Enter at least two dated meter readings. The longer the period, the better the result.',
      months: 'Enter the months that you know. Blank ones are estimated; if you used nothing, enter 0.',
      periods: 'Enter what you used in each period, as on your invoices. Its first and last day both count.',
    },
    unit: 'The figures are in',
    units: { m3: 'm³', kwh: 'kWh', mwh: 'MWh', 'thousand-m3': 'thousand m³', gj: 'GJ' },
    row: { readings: (number) => `Reading ${number}`, periods: (number) => `Period ${number}` },
    line: (line) => `Row ${line} of the table`,
    add: { readings: 'Add a reading', periods: 'Add a period' },
    earlier: (count) => `Show earlier rows (${en.number(count)})`,
    from: 'From',
    to: 'To',
    used: 'Used',
    odd: {
      'too-high': (here, usual) => `That makes ${here} a day, against about ${usual} elsewhere. What happened?`,
      'too-low': (here, usual) => `That makes only ${here} a day, against about ${usual} elsewhere. Is that so?`,
    },
    oddYear: {
      'too-high': (kwh) =>
        `That makes ${kwh} a year, which is unusually much. Check the unit and the figures. Is it so?`,
      'too-low': (kwh) => `That makes only ${kwh} a year. Check the unit and the figures. Is it so?`,
    },
    answers: {
      confirm: 'Yes, the figure is right',
      replaced: 'It is a new meter',
      rollover: 'The counter rolled over',
      omit: 'Leave this figure out',
      omitBefore: 'Leave out the one before',
      omitAll: (count) => `Leave out all that cannot be read (${en.number(count)})`,
    },
    omitted: 'What you marked was left out.',
    loaded: 'The table was read.',
    movedTariff: (measured, scaled) =>
      `What was measured belongs in tariff ${measured}. Only the estimate of the missing days moves it to ${scaled}.`,
    estimatedBars: 'The estimate has hollow bars in the chart.',
    table: 'Paste a table or open a file',
    paste: 'A table of dates or months and figures',
    cleared: 'The figures were cleared.',
    clear: 'Clear the figures',
    ambiguous: (text) => `How should we read “${text}”?`,
    marks: { decimal: (text) => `${text} (with decimals)`, thousands: (text) => `${text} (a whole number)` },
    date: 'Date',
    value: 'Meter reading',
    event: 'What happened',
    events: { '': 'Nothing special', rollover: 'The counter rolled over', replaced: 'A new meter’s first reading' },
    correct: (what) => `The result will show once you complete or correct: ${what}.`,
    perYear: 'a year',
    estimate: 'Estimate',
    measured: (kwh, period) => `Measured${period ? ` in ${period}` : ''}: ${kwh}.`,
    scaled: (days, share) =>
      `We have figures for ${enPlural(days, 'day')}, a time that usually takes ${share} of a year’s consumption. The rest of the year is an estimate.`,
    rough: 'From so small a part of the year, the estimate is very rough.',
    latest: 'We use the latest 12 months.',
    scaleBy: 'Estimate the rest of the year as',
    byMonth: 'Consumption by month',
    spread: 'Between readings we spread it by a typical year’s pattern.',
    estimatedMonth: 'estimate',
    use: (kwh) => `Use ${kwh}`,
    inUse: 'The comparison uses this consumption and its pattern through the year.',
    dropProfile: 'Stop using my own pattern',
  },
});

export const rowMessages = defineMessages<Wording<MeterRemark | DayProblem>>({
  sk: {
    'rolled-over': ({ at }) => `Počítame s tým, že sa počítadlo pri ${sk.number(at)} pretočilo na nulu.`,
    replaced: () => 'Počítame s tým, že v tento deň vymenili plynomer.',
    'replaced-with-gap': ({ gap }) =>
      `Spotrebu za ${sk.period(gap)} nepoznáme, preto ju odhadujeme. Spresní ju stav starého aj nového plynomera v deň výmeny.`,
    fell: () => 'Stav je nižší než predchádzajúci. Opravte ho alebo vyberte, čo sa stalo.',
    stray: () => 'Stav je vyšší než nasledujúci, asi je v ňom preklep. Opravte ho alebo vynechajte.',
    future: () => 'Tento deň ešte nebol.',
    'ends-before-start': () => 'Obdobie sa končí skôr, než sa začína.',
    overlap: () => 'Tento deň patrí aj do iného riadka.',
    'no-rollover': () => 'Stav neklesol, takže sa počítadlo nepretočilo.',
  },
  en: {
    'rolled-over': ({ at }) => `We take it that the counter rolled over to zero at ${en.number(at)}.`,
    replaced: () => 'We take it that the meter was replaced on this day.',
    'replaced-with-gap': ({ gap }) =>
      `Consumption in ${en.period(gap)} is unknown, so we estimate it. Both meters’ readings on the day of the change would make it exact.`,
    fell: () => 'The reading is lower than the one before. Correct it, or choose what happened.',
    stray: () => 'The reading is higher than the next one, so it may be a typo. Correct it, or leave it out.',
    future: () => 'This day is still to come.',
    'ends-before-start': () => 'The period ends before it starts.',
    overlap: () => 'This day belongs to another row too.',
    'no-rollover': () => 'The reading did not fall, so the counter did not roll over.',
  },
});

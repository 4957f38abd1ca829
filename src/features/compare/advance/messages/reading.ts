/** The meter’s readings within the billing year. */
import { en, sk } from '../../../../i18n/format.ts';
import { defineMessages, type Wording } from '../../../../i18n/wording.ts';
import type { ReadingFault } from '../readings.ts';

export const readingMessages = defineMessages({
  sk: {
    first: 'Stav plynomera na začiatku roka',
    firstHint: 'Konečný stav na poslednom vyúčtovaní.',
    later: 'Novší stav plynomera',
    day: 'Dátum novšieho stavu',
    today: 'Dnešný stav plynomera',
    last: 'Stav plynomera na konci roka',
    latest: (figure: string, day: string) => `Naposledy ${figure} (${day}).`,
    add: 'Pridať stav',
    added: 'Stav sme započítali.',
    misfit: 'Tento stav nesedí s uloženými. Ak je správny, pridajte ho v časti „Moja spotreba“.',
    inDiary: 'Počítame s uloženými stavmi plynomera.',
    otherFigures: 'Máte spotrebu v kWh alebo v tabuľke?',
    'too-late': 'Uložené stavy nezahŕňajú začiatok tohto roka, preto ich zatiaľ nevieme použiť.',
    unsettled: 'Uložené stavy použijeme, keď ich opravíte alebo potvrdíte.',
    toDiary: 'Otvoriť moju spotrebu',
    inLink: 'Počítame so stavmi z odkazu.',
    drop: 'Nepoužiť ich',
  },
  en: {
    first: 'Meter at the year’s start',
    firstHint: 'The closing reading on your last settlement.',
    later: 'Later meter reading',
    day: 'Date of the later reading',
    today: 'Today’s meter reading',
    last: 'Meter at the year’s end',
    latest: (figure, day) => `Last time ${figure} (${day}).`,
    add: 'Add the reading',
    added: 'The reading is counted.',
    misfit: 'This reading does not fit the saved ones. If it is right, add it under “My consumption”.',
    inDiary: 'We use your saved meter readings.',
    otherFigures: 'Do you have your consumption in kWh, or in a table?',
    'too-late': 'The saved readings do not include the start of this year, so we cannot use them yet.',
    unsettled: 'We will use the saved readings once you correct or confirm them.',
    toDiary: 'Open my consumption',
    inLink: 'We use the readings in the link.',
    drop: 'Do not use them',
  },
});

export const readingFaults = defineMessages<Wording<ReadingFault>>({
  sk: {
    'reading-in-future': () => 'Stav plynomera má dátum v budúcnosti. Platí deň, keď ste ho odpísali.',
    'reading-outside-year': ({ year }) =>
      `Stav plynomera má dátum mimo zúčtovacieho roka ${sk.period(year)}. Opravte ho alebo zmeňte prvý deň roka.`,
    'reading-on-first-day': () =>
      'V deň stavu plynomera sa rok len začína, takže ešte nemá spotrebu. Opravte jeden z dátumov.',
    'meter-fell': ({ earlier }) =>
      `Stav je nižší než predošlý (${sk.quantity(earlier, 'm³')}). Ak vám plynomer vymenili, zapíšte to v časti „Moja spotreba“.`,
  },
  en: {
    'reading-in-future': () =>
      'The meter reading is dated in the future. It needs the day on which you read the meter.',
    'reading-outside-year': ({ year }) =>
      `The meter reading is dated outside the billing year ${en.period(year)}. Correct it, or the year’s first day.`,
    'reading-on-first-day': () =>
      'The year only begins on the reading’s day, so it has used no gas yet. Correct one of the dates.',
    'meter-fell': ({ earlier }) =>
      `The reading is below the earlier one (${en.quantity(earlier, 'm³')}). If the meter was replaced, note that under “My consumption”.`,
  },
});

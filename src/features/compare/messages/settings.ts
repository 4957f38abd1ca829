import { defineMessages } from '../../../i18n/wording.ts';

export const settingsMessages = defineMessages({
  sk: {
    start: 'Prvý mesiac porovnania',
    basis: 'Ktoré ceny použiť',
    held: 'Ceny z jedného dňa na celý rok',
    history: 'Ceny platné v jednotlivých dňoch',
    dateHint: 'Bez dátumu berieme ceny z prvého dňa porovnania. Ak už prešiel, tak dnešné.',
  },
  en: {
    start: 'First month compared',
    basis: 'Which prices to use',
    held: 'One day’s prices for the whole year',
    history: 'The prices in force on each day',
    dateHint: 'Without a date, the prices are those of the first day compared, or today’s if that has passed.',
  },
});

import { defineMessages } from '../../../../i18n/wording.ts';

/** All of the fold's words that come with the page. */
export const advanceTitle = defineMessages({
  sk: { title: 'Budú mi preddavky stačiť?' },
  en: { title: 'Will my advances be enough?' },
});

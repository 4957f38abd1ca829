/** For any list of dated steps. */
import { defineMessages } from '../wording.ts';

export const stepMessages = defineMessages({
  sk: {
    download: 'Pridať termíny do kalendára (.ics)',
    event: (title: string) => `Plyn: ${title}`,
    cancelled: (title: string) => `Plyn, už neplatí: ${title}`,
    past: 'uplynulo',
  },
  en: {
    download: 'Add the dates to a calendar (.ics)',
    event: (title) => `Gas: ${title}`,
    cancelled: (title) => `Gas, no longer due: ${title}`,
    past: 'past',
  },
});

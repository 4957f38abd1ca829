import { defineMessages } from '../wording.ts';

export const backupMessages = defineMessages({
  sk: {
    mayBeErased: 'Prehliadač môže uložené údaje sám vymazať, Safari už po 7 dňoch bez návštevy.',
    download: 'Stiahnuť zálohu',
    file: 'plynomer-zaloha',
  },
  en: {
    mayBeErased: 'The browser may erase what you save; Safari does after 7 days without a visit.',
    download: 'Download a backup',
    file: 'plynomer-backup',
  },
});

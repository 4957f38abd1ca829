import { defineMessages } from '../../../i18n/wording.ts';

export const shareMessages = defineMessages({
  sk: {
    saved: 'Skopírovaný odkaz obsahuje aj vaše uložené ponuky.',
    imported: 'Vaše cenníky v odkaze nie sú. Pošlite ich ako súbor.',
    csv: {
      file: 'plynomer-porovnanie',
      standing: 'Dostupnosť',
      age: 'Aktuálnosť cien',
      remarks: 'Poznámky',
      low: 'nižší odhad',
      high: 'vyšší odhad',
    },
  },
  en: {
    saved: 'The copied link holds your saved offers too.',
    imported: 'Your price lists are not in the link. Send them as files.',
    csv: {
      file: 'plynomer-comparison',
      standing: 'Standing',
      age: 'Age of prices',
      remarks: 'Notes',
      low: 'low estimate',
      high: 'high estimate',
    },
  },
});

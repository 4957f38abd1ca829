import { defineMessages } from '../../../i18n/wording.ts';

export const shareMessages = defineMessages({
  sk: {
    saved: 'Skopírovaný odkaz obsahuje aj vaše uložené ponuky.',
    imported: 'Vlastné cenníky v odkaze nie sú; pošlite ich ako súbor.',
    csv: {
      file: 'plynomer-porovnanie',
      standing: 'Dostupnosť',
      age: 'Vek cien',
      remarks: 'Poznámky',
      low: 'dolný koniec',
      high: 'horný koniec',
    },
  },
  en: {
    saved: 'The copied link holds your saved offers too.',
    imported: 'Imported lists are not in the link; send them as files.',
    csv: {
      file: 'plynomer-comparison',
      standing: 'Standing',
      age: 'Age of prices',
      remarks: 'Notes',
      low: 'low end',
      high: 'high end',
    },
  },
});

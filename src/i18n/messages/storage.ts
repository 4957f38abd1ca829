import { defineMessages } from '../wording.ts';

export const storageMessages = defineMessages({
  sk: {
    blocked: 'Prehliadač nedovoľuje ukladať. Zmeny platia, len kým stránku nezavriete.',
    full: 'Prehliadač už nemá miesto. Zmeny platia, len kým stránku nezavriete.',
    'set-aside': 'Časť uložených údajov sa nedá prečítať. Nevymazali sme ich, len sme ich odložili bokom.',
  },
  en: {
    blocked: 'The browser does not allow saving. Changes last only until you close the page.',
    full: 'The browser’s storage is full. Changes last only until you close the page.',
    'set-aside': 'Some saved data cannot be read. It was set aside, not deleted.',
  },
});

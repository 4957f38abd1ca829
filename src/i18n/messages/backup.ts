import { defineMessages } from '../wording.ts';

export const backupMessages = defineMessages({
  sk: {
    mayBeErased: 'Prehliadač môže uložené údaje sám vymazať, Safari už po 7 dňoch bez návštevy.',
    install: {
      chromium: 'Pomôže, ak si stránku nainštalujete ako aplikáciu cez ponuku prehliadača.',
      safari: 'Pomôže pridať si stránku na plochu cez Zdieľať a obnoviť v nej zálohu.',
    },
    download: 'Stiahnuť zálohu',
    file: 'plynomer-zaloha',
  },
  en: {
    mayBeErased: 'The browser may erase what you save; Safari does after 7 days without a visit.',
    install: {
      chromium: 'It helps to install the page as an app, from the browser’s menu.',
      safari: 'It helps to add the page to your Home Screen, under Share, and restore a backup there.',
    },
    download: 'Download a backup',
    file: 'plynomer-backup',
  },
});

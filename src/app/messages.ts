import { defineMessages } from '../i18n/wording.ts';

export const shellMessages = defineMessages({
  sk: {
    compareTab: 'Porovnanie',
    mainMenu: 'Hlavné menu',
    moreMenu: 'Ďalšie stránky',
    skip: 'Prejsť na obsah',
    otherLanguage: 'English',
    theme: 'Vzhľad',
    ignored: (list: string) => `Z odkazu sme vynechali, čomu nerozumieme: ${list}.`,
    status: 'Stav aplikácie',
    offline: 'Ste offline. Počítame s cenami uloženými v zariadení.',
    newRelease: 'Je tu nová verzia. Zadané údaje zostanú.',
    update: 'Aktualizovať',
    private: 'Údaje zostávajú vo vašom prehliadači.',
  },
  en: {
    compareTab: 'Compare',
    mainMenu: 'Main menu',
    moreMenu: 'More pages',
    skip: 'Skip to content',
    otherLanguage: 'Slovensky',
    theme: 'Appearance',
    ignored: (list) => `We ignored what we could not understand in the link: ${list}.`,
    status: 'App status',
    offline: 'You are offline. We count with the prices kept on this device.',
    newRelease: 'A new version is ready. What you entered will stay.',
    update: 'Update',
    private: 'We calculate in your browser and collect nothing.',
  },
});

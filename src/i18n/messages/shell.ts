import { defineMessages } from '../language.ts';

export const shellMessages = defineMessages({
  sk: {
    views: {
      compare: 'Porovnanie cien plynu',
      'price-lists': 'Cenníky',
      method: 'Ako počítame',
    },
    compareTab: 'Porovnanie',
    mainMenu: 'Hlavné menu',
    moreMenu: 'Ďalšie stránky',
    skip: 'Prejsť na obsah',
    otherLanguage: 'English',
    theme: 'Vzhľad',
    themes: { auto: 'Podľa zariadenia', light: 'Svetlý', dark: 'Tmavý' },
    ignored: (list: string) => `Z odkazu sme vynechali, čomu nerozumieme: ${list}.`,
    independent: 'Plynomer je nezávislý od dodávateľov. Záväzný je vždy cenník dodávateľa.',
    private: 'Vaše údaje zostávajú vo vašom prehliadači.',
    pricesAsOf: (day: string) => `Najnovší cenník, ktorý máme, platí od ${day}.`,
  },
  en: {
    views: {
      compare: 'Gas price comparison',
      'price-lists': 'Price lists',
      method: 'How we calculate',
    },
    compareTab: 'Compare',
    mainMenu: 'Main menu',
    moreMenu: 'More pages',
    skip: 'Skip to content',
    otherLanguage: 'Slovensky',
    theme: 'Appearance',
    themes: { auto: 'As the device', light: 'Light', dark: 'Dark' },
    ignored: (list) => `We ignored what we could not understand in the link: ${list}.`,
    independent: 'Plynomer is independent of suppliers. The supplier’s own price list is always the binding one.',
    private: 'Your figures stay in your browser.',
    pricesAsOf: (day) => `The newest price list that we hold is in force from ${day}.`,
  },
});

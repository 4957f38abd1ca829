/** The screens' names, and what the site says of itself. */
import { defineMessages } from '../wording.ts';

export const siteMessages = defineMessages({
  sk: {
    views: {
      compare: 'Porovnanie cien plynu',
      'price-lists': 'Cenníky',
      method: 'Ako počítame',
      'last-resort': 'Dodávateľ skončil',
      'bill-check': 'Kontrola faktúry',
      'large-customer': 'Veľkoodber',
      'my-data': 'Uložené údaje',
      embed: 'Vložiť na svoj web',
      about: 'O Plynomeri',
    },
    themes: { auto: 'Podľa zariadenia', light: 'Svetlý', dark: 'Tmavý' },
    binding: 'Záväzný je cenník dodávateľa.',
    independent: 'Sme nezávislí od dodávateľov.',
    hostIsTold: 'Web, na ktorom práve ste, sa dozvie vašu spotrebu a výsledok porovnania.',
    pricesAsOf: (day: string) => `Najnovší známy cenník platí od ${day}.`,
  },
  en: {
    views: {
      compare: 'Gas price comparison',
      'price-lists': 'Price lists',
      method: 'How we calculate',
      'last-resort': 'Supplier failed',
      'bill-check': 'Invoice check',
      'large-customer': 'Large customers',
      'my-data': 'Saved data',
      embed: 'Embed on your site',
      about: 'About Plynomer',
    },
    themes: { auto: 'Match the device', light: 'Light', dark: 'Dark' },
    binding: 'The supplier’s own price list is always the binding one.',
    independent: 'Plynomer is independent of suppliers.',
    hostIsTold: 'The site that you are on receives your consumption and the result of the comparison.',
    pricesAsOf: (day) => `The newest price list that we hold is in force from ${day}.`,
  },
});

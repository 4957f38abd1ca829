import { defineMessages, enPlural, word } from '../wording.ts';
import { problemMessages } from './problems.ts';

export const townMessages = defineMessages({
  sk: {
    town: 'Obec',
    example: 'napríklad Poprad',
    hint: 'Doplníme podľa nej číslo na prepočet m³. V horách je až o 12 % nižšie.',
    chosen: (number: string) =>
      `Podľa vyhlášky 269/2012 má prepočítacie číslo ${number}. Ak je na faktúre iné, platí to z faktúry.`,
    matches: 'Výsledky hľadania',
    district: (name: string) => `okres ${name}`,
    found: (count: number) => `Nájdené obce: ${count}.`,
    more: (count: number) => `Nájdené obce: ${count}. Píšte ďalej alebo pridajte okres.`,
    none: 'Takú obec sme nenašli. Pri miestnej časti hľadajte obec, ku ktorej patrí.',
    failed: word(problemMessages.sk, { code: 'no-town-table' }),
    own: (number: string) => `Počítame s vaším číslom ${number}.`,
    use: (number: string) => `Použiť číslo obce ${number}`,
    clear: 'Zrušiť obec',
  },
  en: {
    town: 'Town or village',
    example: 'such as Poprad',
    hint: 'It fills in the correction number, which is up to 12% lower in the mountains.',
    chosen: (number) =>
      `By decree 269/2012 its correction number is ${number}. If your invoice has another, that one holds.`,
    matches: 'Search results',
    district: (name) => `${name} district`,
    found: (count) => `${enPlural(count, 'town')} found.`,
    more: (count) => `${count} found. Keep typing, or add the district.`,
    none: 'We found no such town. For a borough or a hamlet, search for the town that it belongs to.',
    failed: word(problemMessages.en, { code: 'no-town-table' }),
    own: (number) => `We use your number, ${number}.`,
    use: (number) => `Use the town’s ${number}`,
    clear: 'Clear the town',
  },
});

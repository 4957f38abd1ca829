import { defineMessages, enPlural } from '../wording.ts';

export const townMessages = defineMessages({
  sk: {
    town: 'Obec',
    example: 'napríklad Poprad',
    hint: 'Doplníme podľa nej prepočítacie číslo. V horách je až o 12 % nižšie.',
    chosen: (number: string) => `Podľa vyhlášky 269/2012 má číslo ${number}. Ak je na faktúre iné, platí to z faktúry.`,
    matches: 'Výsledky hľadania',
    district: (name: string) => `okres ${name}`,
    found: (count: number) => `Nájdené obce: ${count}.`,
    more: (count: number) => `Nájdené obce: ${count}. Píšte ďalej alebo pridajte okres.`,
    none: 'Takú obec sme nenašli. Pri miestnej časti hľadajte obec, ku ktorej patrí.',
    failed: 'Zoznam obcí sa nenačítal. Obnovte stránku alebo zadajte číslo z faktúry.',
    own: (number: string) => `Počítame s vaším číslom ${number}.`,
    use: (number: string) => `Použiť číslo obce ${number}`,
    clear: 'Zrušiť obec',
  },
  en: {
    town: 'Municipality',
    example: 'such as Poprad',
    hint: 'It fills in the correction number, which is up to 12% lower in the mountains.',
    chosen: (number) => `Decree 269/2012 gives it ${number}. If your invoice has another number, that one holds.`,
    matches: 'Search results',
    district: (name) => `${name} district`,
    found: (count) => `${enPlural(count, 'municipality', 'municipalities')} found.`,
    more: (count) => `${count} found. Keep typing, or add the district.`,
    none: 'We found no such municipality. For a borough or a settlement, search for the town that it belongs to.',
    failed: 'The list of municipalities did not load. Reload the page, or type the number from your invoice.',
    own: (number) => `We count with your number, ${number}.`,
    use: (number) => `Use the town’s ${number}`,
    clear: 'Clear the town',
  },
});

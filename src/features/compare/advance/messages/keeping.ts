/** Coming back to the year: what is saved, and the monthly reminder. */
import { defineMessages } from '../../../../i18n/wording.ts';

export const keepingMessages = defineMessages({
  sk: {
    kept: 'Uložené v tomto prehliadači.',
    save: 'Uložiť na neskôr',
    replace: 'Uložiť namiesto predošlého',
    other: (amount: string) => `Uložený máte iný výpočet, s preddavkom ${amount}.`,
    restore: 'Zobraziť uložený',
    forget: 'Vymazať',
    reallyForget: 'Naozaj vymazať preddavok? Stavy plynomera ostanú.',
  },
  en: {
    kept: 'Saved in this browser.',
    save: 'Save for later',
    replace: 'Save in place of the earlier one',
    other: (amount) => `You have another calculation saved, with an advance of ${amount}.`,
    restore: 'Show the saved one',
    forget: 'Erase',
    reallyForget: 'Really erase the advance? The meter readings stay.',
  },
});

export const reminderMessages = defineMessages({
  sk: {
    download: 'Mesačná pripomienka do kalendára (.ics)',
    carriesFigures: 'Odkaz v nej obsahuje vašu spotrebu, cenu a preddavky. Uvidí ich každý, s kým zdieľate kalendár.',
    file: 'stav-plynomera.ics',
    title: 'Odpísať stav plynomera',
    description: 'Zapíšte stav plynomera a pozrite sa, či vám preddavky stačia:',
  },
  en: {
    download: 'Monthly reminder for your calendar (.ics)',
    carriesFigures:
      'Its link holds your consumption, price and advances. Anyone who shares your calendar can see them.',
    file: 'meter-reading.ics',
    title: 'Read the gas meter',
    description: 'Enter the meter reading and see whether your advances are enough:',
  },
});

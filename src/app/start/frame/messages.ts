import { defineMessages } from '../../../i18n/wording.ts';

export const frameMessages = defineMessages({
  sk: { status: 'Načítavame cenníky a počítame váš výsledok. Údaje môžete meniť už teraz, nič sa nestratí.' },
  en: { status: 'We are loading the price lists and working out your result. You can change your details already.' },
});

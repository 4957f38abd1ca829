import { defineMessages } from '../wording.ts';

export const loadingMessages = defineMessages({
  sk: {
    result:
      'Načítavame cenníky a počítame váš výsledok. Ročnú spotrebu môžete napísať už teraz, nestratí sa. Nájdete ju na vyúčtovaní za plyn. Všetko počítame vo vašom prehliadači.',
  },
  en: {
    result:
      'We are loading the price lists and working out your result. You can type your yearly consumption already, and it will be kept. You will find it on your gas invoice. We calculate in your browser.',
  },
});

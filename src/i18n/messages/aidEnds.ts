import { defineMessages } from '../wording.ts';

export const aidEndsMessages = defineMessages({
  sk: {
    ends: 'Pri neregulovanej cene prídete o energopomoc.',
    endsIfAny: 'Ak máte energopomoc, pri neregulovanej cene o ňu prídete.',
    worth: {
      regular: (amount: string) => `Podľa nášho odhadu vám šetrí aspoň ${amount} ročne.`,
      'last-resort': (amount: string) => `Pri cenách poslednej inštancie šetrí aspoň ${amount} ročne.`,
    },
    counted: 'Ponuka vychádza lacnejšie aj bez nej.',
    mark: 'Ak je ponuka regulovaná, označte to.',
  },
  en: {
    ends: 'A contract at an unregulated price ends your energopomoc.',
    endsIfAny: 'If you get energopomoc, a contract at an unregulated price ends it.',
    worth: {
      regular: (amount) => `By our estimate it saves you at least ${amount} a year.`,
      'last-resort': (amount) => `At last-resort prices it saves at least ${amount} a year.`,
    },
    counted: 'The offer is cheaper even without it.',
    mark: 'If its price is regulated, tick that.',
  },
});

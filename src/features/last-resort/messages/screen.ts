import type { LastResortRefusal } from '../../../engine/lastResort/lastResort.ts';
import { en, sk } from '../../../i18n/format.ts';
import { dayMessages } from '../../../i18n/messages/days.ts';
import { defineMessages, type Wording } from '../../../i18n/wording.ts';

export const lastResortRefusals = defineMessages<Wording<LastResortRefusal>>({
  sk: {
    'no-last-resort-list': () => 'Nemáme žiadny cenník poslednej inštancie.',
    'before-first-list': ({ firstDay }) =>
      `Cenníky poslednej inštancie máme až od ${sk.day(firstDay)}. Pre skorší začiatok cenu nepoznáme.`,
    'ends-before-start': () => dayMessages.sk.endsBeforeStart,
    'over-six-months': ({ lastDay }) =>
      `Dodávka poslednej inštancie trvá najviac šesť mesiacov, teda do ${sk.day(lastDay)}.`,
  },
  en: {
    'no-last-resort-list': () => 'We hold no last-resort price list.',
    'before-first-list': ({ firstDay }) =>
      `We hold last-resort lists only from ${en.day(firstDay)}. We do not know the price for an earlier start.`,
    'ends-before-start': () => dayMessages.en.endsBeforeStart,
    'over-six-months': ({ lastDay }) => `Last-resort supply lasts six months at most, so until ${en.day(lastDay)}.`,
  },
});

export const lastResortMessages = defineMessages({
  sk: {
    title: 'Môj dodávateľ plynu skončil',
    intro: 'Plyn vám dočasne dodáva SPP. Volá sa to dodávka poslednej inštancie (DPI).',
    situation: 'Vaše údaje',
    from: 'Prvý deň DPI',
    fromHint: 'Nájdete ho v oznámení od SPP alebo distribútora.',
    to: 'Posledný deň, ak odídete skôr',
    more: 'Skorší odchod a ďalšie údaje',
    wholeTerm: 'Počítať celých šesť mesiacov',
    largeCustomer: 'Prejsť na výpočet pre veľkoodber',
    regulated: {
      can: 'Môžete mať regulovanú cenu.',
      condition: 'Stačí doložiť, že celá firma vlani minula najviac 100\u00a0000\u00a0kWh.',
      when: 'Požiadajte o ňu dodávateľa. Čakanie po DPI zákon neurčuje.',
      households: (year: number) => `Domácnosť by v roku ${year} za ten istý plyn platila`,
      onlyYardstick: 'Nie je to ponuka.',
    },
  },
  en: {
    title: 'My gas supplier has failed',
    intro: 'SPP supplies your gas for now. This is called last-resort supply (DPI).',
    situation: 'Your details',
    from: 'First day of DPI',
    fromHint: 'It is in the notice from the distributor or from SPP.',
    to: 'Last day, if you leave early',
    more: 'Leaving early and other details',
    wholeTerm: 'Count all six months',
    largeCustomer: 'Go to the large-customer calculation',
    regulated: {
      can: 'You can have a regulated price.',
      condition: 'You only need to prove last year’s use of up to 100,000 kWh over all your premises.',
      when: 'Ask a supplier for it now: after DPI, the law states no wait.',
      households: (year) => `At ${year} prices, a household would pay for the same gas`,
      onlyYardstick: 'That is not an offer.',
    },
  },
});

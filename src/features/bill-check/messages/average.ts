/** The average price from three figures. */
import type { Likeness } from '../../../engine/invoice/averagePrice.ts';
import { defineMessages } from '../../../i18n/wording.ts';

export const averageMessages = defineMessages({
  sk: {
    title: 'Vaša priemerná cena s DPH aj mesačnými poplatkami',
    aided: { household: 'cena s energopomocou', business: 'cena so štátnym stropom' },
    unaided: { household: 'regulovaná cena bez energopomoci', business: 'regulovaná cena domácností' },
    like: {
      below: (aided) => `Je nižšia než ${aided}.`,
      aided: (aided) => `Je podobná ako ${aided}.`,
      between: (aided, unaided) => `Je vyššia než ${aided}, no nižšia než ${unaided}.`,
      unaided: (_, unaided) => `Je podobná ako ${unaided}.`,
      above: (aided, unaided) => `Je vyššia než ${aided} aj než ${unaided}.`,
      'above-aided': (aided) => `Je vyššia než ${aided}.`,
      'below-unaided': (_, unaided) => `Je nižšia než ${unaided}.`,
      unknown: () => 'Regulované ceny z toho roka na takú spotrebu nemáme, preto ju s nimi neporovnávame.',
    } as Record<Likeness, (aided: string, unaided: string) => string>,
    unchecked: 'Výpočet faktúry sme tým nekontrolovali.',
    estimate: 'Regulované ceny sú náš odhad.',
    twoYears: 'Priemer mieša ceny viacerých rokov.',
    startOver: 'Zadať obdobie, kWh a sumu',
  },
  en: {
    title: 'Your average price, with VAT and monthly fees',
    aided: { household: 'the price with energopomoc', business: 'the price under the state’s cap' },
    unaided: { household: 'the regulated price without energopomoc', business: 'the households’ regulated price' },
    like: {
      below: (aided) => `It is below ${aided}.`,
      aided: (aided) => `It is like ${aided}.`,
      between: (aided, unaided) => `It is above ${aided}, but below ${unaided}.`,
      unaided: (_, unaided) => `It is like ${unaided}.`,
      above: (aided, unaided) => `It is above both ${aided} and ${unaided}.`,
      'above-aided': (aided) => `It is above ${aided}.`,
      'below-unaided': (_, unaided) => `It is below ${unaided}.`,
      unknown: () => 'We hold no regulated prices of that year for so much gas, so we do not compare it with them.',
    },
    unchecked: 'This is no check of the invoice’s arithmetic.',
    estimate: 'The regulated prices are our estimate.',
    twoYears: 'The average mixes the prices of several years.',
    startOver: 'Enter the period, kWh and amount',
  },
});

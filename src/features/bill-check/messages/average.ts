/** The average price from three figures. */
import type { AverageRefusal, Likeness } from '../../../engine/invoice/averagePrice.ts';
import { en, sk } from '../../../i18n/format.ts';
import { dayMessages } from '../../../i18n/messages/days.ts';
import { defineMessages, type Wording } from '../../../i18n/wording.ts';

export type NoAverage = AverageRefusal | { code: 'need-invoice' | 'need-period' | 'need-billed' | 'shared-total' };

export const averageRefusals = defineMessages<Wording<NoAverage>>({
  sk: {
    'need-invoice': () => 'Z týchto troch údajov vypočítame vašu priemernú cenu a porovnáme ju s ponukami.',
    'need-period': () => 'Za aké obdobie je faktúra? Zadajte jeho prvý a posledný deň.',
    'need-kwh': () => 'Koľko kWh faktúra účtuje? Zadajte spotrebu za celé obdobie; býva pri stavoch plynomera.',
    'need-billed': () =>
      'Koľko stál plyn za celé obdobie? Zadajte fakturovanú sumu s DPH, pred odpočítaním preddavkov.',
    'shared-total': () => 'Na priemernú cenu stačí obdobie, kWh a suma, no len za plyn na jednom odbernom mieste.',
    'ends-before-start': () => dayMessages.sk.endsBeforeStart,
    implausible: ({ grossPerKwh }) =>
      `Vychádza ${sk.energyRate(grossPerKwh, 4)} s DPH aj poplatkami, z čoho cenu plynu určiť nevieme. Je spotreba v kWh, nie v m³? A je suma celá, nie len nedoplatok či preddavok?`,
  },
  en: {
    'need-invoice': () => 'From these three figures we work out your average price, and compare it with the offers.',
    'need-period': () => 'Which period is the invoice for? Enter its first and last day.',
    'need-kwh': () => 'How many kWh does the invoice bill? Enter the whole period’s; they stand by the meter readings.',
    'need-billed': () =>
      'What did the gas cost for the whole period? Enter the amount billed with VAT, before advances.',
    'shared-total': () =>
      'The period, the kWh and the amount give an average price, but only those of one point’s gas.',
    'ends-before-start': () => dayMessages.en.endsBeforeStart,
    implausible: ({ grossPerKwh }) =>
      `That comes to ${en.energyRate(grossPerKwh, 4)} with VAT and fees, which gives no likely price of gas. Is the consumption in kWh, not m³? And is the amount the whole, not the balance or an advance?`,
  },
});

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

/** The invoice that should have come, line by line. */
import { dayMessages } from '../../../i18n/messages/days.ts';
import { siteMessages } from '../../../i18n/messages/site.ts';
import { defineMessages } from '../../../i18n/wording.ts';

export const lineMessages = defineMessages({
  sk: {
    title: 'Faktúra riadok po riadku',
    checkedOn: (day: string) => `Nezávislý prepočet z ${day}. ${siteMessages.sk.binding}`,
    corrected: 'po zaokrúhlení',
    rounding:
      'Objem sa zaokrúhľuje na celé m³. Energia sa zaokrúhľuje na celé kWh: pri prvej desatinnej číslici 0 až 5 nadol, inak nahor (vyhláška 269/2012).',
    defaults: 'Prepočítacie číslo alebo spaľovacie teplo ste nezadali, použili sme bežnú hodnotu.',
    partMonths: 'Poplatok za neúplný mesiac sa kráti podľa počtu dní.',
    changes: (days: string) => `Cena alebo DPH sa mení od ${days}.`,
    split: 'Spotrebu sme medzi ceny rozdelili odhadom podľa jej priebehu počas roka.',
    locked: (day: string) =>
      `${dayMessages.sk.priceLock(day)} Predpokladáme, že z novších cenníkov sa vás počas roka týka len distribúcia a preprava.`,
    waived: (period: string, clause?: string) =>
      `Za dni bez plynomera (${period}) mesačný poplatok neúčtujeme${clause ? ` (bod ${clause})` : ''}.`,
  },
  en: {
    title: 'The invoice, line by line',
    checkedOn: (day) => `An independent calculation of ${day}. ${siteMessages.en.binding}`,
    corrected: 'rounded to',
    rounding:
      'Volume is rounded to whole m³. Energy is rounded to whole kWh: down for a first decimal of 0 to 5, otherwise up (decree 269/2012).',
    defaults: 'You left out the correction number or the calorific value, so we used a usual one.',
    partMonths: 'The fee for a part of a month is reduced by its days.',
    changes: (days) => `A price or VAT changes on ${days}.`,
    split: 'We estimated the split between the prices from the pattern of consumption through the year.',
    locked: (day) =>
      `${dayMessages.en.priceLock(day)} We assume that within a year only distribution and transport follow newer lists.`,
    waived: (period, clause) =>
      `No monthly fee is billed for the days without a meter, ${period}${clause ? ` (clause ${clause})` : ''}.`,
  },
});

import { defineMessages } from '../../../i18n/wording.ts';

export const lastYearMessages = defineMessages({
  sk: {
    change: (days: string, amount: string, more: boolean, euros?: string) =>
      `Za ${days} ste minuli o ${amount} ${more ? 'viac' : 'menej'} než v tie isté dni rok predtým${euros ? `, čo je pri dnešnej cene asi ${euros} s DPH` : ''}.`,
    same: (days: string) => `Za ${days} ste minuli toľko ako v tie isté dni rok predtým.`,
    weather: 'Vplyv počasia v tom nie je zohľadnený.',
    previous: 'Predošlých 12 mesiacov:',
    about: 'asi',
    title: 'Spotreba po mesiacoch oproti minulému roku (kWh)',
    latest: 'Posledných 12 mesiacov',
    earlier: 'Rok predtým',
  },
  en: {
    change: (days, amount, more, euros) =>
      `In ${days} you used ${amount} ${more ? 'more' : 'less'} than on the same days a year before${euros ? `, which at today’s price is about ${euros} with VAT` : ''}.`,
    same: (days) => `In ${days} you used as much as on the same days a year before.`,
    weather: 'The weather is not allowed for.',
    previous: 'The 12 months before:',
    about: 'about',
    title: 'Consumption by month against the year before (kWh)',
    latest: 'The latest 12 months',
    earlier: 'A year before',
  },
});

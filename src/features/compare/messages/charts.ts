import { defineMessages } from '../../../i18n/wording.ts';

export const chartMessages = defineMessages({
  sk: {
    title: 'Grafy',
    tabs: { monthly: 'Po mesiacoch', cumulative: 'Priebežný súčet', parts: 'Zloženie ceny', curve: 'Podľa spotreby' },
    captions: {
      monthly: 'Mesačné náklady',
      cumulative: 'Náklady od začiatku porovnania',
      parts: 'Z čoho sa skladá ročná suma',
      curve: 'Ročné náklady podľa spotreby',
    },
    shown: 'Ponuky v grafe',
    offer: 'Ponuka',
    monthlyTable: 'Tabuľka po mesiacoch',
    here: 'Tu ste vy',
    model: 'Rozdelenie na mesiace je odhad.',
    personal: 'Rozdelenie spotreby na mesiace vychádza z vašich údajov.',
    limits: 'Spotreba je v kWh za rok. Zvislé čiary označujú horné hranice dnešných taríf.',
  },
  en: {
    title: 'Charts',
    tabs: { monthly: 'By month', cumulative: 'Running total', parts: 'Price make-up', curve: 'By consumption' },
    captions: {
      monthly: 'Monthly cost',
      cumulative: 'Cost since the first month',
      parts: 'What the yearly total is made of',
      curve: 'Yearly cost against consumption',
    },
    shown: 'Offers in the chart',
    offer: 'Offer',
    monthlyTable: 'Table by month',
    here: 'You are here',
    model: 'The monthly split is an estimate.',
    personal: 'The split of consumption into months follows your own figures.',
    limits: 'Consumption is in kWh a year. Vertical lines mark the upper limits of today’s tariffs.',
  },
});

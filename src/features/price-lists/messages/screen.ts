import { defineMessages } from '../../../i18n/wording.ts';

export const priceListMessages = defineMessages({
  sk: {
    intro: 'Všetky ceny, s ktorými počítame, aj so zdrojom a dátumom.',
    totals: 'Celková cena',
    components: 'Zložky ceny',
    cap: (until: string) => `strop pre odberateľov s cenovou ochranou do ${until}`,
    capShort: 'strop',
    upTo: 'Do kWh ročne',
    noLimit: 'bez hranice',
    fee: '€/mes.',
    energy: '€/kWh',
    vatNote: (rate: string) =>
      `Ceny s DPH sme dopočítali sadzbou ${rate}, platnou v prvý deň cenníka. Spotrebná daň v nich nie je.`,
    changes: (from: string, to: string) => `Čo sa zmenilo medzi ${from} a ${to}`,
    rate: 'Sadzba bez DPH',
    change: 'Zmena',
    restSame: 'Ostatné sadzby sa nezmenili.',
  },
  en: {
    intro: 'Every price that we count with, with its source and date.',
    totals: 'Total price',
    components: 'Price components',
    cap: (until) => `cap for customers with price protection until ${until}`,
    capShort: 'cap',
    upTo: 'Up to kWh a year',
    noLimit: 'no limit',
    fee: '€/month',
    energy: '€/kWh',
    vatNote: (rate) =>
      `We worked out the prices with VAT at ${rate}, the rate on the list’s first day. They do not include excise.`,
    changes: (from, to) => `What changed between ${from} and ${to}`,
    rate: 'Rate without VAT',
    change: 'Change',
    restSame: 'The other rates did not change.',
  },
});

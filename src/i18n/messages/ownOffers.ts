import { defineMessages } from '../wording.ts';

export const ownOfferMessages = defineMessages({
  sk: {
    fee: 'Mesačný poplatok',
    rate: (unit: string) => `Cena za ${unit}`,
    rateUnit: 'Cena je uvedená v',
    units: { kwh: '€/kWh', cent: 'ct/kWh', mwh: '€/MWh' },
    withVat: (rate: string) => `Zadávam ceny vrátane DPH (${rate})`,
    readAs: (rate: string) => `Počítame s ${rate} bez DPH.`,
    doubt: (rate: string) => `${rate} je nezvyčajná cena plynu. Máte správnu jednotku?`,
    meant: (rate: string) => `Má to byť ${rate}`,
    trader: 'Je to len cena obchodníka',
    regulated: 'Je to regulovaná cena',
    regulatedHint: 'Musí to stáť v zmluve alebo v cenníku. Ak si nie ste istí, nechajte prázdne.',
    traderHint: 'Ak ponuka nezahŕňa distribúciu, prepravu a skladovanie, pripočítame ich.',
  },
  en: {
    fee: 'Monthly fee',
    rate: (unit) => `Price per ${unit}`,
    rateUnit: 'The price is given in',
    units: { kwh: '€/kWh', cent: 'ct/kWh', mwh: '€/MWh' },
    withVat: (rate) => `My prices include VAT (${rate})`,
    readAs: (rate) => `We count with ${rate} without VAT.`,
    doubt: (rate) => `${rate} is an unusual price for gas. Is the unit right?`,
    meant: (rate) => `It should be ${rate}`,
    trader: 'This is the trader’s part only',
    regulated: 'This is a regulated price',
    regulatedHint: 'The contract or the price list must say so. If unsure, leave it empty.',
    traderHint: 'If the offer leaves out distribution, transport and storage, we add them.',
  },
});

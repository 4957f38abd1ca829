import { defineMessages } from '../wording.ts';

export const ownOfferMessages = defineMessages({
  sk: {
    fee: 'Mesačný poplatok',
    rate: (unit: string) => `Cena za ${unit}`,
    rateUnit: 'Cena je uvedená v',
    units: { kwh: '€/kWh', cent: 'ct/kWh', mwh: '€/MWh' },
    withVat: (rate: string) => `Zadávam ceny s DPH (${rate})`,
    readAs: (rate: string) => `Počítame s ${rate} bez DPH.`,
    doubt: (rate: string) => `${rate} je nezvyčajná cena plynu. Máte správnu jednotku?`,
    meant: (rate: string) => `Má to byť ${rate}`,
    trader: 'Je to len cena obchodníka',
    regulated: 'Je to regulovaná cena',
    regulatedHint: 'Schvaľuje ju štát a píše sa to v zmluve či cenníku. Ak neviete, nezaškrtávajte.',
    traderHint: 'Teda za samotný plyn. Distribúciu, prepravu a skladovanie pripočítame.',
  },
  en: {
    fee: 'Monthly fee',
    rate: (unit) => `Price per ${unit}`,
    rateUnit: 'The price is given in',
    units: { kwh: '€/kWh', cent: 'ct/kWh', mwh: '€/MWh' },
    withVat: (rate) => `My prices include VAT (${rate})`,
    readAs: (rate) => `We use ${rate} without VAT.`,
    doubt: (rate) => `${rate} is an unusual price for gas. Is the unit right?`,
    meant: (rate) => `It should be ${rate}`,
    trader: 'This is the trader’s price only',
    regulated: 'This is a regulated price',
    regulatedHint: 'The state approves it, and the contract or price list says so. If unsure, do not tick.',
    traderHint: 'That is, for the gas itself. We add distribution, transport and storage.',
  },
});

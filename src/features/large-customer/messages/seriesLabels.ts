/** The labels of what is entered by the month or the day. */
import { defineMessages } from '../../../i18n/wording.ts';

export const seriesLabels = defineMessages({
  sk: {
    fuelOilHigh: { label: 'Ťažký olej, horná cena' },
    fuelOilLow: { label: 'Ťažký olej, dolná cena' },
    gasOilHigh: { label: 'Ľahký olej, horná cena' },
    gasOilLow: { label: 'Ľahký olej, dolná cena' },
    fx: { label: 'Kurz USD za euro (FX)', hint: 'Mesačný priemer Európskej centrálnej banky.' },
    calorific: { label: 'Spaľovacie teplo (GCV)', hint: 'Mesačný priemer. Treba ho len pri sadzbe za m³.' },
    hicp: { label: 'Slovenský index cien (HICP)', hint: 'Oproti rovnakému mesiacu minulého roka, napríklad 103,2.' },
    euInflation: { label: 'Ročná inflácia v EÚ (IR)', hint: 'Jedna hodnota za rok, zapísaná pri decembri.' },
    kwh: { label: 'Mesačná spotreba' },
    dailyM3: { label: 'Denný odber' },
    entryDays: {
      label: 'Prekročenie na vstupe do siete',
      hint: 'Označte dni, za ktoré ho platil dodávateľ; v tabuľke číslom 1.',
    },
    agreedKwh: {
      label: 'Spoločné zmluvné množstvo (SZM)',
      hint: 'Ak ho nezadáte, sčítame zmluvné množstvá všetkých miest, za neúplný rok pomerne podľa mesiacov.',
    },
    measuredKwh: { label: 'Nameraná spotreba' },
    traderRates: { label: 'Sadzba obchodníka, ak je v mesiaci iná' },
  },
  en: {
    fuelOilHigh: { label: 'Fuel oil, high' },
    fuelOilLow: { label: 'Fuel oil, low' },
    gasOilHigh: { label: 'Gas oil, high' },
    gasOilLow: { label: 'Gas oil, low' },
    fx: { label: 'USD per euro (FX)', hint: 'The European Central Bank’s monthly mean.' },
    calorific: { label: 'Calorific value (GCV)', hint: 'The monthly mean. Needed only for a rate per m³.' },
    hicp: { label: 'Slovak price index (HICP)', hint: 'Against the same month a year earlier, such as 103.2.' },
    euInflation: { label: 'Yearly EU inflation (IR)', hint: 'One value a year, entered under December.' },
    kwh: { label: 'Monthly consumption' },
    dailyM3: { label: 'Daily volume' },
    entryDays: {
      label: 'Overrun at the network’s entry',
      hint: 'Mark the days for which the supplier paid it; in a table with 1.',
    },
    agreedKwh: {
      label: 'Total contracted quantity (SZM)',
      hint: 'Left empty, we add up all points’ contracted quantities, by months for a part of a year.',
    },
    measuredKwh: { label: 'Measured consumption' },
    traderRates: { label: 'Trader’s rate, where a month has its own' },
  },
});

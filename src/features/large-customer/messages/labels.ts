import { fieldMessages } from '../../../i18n/messages/fieldLabels.ts';
import { defineMessages } from '../../../i18n/wording.ts';
import type { FieldName } from '../../../input/large/fieldRules.ts';
import { seriesLabels } from './seriesLabels.ts';

const hints = defineMessages({
  sk: {
    maximum: 'Koľko najviac smiete odobrať za deň.',
    indexed: 'Odpíšte ho zo zmluvy. O infláciu ho upravíme sami.',
    unreadable: 'V našej kópii zmluvy je nečitateľný. Odpíšte ho zo svojej.',
  },
  en: {
    maximum: 'The most that you may take in a day.',
    indexed: 'Copy it from the contract. We adjust it for inflation.',
    unreadable: 'Unreadable in our copy of the contract. Take it from yours.',
  },
});

/** Labels also head the columns of templates, so files that people keep depend on them. */
export const largeFields = defineMessages<Record<FieldName, { label: string; hint?: string }>>({
  sk: {
    name: { label: 'Názov odberného miesta', hint: 'Ak sa sadzby menia, pridajte ďalšie obdobie pod rovnakým názvom.' },
    from: { label: 'Prvý deň dodávky' },
    to: { label: 'Posledný deň podľa zmluvy' },
    contractedKwh: { label: 'Zmluvné množstvo na rok (ZM)' },
    dailyMaximum: { label: 'Denné maximum (DMM)', hint: hints.sk.maximum },
    yearlyFee: { label: 'Ročný poplatok za distribúciu', hint: 'Mesačne sa platí jeho dvanástina (FMS_D).' },
    capacityRate: { label: 'Ročná sadzba za kapacitu (VS_D)', hint: 'Za každý m³ alebo kWh denného maxima.' },
    variableRate: { label: 'Variabilná sadzba za distribúciu (V_D)' },
    distributionUnit: { label: 'Jednotka variabilnej sadzby' },
    transportFee: {
      label: 'Mesačný poplatok za prepravu (FMS_P)',
      hint: hints.sk.indexed,
    },
    transportRate: { label: 'Sadzba za prepravu (SOP_P)' },
    traderFee: { label: 'Mesačný poplatok obchodníka (FMS_O)', hint: hints.sk.indexed },
    formula: { label: 'Typ vzorca' },
    base: { label: 'Konštanta vzorca', hint: 'R v €/MWh pri type EUR, P v USD/MWh pri type USD.' },
    endedOn: { label: 'Predčasný koniec odberu', hint: 'Len ak odber na tomto mieste skončí skôr.' },
    overrunRate: { label: 'Sadzba za prekročenie denného maxima', hint: 'Z cenového rozhodnutia distribútora.' },
    entryOverrunRate: {
      label: 'Sadzba za prekročenie na vstupe do siete',
      hint: 'Platí sa navyše v dňoch, keď ju platil aj dodávateľ.',
    },
    title: { label: 'Názov zmluvy' },
    severalSuppliers: {
      label: 'Plyn nám dodáva viac dodávateľov',
      hint: 'Pri jedinom dodávateľovi treba odobrať 85 % dohodnutého množstva (ToP 0,85; k 0,25).',
    },
    top: {
      label: 'Podiel, ktorý treba odobrať (ToP)',
      hint: hints.sk.unreadable,
    },
    k: { label: 'Koeficient doplatku (k)', hint: hints.sk.unreadable },
    gasOilBase: {
      label: 'Základ ľahkého oleja vo vzorci USD',
      hint: 'V našej kópii zmluvy je nečitateľný; 266 sme odvodili z ostatných konštánt. Overte si ho.',
    },
    calendarYears: {
      label: 'Odber sa vyhodnocuje po kalendárnych rokoch',
      hint: 'Inak po dvanástich mesiacoch od začiatku zmluvy.',
    },
    billing: { label: 'Fakturačné obdobie', hint: 'Do kratších období delíme mesačnú spotrebu rovnomerne podľa dní.' },
    overrunsCharged: {
      label: 'Počet spoplatnených prekročení v mesiaci',
      hint: 'Počítame tie najväčšie. Ak počet nezadáte, všetky.',
    },
    terminatedOn: { label: 'Predčasný koniec zmluvy', hint: 'Posledný deň dodávky do všetkých miest.' },
    exciseExempt: { label: fieldMessages.sk.exciseExempt },
    oil: { label: 'Zmena cien olejov' },
    exchangeRate: { label: 'Zmena kurzu USD za euro' },
    volume: { label: 'Zmena spotreby' },
    yearlyKwh: { label: fieldMessages.sk.consumption },
    lastDay: { label: 'Posledný deň dodávky', hint: 'Ak ho nezadáte, počítame celých šesť mesiacov.' },
    profile: { label: fieldMessages.sk.profile, hint: fieldMessages.sk.profileHint },
    capacity: { label: 'Denné maximum (DMM)', hint: hints.sk.maximum },
    dailyMaximumUnit: { label: 'Jednotka denného maxima' },
    monthlyFee: { label: 'Mesačný poplatok (FMS_D)' },
    capacityUnit: { label: 'Sadzba za kapacitu je určená za' },
    decisionCalorific: {
      label: 'Spaľovacie teplo na prepočet',
      hint: 'Z cenového rozhodnutia distribútora; ak ho neuvádza, priemer za minulý rok.',
    },
    distributionRate: { label: 'Sadzba za distribúciu (SOP_D)' },
    traderRate: { label: 'Sadzba obchodníka (SOP_O)', hint: 'Cena samotného plynu aj so skladovaním.' },
    depositRate: {
      label: 'Priemerná ročná sadzba obchodníka',
      hint: 'Určí ju SPP. Ak ju nezadáte, použijeme vašu sadzbu obchodníka.',
    },
    depositAskedOn: { label: 'Deň odoslania výzvy na zábezpeku' },
    storageRate: { label: 'Sadzba za skladovanie u ZSE' },
    zseTransportRate: {
      label: 'Sadzba za prepravu u ZSE',
      hint: 'Ak ju nezadáte, použijeme tú z poslednej inštancie.',
    },
    ...seriesLabels.sk,
  },
  en: {
    name: { label: 'Supply point name', hint: 'If rates change, add another period under the same name.' },
    from: { label: 'First day of supply' },
    to: { label: 'Last day under the contract' },
    contractedKwh: { label: 'Contracted quantity a year (ZM)' },
    dailyMaximum: { label: 'Daily maximum (DMM)', hint: hints.en.maximum },
    yearlyFee: { label: 'Yearly distribution fee', hint: 'A twelfth of it is paid each month (FMS_D).' },
    capacityRate: { label: 'Yearly capacity rate (VS_D)', hint: 'For each unit of the daily maximum.' },
    variableRate: { label: 'Variable distribution rate (V_D)' },
    distributionUnit: { label: 'Unit of the variable rate' },
    transportFee: { label: 'Monthly transport fee (FMS_P)', hint: hints.en.indexed },
    transportRate: { label: 'Transport rate (SOP_P)' },
    traderFee: { label: 'Monthly trader’s fee (FMS_O)', hint: hints.en.indexed },
    formula: { label: 'Formula type' },
    base: { label: 'Formula constant', hint: 'R in €/MWh for type EUR, P in USD/MWh for type USD.' },
    endedOn: { label: 'Early end of supply', hint: 'Only if supply at this point ends sooner.' },
    overrunRate: { label: 'Rate for exceeding the daily maximum', hint: 'From the distributor’s price decision.' },
    entryOverrunRate: {
      label: 'Rate for an overrun at the network’s entry',
      hint: 'Paid on top on days when the supplier paid it too.',
    },
    title: { label: 'Contract name' },
    severalSuppliers: {
      label: 'We have several suppliers',
      hint: 'With a sole supplier, 85% of the agreed quantity must be taken (ToP 0.85, k 0.25).',
    },
    top: {
      label: 'Share that must be taken (ToP)',
      hint: hints.en.unreadable,
    },
    k: { label: 'Shortfall coefficient (k)', hint: hints.en.unreadable },
    gasOilBase: {
      label: 'Gas oil base in the USD formula',
      hint: 'Unreadable in our copy of the contract; we inferred 266 from the other constants. Check it.',
    },
    calendarYears: {
      label: 'Quantities are evaluated by calendar year',
      hint: 'Otherwise every twelve months from the contract’s start.',
    },
    billing: { label: 'Billing period', hint: 'For shorter periods we split the month’s gas evenly by days.' },
    overrunsCharged: {
      label: 'Overruns charged in a month',
      hint: 'We charge the largest ones. Left empty, all of them.',
    },
    terminatedOn: { label: 'Early termination of the contract', hint: 'The last day of supply to all points.' },
    exciseExempt: { label: fieldMessages.en.exciseExempt },
    oil: { label: 'Change in oil prices' },
    exchangeRate: { label: 'Change in USD per euro' },
    volume: { label: 'Change in consumption' },
    yearlyKwh: { label: fieldMessages.en.consumption },
    lastDay: { label: 'Last day of supply', hint: 'Left empty, the full six months.' },
    profile: { label: fieldMessages.en.profile, hint: fieldMessages.en.profileHint },
    capacity: { label: 'Daily maximum (DMM)', hint: hints.en.maximum },
    dailyMaximumUnit: { label: 'Unit of the daily maximum' },
    monthlyFee: { label: 'Monthly fee (FMS_D)' },
    capacityUnit: { label: 'The capacity rate is set per' },
    decisionCalorific: {
      label: 'Calorific value for converting',
      hint: 'From the distributor’s price decision; if it has none, last year’s mean.',
    },
    distributionRate: { label: 'Distribution rate (SOP_D)' },
    traderRate: { label: 'Trader’s rate (SOP_O)', hint: 'The price of the gas itself, with storage.' },
    depositRate: { label: 'Mean yearly trader’s rate', hint: 'SPP sets it. Left empty, we use your trader’s rate.' },
    depositAskedOn: { label: 'Day the deposit demand was sent' },
    storageRate: { label: 'Storage rate at ZSE' },
    zseTransportRate: { label: 'Transport rate at ZSE', hint: 'Left empty, the same as under last resort.' },
    ...seriesLabels.en,
  },
});

const CAPACITY_UNITS = { m3: 'm³', kwh: 'kWh' };

export const largeChoices = defineMessages<Partial<Record<FieldName, Record<string, string>>>>({
  sk: {
    dailyMaximumUnit: CAPACITY_UNITS,
    capacityUnit: CAPACITY_UNITS,
    distributionUnit: { m3: '€/m³', kwh: '€/kWh', cent: 'centy/kWh' },
    billing: { month: 'Mesiac', half: 'Polmesiac (od 1. a 16.)', third: 'Dekáda (od 1., 11. a 21.)' },
    profile: fieldMessages.sk.profiles,
  },
  en: {
    dailyMaximumUnit: CAPACITY_UNITS,
    capacityUnit: CAPACITY_UNITS,
    distributionUnit: { m3: '€/m³', kwh: '€/kWh', cent: 'cents/kWh' },
    billing: {
      month: 'A month',
      half: 'Half a month (from the 1st and 16th)',
      third: 'Ten days (from the 1st, 11th and 21st)',
    },
    profile: fieldMessages.en.profiles,
  },
});

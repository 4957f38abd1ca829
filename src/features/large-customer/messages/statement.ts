import { defineMessages, enPlural, skPlural } from '../../../i18n/wording.ts';

export const statementMessages = defineMessages({
  sk: {
    computing: 'Prepočítava sa…',
    total: (period: string) => `Celá zmluva, ${period}`,
    partial: (count: number) => `Zatiaľ len ${skPlural(count, 'mesiac', 'mesiace', 'mesiacov')} s úplnými údajmi`,
    nothingBilled: 'Zatiaľ nemá žiadny mesiac všetky údaje.',
    parts: (invoiced: string, extras: string) =>
      `Mesačné faktúry sú ${invoiced}. Ďalších najviac ${extras} môže dodávateľ doúčtovať za odber mimo dohodnutého pásma alebo za predčasný koniec.`,
    basis: (month: string) => `Počítame z vašich údajov. Posledný vypočítaný mesiac je ${month}.`,
    inferred: (base: string) => `Vzorec USD používa základ ${base}, ktorý je v našej kópii zmluvy nečitateľný.`,
    gaps: 'Chýbajú tieto údaje. Mesiace, ktoré ich potrebujú, nie sú v súčte:',
    standIns:
      'Chýbajú tieto údaje, preto počítame s poslednou známou hodnotou. Faktúry bez cien olejov sú predbežné (bod 1.3.3):',
    tax: 'Sadzby daní na toto obdobie',
    provisional: 'predbežná',
    years: 'Ročné vyhodnotenie odberu',
    yearsNote:
      'Odber všetkých miest sa porovnáva so spoločným zmluvným množstvom (SZM). Mimo pásma môže dodávateľ doúčtovať najviac uvedenú sumu.',
    taken: (taken: string, agreed: string) => `Odobraté ${taken} z dohodnutých ${agreed}`,
    corridor: (low: string, high: string) => `Pásmo bez doplatku: ${low} až ${high}.`,
    incomplete: 'Rok sa zatiaľ nedá vyhodnotiť, chýbajú údaje.',
    within: 'Odber je v pásme, nič sa nedopláca.',
    short: (kwh: string, amount: string) => `Do minima chýba ${kwh}: doplatok najviac ${amount} bez DPH.`,
    shortFormula: (k: string, rate: string, kwh: string) =>
      `Koeficient ${k} × najnižšia sadzba obchodníka v poslednom mesiaci ${rate} × ${kwh}.`,
    perKwh: (rate: string) => `Odobratý plyn tak zdražie o ${rate} (ZC).`,
    lumpSum: 'Bez odberu sa platí jednou sumou.',
    over: (kwh: string, amount: string) => `Nad pásmom je ${kwh}: príplatok najviac ${amount} bez DPH.`,
    overFormula: (rate: string) =>
      `Príplatok je 20 % z ${rate}. To je najvyššia sadzba obchodníka v mesiacoch, keď ste už boli nad dohodnutým množstvom.`,
    terminated:
      'Zmluva sa skončila predčasne. Počítame s horšou možnosťou: dohodnuté množstvo sa za zvyšné roky nekráti (bod 2.2).',
    explain: 'Výpočet',
    remaining: 'Predčasný koniec',
    remainingNote:
      'Za zvyšné mesiace môže dodávateľ doúčtovať poplatky (bod 3.1); kapacitu, len ak predčasne končí celá zmluva (bod 3.2). Počítame so sadzbami posledného dňa dodávky.',
    invoices: 'Mesačné faktúry',
    allPoints: 'Všetky miesta spolu',
    byMonth: 'Sumy po mesiacoch, spolu aj za každé miesto',
    oneInvoice: 'Položky faktúry a ich výpočet',
    fullMonth: 'Mesiac, v ktorom sa odber začína alebo končí, sa platí celý (body 3.1 a 3.2).',
    market: (fuelOil: string, gasOil: string, fx: string) =>
      `Priemer za deväť mesiacov: ťažký olej ${fuelOil}, ľahký olej ${gasOil}. Kurz minulého mesiaca: ${fx} USD za euro.`,
    calorific: (value: string) => `Spaľovacie teplo: ${value}.`,
    indexation: (year: number, eu: string, hicp: string) =>
      `Úprava o infláciu od januára ${year}: inflácia v EÚ ${eu}, slovenský index cien (HICP) ${hicp}.`,
    overrun: (day: string, taken: string, excess: string) => `${day}: odber ${taken}, z toho ${excess} nad toleranciou`,
    uncharged: '(nad počet spoplatnených prekročení)',
    tolerance:
      'Bez poplatku je 5 % nad denným maximom od októbra do marca a 10 % od apríla do septembra (vyhláška 208/2023, § 14).',
    charts: 'Grafy',
    chartTabs: { price: 'Cena za kWh', components: 'Zložky nákladov', years: 'Odber a pásmo' },
    chartTitles: {
      price: 'Cena za kWh po mesiacoch, bez DPH',
      components: 'Náklady po mesiacoch, bez DPH',
      years: 'Odber ako podiel dohodnutého množstva',
    },
    meanPrice: 'Celá faktúra v prepočte na kWh',
    lowestRate: 'Najnižšia sadzba obchodníka',
    highestRate: 'Najvyššia sadzba obchodníka',
    whatIf: 'Čo ak sa zmenia ceny olejov, kurz alebo spotreba',
    whatIfHint:
      'Zmena v percentách platí pre všetky mesiace; pokles zadajte so znamienkom mínus. Vaše údaje sa nemenia.',
    whatIfResult: (difference: string) => `Rozdiel ${difference} bez DPH, vrátane ročných doplatkov.`,
    exportLines: 'Stiahnuť položky faktúr (CSV)',
    exportMonths: 'Stiahnuť súhrn (CSV)',
    extras: 'Možné doúčtovanie',
    files: { lines: 'polozky-faktur', months: 'suhrn-zmluvy' },
  },
  en: {
    computing: 'Recalculating…',
    total: (period) => `The whole contract, ${period}`,
    partial: (count) => `So far only ${enPlural(count, 'month')} with complete data`,
    nothingBilled: 'No month has all its data yet.',
    parts: (invoiced, extras) =>
      `Monthly invoices come to ${invoiced}. The supplier may add up to ${extras} for volumes outside the corridor or for an early end.`,
    basis: (month) => `From the data that you entered; the last month worked out is ${month}.`,
    inferred: (base) => `The USD formula uses a base of ${base}, which is unreadable in our copy of the contract.`,
    gaps: 'These values are missing. The months that need them are not in the total:',
    standIns:
      'These values are missing, so we use the last known. Invoices that lack oil prices are provisional (clause 1.3.3):',
    tax: 'Tax rates for this period',
    provisional: 'provisional',
    years: 'Yearly evaluation',
    yearsNote:
      'The gas of all points is compared with the total contracted quantity (SZM). Outside the corridor, the supplier may charge up to the amount shown.',
    taken: (taken, agreed) => `${taken} taken of ${agreed} agreed`,
    corridor: (low, high) => `Corridor with no charge: ${low} to ${high}.`,
    incomplete: 'The year cannot be evaluated yet: data are missing.',
    within: 'The volume is within the corridor, so nothing is added.',
    short: (kwh, amount) => `${kwh} short of the minimum: a take-or-pay charge of up to ${amount} without VAT.`,
    shortFormula: (k, rate, kwh) => `Coefficient ${k} × the last month’s lowest trader’s rate ${rate} × ${kwh}.`,
    perKwh: (rate) => `It makes the gas taken dearer by ${rate} (ZC).`,
    lumpSum: 'With nothing taken, it is a lump sum.',
    over: (kwh, amount) => `${kwh} above the corridor: a surcharge of up to ${amount} without VAT.`,
    overFormula: (rate) =>
      `The surcharge is 20% of ${rate}, the highest trader’s rate of the months in which you were above the agreed quantity.`,
    terminated:
      'The contract ended early. We assume the worse case: the agreed quantity of the remaining years is not reduced (clause 2.2).',
    explain: 'Calculation',
    remaining: 'Early end',
    remainingNote:
      'The supplier may bill the remaining months’ fees (clause 3.1), and their capacity only if the whole contract ends early (clause 3.2). We use the rates of the last day of supply.',
    invoices: 'Monthly invoices',
    allPoints: 'All points together',
    byMonth: 'Amounts by month, in total and for each point',
    oneInvoice: 'An invoice’s lines, explained',
    fullMonth: 'A month in which supply starts or ends is charged in full (clauses 3.1 and 3.2).',
    market: (fuelOil, gasOil, fx) =>
      `Nine-month means: fuel oil ${fuelOil}, gas oil ${gasOil}. Last month’s rate: ${fx} USD per euro.`,
    calorific: (value) => `Calorific value: ${value}.`,
    indexation: (year, eu, hicp) => `Indexation from January ${year}: EU inflation ${eu}, mean HICP ${hicp}.`,
    overrun: (day, taken, excess) => `${day}: ${taken} taken, ${excess} of it above the tolerance`,
    uncharged: '(beyond the number of overruns charged)',
    tolerance:
      'Up to 5% above the daily maximum is free from October to March, and 10% from April to September (decree 208/2023, § 14).',
    charts: 'Charts',
    chartTabs: { price: 'Price per kWh', components: 'Cost components', years: 'Volume and corridor' },
    chartTitles: {
      price: 'Price per kWh by month, without VAT',
      components: 'Cost by month, without VAT',
      years: 'Gas taken as a share of the agreed quantity',
    },
    meanPrice: 'Whole invoice per kWh',
    lowestRate: 'Lowest trader’s rate',
    highestRate: 'Highest trader’s rate',
    whatIf: 'What if oil, the exchange rate or consumption changes',
    whatIfHint:
      'A change in per cent applies to every month; enter a fall with a minus sign. Your data stay as they are.',
    whatIfResult: (difference) => `A difference of ${difference} without VAT, yearly charges included.`,
    exportLines: 'Download invoice lines (CSV)',
    exportMonths: 'Download the summary (CSV)',
    extras: 'Possible further charges',
    files: { lines: 'invoice-lines', months: 'contract-summary' },
  },
});

import { defineMessages, enPlural, skPlural } from '../../../i18n/wording.ts';

export const contractFormMessages = defineMessages({
  sk: {
    intro:
      'Cena plynu sa každý mesiac počíta z cien vykurovacích olejov za predošlých deväť mesiacov a z kurzu dolára.',
    data: 'Údaje zmluvy',
    save: 'Uložiť do súboru',
    open: 'Otvoriť zmluvu',
    blank: 'Nová zmluva',
    file: 'zmluva',
    untitled: 'Zmluva bez názvu',
    pointCount: (count: number) => skPlural(count, 'odberné miesto', 'odberné miesta', 'odberných miest'),
    shelf: (count: number) => `Odložené zmluvy (${count})`,
    bringBack: 'Otvoriť',
    points: (count: number) => `Odberné miesta a sadzby (${count})`,
    point: 'Odberné miesto',
    newPoint: (number: number) => `OM ${number}`,
    addPoint: 'Pridať odberné miesto',
    removePoint: 'Odstrániť toto miesto',
    pointExtras: 'Predčasný koniec a prekročenia',
    pointBasics: 'Miesto, obdobie a množstvo',
    where: {
      basics:
        'Odberné miesto je jeden plynomer. Jeho obdobie a množstvá nájdete v prílohe zmluvy so zoznamom odberných miest.',
      distribution:
        'Platba za potrubia, ktoré vedú až k vám. Zmluva sumy neuvádza (cenová príloha, bod 1.1): sú na faktúre alebo v cenovom rozhodnutí ÚRSO.',
      transport: 'Platba za diaľkové plynovody. Sumy sú v cenovej prílohe zmluvy, v tabuľke v bode 1.2.2.',
      trader: 'Platba za samotný plyn. Sumy a typ vzorca sú v cenovej prílohe zmluvy, v tabuľke v bode 1.3.2.',
      extras: 'Vyplňte, len ak odber skončí skôr alebo ste prekročili denné maximum (cenová príloha, body 2.4 a 3.1).',
    },
    terms: 'Ďalšie podmienky zmluvy',
    termsHint: 'Väčšinou netreba nič meniť. Vzorec je v cenovej prílohe zmluvy v bode 1.3.3, povinný odber v bode 2.1.',
    needsPoint: 'Najprv pridajte odberné miesto a zadajte jeho obdobie.',
    series: { kwh: 'Mesačná spotreba', indices: 'Ceny olejov, kurz a indexy', dailyM3: 'Denné odbery (nepovinné)' },
    seriesHints: {
      kwh: 'Odpíšte ju z faktúr, za každé miesto a mesiac v kWh. Mesiac bez odberu zadajte ako 0.',
      indices:
        'Ceny olejov nesmieme zverejniť, vypýtajte si ich od dodávateľa. Treba mesačné ceny agentúry Platts (Barges FOB Rotterdam) v USD za tonu, aj za deväť mesiacov pred začiatkom zmluvy.',
      dailyM3:
        'V m³, len na výpočet prekročení denného maxima. Stačia dni s najvyšším odberom. Deň sa tu počíta od 6.00 do 6.00.',
    },
    which: 'Údaj',
    table: 'Vložiť tabuľku alebo otvoriť CSV či XLSX',
    tableLabel: 'Tabuľka so stĺpcami ako v šablóne',
    tableHint: 'Vyplnené bunky nahradia doterajšie hodnoty, ostatné zostanú.',
    choicesHint: 'Jednotka variabilnej sadzby je m3, kwh alebo cent; typ vzorca EUR alebo USD.',
    template: 'Stiahnuť šablónu',
    templateFiles: { points: 'miesta', kwh: 'spotreba', indices: 'indexy', dailyM3: 'denne-odbery' },
    imported: (count: number) => `Načítané hodnoty: ${count}.`,
    outside: (count: number) => `Hodnoty mimo obdobia dodávky, s ktorými nepočítame: ${count}.`,
    refused: 'Z tabuľky sme nič neprevzali:',
  },
  en: {
    intro:
      'Each month, the gas price is worked out from heating-oil prices of the nine months before and from the dollar’s rate.',
    data: 'The contract’s data',
    save: 'Save to a file',
    open: 'Open a contract',
    blank: 'New contract',
    file: 'contract',
    untitled: 'Unnamed contract',
    pointCount: (count) => enPlural(count, 'supply point'),
    shelf: (count) => `Contracts put aside (${count})`,
    bringBack: 'Open',
    points: (count) => `Supply points and rates (${count})`,
    point: 'Supply point',
    newPoint: (number) => `Point ${number}`,
    addPoint: 'Add a supply point',
    removePoint: 'Remove this point',
    pointExtras: 'Early end and overruns',
    pointBasics: 'Point, period and quantity',
    where: {
      basics:
        'A supply point is one meter. Its period and quantities are in the contract’s annex that lists the supply points.',
      distribution:
        'The charge for the pipes that reach you. The contract gives no amounts (price annex, clause 1.1): they are on an invoice or in ÚRSO’s price decision.',
      transport:
        'The charge for the long-distance pipelines. The amounts are in the contract’s price annex, in the table of clause 1.2.2.',
      trader:
        'The charge for the gas itself. The amounts and the formula type are in the contract’s price annex, in the table of clause 1.3.2.',
      extras: 'Only if supply ends early or you exceeded the daily maximum (price annex, clauses 2.4 and 3.1).',
    },
    terms: 'Other terms of the contract',
    termsHint:
      'Usually nothing needs changing. The formula is in clause 1.3.3 of the price annex, and the quantity that must be taken in 2.1.',
    needsPoint: 'First add a supply point and enter its period.',
    series: {
      kwh: 'Monthly consumption',
      indices: 'Oil prices, exchange rate and indices',
      dailyM3: 'Daily volumes (optional)',
    },
    seriesHints: {
      kwh: 'From your invoices, for each point and month, in kWh. Enter 0 for a month with nothing taken.',
      indices:
        'Oil prices are licensed data, so ask your supplier for them: Platts’ monthly quotes (Barges FOB Rotterdam) in USD a tonne, from nine months before the start.',
      dailyM3:
        'In m³, only for working out overruns of the daily maximum. The highest days are enough. A gas day starts at 06:00.',
    },
    which: 'Series',
    table: 'Paste a table, or open CSV or XLSX',
    tableLabel: 'A table with the template’s columns',
    tableHint: 'Filled cells replace the current values; the others stay.',
    choicesHint: 'The unit of the variable rate is m3, kwh or cent; the formula type is EUR or USD.',
    template: 'Download the template',
    templateFiles: { points: 'points', kwh: 'consumption', indices: 'indices', dailyM3: 'daily-volumes' },
    imported: (count) => `Values read: ${count}.`,
    outside: (count) => `Outside their point’s period, and so not billed: ${count}.`,
    refused: 'Nothing was taken from the table:',
  },
});

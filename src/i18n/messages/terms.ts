/**
 * One name for each thing, on every screen. Messages elsewhere keep to these too:
 *
 * - "s DPH", "bez DPH": with VAT, without VAT.
 * - "cena" is a price per unit, and "suma" an amount. "Sadzba" is only for tax, interest and large customers.
 * - "cena obchodníka": the trader's price, explained as "za samotný plyn".
 * - "distribúcia, preprava a skladovanie" are named in full. "Network" is for code, docs and the command line.
 * - "energopomoc" is for households, and "štátny strop ceny" (the state's price cap) for businesses.
 * - "posledná inštancia": last resort. A bare "DPI" stands only on the screen that explains it.
 * - "stav plynomera": meter reading. "Viazanosť": fixed term.
 * - "faktúra" is any invoice, and "vyúčtovanie" the settlement that balances the advances.
 * - "nedoplatok", "preplatok": underpayment, overpayment.
 */
import { defineMessages } from '../wording.ts';

export const terms = defineMessages({
  sk: {
    ownName: 'Vaša ponuka',
    customer: { household: 'Domácnosť', business: 'Firma' },
    component: {
      bundled: 'Celá cena',
      trader: 'Obchodník',
      distribution: 'Distribúcia',
      transport: 'Preprava',
      storage: 'Skladovanie',
      excise: 'Spotrebná daň',
      adjustment: 'Bonus alebo príplatok',
    },
    kind: { fee: 'mesačný poplatok', energy: 'odobratý plyn', capacity: 'kapacita', once: 'jednorazovo' },
    freshness: {
      newest: 'najnovšie, aké máme',
      superseded: 'máme aj novšie',
      'may-be-outdated': 'môžu byť neaktuálne',
      archive: 'archív, už neplatia',
      undated: 'Ceny, ktoré ste zadali',
    },
    pricesFrom: (day: string) => `Ceny od ${day}`,
    inForceFrom: (day: string) => `od ${day}`,
    tariff: 'Tarifa',
    month: 'Mesiac',
    months: 'mes.',
    consumption: 'Spotreba',
    total: 'Spolu',
    vat: 'DPH',
    net: 'bez DPH',
    gross: 's DPH',
    noPrice: 'Bez ceny',
    source: 'Zdroj',
    toldSource: 'Vaše oznámenie od SPP',
    atMost: 'najviac',
    about: (amount: string) => `asi ${amount}`,
    fix: (fields: string) => `Výsledok ukážeme, keď opravíte: ${fields}.`,
    asTable: 'Zobraziť ako tabuľku',
    loading: 'Načítava sa…',
    print: 'Vytlačiť',
    downloadCsv: 'Stiahnuť CSV',
    downloadFailed: 'Súbor sa nepodarilo pripraviť. Skontrolujte pripojenie a skúste to znova.',
    copyLink: 'Kopírovať odkaz',
    copied: 'Skopírované.',
    copyByHand: 'Prehliadač nedovolil kopírovať. Skopírujte text odtiaľto:',
    crashed:
      'Túto časť sa nepodarilo zobraziť. Skontrolujte pripojenie a načítajte stránku znova; zadané údaje zostanú.',
    notKept: 'Táto časť sa sťahuje až pri prvom použití. Pripojte sa na internet a načítajte stránku znova.',
    reload: 'Načítať znova',
    close: 'Zavrieť',
    year: 'Rok',
  },
  en: {
    ownName: 'Your offer',
    customer: { household: 'Household', business: 'Business' },
    component: {
      bundled: 'Whole price',
      trader: 'Trader',
      distribution: 'Distribution',
      transport: 'Transport',
      storage: 'Storage',
      excise: 'Excise',
      adjustment: 'Bonus or surcharge',
    },
    kind: { fee: 'monthly fee', energy: 'gas taken', capacity: 'capacity', once: 'one-off' },
    freshness: {
      newest: 'the newest we hold',
      superseded: 'we hold newer ones',
      'may-be-outdated': 'may be outdated',
      archive: 'archive, no longer valid',
      undated: 'Prices that you entered',
    },
    pricesFrom: (day) => `Prices from ${day}`,
    inForceFrom: (day) => `from ${day}`,
    tariff: 'Tariff',
    month: 'Month',
    months: 'mo.',
    consumption: 'Consumption',
    total: 'Total',
    vat: 'VAT',
    net: 'without VAT',
    gross: 'with VAT',
    noPrice: 'No price',
    source: 'Source',
    toldSource: 'Your notice from SPP',
    atMost: 'at most',
    about: (amount) => `about ${amount}`,
    fix: (fields) => `The result will show once you correct: ${fields}.`,
    asTable: 'Show as a table',
    loading: 'Loading…',
    print: 'Print',
    downloadCsv: 'Download CSV',
    downloadFailed: 'The file could not be prepared. Check your connection and try again.',
    copyLink: 'Copy link',
    copied: 'Copied.',
    copyByHand: 'The browser did not allow copying. Copy the text from here:',
    crashed: 'This part could not be shown. Check your connection and reload the page; what you entered will stay.',
    notKept: 'This part is downloaded on first use. Connect to the internet and reload the page.',
    reload: 'Reload',
    close: 'Close',
    year: 'Year',
  },
});

/** Opening an invoice, and its editable copy. */
import type { LineComponent, LineUnit } from '../../../engine/invoice/printed/printed.ts';
import { defineMessages, type Wording } from '../../../i18n/wording.ts';
import type { InvoiceProblem } from '../../../input/invoice/readInvoice.ts';

export const copyMessages = defineMessages({
  sk: {
    opener: { open: 'Otvoriť faktúru', paste: 'alebo sem vložte jej text' },
    components: {
      bundled: 'Celá cena',
      trader: 'Dodávka (obchodník)',
      distribution: 'Distribúcia',
      transport: 'Preprava',
      storage: 'Skladovanie',
      excise: 'Spotrebná daň',
      other: 'Iný poplatok či zľava',
    } satisfies Record<LineComponent, string>,
    units: { month: '€/mes.', kwh: '€/kWh', mwh: '€/MWh', day: '€/deň', once: '€/ks' } satisfies Record<
      LineUnit,
      string
    >,
    quantities: { month: 'Mesiace', kwh: 'kWh', mwh: 'kWh', day: 'Dni', once: 'Počet' },
    component: 'Položka',
    unit: 'Jednotka sadzby',
    rate: 'Sadzba',
    amount: 'Suma v €',
    optional: 'nepovinné',
    rates: 'Sadzby bez DPH',
    ratesHint: 'Stačia sadzby. Mesiace, kWh a sumy dopočítame; ak ich odpíšete, skontrolujeme aj tie.',
    period: (number: number) => `${number}. obdobie, sadzby bez DPH`,
    from: 'Prvý deň',
    to: 'Posledný deň',
    itemise: 'Rozpísať na zložky',
    addLine: 'Pridať riadok',
    removeLine: (name: string) => `Odstrániť riadok: ${name}`,
    addPeriod: 'Pridať obdobie s inou cenou',
    removePeriod: 'Odstrániť obdobie',
    totals: 'Základ dane, DPH a nedoplatok',
    meter: 'Stavy plynomera a obec',
    m3: 'Nameraný odber v m³',
    meterKwh: 'Prepočítané na kWh',
    who: 'Tarifa, firma a energopomoc',
    fromSpp: 'Dodávateľom je SPP',
  },
  en: {
    opener: { open: 'Open the invoice', paste: 'or paste its text here' },
    components: {
      bundled: 'Whole price',
      trader: 'Supply (trader)',
      distribution: 'Distribution',
      transport: 'Transport',
      storage: 'Storage',
      excise: 'Excise',
      other: 'Other fee or discount',
    },
    units: { month: '€/month', kwh: '€/kWh', mwh: '€/MWh', day: '€/day', once: '€ each' },
    quantities: { month: 'Months', kwh: 'kWh', mwh: 'kWh', day: 'Days', once: 'Count' },
    component: 'Item',
    unit: 'Unit of the rate',
    rate: 'Rate',
    amount: 'Amount, €',
    optional: 'optional',
    rates: 'Rates without VAT',
    ratesHint: 'The rates are enough. We work out months, kWh and amounts; copy them too, and we check them.',
    period: (number) => `Period ${number}, rates without VAT`,
    from: 'First day',
    to: 'Last day',
    itemise: 'Split into components',
    addLine: 'Add a line',
    removeLine: (name) => `Remove the line: ${name}`,
    addPeriod: 'Add a period with another price',
    removePeriod: 'Remove the period',
    totals: 'Net total, VAT and balance',
    meter: 'Meter readings and town',
    m3: 'Metered volume in m³',
    meterKwh: 'Converted to kWh',
    who: 'Tariff, business and state aid',
    fromSpp: 'The supplier is SPP',
  },
});

export const readingProblems = defineMessages<Wording<InvoiceProblem | { code: 'scanned' | 'unknown-format' }>>({
  sk: {
    scanned: () =>
      'Toto je sken alebo fotka, nie text. Namierte na faktúru fotoaparát telefónu, zvoľte „Kopírovať text“ a vložte ho sem.',
    'unknown-format': () => 'Tento druh súboru nevieme čítať. Otvorte faktúru ako PDF, alebo sem vložte jej text.',
    'no-invoice': () =>
      'Nenašli sme riadky s množstvom, sadzbou a sumou. Vložte aj stranu s rozpisom ceny, alebo sadzby odpíšte nižšie.',
    'invoice-too-long': () => 'Na jednu faktúru je to pridlhé. Vložte len strany jedného odberného miesta.',
  },
  en: {
    scanned: () =>
      'This is a scan or a photo, not text. Point your phone’s camera at the invoice, choose “Copy text” and paste it here.',
    'unknown-format': () => 'We cannot read this kind of file. Open the invoice as a PDF, or paste its text here.',
    'no-invoice': () =>
      'We found no lines with a quantity, a rate and an amount. Include the page with the priced lines, or type the rates below.',
    'invoice-too-long': () => 'This is too long for one invoice. Paste only the pages of one supply point.',
  },
});

/** What both halves of the large-customer screen say. */
import { defineMessages, enPlural, skPlural } from '../../../i18n/wording.ts';

export const largeMessages = defineMessages({
  sk: {
    intro: 'Nad 641 400 kWh ročne sa ceny určujú individuálne. Zadajte svoje sadzby a my z nich zostavíme faktúry.',
    tabs: { 'last-resort': 'Posledná inštancia', contract: 'Zmluva viazaná na oleje' },
    tabsLabel: 'Druh dodávky',
    result: 'Výsledok',
    day: 'Deň',
    netRates: 'Všetky ceny zadávajte bez DPH.',
    stillNeeded: 'Na výpočet ešte treba vyplniť:',
    toCorrect: 'Opravte tieto údaje:',
    more: (count: number) => `a ešte ${skPlural(count, 'položka', 'položky', 'položiek')}`,
    withVat: (amount: string) => `bez DPH; ${amount} vrátane DPH`,
    invoiceLines: 'Položky faktúry',
    csv: {
      item: 'Položka',
      period: 'Obdobie',
      quantity: 'Množstvo',
      rate: 'Sadzba',
      amount: 'Suma (€)',
      basis: 'Podľa čoho',
    },
    example: {
      show: 'Ukázať vymyslený príklad',
      close: 'Zavrieť príklad',
      note: 'Vymyslený príklad: ceny, indexy ani spotreby nie sú skutočné. Nerozhodujte sa podľa nich.',
      title: 'Vymyslený príklad',
      points: ['Kotolňa', 'Výrobná hala', 'Sklad'],
    },
  },
  en: {
    intro: 'Above 641,400 kWh a year, prices are set individually. Enter your rates and we work out the invoices.',
    tabs: { 'last-resort': 'Last resort', contract: 'Oil-indexed contract' },
    tabsLabel: 'Kind of supply',
    result: 'Result',
    day: 'Day',
    netRates: 'Enter all prices without VAT.',
    stillNeeded: 'The calculation still needs:',
    toCorrect: 'Correct these entries:',
    more: (count) => `and ${enPlural(count, 'more item')}`,
    withVat: (amount) => `without VAT; ${amount} with VAT`,
    invoiceLines: 'Invoice lines',
    csv: { item: 'Item', period: 'Period', quantity: 'Quantity', rate: 'Rate', amount: 'Amount (€)', basis: 'Basis' },
    example: {
      show: 'Show an invented example',
      close: 'Close the example',
      note: 'Invented example: the prices, indices and volumes are not real. Base no decision on them.',
      title: 'Invented example',
      points: ['Boiler room', 'Factory hall', 'Warehouse'],
    },
  },
});

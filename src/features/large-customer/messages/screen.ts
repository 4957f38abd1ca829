/** What both halves of the large-customer screen say. */
import { defineMessages, enPlural, skPlural } from '../../../i18n/wording.ts';

export const largeMessages = defineMessages({
  sk: {
    intro:
      'Pri spotrebe nad 641\u00a0400\u00a0kWh ročne cenníky neplatia, každý má vlastné ceny (sadzby). Zadajte svoje a vypočítame vám faktúry.',
    tabs: { 'last-resort': 'Posledná inštancia', contract: 'Zmluva viazaná na oleje' },
    tabsLabel: 'Druh dodávky',
    result: 'Výsledok',
    day: 'Deň',
    netRates: 'Všetky ceny zadávajte bez DPH.',
    waiting: 'Keď vyplníte údaje, tu uvidíte, koľko zaplatíte.',
    stillNeeded: 'Na výpočet ešte treba vyplniť:',
    toCorrect: 'Opravte tieto údaje:',
    more: (count: number) => `a ešte ${skPlural(count, 'položka', 'položky', 'položiek')}`,
    withVat: (amount: string) => `bez DPH; ${amount} s DPH`,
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
    intro:
      'Above 641,400 kWh a year, prices (rates) are set individually. Enter your rates and we work out the invoices.',
    tabs: { 'last-resort': 'Last resort', contract: 'Oil-indexed contract' },
    tabsLabel: 'Kind of supply',
    result: 'Result',
    day: 'Day',
    netRates: 'Enter all prices without VAT.',
    waiting: 'Fill in the form, and what you will pay shows here.',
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

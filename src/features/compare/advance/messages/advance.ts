import { defineMessages } from '../../../../i18n/wording.ts';

export const advanceMessages = defineMessages({
  sk: {
    prompt: 'Zadajte preddavok a odhadneme, či vás pri vyúčtovaní čaká nedoplatok, alebo preplatok.',
    noResult: 'Výsledok ukážeme, keď opravíte údaje porovnania, napríklad ročnú spotrebu.',
    noPrice: 'Na odhad treba vašu cenu. Zadajte ju v časti „Moja cena“ a označte ju ako súčasnú.',
    fields: {
      title: 'Spresniť podľa plynomera',
      advanceAmount: 'Mesačný preddavok',
      amountHint: 'Jedna platba s DPH, ako ju platíte teraz.',
      advanceCount: 'Počet preddavkov za rok',
      advancesPaid: 'Zaplatené v tomto zúčtovacom roku',
      advancesLeft: 'Koľko ich ešte zaplatíte',
      yearFrom: 'Prvý deň zúčtovacieho roka',
      yearFromHint: 'Deň po tom, ktorým sa končí posledné vyúčtovanie.',
    },
    yearlySum: {
      doubt: (cost: string, kwh: string) =>
        `Nie je to suma za celý rok? Pri spotrebe ${kwh} stojí celý rok asi ${cost}. Ak je to naozaj jedna platba, skontrolujte ročnú spotrebu.`,
      divide: (one: string) => `Je za rok, počítať s ${one}`,
      confirm: 'Je to jedna platba',
    },
    hadAid: {
      household: 'Mali ste v tomto zúčtovacom roku energopomoc?',
      business: 'Mali ste v tomto zúčtovacom roku štátny strop ceny?',
    },
    paid: {
      assumed: (count: number, amount: string) =>
        `Počítame zatiaľ ${count}\u00a0×\u00a0${amount}. Ak ste zaplatili inú sumu, zadajte ju.`,
      stated: 'Počítame s touto sumou.',
      left: (count: number, amount: string) => (count > 0 ? `Zostáva ${count}\u00a0×\u00a0${amount}.` : ''),
      allAlike: (amount: string) => `Počítať všetky po ${amount}`,
    },
    over: {
      ended: (day: string) => `Tento zúčtovací rok sa skončil ${day}.`,
      next: 'Začať ďalší rok',
    },
  },
  en: {
    prompt: 'Enter your advance, and we estimate whether the settlement will show an underpayment or an overpayment.',
    noResult: 'The result will show once you correct the comparison’s fields, such as the yearly consumption.',
    noPrice: 'We cannot estimate the year without a price. Enter yours under “My price” and mark it as current.',
    fields: {
      title: 'Refine it with a meter reading',
      advanceAmount: 'Monthly advance',
      amountHint: 'One payment with VAT, as you pay it now.',
      advanceCount: 'Advances a year',
      advancesPaid: 'Paid in this billing year',
      advancesLeft: 'Advances still to pay',
      yearFrom: 'First day of the billing year',
      yearFromHint: 'The day after the period on your last settlement.',
    },
    yearlySum: {
      doubt: (cost, kwh) =>
        `Is this the sum for a whole year? At ${kwh} the whole year costs about ${cost}. If it really is one payment, check the yearly consumption.`,
      divide: (one) => `It is a year’s, use ${one}`,
      confirm: 'It is one payment',
    },
    hadAid: {
      household: 'Did you get energopomoc in this billing year?',
      business: 'Did you have the state’s price cap in this billing year?',
    },
    paid: {
      assumed: (count, amount) =>
        `We count ${count}\u00a0×\u00a0${amount} so far. If you have paid another sum, enter it.`,
      stated: 'We count with this sum.',
      left: (count, amount) => (count > 0 ? `Still to come: ${count}\u00a0×\u00a0${amount}.` : ''),
      allAlike: (amount) => `Count them all at ${amount}`,
    },
    over: {
      ended: (day) => `This billing year ended on ${day}.`,
      next: 'Start the next year',
    },
  },
});

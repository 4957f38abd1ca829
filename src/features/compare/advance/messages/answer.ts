/** How the billing year will be settled. */
import { defineMessages } from '../../../../i18n/wording.ts';

export const answerMessages = defineMessages({
  sk: {
    outcome: { pay: 'Čaká vás nedoplatok', refund: 'Čaká vás preplatok', even: 'Vyúčtovanie vyjde' },
    aboutEven: 'približne na nulu',
    side: { pay: (amount: string) => `nedoplatok ${amount}`, refund: (amount: string) => `preplatok ${amount}` },
    ends: {
      weather: (low: string, high: string) => `${low} pri miernej zime, ${high} pri studenej`,
      price: (low: string, high: string) => `${low} pri nižšej cene, ${high} pri vyššej`,
    },
    evenAdvance: 'Primeraný preddavok je',
    canStay: 'Preddavok môže ostať',
    needNotChange: 'Preddavok meniť nemusíte. Presne na nulu by to vyšlo s preddavkom',
    remaining: (left: number) =>
      left === 1 ? 'Posledný preddavok by mal byť' : `Každý zo zvyšných preddavkov (${left}) by mal byť`,
    atFee: 'Rok máte zaplatený, takže preddavok môže klesnúť až na mesačný poplatok,',
    nextYear: 'Všetky preddavky sú už za vami. Pri rovnakých nákladoch bude ďalší rok primeraný preddavok',
  },
  en: {
    outcome: { pay: 'Expect to pay', refund: 'Expect to get back', even: 'The settlement comes out' },
    aboutEven: 'about even',
    side: { pay: (amount) => `${amount} to pay`, refund: (amount) => `${amount} back` },
    ends: {
      weather: (low, high) => `${low} in a mild winter, ${high} in a cold one`,
      price: (low, high) => `${low} at the lower price, ${high} at the higher`,
    },
    evenAdvance: 'A fitting advance is',
    canStay: 'The advance can stay at',
    needNotChange: 'You need not change the advance. It would come out exactly with one of',
    remaining: (left) =>
      left === 1 ? 'The last advance should be' : `Each of the ${left} remaining advances should be`,
    atFee: 'The year is paid for, so the advance can fall to the monthly fee,',
    nextYear: 'All the advances are behind you. At the same cost, a fitting advance for next year is',
  },
});

export const caseMessages = defineMessages({
  sk: {
    withAid: 'S energopomocou',
    withoutAid: 'Bez energopomoci',
    unset: {
      until: (day: string) => `Energopomoc je schválená len do ${day}. Ak sa skončí, sumy budú bližšie k tým bez nej.`,
      goesOn: 'Ak pomoc potrvá',
      ends: (day: string) => `Ak pomoc po ${day} nebude pokračovať (odhad)`,
    },
    lapsed: {
      until: (day: string) => `Energopomoc bola schválená do ${day}; novšie údaje o nej nemáme.`,
      goesOn: 'S niekdajšou pomocou',
      ends: (day: string) => `Bez pomoci po ${day} (odhad)`,
    },
    inOwnPrice: {
      goesOn: 'Ak sa vaša cena nezmení',
      ends: (day: string) => `Ak je v nej pomoc, ktorá platí len do ${day} (odhad)`,
    },
  },
  en: {
    withAid: 'With energopomoc',
    withoutAid: 'Without energopomoc',
    unset: {
      until: (day) =>
        `Energopomoc is set only until ${day}. If it ends, the amounts will be nearer to those without it.`,
      goesOn: 'If the aid goes on',
      ends: (day) => `If the aid does not go on after ${day} (estimate)`,
    },
    lapsed: {
      until: (day) => `Energopomoc was set until ${day}; we have no later data on it.`,
      goesOn: 'With the former aid',
      ends: (day) => `Without aid after ${day} (estimate)`,
    },
    inOwnPrice: {
      goesOn: 'If your price stays',
      ends: (day) => `If it has aid in it, whose last day is ${day} (estimate)`,
    },
  },
});

export const chartMessages = defineMessages({
  sk: {
    title: 'Náklady a preddavky od začiatku roka',
    titleWithoutAid: 'Náklady bez energopomoci a preddavky od začiatku roka',
    soFar: 'Náklady doteraz',
    ahead: 'Náklady, odhad',
    advances: 'Preddavky',
    note: 'Súčty ku koncu mesiaca, s DPH. Rozdelenie na mesiace je náš odhad.',
  },
  en: {
    title: 'Cost and advances since the year began',
    titleWithoutAid: 'Cost without energopomoc and advances since the year began',
    soFar: 'Cost so far',
    ahead: 'Cost, estimated',
    advances: 'Advances',
    note: 'Totals at each month’s end, with VAT. The split into months is our estimate.',
  },
});

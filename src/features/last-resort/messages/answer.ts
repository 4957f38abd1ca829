/** What last resort will cost, and how sure that is. */
import { defineMessages } from '../../../i18n/wording.ts';

export const answerMessages = defineMessages({
  sk: {
    title: 'Výsledok',
    until: 'DPI potrvá najdlhšie do',
    leaving: 'DPI ukončíte',
    ended: 'DPI sa skončila',
    cost: {
      household: (from: string, yearly: string) => `Domácnosť so spotrebou ${yearly} ročne zaplatí od ${from} spolu`,
      business: (from: string, yearly: string) => `Firma so spotrebou ${yearly} ročne zaplatí od ${from} spolu`,
    },
    edit: 'Zmeniť údaje',
    untilProved: (amount: string) => `Štátny strop ceny platí, až keď v SPP doložíte nárok. Bez neho je to ${amount}.`,
    withAid: (amount: string) => `Ak máte energopomoc, je to ${amount}.`,
    withAidGoingOn: (amount: string) => `Ak máte energopomoc a štát ju predĺži, je to ${amount}.`,
    withLapsedAid: (amount: string) => `S niekdajšou energopomocou by to bolo ${amount}.`,
    aidLapsed: {
      household: (day: string) => `Energopomoc bola schválená do ${day}; novšie údaje o nej nemáme. Bez nej zaplatíte`,
      business: (day: string) => `Štátny strop bol schválený do ${day}; novšie údaje o ňom nemáme. Bez neho zaplatíte`,
    },
    ifAidEnds: {
      household: (day: string) => `Energopomoc je schválená len do ${day}. Ak ju štát nepredĺži, zaplatíte`,
      business: (day: string) => `Štátny strop je schválený len do ${day}. Ak ho štát nepredĺži, zaplatíte`,
    },
    now: 'Čo teraz:',
    tasks: {
      start: (day: string) => `${day} si odfoťte plynomer. Novú zmluvu môžete hľadať už dnes.`,
      'first-reading': (day: string) =>
        `odfoťte si plynomer a do ${day} nahláste jeho stav. Potom si vyberte novú zmluvu.`,
      choose: (day: string) => `vyberte si novú zmluvu, najlepšie do ${day}. Zatiaľ plaťte SPP preddavky.`,
      'apply-switch': (day: string) => `podpíšte novú zmluvu. Nový dodávateľ musí o zmenu požiadať do ${day}.`,
      'last-day': (day: string) => `ak nemáte novú zmluvu, dohodnite si ju hneď. Plynomer si odfoťte ${day}.`,
      'last-reading': (day: string) => `do ${day} nahláste konečný stav plynomera.`,
    },
    checkSettlement: 'keď príde vyúčtovanie, skontrolujte si ho.',
    noDefaultContract: 'Firma bez novej zmluvy môže po DPI ostať bez plynu.',
    compare: 'Porovnať ponuky',
    check: 'Skontrolovať vyúčtovanie',
    spoken: (day: string, total: string) => `Posledný deň je ${day}, cena spolu ${total}.`,
  },
  en: {
    title: 'Result',
    until: 'DPI runs at most until',
    leaving: 'You leave DPI on',
    ended: 'DPI ended on',
    cost: {
      household: (from, yearly) => `From ${from}, a household using ${yearly} a year pays in all`,
      business: (from, yearly) => `From ${from}, a business using ${yearly} a year pays in all`,
    },
    edit: 'Change details',
    untilProved: (amount) => `The cap applies only once you prove your status to SPP. Without it, it is ${amount}.`,
    withAid: (amount) => `If you get energopomoc, it is ${amount}.`,
    withAidGoingOn: (amount) => `If you get energopomoc and the state extends it, it is ${amount}.`,
    withLapsedAid: (amount) => `With the former energopomoc it would be ${amount}.`,
    aidLapsed: {
      household: (day) => `Energopomoc was set until ${day}; we have no later data on it. Without it you pay`,
      business: (day) => `The cap was set until ${day}; we have no later data on it. Without it you pay`,
    },
    ifAidEnds: {
      household: (day) => `Energopomoc is set only until ${day}. If the state does not extend it, you pay`,
      business: (day) => `The cap is set only until ${day}. If the state does not extend it, you pay`,
    },
    now: 'What now:',
    tasks: {
      start: (day) => `photograph your meter on ${day}. You can look for a new contract today.`,
      'first-reading': (day) => `photograph your meter and report the reading by ${day}. Then choose a new contract.`,
      choose: (day) => `choose a new contract, best by ${day}. Meanwhile pay SPP’s advances.`,
      'apply-switch': (day) => `sign a new contract. The new supplier must apply for the switch by ${day}.`,
      'last-day': (day) => `if you have no new contract, arrange one at once. Photograph your meter on ${day}.`,
      'last-reading': (day) => `report the closing reading by ${day}.`,
    },
    checkSettlement: 'check the settlement when it comes.',
    noDefaultContract: 'A business without a new contract may be left with no gas after DPI.',
    compare: 'Compare offers',
    check: 'Check the settlement',
    spoken: (day, total) => `The last day is ${day}, and the total is ${total}.`,
  },
});

export const doubtMessages = defineMessages({
  sk: {
    month: (month: string, listDay: string) =>
      `Cenník DPI na ${month} nemáme, počítame s cenníkom z ${listDay}. Skutočná suma sa môže dosť líšiť.`,
    enterRate: 'Zadajte cenu z oznámenia SPP.',
    reset: (day: string, share: string) => `Od ${day} má DPI novú cenu, ktorú nepoznáme. Závisí od nej ${share} sumy.`,
    capped: 'Ak je štátny strop nižší, počítame s ním.',
    restFromList: 'Ostatné ceny sú z cenníka DPI.',
  },
  en: {
    month: (month, listDay) =>
      `We hold no DPI list for ${month}, and use that of ${listDay}. The real total may be far from this.`,
    enterRate: 'Enter the price from SPP’s notice.',
    reset: (day, share) => `We do not know the new price from ${day}, which covers ${share} of the total.`,
    capped: 'Where the state’s cap is lower, we use that.',
    restFromList: 'The other prices are from the DPI list.',
  },
});

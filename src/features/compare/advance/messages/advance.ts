import { en, sk } from '../../../../i18n/format.ts';
import { defineMessages, type Wording } from '../../../../i18n/wording.ts';
import type { ReadingFault } from '../readings.ts';

const skFaults: Wording<ReadingFault> = {
  'reading-in-future': () => 'Stav plynomera má dátum v budúcnosti. Platí deň, keď ste ho odpísali.',
  'reading-outside-year': ({ year }) =>
    `Stav plynomera má dátum mimo zúčtovacieho roka ${sk.period(year)}. Opravte ho alebo zmeňte prvý deň roka.`,
  'reading-on-first-day': () =>
    'V deň stavu plynomera sa rok len začína, takže ešte nemá spotrebu. Opravte jeden z dátumov.',
  'meter-fell': ({ earlier }) =>
    `Stav je nižší než predošlý (${sk.quantity(earlier, 'm³')}). Ak vám plynomer vymenili, zapíšte to v časti „Moja spotreba“.`,
};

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
      advancesPaid: 'Zaplatené od začiatku roka',
      advancesLeft: 'Koľko ich ešte zaplatíte',
      yearFrom: 'Prvý deň zúčtovacieho roka',
      yearFromHint: 'Deň po tom, ktorým sa končí posledné vyúčtovanie.',
    },
    faults: skFaults,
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
    answer: {
      outcome: { pay: 'Čaká vás nedoplatok', refund: 'Čaká vás preplatok', even: 'Vyúčtovanie vyjde' },
      aboutEven: 'približne na nulu',
      side: { pay: (amount: string) => `nedoplatok ${amount}`, refund: (amount: string) => `preplatok ${amount}` },
      ends: {
        weather: (low: string, high: string) => `${low} pri miernej zime, ${high} pri studenej`,
        price: (low: string, high: string) => `${low} pri nižšej cene, ${high} pri vyššej`,
      },
      evenAdvance: 'Primeraný preddavok je',
      needNotChange: 'Preddavok meniť netreba; najpresnejší by bol',
      remaining: (left: number) =>
        left === 1 ? 'Posledný preddavok by mal byť' : `Každý zo zvyšných preddavkov (${left}) by mal byť`,
      atFee: 'Rok máte zaplatený, takže preddavok môže klesnúť až na mesačný poplatok,',
      nextYear: 'Všetky preddavky sú už za vami. Pri rovnakých nákladoch bude ďalší rok primeraný preddavok',
    },
    cases: {
      withAid: 'S energopomocou',
      withoutAid: 'Bez energopomoci',
      aidUntil: (day: string) =>
        `Energopomoc je schválená len do ${day}. Ak sa skončí, sumy budú bližšie k tým bez nej.`,
      aidGoesOn: 'Ak pomoc potrvá',
      aidEnds: (day: string) => `Ak pomoc po ${day} nebude pokračovať (odhad)`,
    },
    paid: {
      assumed: (count: number, amount: string) =>
        `Počítame zatiaľ ${count}\u00a0×\u00a0${amount}. Ak ste zaplatili inú sumu, zadajte ju.`,
      stated: 'Počítame s touto sumou.',
      left: (count: number, amount: string) => (count > 0 ? `Zostáva ${count}\u00a0×\u00a0${amount}.` : ''),
      allAlike: (amount: string) => `Od začiatku platím ${amount}`,
    },
    prices: {
      wholeYear: (name: string) => `Cena na celý rok: ${name}.`,
      byMonths: (parts: string) => `Ceny za ${parts}.`,
      aided: 's pomocou',
      ofYear: (year: number) => `rok ${year}`,
      assumed: 'Ak platíte inú cenu, zadajte ju a označte ako súčasnú.',
      notTheirs: 'Kde vašu cenu nemáme, berieme tú, ktorá vtedy vedie v porovnaní.',
      yardstick: 'Tá je len na orientáciu.',
      standIn: 'Cenu s pomocou u vášho dodávateľa nemáme, preto ju odhadujeme podľa SPP.',
      upperBound: 'Cenu s pomocou nemáme, takže skutočné náklady môžu byť nižšie.',
      earliest: 'Na začiatok roka ceny nemáme, berieme najbližšie novšie.',
      january: 'V januári sa ceny zvyčajne menia; s tým nepočítame.',
      ownYear: 'Odkedy platíte svoju cenu',
      throughout: 'Celý zúčtovací rok',
      fromYear: (year: number) => `Od januára ${year}`,
    },
    warnings: {
      unlikely: (kwh: string) => `Stav plynomera nesedí s ročnou spotrebou ${kwh}. Skontrolujte oboje.`,
      heading: (from: string, to: string) =>
        `Tohtoročná spotreba vychádza na tarifu ${to}. Platíte však tú dohodnutú, preto počítame s ${from}.`,
      network: 'Vo vašej cene možno chýba distribúcia, preprava a skladovanie. S nimi by rok stál viac.',
      lastResort:
        'Dodávka poslednej inštancie trvá najviac šesť mesiacov a jej preddavky sa každý mesiac menia. Suma za celý rok je len orientačná.',
    },
    basis: {
      title: (year: string) => `Rok ${year}`,
      use: 'Spotreba',
      fromReading: (used: string, day: string) => `Do ${day} ste minuli ${used}.`,
      yearly: (kwh: string) => `Vychádzame z ročnej spotreby ${kwh}.`,
      change: 'Zmeniť spotrebu',
      firstPoint: 'Len prvé odberné miesto.',
      winters:
        'Pri miernej zime počítame o 15\u00a0% menej plynu, pri studenej o 15\u00a0% viac. Rozdiel môže byť aj väčší.',
      cost: 'Náklady s DPH',
      middle: 'Cenu len odhadujeme a berieme stred odhadu.',
      priceEnds: 'Pri miernej zime berieme nižší odhad, pri studenej vyšší.',
      advances: 'Všetky preddavky',
      otherAdvances: 'Preddavok v iných prípadoch',
      even: 'Rovnaký od začiatku roka',
      remaining: 'Každý zo zvyšných',
      withAid: 's energopomocou',
      withoutAid: 'bez energopomoci',
      ifAidEnds: 'ak sa pomoc skončí',
    },
    chart: {
      title: 'Náklady a preddavky od začiatku roka',
      titleWithoutAid: 'Náklady bez energopomoci a preddavky od začiatku roka',
      soFar: 'Náklady doteraz',
      ahead: 'Náklady, odhad',
      advances: 'Preddavky',
      note: 'Súčty ku koncu mesiaca, s DPH. Rozdelenie na mesiace je náš odhad.',
    },
    reading: {
      first: 'Stav plynomera na začiatku roka',
      firstHint: 'Konečný stav na poslednom vyúčtovaní.',
      later: 'Novší stav plynomera',
      day: 'Dátum novšieho stavu',
      today: 'Dnešný stav plynomera',
      last: 'Stav plynomera na konci roka',
      latest: (figure: string, day: string) => `Naposledy ${figure} (${day}).`,
      add: 'Pridať stav',
      added: 'Stav sme započítali.',
      misfit: 'Tento stav nesedí s uloženými. Ak je správny, pridajte ho v časti „Moja spotreba“.',
      inDiary: 'Počítame s uloženými stavmi plynomera.',
      otherFigures: 'Máte spotrebu v kWh alebo v tabuľke?',
      'too-late': 'Uložené stavy nezahŕňajú začiatok tohto roka, preto ich zatiaľ nevieme použiť.',
      unsettled: 'Uložené stavy použijeme, keď ich opravíte alebo potvrdíte.',
      toDiary: 'Otvoriť moju spotrebu',
      inLink: 'Počítame so stavmi z odkazu.',
      drop: 'Nepoužiť ich',
    },
    over: {
      ended: (day: string) => `Tento zúčtovací rok sa skončil ${day}.`,
      next: 'Začať ďalší rok',
    },
    keeping: {
      kept: 'Uložené v tomto prehliadači.',
      save: 'Uložiť na neskôr',
      replace: 'Uložiť namiesto predošlého',
      other: (amount: string) => `Uložený máte iný výpočet, s preddavkom ${amount}.`,
      restore: 'Zobraziť uložený',
      forget: 'Vymazať',
      reallyForget: 'Naozaj vymazať preddavok? Stavy plynomera ostanú.',
    },
    reminder: {
      download: 'Mesačná pripomienka do kalendára (.ics)',
      carriesFigures: 'Odkaz v nej obsahuje vašu spotrebu, cenu a preddavky. Uvidí ich každý, s kým zdieľate kalendár.',
      file: 'stav-plynomera.ics',
      title: 'Odpísať stav plynomera',
      description: 'Zapíšte stav plynomera a pozrite sa, či vám preddavky stačia:',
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
      advancesPaid: 'Paid since the year began',
      advancesLeft: 'Advances still to pay',
      yearFrom: 'First day of the billing year',
      yearFromHint: 'The day after the period on your last settlement.',
    },
    faults: {
      'reading-in-future': () =>
        'The meter reading is dated in the future. It needs the day on which you read the meter.',
      'reading-outside-year': ({ year }) =>
        `The meter reading is dated outside the billing year ${en.period(year)}. Correct it, or the year’s first day.`,
      'reading-on-first-day': () =>
        'The year only begins on the reading’s day, so it has used no gas yet. Correct one of the dates.',
      'meter-fell': ({ earlier }) =>
        `The reading is below the earlier one (${en.quantity(earlier, 'm³')}). If the meter was replaced, note that under “My consumption”.`,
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
    answer: {
      outcome: { pay: 'Expect to pay', refund: 'Expect to get back', even: 'The settlement comes out' },
      aboutEven: 'about even',
      side: { pay: (amount) => `${amount} to pay`, refund: (amount) => `${amount} back` },
      ends: {
        weather: (low, high) => `${low} in a mild winter, ${high} in a cold one`,
        price: (low, high) => `${low} at the lower price, ${high} at the higher`,
      },
      evenAdvance: 'A fitting advance is',
      needNotChange: 'The advance need not change; the most exact would be',
      remaining: (left) =>
        left === 1 ? 'The last advance should be' : `Each of the ${left} remaining advances should be`,
      atFee: 'The year is paid for, so the advance can fall to the monthly fee,',
      nextYear: 'All the advances are behind you. At the same cost, a fitting advance for next year is',
    },
    cases: {
      withAid: 'With energopomoc',
      withoutAid: 'Without energopomoc',
      aidUntil: (day) =>
        `Energopomoc is set only until ${day}. If it ends, the amounts will be nearer to those without it.`,
      aidGoesOn: 'If the aid goes on',
      aidEnds: (day) => `If the aid does not go on after ${day} (estimate)`,
    },
    paid: {
      assumed: (count, amount) =>
        `We count ${count}\u00a0×\u00a0${amount} so far. If you have paid another sum, enter it.`,
      stated: 'We count with this sum.',
      left: (count, amount) => (count > 0 ? `Still to come: ${count}\u00a0×\u00a0${amount}.` : ''),
      allAlike: (amount) => `I have paid ${amount} from the start`,
    },
    prices: {
      wholeYear: (name) => `Price for the whole year: ${name}.`,
      byMonths: (parts) => `Prices for ${parts}.`,
      aided: 'with aid',
      ofYear: (year) => `${year}`,
      assumed: 'If you pay another price, enter it and mark it as current.',
      notTheirs: 'Where we do not hold your price, we take the one that leads the comparison at that time.',
      yardstick: 'That one is only a guide.',
      standIn: 'We do not hold your supplier’s price with aid, so we estimate it by SPP’s.',
      upperBound: 'We hold no price with aid, so the real cost may be lower.',
      earliest: 'We hold no prices for the year’s start, and take the nearest later ones.',
      january: 'Prices usually change in January; we do not allow for that.',
      ownYear: 'Since when you pay your own price',
      throughout: 'The whole billing year',
      fromYear: (year) => `From January ${year}`,
    },
    warnings: {
      unlikely: (kwh) => `The reading does not fit a yearly consumption of ${kwh}. Check both.`,
      heading: (from, to) =>
        `This year’s consumption is heading for tariff ${to}. You pay the agreed one, so we use ${from}.`,
      network: 'Your price may lack distribution, transport and storage. With them the year would cost more.',
      lastResort:
        'Last-resort supply lasts six months at most, and its advances change each month. A whole year’s amount is only a guide.',
    },
    basis: {
      title: (year) => `The year ${year}`,
      use: 'Consumption',
      fromReading: (used, day) => `By ${day} you had used ${used}.`,
      yearly: (kwh) => `We start from a yearly consumption of ${kwh}.`,
      change: 'Change the consumption',
      firstPoint: 'The first supply point only.',
      winters: 'We count 15% less gas in a mild winter, and 15% more in a cold one. The difference can be larger.',
      cost: 'Cost with VAT',
      middle: 'The price is an estimate, and we take its middle.',
      priceEnds: 'A mild winter has the low estimate, and a cold one the high.',
      advances: 'All the advances',
      otherAdvances: 'The advance in other cases',
      even: 'The same from the year’s start',
      remaining: 'Each remaining one',
      withAid: 'with energopomoc',
      withoutAid: 'without energopomoc',
      ifAidEnds: 'if the aid ends',
    },
    chart: {
      title: 'Cost and advances since the year began',
      titleWithoutAid: 'Cost without energopomoc and advances since the year began',
      soFar: 'Cost so far',
      ahead: 'Cost, estimated',
      advances: 'Advances',
      note: 'Totals at each month’s end, with VAT. The split into months is our estimate.',
    },
    reading: {
      first: 'Meter at the year’s start',
      firstHint: 'The closing reading on your last settlement.',
      later: 'Later meter reading',
      day: 'Date of the later reading',
      today: 'Today’s meter reading',
      last: 'Meter at the year’s end',
      latest: (figure, day) => `Last time ${figure} (${day}).`,
      add: 'Add the reading',
      added: 'The reading is counted.',
      misfit: 'This reading does not fit the saved ones. If it is right, add it under “My consumption”.',
      inDiary: 'We use your saved meter readings.',
      otherFigures: 'Do you have your consumption in kWh, or in a table?',
      'too-late': 'The saved readings do not include the start of this year, so we cannot use them yet.',
      unsettled: 'We will use the saved readings once you correct or confirm them.',
      toDiary: 'Open my consumption',
      inLink: 'We use the readings in the link.',
      drop: 'Do not use them',
    },
    over: {
      ended: (day) => `This billing year ended on ${day}.`,
      next: 'Start the next year',
    },
    keeping: {
      kept: 'Saved in this browser.',
      save: 'Save for later',
      replace: 'Save in place of the earlier one',
      other: (amount) => `You have another calculation saved, with an advance of ${amount}.`,
      restore: 'Show the saved one',
      forget: 'Erase',
      reallyForget: 'Really erase the advance? The meter readings stay.',
    },
    reminder: {
      download: 'Monthly reminder for your calendar (.ics)',
      carriesFigures:
        'Its link holds your consumption, price and advances. Anyone who shares your calendar can see them.',
      file: 'meter-reading.ics',
      title: 'Read the gas meter',
      description: 'Enter the meter reading and see whether your advances are enough:',
    },
  },
});

import { en, sk } from '../../../../i18n/format.ts';
import { defineMessages, enPlural, skPlural, type Wording } from '../../../../i18n/wording.ts';
import type { ReadingFault } from '../forecast.ts';

const skFaults: Wording<ReadingFault> = {
  'reading-in-future': () => 'Tento deň je v budúcnosti. Zadajte deň, keď ste stav plynomera odpísali.',
  'reading-outside-year': ({ year }) =>
    `Tento deň je mimo zúčtovacieho roka ${sk.period(year)}. Opravte ho alebo zmeňte prvý deň roka.`,
  'reading-on-first-day': () => 'V tento deň sa rok len začína, takže ešte nemá spotrebu. Opravte jeden z dátumov.',
  'meter-fell': ({ earlier }) =>
    `Stav je nižší než predošlý (${sk.quantity(earlier, 'm³')}). Ak vám plynomer vymenili, zadajte namiesto stavov spotrebu v kWh.`,
};

const skRemaining = (paid: number, left: number): string =>
  `Ak ste už zaplatili ${skPlural(paid, 'preddavok', 'preddavky', 'preddavkov')}, ${
    left === 1 ? 'posledný' : `každý zo zvyšných (${left})`
  }`;
const enRemaining = (paid: number, left: number): string =>
  `With ${enPlural(paid, 'advance')} paid, ${left === 1 ? 'the last one' : `each of the other ${left}`}`;

export const advanceMessages = defineMessages({
  sk: {
    prompt: 'Zadajte preddavok a odhadneme, či vás pri vyúčtovaní čaká nedoplatok, alebo preplatok.',
    noResult: 'Výsledok ukážeme, keď opravíte údaje porovnania, napríklad ročnú spotrebu.',
    noPrice: 'Na odhad treba vašu cenu. Zadajte ju v časti „Moja cena“ a označte ju ako súčasnú.',
    fields: {
      title: 'Spresniť podľa plynomera',
      advanceAmount: 'Mesačný preddavok',
      amountHint: 'Jedna platba s DPH.',
      advanceCount: 'Počet preddavkov za rok',
      yearFrom: 'Prvý deň zúčtovacieho roka',
      yearFromHint: 'Deň po tom, ktorým sa končí posledné vyúčtovanie.',
      yearReading: 'Stav plynomera na začiatku roka',
      yearReadingHint: 'Konečný stav na poslednom vyúčtovaní.',
      needsFirst: 'Doplňte ho, inak novší stav nevieme použiť.',
      soFarReading: 'Novší stav plynomera',
      soFarKwh: 'Alebo spotreba od začiatku roka',
      statesWin: 'Kým sú vyplnené oba stavy, počítame s nimi.',
      soFarOn: 'Dátum novšieho stavu',
    },
    faults: skFaults,
    yearlySum: {
      doubt: (cost: string, kwh: string) =>
        `Nie je to suma za celý rok? Pri spotrebe ${kwh} stojí celý rok asi ${cost}. Ak je to naozaj jedna platba, skontrolujte ročnú spotrebu.`,
      divide: (one: string) => `Je za rok, počítať s ${one}`,
      confirm: 'Je to jedna platba',
    },
    answer: {
      toPay: 'Čaká vás nedoplatok',
      toGetBack: 'Čaká vás preplatok',
      comesOut: 'Vyúčtovanie vyjde',
      aboutEven: 'približne na nulu',
      owed: (amount: string) => `nedoplatok ${amount}`,
      overpaid: (amount: string) => `preplatok ${amount}`,
      ends: {
        weather: (low: string, high: string) => `${low} pri miernej zime, ${high} pri studenej`,
        price: (low: string, high: string) => `${low} pri nižšej cene, ${high} pri vyššej`,
      },
      evenAdvance: 'primeraný preddavok je',
      exactAdvance: 'najpresnejší preddavok je',
      remaining: (paid: number, left: number) => `${skRemaining(paid, left)} by mal byť`,
      remainingAtFee: (paid: number, left: number) => `${skRemaining(paid, left)} môže klesnúť až na mesačný poplatok,`,
    },
    cases: {
      withAid: 'Ak máte energopomoc',
      withoutAid: 'Ak ju nemáte',
      aidUntil: (day: string) =>
        `Energopomoc je schválená len do ${day}. Ak sa skončí, sumy budú bližšie k tým bez nej.`,
      yearly: (kwh: string) => `Počítame s ročnou spotrebou ${kwh}.`,
      change: 'Zmeniť spotrebu',
      samePrice: 'Ak sa vaša cena celý rok nezmení',
      aidEnds: (day: string) => `Ak energopomoc po ${day} nebude pokračovať (odhad)`,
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
      fromReading: (used: string, day: string) =>
        `Do ${day} ste minuli ${used}. Zvyšok odhadujeme z toho a z ročnej spotreby.`,
      firstPoint: 'Len prvé odberné miesto.',
      winters:
        'Pri miernej zime počítame o 15\u00a0% menej plynu, pri studenej o 15\u00a0% viac. Rozdiel môže byť aj väčší.',
      priceEnds: 'Cenu len odhadujeme: pri miernej zime berieme nižší odhad, pri studenej vyšší.',
      cost: 'Náklady s DPH',
      costWithoutAid: 'Náklady s DPH, bez energopomoci',
      current: (name: string) => `Pri vašej súčasnej cene („${name}“).`,
      assumed: (name: string) => `Podľa ponuky „${name}“. Ak platíte inú, zadajte ju a označte ako súčasnú.`,
      yardstick: (name: string) =>
        `Vašu cenu nepoznáme, „${name}“ je len na orientáciu. Zadajte svoju a označte ju ako súčasnú.`,
      january: 'V januári sa ceny zvyčajne menia; s tým nepočítame.',
      advances: (count: number, amount: string) => `Preddavky, ${count}\u00a0×\u00a0${amount}`,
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
      today: 'Dnešný stav plynomera',
      todayKwh: 'Spotreba od začiatku roka do dneška',
      last: (day: string, figure?: string) => (figure ? `Naposledy ${figure} (${day}).` : `Posledný stav je z ${day}.`),
      add: 'Pridať stav',
      added: 'Dnešný stav sme započítali.',
      lessKwh: (earlier: string) => `To je menej než predošlých ${earlier}. Zadajte spotrebu od začiatku roka.`,
      misfit:
        'Stav je nižší než predošlý alebo nesedí s uloženými. Ak je správny, pridajte ho v časti „Moja spotreba“.',
    },
    saved: {
      take: (kwh: string, day: string) => `Použiť uložené stavy: ${kwh} do ${day}`,
      inUse: 'Počítame s uloženými stavmi plynomera.',
      'too-late': 'Uložené stavy plynomera nezahŕňajú začiatok tohto roka, preto ich nevieme použiť.',
      unsettled: 'Uložené stavy plynomera použijeme, keď ich opravíte alebo potvrdíte.',
    },
    over: {
      ended: (day: string) => `Tento zúčtovací rok sa skončil ${day}.`,
      next: 'Začať ďalší rok s novými stavmi',
    },
    keeping: {
      kept: 'Uložené v tomto prehliadači.',
      save: 'Uložiť na neskôr',
      replace: 'Uložiť namiesto predošlého',
      other: (amount: string) => `Uložený máte iný výpočet, s preddavkom ${amount}.`,
      restore: 'Zobraziť uložený',
      forget: 'Vymazať',
      reallyForget: 'Naozaj vymazať preddavok aj stavy?',
    },
    reminder: {
      download: 'Mesačná pripomienka do kalendára (.ics)',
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
      amountHint: 'One payment, with VAT.',
      advanceCount: 'Advances a year',
      yearFrom: 'First day of the billing year',
      yearFromHint: 'The day after the period on your last settlement.',
      yearReading: 'Meter at the year’s start',
      yearReadingHint: 'The closing reading on your last settlement.',
      needsFirst: 'Fill it in, or we cannot use the later reading.',
      soFarReading: 'Later meter reading',
      soFarKwh: 'Or the gas used since the year began',
      statesWin: 'While both readings are filled in, we use those.',
      soFarOn: 'Date of the later reading',
    },
    faults: {
      'reading-in-future': () => 'This day is in the future. Enter the day on which you read the meter.',
      'reading-outside-year': ({ year }) =>
        `This day is outside the billing year ${en.period(year)}. Correct it, or the year’s first day.`,
      'reading-on-first-day': () =>
        'The year only begins on this day, so it has used no gas yet. Correct one of the dates.',
      'meter-fell': ({ earlier }) =>
        `This is below the earlier reading (${en.quantity(earlier, 'm³')}). If the meter was replaced, enter the kWh used in place of readings.`,
    },
    yearlySum: {
      doubt: (cost, kwh) =>
        `Is this the sum for a whole year? At ${kwh} the whole year costs about ${cost}. If it really is one payment, check the yearly consumption.`,
      divide: (one) => `It is a year’s, use ${one}`,
      confirm: 'It is one payment',
    },
    answer: {
      toPay: 'Expect an underpayment of',
      toGetBack: 'Expect an overpayment of',
      comesOut: 'The settlement comes out',
      aboutEven: 'about even',
      owed: (amount) => `${amount} underpaid`,
      overpaid: (amount) => `${amount} overpaid`,
      ends: {
        weather: (low, high) => `${low} in a mild winter, ${high} in a cold one`,
        price: (low, high) => `${low} at the lower price, ${high} at the higher`,
      },
      evenAdvance: 'a fair advance is',
      exactAdvance: 'the closest advance is',
      remaining: (paid, left) => `${enRemaining(paid, left)} should be`,
      remainingAtFee: (paid, left) => `${enRemaining(paid, left)} can fall as low as the monthly fee,`,
    },
    cases: {
      withAid: 'If you get energopomoc',
      withoutAid: 'If you do not',
      aidUntil: (day) => `Energopomoc is set only until ${day}. If it ends, the amounts move towards those without it.`,
      yearly: (kwh) => `We use a yearly consumption of ${kwh}.`,
      change: 'Change it',
      samePrice: 'If your price lasts all year',
      aidEnds: (day) => `If energopomoc does not go on after ${day} (an estimate)`,
    },
    warnings: {
      unlikely: (kwh) => `The reading is far from the yearly consumption of ${kwh}. Check both.`,
      heading: (from, to) =>
        `This year is heading into tariff ${to}. The agreed tariff is what is billed, so we use ${from}.`,
      network: 'Your price may lack distribution, transport and storage. With them the year would cost more.',
      lastResort:
        'Last-resort supply lasts six months at most, and its advances change each month. A whole year at its price is only a guide.',
    },
    basis: {
      title: (year) => `The year ${year}`,
      use: 'Consumption',
      fromReading: (used, day) =>
        `By ${day} you had used ${used}. We estimate the rest from that and from the yearly consumption.`,
      firstPoint: 'The first supply point only.',
      winters: 'A mild winter takes 15% less gas, a cold one 15% more. The gap may be wider.',
      priceEnds: 'The price is an estimate: the mild winter takes the low estimate, the cold one the high.',
      cost: 'Cost of gas with VAT',
      costWithoutAid: 'Cost of gas with VAT, without energopomoc',
      current: (name) => `At your current price (“${name}”).`,
      assumed: (name) => `At the price “${name}”. If you pay another, enter it and mark it as current.`,
      yardstick: (name) => `We do not know your price; “${name}” is only a guide. Enter yours and mark it as current.`,
      january: 'Prices usually change in January; we do not allow for that.',
      advances: (count, amount) => `Advances, ${count}\u00a0×\u00a0${amount}`,
    },
    chart: {
      title: 'Cost of gas and advances since the year began',
      titleWithoutAid: 'Cost of gas without energopomoc, and advances, since the year began',
      soFar: 'Cost so far',
      ahead: 'Cost, estimated',
      advances: 'Advances',
      note: 'Totals at each month’s end, with VAT. The split into months is our estimate.',
    },
    reading: {
      today: 'Today’s meter reading',
      todayKwh: 'Gas used from the year’s start until today',
      last: (day, figure) => (figure ? `Last time ${figure} (${day}).` : `The last reading is of ${day}.`),
      add: 'Add the reading',
      added: 'Today’s reading is counted in.',
      lessKwh: (earlier) => `This is less than the earlier ${earlier}. Enter the gas used since the year began.`,
      misfit:
        'This is below the last reading, or does not fit the saved ones. If it is right, add it under “My consumption”.',
    },
    saved: {
      take: (kwh, day) => `Use the saved readings: ${kwh} by ${day}`,
      inUse: 'We use your saved readings.',
      'too-late': 'Your saved readings do not cover the start of this year, so we cannot use them.',
      unsettled: 'We can use your saved readings once you correct or confirm them.',
    },
    over: {
      ended: (day) => `This billing year ended on ${day}.`,
      next: 'Start the next, with new readings',
    },
    keeping: {
      kept: 'Saved in this browser.',
      save: 'Save for next time',
      replace: 'Save in place of the earlier one',
      other: (amount) => `You have another calculation saved, with an advance of ${amount}.`,
      restore: 'Show the saved one',
      forget: 'Erase',
      reallyForget: 'Really erase the advance and its readings?',
    },
    reminder: {
      download: 'Monthly reminder to read the meter (.ics)',
      file: 'meter-reading.ics',
      title: 'Read the gas meter',
      description: 'Note the meter reading, and see whether your advances are enough:',
    },
  },
});

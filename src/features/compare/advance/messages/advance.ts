import { en, sk } from '../../../../i18n/format.ts';
import { defineMessages, enPlural, skPlural, type Wording } from '../../../../i18n/wording.ts';
import type { ReadingFault } from '../forecast.ts';

const skFaults: Wording<ReadingFault> = {
  'reading-in-future': () => 'Tento deň je v budúcnosti. Zadajte deň, keď ste plynomer naozaj odčítali.',
  'reading-outside-year': ({ year }) =>
    `Tento deň je mimo zúčtovacieho roka ${sk.period(year)}. Opravte ho, alebo opravte prvý deň roka.`,
  'reading-on-first-day': () => 'V tento deň sa rok len začína, takže ešte nemá spotrebu. Opravte jeden z dátumov.',
  'meter-fell': ({ earlier }) =>
    `Stav je nižší než predošlých ${sk.quantity(earlier, 'm³')}, a plynomer nejde dozadu. Ak ho vymenili, zadajte namiesto stavov spotrebu v kWh.`,
};

const skRemaining = (paid: number, left: number): string =>
  `Ak máte ${skPlural(paid, 'preddavok', 'preddavky', 'preddavkov')} za sebou, ${
    left === 1 ? 'posledný' : `každý zo zvyšných (${left})`
  }`;
const enRemaining = (paid: number, left: number): string =>
  `With ${enPlural(paid, 'advance')} behind you, ${left === 1 ? 'the last one' : `each of the other ${left}`}`;

export const advanceMessages = defineMessages({
  sk: {
    prompt: 'Zadajte preddavok a odhadneme, či vás pri vyúčtovaní čaká nedoplatok, alebo preplatok.',
    noResult: 'Výsledok ukážeme, keď opravíte údaje porovnania, napríklad ročnú spotrebu.',
    noPrice: 'Bez ceny rok neodhadneme. Zadajte tú svoju ako vlastnú ponuku a označte ju ako súčasnú.',
    fields: {
      title: 'Spresniť podľa plynomera',
      advanceAmount: 'Mesačný preddavok',
      amountHint: 'Jedna platba vrátane DPH.',
      advanceCount: 'Počet preddavkov za rok',
      yearFrom: 'Prvý deň zúčtovacieho roka',
      yearFromHint: 'Deň po konci obdobia na poslednom vyúčtovaní.',
      yearReading: 'Stav plynomera na začiatku roka',
      yearReadingHint: 'Konečný stav na poslednom vyúčtovaní.',
      needsFirst: 'Doplňte ho, inak novší stav nevieme použiť.',
      soFarReading: 'Novší stav plynomera',
      soFarKwh: 'Alebo spotreba od začiatku roka',
      statesWin: 'Kým sú vyplnené oba stavy, počítame s nimi.',
      soFarOn: 'Deň odpočtu',
    },
    faults: skFaults,
    yearlySum: {
      doubt: (cost: string, kwh: string) =>
        `Nie je to suma za celý rok? Pri spotrebe ${kwh} stojí celý rok asi ${cost}. Ak je to naozaj jedna platba, skontrolujte ročnú spotrebu.`,
      divide: (one: string) => `Je za rok, použiť ${one}`,
      confirm: 'Je to jedna platba',
    },
    answer: {
      toPay: 'Pri vyúčtovaní doplatíte',
      toGetBack: 'Pri vyúčtovaní dostanete späť',
      comesOut: 'Vyjde to',
      aboutEven: 'približne narovno',
      owed: (amount: string) => `nedoplatok ${amount}`,
      overpaid: (amount: string) => `preplatok ${amount}`,
      ends: {
        weather: (low: string, high: string) => `${low} pri miernej zime, ${high} pri studenej`,
        price: (low: string, high: string) => `${low} pri nižšej cene, ${high} pri vyššej`,
      },
      evenAdvance: 'narovno by vyšiel preddavok',
      exactAdvance: 'najbližšie k nule by bol preddavok',
      remaining: (paid: number, left: number) => `${skRemaining(paid, left)} by mal byť`,
      remainingAtFee: (paid: number, left: number) => `${skRemaining(paid, left)} môže klesnúť až na mesačný poplatok,`,
    },
    cases: {
      withAid: 'Ak máte energopomoc',
      withoutAid: 'Ak ju nemáte',
      aidUntil: (day: string) => `Energopomoc je určená len do ${day}. Ak sa skončí, priblížite sa druhému prípadu.`,
      yearly: (kwh: string) => `Počítame s ročnou spotrebou ${kwh}.`,
      change: 'Zmeniť spotrebu',
      samePrice: 'Ak vaša cena vydrží celý rok',
      aidEnds: (day: string) => `Ak energopomoc po ${day} nebude pokračovať (odhad)`,
    },
    warnings: {
      unlikely: (kwh: string) => `Odpočet sa veľmi líši od ročnej spotreby ${kwh}. Skontrolujte oboje.`,
      heading: (from: string, to: string) =>
        `Spotreba tohto roka smeruje do tarify ${to}. Účtuje sa však dohodnutá tarifa, preto počítame s ${from}.`,
      network: 'Vo vašej cene možno chýba distribúcia, preprava a skladovanie. S nimi by rok stál viac.',
      lastResort:
        'Dodávka poslednej inštancie trvá najviac šesť mesiacov a jej preddavky sa každý mesiac menia. Celý rok pri jej cene je len pomôcka.',
    },
    basis: {
      title: (year: string) => `Rok ${year}`,
      use: 'Spotreba',
      fromReading: (used: string, day: string) =>
        `Do ${day} ste minuli ${used}. Zvyšok odhadujeme z toho a z ročnej spotreby.`,
      firstPoint: 'Len prvé odberné miesto.',
      winters: 'Za miernu zimu berieme o 15 % menej plynu, za studenú o 15 % viac. Sú to príklady, nie hranice.',
      priceEnds: 'Cena je odhad: pri miernej zime berieme jeho dolný koniec, pri studenej horný.',
      cost: 'Náklady s DPH',
      costWithoutAid: 'Náklady s DPH, bez energopomoci',
      current: (name: string) => `Pri vašej súčasnej cene („${name}“).`,
      assumed: (name: string) => `Pri cene „${name}“. Ak platíte inú, zadajte ju a označte ako súčasnú.`,
      yardstick: (name: string) =>
        `Vašu cenu nepoznáme, „${name}“ je len pomôcka. Zadajte svoju a označte ju ako súčasnú.`,
      january: 'V januári sa ceny zvyčajne menia; s tým nepočítame.',
      advances: (count: number, amount: string) => `Preddavky, ${count} × ${amount}`,
    },
    chart: {
      title: 'Náklady a preddavky od začiatku roka',
      titleWithoutAid: 'Náklady bez energopomoci a preddavky od začiatku roka',
      soFar: 'Náklady doteraz',
      ahead: 'Náklady, odhad',
      advances: 'Preddavky',
      note: 'Súčty ku koncu mesiaca, s DPH. Rozdelenie na mesiace je náš model.',
    },
    reading: {
      today: 'Dnešný stav plynomera',
      todayKwh: 'Spotreba od začiatku roka do dneška',
      last: (day: string, figure?: string) =>
        figure ? `Naposledy ${figure} (${day}).` : `Posledný odpočet je z ${day}.`,
      add: 'Pridať odpočet',
      added: 'Dnešný odpočet sme započítali.',
      lessKwh: (earlier: string) => `To je menej než predošlých ${earlier}. Zadajte spotrebu od začiatku roka.`,
      misfit:
        'Stav je nižší než predošlý alebo k uloženým odpočtom nesedí. Ak je správny, pridajte ho priamo medzi ne.',
    },
    saved: {
      take: (kwh: string, day: string) => `Použiť uložené odpočty: ${kwh} do ${day}`,
      inUse: 'Počítame s vašimi uloženými odpočtami.',
      'too-late': 'Vaše uložené odpočty nezahŕňajú začiatok tohto roka, preto ich nevieme použiť.',
      unsettled: 'Vaše uložené odpočty použijeme, keď ich opravíte alebo potvrdíte.',
    },
    over: {
      ended: (day: string) => `Tento zúčtovací rok sa skončil ${day}.`,
      next: 'Začať ďalší, s novými odpočtami',
    },
    keeping: {
      kept: 'Uložené v tomto prehliadači.',
      save: 'Uložiť na nabudúce',
      replace: 'Uložiť namiesto predošlého',
      other: (amount: string) => `Uložený máte iný výpočet, s preddavkom ${amount}.`,
      restore: 'Zobraziť uložený',
      forget: 'Vymazať',
      reallyForget: 'Naozaj vymazať preddavok aj stavy?',
    },
    reminder: {
      download: 'Mesačná pripomienka odpočtu (.ics)',
      file: 'odpocet-plynomera.ics',
      title: 'Odčítať plynomer',
      description: 'Zapíšte stav plynomera a pozrite sa, či vám preddavky stačia:',
    },
  },
  en: {
    prompt: 'Enter your advance, and we estimate whether the settlement will ask for more or give some back.',
    noResult: 'The result will show once you correct the comparison’s fields, such as the yearly consumption.',
    noPrice: 'We cannot estimate the year without a price. Enter yours as an offer and mark it as current.',
    fields: {
      title: 'Sharpen it with a meter reading',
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
      soFarOn: 'Day of the reading',
    },
    faults: {
      'reading-in-future': () => 'This day is in the future. Enter the day on which you read the meter.',
      'reading-outside-year': ({ year }) =>
        `This day is outside the billing year ${en.period(year)}. Correct it, or the year’s first day.`,
      'reading-on-first-day': () =>
        'The year only begins on this day, so it has used no gas yet. Correct one of the dates.',
      'meter-fell': ({ earlier }) =>
        `This is below the earlier ${en.quantity(earlier, 'm³')}, and a meter does not run backwards. If it was replaced, enter the kWh used in place of readings.`,
    },
    yearlySum: {
      doubt: (cost, kwh) =>
        `Is this the sum for a whole year? At ${kwh} the whole year costs about ${cost}. If it really is one payment, check the yearly consumption.`,
      divide: (one) => `It is a year’s, use ${one}`,
      confirm: 'It is one payment',
    },
    answer: {
      toPay: 'At the settlement you will pay',
      toGetBack: 'At the settlement you will get back',
      comesOut: 'It comes out',
      aboutEven: 'about even',
      owed: (amount) => `${amount} to pay`,
      overpaid: (amount) => `${amount} back`,
      ends: {
        weather: (low, high) => `${low} in a mild winter, ${high} in a cold one`,
        price: (low, high) => `${low} at the lower price, ${high} at the higher`,
      },
      evenAdvance: 'the advance that comes out even is',
      exactAdvance: 'the advance nearest to even is',
      remaining: (paid, left) => `${enRemaining(paid, left)} should be`,
      remainingAtFee: (paid, left) => `${enRemaining(paid, left)} can fall as low as the monthly fee,`,
    },
    cases: {
      withAid: 'If you get energopomoc',
      withoutAid: 'If you do not',
      aidUntil: (day) => `Energopomoc is set only until ${day}. If it ends, you move towards the second case.`,
      yearly: (kwh) => `We count with a yearly consumption of ${kwh}.`,
      change: 'Change it',
      samePrice: 'If your price lasts all year',
      aidEnds: (day) => `If energopomoc does not go on after ${day} (an estimate)`,
    },
    warnings: {
      unlikely: (kwh) => `The reading is far from the yearly consumption of ${kwh}. Check both.`,
      heading: (from, to) =>
        `This year is heading into tariff ${to}. The agreed tariff is what is billed, so we count with ${from}.`,
      network: 'Your price may lack distribution, transport and storage. With them the year would cost more.',
      lastResort:
        'Last-resort supply lasts six months at most, and its advances change each month. A whole year at its price is only a yardstick.',
    },
    basis: {
      title: (year) => `The year ${year}`,
      use: 'Consumption',
      fromReading: (used, day) =>
        `By ${day} you had used ${used}. We estimate the rest from that and from the yearly consumption.`,
      firstPoint: 'The first supply point only.',
      winters: 'A mild winter takes 15% less gas, a cold one 15% more. They are examples, not bounds.',
      priceEnds: 'The price is an estimate: the mild winter takes its low end, the cold one its high end.',
      cost: 'Cost of gas with VAT',
      costWithoutAid: 'Cost of gas with VAT, without energopomoc',
      current: (name) => `At your current price (“${name}”).`,
      assumed: (name) => `At the price “${name}”. If you pay another, enter it and mark it as current.`,
      yardstick: (name) =>
        `We do not know your price; “${name}” is only a yardstick. Enter yours and mark it as current.`,
      january: 'Prices usually change in January; we do not allow for that.',
      advances: (count, amount) => `Advances, ${count} × ${amount}`,
    },
    chart: {
      title: 'Cost of gas and advances since the year began',
      titleWithoutAid: 'Cost of gas without energopomoc, and advances, since the year began',
      soFar: 'Cost so far',
      ahead: 'Cost, estimated',
      advances: 'Advances',
      note: 'Totals at each month’s end, with VAT. The split into months is our model.',
    },
    reading: {
      today: 'Today’s meter reading',
      todayKwh: 'Gas used from the year’s start until today',
      last: (day, figure) => (figure ? `Last time ${figure} (${day}).` : `The last reading is of ${day}.`),
      add: 'Add the reading',
      added: 'Today’s reading is counted in.',
      lessKwh: (earlier) => `This is less than the earlier ${earlier}. Enter the gas used since the year began.`,
      misfit: 'This is below the last reading, or does not fit the saved ones. If it is right, add it among them.',
    },
    saved: {
      take: (kwh, day) => `Use the saved readings: ${kwh} by ${day}`,
      inUse: 'We count with your saved readings.',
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
      description: 'Note the meter’s state, and see whether your advances are enough:',
    },
  },
});

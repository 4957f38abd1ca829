/** The prices and the consumption that the answer rests on. */
import { defineMessages } from '../../../../i18n/wording.ts';

export const priceMessages = defineMessages({
  sk: {
    quoted: (name: string) => `„${name}“`,
    wholeYear: (name: string) => `Celý rok počítame s cenou ${name}.`,
    byMonths: (parts: string) => `Počítame ${parts}.`,
    part: (months: string, name: string) => `${months} s cenou ${name}`,
    aided: 's pomocou',
    ofYear: (year: number) => `z roku ${year}`,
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
  en: {
    quoted: (name) => `“${name}”`,
    wholeYear: (name) => `We price the whole year by ${name}.`,
    byMonths: (parts) => `We price ${parts}.`,
    part: (months, name) => `${months} by ${name}`,
    aided: 'with aid',
    ofYear: (year) => `of ${year}`,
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
});

export const warningMessages = defineMessages({
  sk: {
    unlikely: (kwh: string) => `Stav plynomera nesedí s ročnou spotrebou ${kwh}. Skontrolujte oboje.`,
    heading: (from: string, to: string) =>
      `Tohtoročná spotreba vychádza na tarifu ${to}. Platíte však tú dohodnutú, preto počítame s ${from}.`,
    network: 'Vo vašej cene možno chýba distribúcia, preprava a skladovanie. S nimi by rok stál viac.',
    lastResort:
      'Dodávka poslednej inštancie trvá najviac šesť mesiacov a jej preddavky sa každý mesiac menia. Suma za celý rok je len orientačná.',
  },
  en: {
    unlikely: (kwh) => `The reading does not fit a yearly consumption of ${kwh}. Check both.`,
    heading: (from, to) =>
      `This year’s consumption is heading for tariff ${to}. You pay the agreed one, so we use ${from}.`,
    network: 'Your price may lack distribution, transport and storage. With them the year would cost more.',
    lastResort:
      'Last-resort supply lasts six months at most, and its advances change each month. A whole year’s amount is only a guide.',
  },
});

export const basisMessages = defineMessages({
  sk: {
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
    ifAidEnds: 'bez ďalšej pomoci',
  },
  en: {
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
    ifAidEnds: 'with no further aid',
  },
});

import type { NoPrice, Notice } from '../../engine/basics/notices.ts';
import { en, sk } from '../format.ts';
import { defineMessages, enPlural, skPlural, type Wording } from '../wording.ts';

export const noticeMessages = defineMessages<Wording<Notice | NoPrice>>({
  sk: {
    repriced: ({ aboveKwh, tariff, clause }) =>
      `Nad ${sk.quantity(aboveKwh, 'kWh')} sa celé obdobie účtuje v tarife ${tariff} (bod ${clause}).`,
    'over-band-surcharge': ({ tariff, clause }) =>
      `Spotreba je nad hranicou tarify ${tariff}. Môže pribudnúť príplatok za distribúciu, ktorého výšku nepoznáme${clause ? ` (bod ${clause})` : ''}.`,
    'one-off-fee': ({ aboveM3, clause }) =>
      `Nad ${sk.quantity(aboveM3, 'm³')} môže pribudnúť jednorazový poplatok, ak ho vyúčtuje distribúcia. Jeho výšku nepoznáme (bod ${clause}).`,
    'minimum-term': ({ months, clause }) =>
      `Len s viazanosťou aspoň ${skPlural(months, 'mesiac', 'mesiace', 'mesiacov')}${clause ? ` (bod ${clause})` : ''}.`,
    'local-networks': ({ clause }) =>
      `Ak k vám plyn ide ešte cez miestnu sieť inej firmy, pribudnú jej poplatky (bod ${clause}).`,
    'upper-bound': () =>
      'Cenu so štátnou pomocou u tohto dodávateľa nemáme. Pomoc vám tu ostane, takže podľa nás zaplatíte najviac cenu bez nej.',
    'cap-applied': () => 'Cenu za samotný plyn obmedzuje štátny strop.',
    'cap-carried-on': ({ until }) => `Strop poznáme len do ${sk.day(until)}. Suma s ním počíta aj po tomto dni.`,
    'starts-later': ({ firstDay }) => `Cenník platí až od ${sk.day(firstDay)}, no počítame s ním celé obdobie.`,
    'newer-list': ({ firstDay }) => `Od ${sk.day(firstDay)} platí novší cenník, s ktorým tu nepočítame.`,
    'network-added': ({ name, validFrom, outdated }) =>
      `Distribúciu, prepravu a skladovanie sme doplnili z cenníka „${sk.text(name)}“ od ${sk.day(validFrom)}. ${outdated ? 'Sú z iného roka a môžu byť neaktuálne' : 'U vášho dodávateľa sa môžu líšiť'}.`,
    'entered-on': ({ day, outdated }) => `Zadané ${sk.day(day)}${outdated ? ', ceny sa odvtedy mohli zmeniť' : ''}.`,
    'dpi-month': ({ month }) =>
      `Cena závisí od mesiaca, keď sa dodávka začne. Cenník na ${sk.month(month)} nemáme, skutočná cena môže byť celkom iná.`,
    'told-rate': ({ rate }) => `Cena obchodníka ${sk.energyRate(rate)} je z vášho oznámenia od SPP.`,
    'once-included': () => 'Zahŕňa jednorazovú sumu, ktorá sa v ďalšom roku nezopakuje.',
    'implausible-rate': () => 'Cena za kWh je nezvyčajná. Skontrolujte jednotku.',
    'no-network-charges': () =>
      'Pri tejto spotrebe nepoznáme cenu distribúcie, prepravy a skladovania, a teda ani celú cenu.',
    'not-in-force': ({ firstDay }) => `Cenník tejto ponuky máme až od ${sk.day(firstDay)}.`,
    'no-band': ({ upToKwh }) => `Ceny máme len pre spotrebu do ${sk.quantity(upToKwh, 'kWh')} ročne.`,
    'no-such-tariff': ({ group }) => `Tento cenník nemá tarifu číslo ${group}.`,
    'no-tax-rate': ({ day }) => `Nevieme, aké dane platili ${sk.day(day)}.`,
  },
  en: {
    repriced: ({ aboveKwh, tariff, clause }) =>
      `Above ${en.quantity(aboveKwh, 'kWh')} the whole period is billed at tariff ${tariff} (clause ${clause}).`,
    'over-band-surcharge': ({ tariff, clause }) =>
      `Consumption is above the limit of tariff ${tariff}. A distribution surcharge may be added; we do not know its amount${clause ? ` (clause ${clause})` : ''}.`,
    'one-off-fee': ({ aboveM3, clause }) =>
      `Above ${en.quantity(aboveM3, 'm³')} a one-off fee may be added, if the distributor charges it; we do not know its amount (clause ${clause}).`,
    'minimum-term': ({ months, clause }) =>
      `Only with a fixed term of ${enPlural(months, 'month')} or more${clause ? ` (clause ${clause})` : ''}.`,
    'local-networks': ({ clause }) =>
      `If your gas also passes through another company’s local network, its charges are added (clause ${clause}).`,
    'upper-bound': () =>
      'We do not hold this supplier’s price with state aid. You keep the aid here, so we take the price without it as the most that you would pay.',
    'cap-applied': () => 'The state caps the price of the gas itself.',
    'cap-carried-on': ({ until }) =>
      `We know the cap only until ${en.day(until)}. The amount counts it after that day too.`,
    'starts-later': ({ firstDay }) => `The list starts only on ${en.day(firstDay)}. We apply it to the whole period.`,
    'newer-list': ({ firstDay }) => `A newer list, not used here, is in force from ${en.day(firstDay)}.`,
    'network-added': ({ name, validFrom, outdated }) =>
      `We added distribution, transport and storage from “${en.text(name)}” of ${en.day(validFrom)}. ${outdated ? 'They are of another year and may be outdated' : 'Your supplier’s may differ'}.`,
    'entered-on': ({ day, outdated }) =>
      `Entered on ${en.day(day)}${outdated ? '; prices may have changed since' : ''}.`,
    'dpi-month': ({ month }) =>
      `The price depends on the month in which supply starts. We hold no list for ${en.month(month)}, and the real price may be far from this one.`,
    'told-rate': ({ rate }) => `The trader’s price of ${en.energyRate(rate)} is from your notice from SPP.`,
    'once-included': () => 'Includes a one-off amount that will not recur next year.',
    'implausible-rate': () => 'The price per kWh is unusual. Check its unit.',
    'no-network-charges': () =>
      'We do not know distribution, transport and storage at this consumption, so we have no whole price.',
    'not-in-force': ({ firstDay }) => `We hold no list for this offer before ${en.day(firstDay)}.`,
    'no-band': ({ upToKwh }) => `We hold prices only up to ${en.quantity(upToKwh, 'kWh')} a year.`,
    'no-such-tariff': ({ group }) => `This list has no tariff number ${group}.`,
    'no-tax-rate': ({ day }) => `We hold no tax rates for ${en.day(day)}.`,
  },
});

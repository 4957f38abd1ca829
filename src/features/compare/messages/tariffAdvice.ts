import { defineMessages } from '../../../i18n/wording.ts';

export const tariffAdviceMessages = defineMessages({
  sk: {
    choose: 'Vyberte tarifu zo svojej zmluvy alebo faktúry. Zatiaľ počítame s tou, ktorá zodpovedá spotrebe.',
    none: 'Pre túto spotrebu a tarifu nemáme cenník, v ktorom by sa tarify dali porovnať.',
    agreed: (tariff: string, amount: string) => `Tarifa ${tariff}: ${amount} za rok.`,
    fits: 'Zodpovedá vašej spotrebe.',
    other: (tariff: string) => `Tarifa ${tariff}`,
    matching: (tariff: string) => `Tarifa ${tariff}, ktorá zodpovedá spotrebe,`,
    less: (amount: string, difference: string) => `by stála ${amount}, o ${difference} menej.`,
    more: (amount: string, difference: string) => `by stála ${amount}, o ${difference} viac.`,
    same: () => 'by stála rovnako.',
    breakEven: (kwh: string, tariff: string) => `Vyrovnajú sa pri ${kwh} ročne; nad tým je lacnejšia ${tariff}.`,
    never: 'Ich sadzby sa nevyrovnajú pri žiadnej spotrebe.',
    belowBand:
      'Tarifu pod pásmom vašej spotreby neodporúčame, ani keď vychádza lacnejšie: môže pribudnúť príplatok za distribúciu, ktorého výšku nepoznáme.',
    surcharge: 'Bez možného príplatku za prekročenie pásma.',
    when: 'Kedy sa dá tarifa zmeniť',
    rule: 'Raz za 12 mesiacov, na písomnú žiadosť so stavom plynomera. Skôr vtedy, keď zmeníte spotrebiče a dodávateľ to uzná; sezónne používanie sa za zmenu nepovažuje.',
    sources: (clauses: string) => `Tak to určujú cenníky ${clauses}. Pre vás platí vaša zmluva.`,
    clause: (name: string, clause: string) => `„${name}“ (body ${clause})`,
    since: 'Dátum určenia alebo poslednej zmeny tarify',
    allowedNow: (day: string) => `O zmenu už môžete požiadať: 12 mesiacov uplynulo ${day}.`,
    allowedFrom: (day: string) => `O zmenu môžete požiadať od ${day}.`,
    warnings: 'Na čo si dať pozor',
    overBand: (clause: string) =>
      `Prekročenie pásma dohodnutej tarify môže priniesť príplatok za distribúciu (bod ${clause}).`,
    formerS:
      'Miesta s pôvodnou tarifou S9 alebo S10 platia v ZSE cenu obchodníka ako M8 a individuálne sieťové poplatky.',
  },
  en: {
    choose:
      'Choose the tariff on your contract or bill. Until then we count with the one that matches your consumption.',
    none: 'For this consumption and tariff we hold no list in which tariffs could be compared.',
    agreed: (tariff, amount) => `Tariff ${tariff}: ${amount} a year.`,
    fits: 'It matches your consumption.',
    other: (tariff) => `Tariff ${tariff}`,
    matching: (tariff) => `Tariff ${tariff}, which matches your consumption,`,
    less: (amount, difference) => `would cost ${amount}, ${difference} less.`,
    more: (amount, difference) => `would cost ${amount}, ${difference} more.`,
    same: () => 'would cost the same.',
    breakEven: (kwh, tariff) => `They break even at ${kwh} a year; above that, ${tariff} is cheaper.`,
    never: 'Their rates do not break even at any consumption.',
    belowBand:
      'We do not recommend a tariff below your consumption’s band, even where it works out cheaper: a distribution surcharge may be added, and we do not know its amount.',
    surcharge: 'Without a possible surcharge for going above the band.',
    when: 'When the tariff can be changed',
    rule: 'Once in 12 months, on a written request with the meter reading. Sooner if your appliances change and the supplier accepts that; seasonal use does not count as a change.',
    sources: (clauses) => `That is the rule of the lists ${clauses}. Your own contract decides.`,
    clause: (name, clause) => `“${name}” (clauses ${clause})`,
    since: 'My tariff was set or last changed on',
    allowedNow: (day) => `You can ask for a change now: the 12 months were up on ${day}.`,
    allowedFrom: (day) => `You can ask for a change from ${day}.`,
    warnings: 'What to watch for',
    overBand: (clause) => `Going above the agreed tariff’s band can bring a distribution surcharge (clause ${clause}).`,
    formerS: 'At ZSE, points formerly on tariff S9 or S10 pay the trader’s price of M8 and individual network charges.',
  },
});

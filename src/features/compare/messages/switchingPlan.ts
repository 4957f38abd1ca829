/** The dated steps of a change of supplier. */
import type { ChangeRemark } from '../../../engine/comparison/changeAdvice.ts';
import { en, sk } from '../../../i18n/format.ts';
import { defineMessages, type Wording } from '../../../i18n/wording.ts';

export const planMessages = defineMessages({
  sk: {
    steps: {
      sign: 'Podpíšte novú zmluvu',
      withdraw: 'Posledný deň na odstúpenie od novej zmluvy',
      notice: 'Do tohto dňa doručte výpoveď',
      'notice-before-term': 'Posledný deň na doručenie výpovede',
      'old-ends': 'Končí sa stará zmluva',
      'new-starts': 'Môže sa začať nová dodávka',
      reading: 'Do tohto dňa nahláste stav plynomera',
      'regulated-starts': 'Začína platiť regulovaná cena',
    },
    signedEarly: 'Podpis v deň, ktorý ste zadali',
    moveSigning: (day: string) => `Posunúť podpis na ${day}`,
    back: 'Ak sa budete chcieť vrátiť',
  },
  en: {
    steps: {
      sign: 'Sign the new contract',
      withdraw: 'Last day to withdraw',
      notice: 'Deliver notice by this day',
      'notice-before-term': 'Last day to deliver notice',
      'old-ends': 'The old contract ends',
      'new-starts': 'The new supply can start',
      reading: 'Last day to report the reading',
      'regulated-starts': 'The regulated price starts',
    },
    signedEarly: 'Signing on the day that you entered',
    moveSigning: (day) => `Move the signing to ${day}`,
    back: 'If you want to go back',
  },
});

export const changeRemarks = defineMessages<Wording<ChangeRemark>>({
  sk: {
    'signing-ends': ({ day }) =>
      `Samotný podpis ukončí súčasnú zmluvu k ${sk.day(day)}, výpoveď netreba. Platí to aj pri viazanosti. Ak ju máte, najprv ju zaškrtnite vyššie.`,
    'sign-within': ({ period }) =>
      `Podpíšte ju od ${sk.day(period.from)} do ${sk.day(period.to)}. Skorší podpis by súčasnú zmluvu ukončil pred koncom viazanosti, neskorší by regulovanú cenu oddialil. Výpoveď netreba.`,
    'sign-late': () =>
      'Regulovaná cena už nezačne platiť hneď po viazanosti. Každý mesiac čakania ju oddiali o mesiac.',
    'term-cut-short': ({ endsOn, termEndsOn }) =>
      `Podpis v tento deň ukončí súčasnú zmluvu už ${sk.day(endsOn)}, hoci viazanosť máte do ${sk.day(termEndsOn)}. Zákon nehovorí, či za to zaplatíte pokutu.`,
    'sign-regulated': () => 'Dodávateľ má na uzavretie zmluvy 30 dní od vašej žiadosti.',
    'sign-unregulated': () => 'Skontrolujte celú cenu, viazanosť a pokuty.',
    'prove-use': () => 'Doložte vlaňajšiu spotrebu všetkých odberných miest.',
    'prove-status': () => 'Doložte nárok na štátny strop ceny.',
    withdraw: ({ days }) => `Do ${days} dní od podpisu môžete novú zmluvu zrušiť.`,
    'after-notice': () => 'Ak ste už vypovedali starú, musíte uzavrieť inú.',
    notice: ({ regulated }) =>
      `Patrí súčasnému dodávateľovi. Zmluva potom platí ešte ${regulated ? 'dva kalendárne mesiace' : 'jeden kalendárny mesiac'}.`,
    'no-penalty': () => 'Zmluvu na dobu neurčitú vypoviete bez pokuty.',
    'notice-before-term': () => 'Dva mesiace pred koncom zmluvy.',
    'notice-missed': () =>
      'Výpoveď treba doručiť dva mesiace pred koncom zmluvy. Ak ste to nestihli, termíny nižšie nemusia platiť: pred podpisom sa dodávateľa opýtajte, kedy môžete odísť.',
    'old-ends': () => 'Odfoťte si plynomer.',
    'check-renewal': () => 'Vopred si overte, či sa zmluva nepredĺži sama.',
    'switched-by': ({ day }) => `Zmena je bezplatná a trvá najviac tri týždne, teda do ${sk.day(day)}.`,
    reading: () => 'Máte na to päť dní od zmeny.',
    gap: ({ period }) => `Na dni ${sk.period(period)} si s dodávateľom dohodnite inú cenu: regulovaná ešte neplatí.`,
    'regulated-starts': () => 'Platí od prvého dňa tretieho mesiaca po podpise.',
    'aid-ends': ({ day }) => `Energopomoc stratíte v prvý deň s neregulovanou cenou, teda ${sk.day(day)}.`,
    'aid-may-end': ({ day }) =>
      `Ak máte energopomoc, stratíte ju v prvý deň s neregulovanou cenou, teda ${sk.day(day)}.`,
    'cap-doubt': () => 'Pred podpisom si overte, či pri neregulovanej cene neprídete o štátny strop.',
    'aid-stays': () => 'Regulovanú cenu iného dodávateľa zákon neuvádza ako dôvod na stratu energopomoci.',
    'back-regulated': ({ signedOn, from }) =>
      `O regulovanú cenu môžete požiadať kedykoľvek. Platí od tretieho mesiaca po podpise: ak podpíšete ${sk.day(signedOn)}, tak od ${sk.day(from)}.`,
    'back-penalty': () =>
      'Samotný podpis ukončí neregulovanú zmluvu, aj tú s viazanosťou. Zákon nehovorí, či za to zaplatíte pokutu.',
    'back-aid': () => 'Energopomoc dostanete, až keď štát znova posúdi váš nárok.',
    'back-judged': ({ day }) => `Ak ju predĺži, pre ďalší rok rozhoduje stav k ${sk.day(day)}.`,
  },
  en: {
    'signing-ends': ({ day }) =>
      `Signing itself ends your current contract on ${en.day(day)}, with no notice. That goes for a fixed term too: if you have one, tick it in the form before you sign.`,
    'sign-within': ({ period }) =>
      `Sign between ${en.day(period.from)} and ${en.day(period.to)}. Signing sooner would end your current contract before its term, and signing later would delay the regulated price. No notice is needed.`,
    'sign-late': () =>
      'The regulated price can no longer follow straight on from your term. Each month of waiting delays it by a month.',
    'term-cut-short': ({ endsOn, termEndsOn }) =>
      `Signing on this day ends your current contract on ${en.day(endsOn)}, although its term runs to ${en.day(termEndsOn)}. The law does not say whether you then owe a penalty.`,
    'sign-regulated': () => 'The supplier has 30 days from your request to sign.',
    'sign-unregulated': () => 'Check the whole price, the term and any penalties.',
    'prove-use': () => 'Prove last year’s use over all your supply points.',
    'prove-status': () => 'Prove your right to the state’s price cap.',
    withdraw: ({ days }) => `You can cancel the new contract within ${days} days of signing.`,
    'after-notice': () => 'If you have given notice on the old one, you will need another.',
    notice: ({ regulated }) =>
      `It goes to your current supplier. The contract then runs for ${regulated ? 'two more calendar months' : 'one more calendar month'}.`,
    'no-penalty': () => 'There is no penalty for ending an open-ended contract.',
    'notice-before-term': () => 'Two months before the contract ends.',
    'notice-missed': () =>
      'Notice is due two months before the contract ends. If you missed that, the dates below may not hold: ask your supplier when you can leave before you sign.',
    'old-ends': () => 'Photograph your meter.',
    'check-renewal': () => 'Check beforehand that it does not renew by itself.',
    'switched-by': ({ day }) => `The switch is free and takes three weeks at most, so until ${en.day(day)}.`,
    reading: () => 'You have five days from the switch.',
    gap: ({ period }) =>
      `Agree another price with the supplier for ${en.period(period)}: the regulated one does not apply yet.`,
    'regulated-starts': () => 'It starts on the first of the third month after signing.',
    'aid-ends': ({ day }) => `You lose energopomoc on the first day of unregulated supply, ${en.day(day)}.`,
    'aid-may-end': ({ day }) =>
      `If you have energopomoc, you lose it on the first day of unregulated supply, ${en.day(day)}.`,
    'cap-doubt': () => 'Before you sign, check whether an unregulated price costs you the price cap.',
    'aid-stays': () =>
      'The law does not list a move to another supplier’s regulated price as a ground for losing energopomoc.',
    'back-regulated': ({ signedOn, from }) =>
      `You can ask for a regulated price at any time. It starts in the third month after signing: signed on ${en.day(signedOn)}, from ${en.day(from)}.`,
    'back-penalty': () =>
      'Signing itself ends an unregulated contract, even one with a fixed term. The law does not say whether you then owe a penalty.',
    'back-aid': () => 'Energopomoc returns only on reassessment.',
    'back-judged': ({ day }) => `If it continues, the next year’s is judged as at ${en.day(day)}.`,
  },
});

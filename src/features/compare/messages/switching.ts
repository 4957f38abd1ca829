import { defineMessages } from '../../../i18n/wording.ts';

export const switchMessages = defineMessages({
  sk: {
    from: 'Teraz mám',
    to: 'Chcem prejsť na',
    fromOptions: {
      regulated: 'regulovanú cenu',
      unregulated: 'neregulovanú cenu',
      'last-resort': 'dodávku poslednej inštancie (DPI)',
    },
    toOptions: { regulated: 'regulovanú cenu', unregulated: 'neregulovanú cenu' },
    fromHint: 'Nájdete to v zmluve. Regulovanú cenu schvaľuje štátny úrad, neregulovanú určuje dodávateľ.',
    signedOn: 'Deň podpisu novej zmluvy',
    fixed: 'Súčasná zmluva má viazanosť (je na dobu určitú)',
    termEndsOn: 'Jej posledný deň',
    termMissing: 'Zadajte ho a ukážeme termíny.',
    termOver: 'Tento deň je skôr než podpis. Ak sa zmluva predĺžila, zadajte jej nový koniec.',
    doorstep: 'Ponuka je od nepozvaného predajcu alebo z predajnej akcie',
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
    signingEnds: (day: string) =>
      `Samotný podpis ukončí súčasnú zmluvu k ${day}, výpoveď netreba. Platí to aj pri viazanosti. Ak ju máte, najprv ju zaškrtnite vyššie.`,
    signWithin: (first: string, last: string) =>
      `Podpíšte ju od ${first} do ${last}. Skorší podpis by súčasnú zmluvu ukončil pred koncom viazanosti, neskorší by regulovanú cenu oddialil. Výpoveď netreba.`,
    signLate: 'Regulovaná cena už nezačne platiť hneď po viazanosti. Každý mesiac čakania ju oddiali o mesiac.',
    termCutShort: (ends: string, term: string) =>
      `Podpis v tento deň ukončí súčasnú zmluvu už ${ends}, hoci viazanosť máte do ${term}. Zákon nehovorí, či za to zaplatíte pokutu.`,
    moveSigning: (day: string) => `Posunúť podpis na ${day}`,
    signRegulated: 'Dodávateľ má na uzavretie zmluvy 30 dní od vašej žiadosti.',
    signUnregulated: 'Skontrolujte celú cenu, viazanosť a pokuty.',
    proveUse: 'Doložte vlaňajšiu spotrebu všetkých odberných miest.',
    proveStatus: 'Doložte nárok na štátny strop ceny.',
    withdraw: (days: number) => `Do ${days} dní od podpisu môžete novú zmluvu zrušiť.`,
    afterNotice: 'Ak ste už vypovedali starú, musíte uzavrieť inú.',
    notice: (regulated: boolean) =>
      `Patrí súčasnému dodávateľovi. Zmluva potom platí ešte ${regulated ? 'dva kalendárne mesiace' : 'jeden kalendárny mesiac'}.`,
    noticeBeforeTerm: 'Dva mesiace pred koncom zmluvy.',
    noticeMissed:
      'Výpoveď treba doručiť dva mesiace pred koncom zmluvy. Ak ste to nestihli, termíny nižšie nemusia platiť: pred podpisom sa dodávateľa opýtajte, kedy môžete odísť.',
    oldEnds: 'Odfoťte si plynomer.',
    checkRenewal: 'Vopred si overte, či sa zmluva nepredĺži sama.',
    newStarts: (latest: string) => `Zmena je bezplatná a trvá najviac tri týždne, teda do ${latest}.`,
    reading: 'Máte na to päť dní od zmeny.',
    gap: (days: string) => `Na dni ${days} si s dodávateľom dohodnite inú cenu: regulovaná ešte neplatí.`,
    regulatedStarts: 'Platí od prvého dňa tretieho mesiaca po podpise.',
    aidEnds: {
      yes: (day: string) => `Energopomoc stratíte v prvý deň s neregulovanou cenou, teda ${day}.`,
      unsaid: (day: string) => `Ak máte energopomoc, stratíte ju v prvý deň s neregulovanou cenou, teda ${day}.`,
    },
    capDoubt: 'Pred podpisom si overte, či pri neregulovanej cene neprídete o štátny strop.',
    aidStays: 'Regulovanú cenu iného dodávateľa zákon neuvádza ako dôvod na stratu energopomoci.',
    penalty: {
      title: 'Ak odídete pred koncom viazanosti',
      unsettled: 'Zákon nehovorí, či sa pokuta platí aj pri prechode na regulovanú cenu.',
      rule: {
        household:
          'Pokutu smie dodávateľ žiadať, len ak máte dohodnutú aj pevnú cenu. Najviac sú to tri mesačné platby bez poplatkov za distribúciu.',
        business:
          'Malý podnik platí pokutu, len ak má aj pevnú cenu, a to najviac tri mesačné platby bez distribúcie. Pre väčšiu firmu platí, čo je v zmluve.',
      },
      payment: 'Mesačná platba s DPH',
      guessed: 'Odhadli sme ju zo spotreby. Zadajte svoj preddavok.',
      largest: { household: 'Najvyššia pokuta', business: 'Najvyššia pokuta pre malý podnik' },
      about: (amount: string) => `asi ${amount}`,
      under: (amount: string) => `menej než ${amount}`,
      less: (amount: string) => `Odpočítali sme distribúciu, asi ${amount} mesačne.`,
    },
    noPenalty: 'Zmluvu na dobu neurčitú vypoviete bez pokuty.',
    priceChange:
      'Zmenu ceny vám dodávateľ musí oznámiť 30 dní vopred. Ak výpoveď doručíte aspoň 15 dní pred zmenou, odídete bez pokuty.',
    back: {
      title: 'Ak sa budete chcieť vrátiť',
      penalty:
        'Samotný podpis ukončí neregulovanú zmluvu, aj tú s viazanosťou. Zákon nehovorí, či za to zaplatíte pokutu.',
      regulated: (signed: string, from: string) =>
        `O regulovanú cenu môžete požiadať kedykoľvek. Platí od tretieho mesiaca po podpise: ak podpíšete ${signed}, tak od ${from}.`,
      aid: 'Energopomoc dostanete, až keď štát znova posúdi váš nárok.',
      judgedOn: (day: string) => `Ak ju predĺži, pre ďalší rok rozhoduje stav k ${day}.`,
    },
    lastResort:
      'Dodávku poslednej inštancie ukončíte podpisom novej zmluvy. Čakanie na regulovanú cenu vtedy zákon neurčuje.',
    lastResortLink: 'Čo urobiť a dokedy',
    source: 'Podľa zákona 251/2012 o energetike, § 17 až 17d, a zákona 260/2025 o energopomoci.',
  },
  en: {
    from: 'I now have',
    to: 'I want to move to',
    fromOptions: {
      regulated: 'a regulated price',
      unregulated: 'an unregulated price',
      'last-resort': 'last resort (DPI)',
    },
    toOptions: { regulated: 'a regulated price', unregulated: 'an unregulated price' },
    fromHint:
      'Your contract says which. A regulated price is approved by the state, an unregulated one set by the supplier.',
    signedOn: 'Day of signing the new contract',
    fixed: 'My current contract has a fixed term',
    termEndsOn: 'Its last day',
    termMissing: 'Enter it to see the dates.',
    termOver: 'This day is before the signing. If the contract was extended, enter its new end.',
    doorstep: 'The offer came from an uninvited seller or a sales event',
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
    signingEnds: (day) =>
      `Signing itself ends your current contract on ${day}, with no notice. That goes for a fixed term too: if you have one, tick it in the form before you sign.`,
    signWithin: (first, last) =>
      `Sign between ${first} and ${last}. Signing sooner would end your current contract before its term, and signing later would delay the regulated price. No notice is needed.`,
    signLate:
      'The regulated price can no longer follow straight on from your term. Each month of waiting delays it by a month.',
    termCutShort: (ends, term) =>
      `Signing on this day ends your current contract on ${ends}, although its term runs to ${term}. The law does not say whether you then owe a penalty.`,
    moveSigning: (day) => `Move the signing to ${day}`,
    signRegulated: 'The supplier has 30 days from your request to sign.',
    signUnregulated: 'Check the whole price, the term and any penalties.',
    proveUse: 'Prove last year’s use over all your supply points.',
    proveStatus: 'Prove your right to the state’s price cap.',
    withdraw: (days) => `You can cancel the new contract within ${days} days of signing.`,
    afterNotice: 'If you have given notice on the old one, you will need another.',
    notice: (regulated) =>
      `It goes to your current supplier. The contract then runs for ${regulated ? 'two more calendar months' : 'one more calendar month'}.`,
    noticeBeforeTerm: 'Two months before the contract ends.',
    noticeMissed:
      'Notice is due two months before the contract ends. If you missed that, the dates below may not hold: ask your supplier when you can leave before you sign.',
    oldEnds: 'Photograph your meter.',
    checkRenewal: 'Check beforehand that it does not renew by itself.',
    newStarts: (latest) => `The switch is free and takes three weeks at most, so until ${latest}.`,
    reading: 'You have five days from the switch.',
    gap: (days) => `Agree another price with the supplier for ${days}: the regulated one does not apply yet.`,
    regulatedStarts: 'It starts on the first of the third month after signing.',
    aidEnds: {
      yes: (day) => `You lose energopomoc on the first day of unregulated supply, ${day}.`,
      unsaid: (day) => `If you have energopomoc, you lose it on the first day of unregulated supply, ${day}.`,
    },
    capDoubt: 'Before you sign, check whether an unregulated price costs you the price cap.',
    aidStays: 'The law does not list a move to another supplier’s regulated price as a ground for losing energopomoc.',
    penalty: {
      title: 'If you leave before the term ends',
      unsettled: 'The law does not say whether a move to the regulated price brings a penalty.',
      rule: {
        household:
          'A penalty is allowed only if your price is fixed too, and is at most three monthly payments without distribution.',
        business:
          'A small enterprise pays a penalty only if its price is fixed too, and at most three monthly payments without distribution. A larger one goes by its contract.',
      },
      payment: 'Monthly payment with VAT',
      guessed: 'Our estimate from your consumption. Replace it with your advance.',
      largest: { household: 'Largest penalty', business: 'Largest penalty for a small enterprise' },
      about: (amount) => `about ${amount}`,
      under: (amount) => `under ${amount}`,
      less: (amount) => `We took off distribution, about ${amount} a month.`,
    },
    noPenalty: 'There is no penalty for ending an open-ended contract.',
    priceChange:
      'A price change must be announced 30 days ahead. You can then leave free by notice delivered at least 15 days before it.',
    back: {
      title: 'If you want to go back',
      penalty:
        'Signing itself ends an unregulated contract, even one with a fixed term. The law does not say whether you then owe a penalty.',
      regulated: (signed, from) =>
        `You can ask for a regulated price at any time. It starts in the third month after signing: signed on ${signed}, from ${from}.`,
      aid: 'Energopomoc returns only on reassessment.',
      judgedOn: (day) => `If it continues, the next year’s is judged as at ${day}.`,
    },
    lastResort: 'A new contract takes you off last resort. The law states no wait for a regulated price.',
    lastResortLink: 'The dates for last resort',
    source: 'By the Energy Act 251/2012, §§ 17 to 17d, and Act 260/2025 on energopomoc.',
  },
});

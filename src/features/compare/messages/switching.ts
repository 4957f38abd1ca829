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
    fixed: 'Terajšiu zmluvu mám na dobu určitú (s viazanosťou)',
    termEndsOn: 'Jej posledný deň',
    termMissing: 'Zadajte ho a ukážeme termíny.',
    termOver: 'Tento deň je pred podpisom. Ak sa zmluva predĺžila, zadajte jej nový koniec.',
    doorstep: 'Ponuku priniesol nepozvaný predajca alebo predajná akcia',
    steps: {
      sign: 'Podpíšte novú zmluvu',
      withdraw: 'Posledný deň na odstúpenie od novej zmluvy',
      notice: 'Do tohto dňa doručte výpoveď',
      'notice-before-term': 'Najneskôr doručte výpoveď',
      'old-ends': 'Končí sa stará zmluva',
      'new-starts': 'Môže sa začať nová dodávka',
      reading: 'Najneskôr nahláste stav plynomera',
      'regulated-starts': 'Začína platiť regulovaná cena',
    },
    signedEarly: 'Podpis v deň, ktorý ste zadali',
    signingEnds: (day: string) =>
      `Samotný podpis ukončí terajšiu zmluvu k ${day}, výpoveď netreba. Platí to aj pri viazanosti: ak ju máte, pred podpisom ju zaškrtnite vo formulári.`,
    signWithin: (first: string, last: string) =>
      `Podpíšte ju od ${first} do ${last}. Skorší podpis by terajšiu zmluvu ukončil pred koncom viazanosti, neskorší by regulovanú cenu oddialil. Výpoveď netreba.`,
    signLate: 'Regulovaná cena už nestihne nadviazať na koniec viazanosti. Každý mesiac čakania ju oddiali o mesiac.',
    termCutShort: (ends: string, term: string) =>
      `Podpis v tento deň ukončí terajšiu zmluvu už ${ends}, hoci viazanosť máte do ${term}. Zákon nehovorí, či za to zaplatíte pokutu.`,
    moveSigning: (day: string) => `Posunúť podpis na ${day}`,
    signRegulated: 'Dodávateľ má na uzavretie zmluvy 30 dní od vašej žiadosti.',
    signUnregulated: 'Skontrolujte celú cenu, viazanosť a pokuty.',
    proveUse: 'Doložte vlaňajšiu spotrebu všetkých odberných miest.',
    proveStatus: 'Doložte, že máte nárok na cenový strop.',
    withdraw: (days: number) => `Do ${days} dní od podpisu môžete novú zmluvu zrušiť.`,
    afterNotice: 'Ak ste starú už vypovedali, dohodnite si inú dodávku.',
    notice: (regulated: boolean) =>
      `Dostať ju musí terajší dodávateľ. Zmluva potom platí ešte ${regulated ? 'dva celé mesiace' : 'jeden celý mesiac'}.`,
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
      yes: (day: string) => `Energopomoc stratíte prvým dňom neregulovanej dodávky, teda ${day}.`,
      unsaid: (day: string) => `Ak máte energopomoc, stratíte ju prvým dňom neregulovanej dodávky, teda ${day}.`,
    },
    capDoubt: 'Pred podpisom si overte, či pri neregulovanej cene neprídete o cenový strop.',
    aidStays: 'Zákon nehovorí, že by ste prechodom na regulovanú cenu iného dodávateľa prišli o energopomoc.',
    penalty: {
      title: 'Ak odídete pred koncom viazanosti',
      unsettled: 'Či sa pokuta platí aj pri prechode na regulovanú cenu, zákon nehovorí.',
      rule: {
        household:
          'Pokutu smie dodávateľ žiadať, len ak máte dohodnutú aj pevnú cenu. Najviac sú to tri mesačné platby bez poplatkov za distribúciu.',
        business:
          'Malý podnik platí pokutu, len ak má aj pevnú cenu, a to najviac tri mesačné platby bez distribúcie. Pre väčšiu firmu platí, čo je v zmluve.',
      },
      payment: 'Mesačná platba s DPH',
      guessed: 'Náš odhad zo spotreby. Prepíšte ho svojím preddavkom.',
      largest: { household: 'Najvyššia pokuta', business: 'Najvyššia pokuta pre malý podnik' },
      about: (amount: string) => `asi ${amount}`,
      under: (amount: string) => `menej než ${amount}`,
      less: (amount: string) => `Odpočítali sme distribúciu, asi ${amount} mesačne.`,
    },
    noPenalty: 'Zmluvu na dobu neurčitú vypoviete bez pokuty.',
    priceChange:
      'Zmenu ceny vám dodávateľ musí oznámiť 30 dní vopred. Vtedy odídete zadarmo, ak výpoveď doručíte 15 dní pred zmenou.',
    back: {
      title: 'Cesta späť',
      penalty:
        'Samotný podpis ukončí neregulovanú zmluvu, aj tú s viazanosťou. Zákon nehovorí, či za to zaplatíte pokutu.',
      regulated: (signed: string, from: string) =>
        `O regulovanú cenu môžete požiadať kedykoľvek. Platí od tretieho mesiaca po podpise: pri podpise ${signed} od ${from}.`,
      aid: 'Energopomoc sa vráti len po novom posúdení.',
      judgedOn: (day: string) => `Ak bude pokračovať, nárok na ďalší rok sa posúdi k ${day}.`,
    },
    lastResort:
      'Dodávku poslednej inštancie ukončíte podpisom novej zmluvy. Zákon vtedy pre regulovanú cenu neurčuje čakaciu lehotu.',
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
    fixed: 'My present contract has a fixed term',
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
      `Signing itself ends your present contract on ${day}, with no notice. That goes for a fixed term too: if you have one, tick it in the form before you sign.`,
    signWithin: (first, last) =>
      `Sign between ${first} and ${last}. Signing sooner would end your present contract before its term, and signing later would delay the regulated price. No notice is needed.`,
    signLate:
      'The regulated price can no longer follow straight on from your term. Each month of waiting delays it by a month.',
    termCutShort: (ends, term) =>
      `Signing on this day ends your present contract on ${ends}, although its term runs to ${term}. The law does not say whether you then owe a penalty.`,
    moveSigning: (day) => `Move the signing to ${day}`,
    signRegulated: 'The supplier has 30 days from your request to sign.',
    signUnregulated: 'Check the whole price, the term and any penalties.',
    proveUse: 'Prove last year’s use over all your supply points.',
    proveStatus: 'Prove that you are a protected customer.',
    withdraw: (days) => `You can cancel the new contract within ${days} days of signing.`,
    afterNotice: 'If you have given notice on the old one, arrange other supply.',
    notice: (regulated) =>
      `To your present supplier. It runs for ${regulated ? 'two months' : 'one month'} from the first of the next month.`,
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
      'A price change must be announced 30 days ahead. You can then leave free by notice delivered 15 days before it.',
    back: {
      title: 'The way back',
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

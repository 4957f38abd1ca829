import { defineMessages } from '../../../i18n/wording.ts';

export const switchMessages = defineMessages({
  sk: {
    from: 'Teraz mám',
    to: 'Chcem prejsť na',
    fromOptions: {
      regulated: 'regulovanú cenu',
      unregulated: 'neregulovanú cenu',
      'last-resort': 'poslednú inštanciu (DPI)',
    },
    toOptions: { regulated: 'regulovanú cenu', unregulated: 'neregulovanú cenu' },
    fromHint: 'Nájdete to v zmluve.',
    signedOn: 'Deň podpisu novej zmluvy',
    fixed: 'Terajšiu zmluvu mám na dobu určitú',
    termEndsOn: 'Jej posledný deň',
    termMissing: 'Zadajte ho a ukážeme termíny.',
    termOver: 'Tento deň je pred podpisom. Ak sa zmluva predĺžila, zadajte jej nový koniec.',
    doorstep: 'Ponuku priniesol nepozvaný predajca alebo predajná akcia',
    steps: {
      sign: 'Podpíšte novú zmluvu',
      withdraw: 'Posledný deň na odstúpenie',
      notice: 'Do tohto dňa doručte výpoveď',
      'notice-next-month': 'Do tohto dňa doručte výpoveď',
      'notice-before-term': 'Najneskôr doručte výpoveď',
      'old-ends': 'Končí sa stará zmluva',
      'new-starts': 'Môže sa začať nová dodávka',
      reading: 'Najneskôr nahláste stav plynomera',
      'regulated-starts': 'Začína platiť regulovaná cena',
    },
    signRegulated: 'Dodávateľ ju uzavrie do 30 dní od žiadosti. Regulovaná cena platí od tretieho mesiaca po podpise.',
    signUnregulated: 'Skontrolujte celú cenu, viazanosť a pokuty.',
    proveUse: 'Doložte vlaňajšiu spotrebu všetkých odberných miest.',
    proveStatus: 'Doložte, že patríte medzi chránených odberateľov.',
    withdraw: (doorstep: boolean) =>
      `Do ${doorstep ? 30 : 14} dní od podpisu si to môžete rozmyslieť. Ak ste už dali výpoveď, zaistite si inú dodávku.`,
    notice: (regulated: boolean) =>
      `Terajšiemu dodávateľovi. Lehota je ${regulated ? 'dva mesiace' : 'jeden mesiac'} a plynie od prvého dňa ďalšieho mesiaca.`,
    noticeNextMonth: (first: string) =>
      `Nie však pred ${first}: lehota je mesiac a zmluva by sa skončila skôr, než začne platiť regulovaná cena.`,
    noticeBeforeTerm: 'Dva mesiace pred koncom zmluvy.',
    noticeMissed:
      'Výpoveď treba doručiť dva mesiace pred koncom zmluvy. Ak ste to nestihli, termíny nižšie nemusia platiť: pred podpisom sa dodávateľa opýtajte, kedy môžete odísť.',
    oldEnds: 'Odfoťte si plynomer.',
    checkRenewal: 'Vopred si v nej overte, či sa nepredĺži sama.',
    newStarts: (latest: string) => `Zmena je bezplatná a trvá najviac tri týždne, teda do ${latest}.`,
    reading: 'Máte na to päť dní od zmeny.',
    regulatedStarts: 'Na dni od konca starej zmluvy si dohodnite inú cenu.',
    aidEnds: {
      yes: (day: string) => `Energopomoc stratíte prvým dňom neregulovanej dodávky, teda ${day}.`,
      unsaid: (day: string) => `Ak máte energopomoc, stratíte ju prvým dňom neregulovanej dodávky, teda ${day}.`,
    },
    capDoubt: 'Pred podpisom si overte, či pri neregulovanej cene neprídete o cenový strop.',
    aidStays: 'Prechod na regulovanú cenu iného dodávateľa zákon medzi dôvodmi straty energopomoci neuvádza.',
    penalty: {
      title: 'Ak odídete pred koncom zmluvy',
      rule: {
        household:
          'Pokuta je možná, len ak máte aj pevnú cenu, a je najviac vo výške troch mesačných platieb bez distribúcie.',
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
      penalty: {
        household:
          'Za skorší odchod zo zmluvy s viazanosťou a pevnou cenou hrozí pokuta až tri mesačné platby bez distribúcie.',
        business:
          'Za skorší odchod zo zmluvy s viazanosťou a pevnou cenou hrozí pokuta, malému podniku najviac tri mesačné platby bez distribúcie.',
      },
      regulated: (signed: string, from: string) =>
        `O regulovanú cenu môžete požiadať kedykoľvek. Platí od tretieho mesiaca po podpise: pri podpise ${signed} od ${from}.`,
      aid: (day: string) =>
        `Energopomoc sa vráti len po novom posúdení. Ak bude pokračovať, nárok na ďalší rok sa posúdi k ${day}.`,
    },
    lastResort: 'Z poslednej inštancie odídete novou zmluvou. Pri prechode na regulovanú cenu zákon čakanie neuvádza.',
    lastResortLink: 'Termíny pre poslednú inštanciu',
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
    fromHint: 'Your contract says which.',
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
      'notice-next-month': 'Deliver notice by this day',
      'notice-before-term': 'Last day to deliver notice',
      'old-ends': 'The old contract ends',
      'new-starts': 'The new supply can start',
      reading: 'Last day to report the reading',
      'regulated-starts': 'The regulated price starts',
    },
    signRegulated:
      'The supplier signs within 30 days of your request. The regulated price starts in the third month after signing.',
    signUnregulated: 'Check the whole price, the term and any penalties.',
    proveUse: 'Prove last year’s use over all your supply points.',
    proveStatus: 'Prove that you are a protected customer.',
    withdraw: (doorstep) =>
      `You can change your mind within ${doorstep ? 30 : 14} days of signing. If you have given notice, arrange other supply.`,
    notice: (regulated) =>
      `To your present supplier. It runs for ${regulated ? 'two months' : 'one month'} from the first of the next month.`,
    noticeNextMonth: (first) =>
      `But not before ${first}: it runs for a month, and the contract would end before the regulated price starts.`,
    noticeBeforeTerm: 'Two months before the contract ends.',
    noticeMissed:
      'Notice is due two months before the contract ends. If you missed that, the dates below may not hold: ask your supplier when you can leave before you sign.',
    oldEnds: 'Photograph your meter.',
    checkRenewal: 'Check beforehand that it does not renew by itself.',
    newStarts: (latest) => `The switch is free and takes three weeks at most, so until ${latest}.`,
    reading: 'You have five days from the switch.',
    regulatedStarts: 'Agree another price for the days after the old contract ends.',
    aidEnds: {
      yes: (day) => `You lose energopomoc on the first day of unregulated supply, ${day}.`,
      unsaid: (day) => `If you have energopomoc, you lose it on the first day of unregulated supply, ${day}.`,
    },
    capDoubt: 'Before you sign, check whether an unregulated price costs you the price cap.',
    aidStays: 'The law does not list a move to another supplier’s regulated price as a ground for losing energopomoc.',
    penalty: {
      title: 'If you leave before the term ends',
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
      penalty: {
        household:
          'Leaving a fixed term with a fixed price early can cost up to three monthly payments without distribution.',
        business:
          'Leaving a fixed term with a fixed price early can cost a penalty: for a small enterprise, at most three monthly payments without distribution.',
      },
      regulated: (signed, from) =>
        `You can ask for a regulated price at any time. It starts in the third month after signing: signed on ${signed}, from ${from}.`,
      aid: (day) =>
        `Energopomoc returns only on reassessment. If it continues, the next year’s is judged as at ${day}.`,
    },
    lastResort: 'A new contract takes you off last resort. The law states no wait for a regulated price.',
    lastResortLink: 'The dates for last resort',
    source: 'By the Energy Act 251/2012, §§ 17 to 17d, and Act 260/2025 on energopomoc.',
  },
});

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
    priceChange:
      'Zmenu ceny vám dodávateľ musí oznámiť 30 dní vopred. Ak výpoveď doručíte aspoň 15 dní pred zmenou, odídete bez pokuty.',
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
    priceChange:
      'A price change must be announced 30 days ahead. You can then leave free by notice delivered at least 15 days before it.',
    lastResort: 'A new contract takes you off last resort. The law states no wait for a regulated price.',
    lastResortLink: 'The dates for last resort',
    source: 'By the Energy Act 251/2012, §§ 17 to 17d, and Act 260/2025 on energopomoc.',
  },
});

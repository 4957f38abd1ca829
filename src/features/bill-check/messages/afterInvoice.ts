import { defineMessages, enPlural, skPlural } from '../../../i18n/wording.ts';

export const afterInvoiceMessages = defineMessages({
  sk: {
    terms: 'Čísla bodov sú z podmienok poslednej inštancie. Vaša zmluva môže určovať iné lehoty.',
    advance: {
      title: 'Aký preddavok je primeraný',
      monthly: 'Mesačný preddavok s DPH',
      basis: (parts: number, year: string, kwh: string) => `Je to 1/${parts} ročnej sumy ${year} pri spotrebe ${kwh}.`,
      rule: {
        household: 'Jedenástinu určuje vyhláška 208/2023, § 20 ods. 2.',
        business: 'Dvanástinu len predpokladáme, firme preddavky určuje zmluva.',
      },
      floor: 'Preddavok nebýva nižší než mesačný poplatok.',
      successor: (name: string) => `Tu počítame s ponukou „${name}“.`,
      scaled: 'Ročnú spotrebu sme odhadli z tohto obdobia.',
      byMonth:
        'V poslednej inštancii závisí preddavok od očakávanej spotreby v mesiaci (body 8.5 a 8.6). Sumy sú s DPH.',
      ended: 'Šesť mesiacov poslednej inštancie sa týmto obdobím končí. Ďalší preddavok sa určí z cien novej zmluvy.',
    },
    due: {
      title: 'Splatnosť a úrok z omeškania',
      issuedOn: 'Dátum vystavenia',
      issuedHint: 'Splatnosť je o 14 dní (bod 8.9).',
      dueOn: 'Splatnosť na faktúre, ak je iná',
      beforeIssue: 'Splatnosť nemôže byť skôr než vystavenie.',
      paidOn: 'Deň zaplatenia',
      payBy: {
        customer: 'Peniaze musia byť u dodávateľa do',
        supplier: 'Dodávateľ vám má vrátiť preplatok do',
        either: 'Faktúra je splatná',
      },
      moved: (day: string) => `${day} nie je pracovný deň, termín sa preto posúva (bod 8.19).`,
      payNote: {
        customer: 'Zaplatiť treba, aj keď reklamujete (bod 8.18).',
        supplier: 'Platí to, ak voči nemu nemáte iný splatný dlh (bod 8.16).',
        either:
          'Nedoplatok dovtedy platíte vy, aj keď reklamujete. Preplatok dovtedy vracia dodávateľ (body 8.16 a 8.18).',
      },
      nothingOwed: 'Preddavky pokryli celú sumu, takže nič nedoplácate, ani úrok.',
      inTime: 'Platba v tento deň je načas, bez úroku.',
      fixed: 'Pevný úrok: sadzba ECB + 9 bodov (inak + 8 bodov, mení sa každý polrok)',
      ecb: (day: string) => `Základná sadzba ECB k ${day}`,
      ecbHint: 'Sadzbu Európskej centrálnej banky nájdete na webe Národnej banky Slovenska.',
      needEcb: 'Úrok vypočítame, keď zadáte sadzbu ECB.',
      carried: 'Pre polroky bez zadanej sadzby počítame s poslednou zadanou.',
      interest: 'Úrok z omeškania',
      basis: (amount: string, days: number) =>
        `Z ${amount} za ${skPlural(days, 'deň', 'dni', 'dní')}; rok počítame na 365 dní, priestupný na 366.`,
      yearly: 'ročne',
      law: {
        household: 'Sadzba ECB z prvého dňa omeškania plus 5 percentuálnych bodov (nariadenie vlády 87/1995, § 3).',
        business: 'Podľa nariadenia vlády 21/2013.',
      },
      flatCosts: 'Jednorazová náhrada nákladov',
    },
    dispute: {
      title: 'Reklamácia a spor na ÚRSO',
      how: {
        household:
          'Najprv faktúru reklamujte u dodávateľa. Odpovedať má do 30 dní, v zložitom prípade do troch mesiacov. Ak s výsledkom nesúhlasíte, do roka môžete požiadať o riešenie sporu regulačný úrad (ÚRSO). Je to bezplatné; spor o 20 € a menej môže ÚRSO odmietnuť.',
        business:
          'Najprv faktúru reklamujte u dodávateľa. Ak s výsledkom nesúhlasíte, do 45 dní od jeho doručenia môžete požiadať o riešenie sporu regulačný úrad ÚRSO (body 15.1 a 15.4).',
      },
      source: {
        household:
          'Podľa zákonov 251/2012 (§ 17a ods. 5) a 391/2015 (§ 13 ods. 5, § 16 ods. 9). Čísla bodov sú z podmienok poslednej inštancie; domácností sa týka bod 15.7.',
        business: 'Podľa zákona 250/2012, § 37. Čísla bodov sú z podmienok poslednej inštancie.',
      },
      where:
        'Návrh na riešenie sporu pošlite na ars@urso.gov.sk alebo na adresu Tomášikova 28C, 821 01 Bratislava 3 (bod 15.2).',
      what: 'Uveďte svoje meno a adresu, názov a sídlo dodávateľa, o čo ide, prečo nesúhlasíte a čo navrhujete (bod 15.3).',
      outcomeOn: 'Deň doručenia výsledku reklamácie',
      postedOn: 'Deň odoslania výsledku reklamácie',
      byPost: 'Poznám len deň, keď list odoslali poštou',
      filedOn: 'Deň podania na ÚRSO',
      beforeOutcome: 'Návrh sa podáva až po výsledku reklamácie.',
      late: { household: 'Tento deň je už po ročnej lehote.', business: 'Tento deň je už po 45-dňovej lehote.' },
      delivered: 'List sa považuje za doručený (bod 16.2)',
      fileBy: 'Návrh podajte najneskôr',
      fileNote: 'Aj keď je to víkend či sviatok, radšej nečakajte dlhšie.',
      settledBy: 'ÚRSO má spor ukončiť do',
      settledNote: {
        household: (day: string) => `90 dní od úplného návrhu podaného ${day} (ÚRSO môže lehotu predĺžiť).`,
        business: (day: string) => `60 dní od úplného návrhu podaného ${day} (bod 15.5).`,
      },
      complex: 'V zložitom prípade (90 dní) do',
    },
  },
  en: {
    terms: 'The clauses are those of the last-resort terms. Your contract may set other deadlines.',
    advance: {
      title: 'What advance is fair',
      monthly: 'Monthly advance with VAT',
      basis: (parts, year, kwh) => `That is 1/${parts} of a yearly ${year} at ${kwh}.`,
      rule: {
        household: 'The eleventh is set by decree 208/2023, § 20(2).',
        business: 'The twelfth is our assumption; a business’s contract sets it.',
      },
      floor: 'An advance is never below the monthly fee.',
      successor: (name) => `Here we use “${name}”.`,
      scaled: 'We estimated the yearly consumption from this period.',
      byMonth: 'On last resort an advance follows the month’s expected use (clauses 8.5 and 8.6). Amounts include VAT.',
      ended:
        'The six months of last resort end with this period. The next advance comes from the new contract’s prices.',
    },
    due: {
      title: 'Due date and late interest',
      issuedOn: 'Date of issue',
      issuedHint: 'It is due 14 days later (clause 8.9).',
      dueOn: 'Due date on the invoice, if different',
      beforeIssue: 'It cannot be due before it was issued.',
      paidOn: 'Day of payment',
      payBy: {
        customer: 'The money must reach the supplier by',
        supplier: 'The supplier is to refund your overpayment by',
        either: 'The invoice is due on',
      },
      moved: (day) => `${day} is not a working day, so the date moves (clause 8.19).`,
      payNote: {
        customer: 'A complaint does not put off payment (clause 8.18).',
        supplier: 'That holds if you owe it nothing else that is due (clause 8.16).',
        either:
          'By then you pay an underpayment, even if you complain, or the supplier refunds an overpayment (clauses 8.16 and 8.18).',
      },
      nothingOwed: 'The advances covered it all, so you owe nothing, and no interest.',
      inTime: 'Payment on this day is in time, with no interest.',
      fixed: 'Fixed interest: the ECB rate + 9 points (otherwise + 8, reset each half-year)',
      ecb: (day) => `ECB main rate on ${day}`,
      ecbHint: 'The European Central Bank’s rate is on the National Bank of Slovakia’s site.',
      needEcb: 'Enter the ECB rate and we will work out the interest.',
      carried: 'For half-years with no rate entered we carry on the last one.',
      interest: 'Late interest',
      basis: (amount, days) =>
        `On ${amount} for ${enPlural(days, 'day')}; we count 365 days to a year, 366 to a leap year.`,
      yearly: 'a year',
      law: {
        household:
          'The ECB rate on the first day of default plus 5 percentage points (government regulation 87/1995, § 3).',
        business: 'By government regulation 21/2013.',
      },
      flatCosts: 'One-off recovery costs',
    },
    dispute: {
      title: 'A complaint and a dispute at ÚRSO',
      how: {
        household:
          'Complain to the supplier first. It is to answer in 30 days, or three months in a complex case. If you disagree with the outcome, you have a year to ask the regulator (ÚRSO) to settle the dispute. That is free; ÚRSO may refuse a dispute over €20 or less.',
        business:
          'Complain to the supplier first. If you disagree with the outcome, you can ask the regulator, ÚRSO, to settle the dispute within 45 days of its delivery (clauses 15.1 and 15.4).',
      },
      source: {
        household:
          'By Acts 251/2012 (§ 17a(5)) and 391/2015 (§§ 13(5), 16(9)). The clauses are those of the last-resort terms; 15.7 is the households’.',
        business: 'By Act 250/2012, § 37. The clauses are those of the last-resort terms.',
      },
      where: 'Write to ars@urso.gov.sk or to Tomášikova 28C, 821 01 Bratislava 3 (clause 15.2).',
      what: 'Give your name and address, the supplier’s name and seat, what it is about, why you disagree and what you propose (clause 15.3).',
      outcomeOn: 'Day the complaint’s outcome was delivered',
      postedOn: 'Day the complaint’s outcome was posted',
      byPost: 'I only know the day when the letter was posted',
      filedOn: 'Day of filing at ÚRSO',
      beforeOutcome: 'A dispute is filed only after the complaint’s outcome.',
      late: { household: 'This day is past the one-year limit.', business: 'This day is past the 45-day limit.' },
      delivered: 'The letter counts as delivered (clause 16.2)',
      fileBy: 'File no later than',
      fileNote: 'Do not count on a weekend or holiday moving it.',
      settledBy: 'ÚRSO is to close the dispute by',
      settledNote: {
        household: (day) => `90 days from a complete filing on ${day}; ÚRSO may extend them.`,
        business: (day) => `60 days from a complete filing on ${day} (clause 15.5).`,
      },
      complex: 'In a complex case (90 days) by',
    },
  },
});

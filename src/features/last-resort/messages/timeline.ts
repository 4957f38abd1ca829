import { defineMessages } from '../../../i18n/wording.ts';

export const timelineMessages = defineMessages({
  sk: {
    title: 'Čo urobiť a dokedy',
    source: 'Čísla bodov sú z obchodných podmienok SPP pre dodávku poslednej inštancie.',
    otherSteps: 'Ostatné kroky',
    afterwards: 'Potom',
    steps: {
      start: {
        title: 'Odfoťte si plynomer',
        text: 'Stará zmluva zanikla sama. Ak vám stav plynomera zle odhadnú, fotka pomôže pri reklamácii.',
      },
      'prove-status': {
        title: 'Doložte v SPP nárok na štátny strop ceny',
        text: 'Dovtedy platíte plnú cenu. Kto má nárok, určuje nariadenie 268/2026, § 2 písm. b) bod 2 a písm. c).',
        source: 'príloha 1 podmienok',
      },
      'first-reading': {
        title: 'Nahláste začiatočný stav plynomera',
        text: 'Máte na to päť dní od začiatku DPI. Inak ho môžu odhadnúť.',
        source: 'vyhláška 208/2023, § 19 ods. 4',
      },
      'apply-switch': {
        title: 'Nový dodávateľ musí požiadať o zmenu',
        text: 'Musí to stihnúť desať dní pred začiatkom svojej dodávky, preto s ním zmluvu podpíšte ešte skôr.',
        source: 'vyhláška 208/2023, § 39 ods. 16',
      },
      'excise-papers': {
        title: 'Ak ste oslobodení od spotrebnej dane, doručte doklady',
        text: 'SPP ich musí mať pracovný deň pred koncom obdobia, za ktoré vystaví faktúru. Zvyčajne ju vystaví za celú DPI.',
      },
      'last-reading': {
        title: 'Nahláste konečný stav plynomera',
        text: 'Máte na to päť dní od konca DPI. Inak ho môžu odhadnúť.',
        source: 'vyhláška 208/2023, § 19 ods. 4',
      },
      advances: {
        title: 'Plaťte SPP preddavky',
        text: 'Platí sa už za prvý mesiac, podľa rozpisu od SPP. Ak neplatíte, môžu vás odpojiť.',
      },
      choose: {
        title: 'Vyberte si novú zmluvu',
        text: 'Môže byť s SPP aj s iným dodávateľom. Tento dátum je naše odporúčanie, nie zákonná lehota.',
      },
      january: { title: 'Cena sa určí nanovo', text: 'Cena z prvého dňa už neplatí. Pozrite si nový cenník SPP.' },
      'post-notice': {
        title: 'Pošlite oznámenie o ukončení',
        text: 'Poštou najneskôr v tento deň: list sa považuje za doručený na tretí pracovný deň.',
      },
      'deliver-notice': {
        title: 'Alebo oznámenie odovzdajte osobne',
        text: 'SPP ho musí mať písomne aspoň pracovný deň pred koncom odberu.',
      },
      'last-day': { title: 'Posledný deň DPI', text: 'Znova si odfoťte plynomer.' },
      'household-after': {
        title: 'Začína sa nová zmluva',
        text: 'Ak ste žiadnu nepodpísali a po šiestich mesiacoch ďalej platíte, stávate sa bežným zákazníkom SPP. Aj vtedy vám vráti polovicu toho, o čo bola DPI drahšia.',
      },
      'business-after': {
        title: 'Musí platiť nová zmluva',
        text: 'SPP vám už plyn dodávať nemusí a firme zmluva sama nevznikne.',
      },
    },
    settlement: {
      title: 'Skontrolujte vyúčtovanie',
      text: 'Nedoplatok treba zaplatiť do 14 dní od vystavenia. Ak termín padne na víkend či sviatok, stačí v ďalší pracovný deň.',
    },
  },
  en: {
    title: 'What to do, and by when',
    source: 'The clauses are those of SPP’s terms of last-resort supply.',
    otherSteps: 'The other steps',
    afterwards: 'Afterwards',
    steps: {
      start: {
        title: 'Photograph your meter',
        text: 'The old contract ended by itself. The distributor may only estimate the opening reading, and a photo helps in a complaint.',
      },
      'prove-status': {
        title: 'Prove your right to the state’s price cap to SPP',
        text: 'Until then you pay the full price. Regulation 268/2026, § 2 b) 2 and c), says who qualifies.',
        source: 'annex 1 of the terms',
      },
      'first-reading': {
        title: 'Report the opening reading',
        text: 'Your own reading counts if you report it within five days of the start.',
        source: 'decree 208/2023, § 19(4)',
      },
      'apply-switch': {
        title: 'A new supplier must apply for the switch',
        text: 'It applies ten days before its first day, so sign with it before then.',
        source: 'decree 208/2023, § 39(16)',
      },
      'excise-papers': {
        title: 'If you are exempt from excise, deliver the papers',
        text: 'SPP must have them a working day before the end of the billing period, which as a rule is the whole of DPI.',
      },
      'last-reading': {
        title: 'Report the closing reading',
        text: 'Your own reading counts if you report it within five days of the end.',
        source: 'decree 208/2023, § 19(4)',
      },
      advances: {
        title: 'Pay SPP’s advances',
        text: 'They start with the first month, by SPP’s schedule. Not paying risks disconnection.',
      },
      choose: {
        title: 'Choose a new contract',
        text: 'It can be with SPP or another supplier. This date is our advice, not a legal deadline.',
      },
      january: {
        title: 'The price is set anew',
        text: 'The first day’s price no longer holds. Look up SPP’s new list.',
      },
      'post-notice': {
        title: 'Post your notice',
        text: 'The last safe day for the post: a letter counts as delivered on the third working day.',
      },
      'deliver-notice': {
        title: 'Or hand your notice in',
        text: 'SPP must have it in writing at least one working day before supply ends.',
      },
      'last-day': { title: 'Last day of DPI', text: 'Photograph your meter again.' },
      'household-after': {
        title: 'The new contract starts',
        text: 'If you signed none and keep taking gas and paying after six months, you become SPP’s regular customer. Half the price difference is yours even then.',
      },
      'business-after': {
        title: 'A new contract must be in force',
        text: 'SPP no longer has to supply you, and a business gets no contract by default.',
      },
    },
    settlement: {
      title: 'Check the settlement',
      text: 'It is due 14 days after issue; a weekend or holiday moves that to the next working day.',
    },
  },
});

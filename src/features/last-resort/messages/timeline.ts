import { defineMessages } from '../../../i18n/wording.ts';

export const timelineMessages = defineMessages({
  sk: {
    title: 'Čo urobiť a dokedy',
    source: 'Body odkazujú na obchodné podmienky SPP pre dodávku poslednej inštancie.',
    download: 'Pridať termíny do kalendára (.ics)',
    event: (title: string) => `Plyn: ${title}`,
    past: 'uplynulo',
    afterwards: 'Potom',
    steps: {
      start: {
        title: 'Odfoťte si plynomer',
        text: 'Stará zmluva zanikla sama. Začiatočný stav môže distribúcia len odhadnúť, fotka vám pomôže pri reklamácii.',
      },
      advances: {
        title: 'Plaťte preddavky SPP',
        text: 'Platí sa už za prvý mesiac, podľa rozpisu od SPP. Pri neplatení hrozí odpojenie.',
      },
      choose: {
        title: 'Vyberte si novú zmluvu',
        text: 'Môže byť s SPP aj s iným dodávateľom. Tento dátum je naše odporúčanie, nie zákonná lehota.',
      },
      january: { title: 'Cena sa určí nanovo', text: 'Cena z prvého dňa už neplatí. Pozrite si nový cenník SPP.' },
      'post-notice': {
        title: 'Pošlite oznámenie o ukončení',
        text: 'Posledný bezpečný deň pre poštu: list sa ráta ako doručený na tretí pracovný deň.',
      },
      'deliver-notice': {
        title: 'Alebo oznámenie odovzdajte osobne',
        text: 'SPP ho musí mať písomne aspoň pracovný deň pred koncom odberu.',
      },
      'last-day': { title: 'Posledný deň v DPI', text: 'Znova si odfoťte plynomer.' },
      'household-after': {
        title: 'Začína sa nová zmluva',
        text: 'Ak ste žiadnu nepodpísali a po šiestich mesiacoch ďalej odoberáte a platíte, stávate sa bežným zákazníkom SPP. Aj vtedy vám patrí polovica rozdielu v cene.',
      },
      'business-after': {
        title: 'Musí platiť nová zmluva',
        text: 'SPP vám už plyn dodávať nemusí a firme zmluva sama nevznikne.',
      },
    },
    settlement: {
      title: 'Skontrolujte vyúčtovanie',
      text: 'Splatné je 14 dní po vystavení; z víkendu či sviatku sa termín posúva na pracovný deň.',
    },
  },
  en: {
    title: 'What to do, and by when',
    source: 'The clauses are those of SPP’s terms of last-resort supply.',
    download: 'Add the dates to a calendar (.ics)',
    event: (title) => `Gas: ${title}`,
    past: 'past',
    afterwards: 'Afterwards',
    steps: {
      start: {
        title: 'Photograph your meter',
        text: 'The old contract ended by itself. The distributor may only estimate the opening reading, and a photo helps in a complaint.',
      },
      advances: {
        title: 'Pay SPP’s advances',
        text: 'They start with the first month, by SPP’s schedule. Not paying risks disconnection.',
      },
      choose: {
        title: 'Have a new contract chosen',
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
      'last-day': { title: 'Last day on DPI', text: 'Photograph your meter again.' },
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

import { defineMessages } from '../../../i18n/wording.ts';

export const supplyMessages = defineMessages({
  sk: {
    title: 'Váš odber a sadzby',
    intro:
      'Ak váš dodávateľ skončí, plyn vám najviac šesť mesiacov dodáva SPP. Volá sa to dodávka poslednej inštancie (DPI).',
    groups: {
      supply: {
        title: 'Koľko odoberáte',
        where:
          'Ročné množstvo a denné maximum nájdete v starej zmluve, v údajoch o odbernom mieste. Prvý deň je v oznámení o DPI.',
      },
      distribution: {
        title: 'Distribúcia',
        where:
          'Za potrubia, ktoré vedú až k vám, platíte u každého dodávateľa rovnako. Sadzby preto odpíšte z poslednej faktúry.',
      },
      gas: {
        title: 'Preprava a samotný plyn',
        where: 'Obe sadzby vám oznámi SPP. Tie zo starej zmluvy už neplatia.',
      },
    },
    settings: 'Jednotky, koniec dodávky a daň',
    byMonth: 'Nameraná spotreba a sadzby po mesiacoch',
    group: (group: number) => `Tarifná skupina ${group}`,
    cost: (period: string) => `Posledná inštancia, ${period}`,
    basis:
      'Počítame so sadzbami, ktoré ste zadali. Ak nezadáte nameranú spotrebu, ročnú rozdelíme na mesiace vlastným odhadom. SPP ju môže rozdeliť inak.',
    converted: (rate: string) => `Sadzba za kapacitu po prepočte: ${rate} za jednotku denného maxima.`,
    nominate:
      'Denné maximum je aspoň 100\u00a0000\u00a0m³, preto musíte SPP vopred nahlasovať plánovaný odber, teda nominovať (bod 7.1).',
    noNomination:
      'Plánovaný odber vopred nahlasovať (nominovať) nemusíte. Treba to až od denného maxima 100\u00a0000\u00a0m³ (bod 7.1).',
    months: 'Mesačné faktúry a preddavky',
    monthsNote:
      'Preddavok pokrýva očakávanú spotrebu mesiaca (body 8.5 a 8.6). Kladný rozdiel oproti faktúre je nedoplatok, záporný preplatok (bod 8.7).',
    advance: 'Preddavok s DPH',
    settlement: 'Rozdiel',
    deposit: 'Zábezpeka',
    depositText:
      'Najviac toľko môže SPP žiadať vopred ako záruku, že budete platiť. Je to odhad nákladov za šesť mesiacov. Žiadať ju smie len z dôvodov v bode 9.1, napríklad pri dlhoch, exekúcii či konkurze. Zaplatiť ju treba do 5 pracovných dní od odoslania výzvy (bod 9.2).',
    depositDue: (day: string) => `Zaplaťte ju do ${day}.`,
    unverified: 'Sviatky v danom roku nemáme overené.',
    depositSettings: 'Výzva na zábezpeku: dátum a sadzba',
    zse: 'ZSE, bývalé tarify S9 a S10',
    zseText:
      'Len pre zákazníkov ZSE, ktorí počas zmluvy stratili nárok na regulovanú cenu. Platia cenu plynu z tarify M8 a k nej vlastné sadzby za distribúciu, prepravu a skladovanie. Distribúciu počítame rovnakú ako pri poslednej inštancii.',
    zseNeeds: 'Doplňte sadzbu za skladovanie a uvidíte obe ceny vedľa seba.',
    zseDifference: (amount: string) => `Oproti poslednej inštancii ${amount} bez DPH za rovnaké dni a spotrebu.`,
    zseNet: 'ZSE bez DPH',
    lastResort: 'Posledná inštancia',
    file: 'posledna-instancia-velkoodber',
  },
  en: {
    title: 'Your supply and rates',
    intro: 'If your supplier fails, SPP supplies you for up to six months. This is called last-resort supply (DPI).',
    groups: {
      supply: {
        title: 'How much you take',
        where:
          'The yearly quantity and the daily maximum are in your old contract, with the supply point’s details. The first day is in the notice of DPI.',
      },
      distribution: {
        title: 'Distribution',
        where: 'The pipes that reach you cost the same with every supplier, so copy the rates from your last invoice.',
      },
      gas: {
        title: 'Transport and the gas itself',
        where: 'SPP tells you both rates. Those of your old contract no longer apply.',
      },
    },
    settings: 'Units, end of supply and tax',
    byMonth: 'Measured gas and rates by month',
    group: (group) => `Tariff group ${group}`,
    cost: (period) => `Last resort, ${period}`,
    basis:
      'From the rates that you entered. Where no gas is measured, we split the year into months by our own estimate. SPP may split it differently.',
    converted: (rate) => `The capacity rate once converted: ${rate} for each unit of the daily maximum.`,
    nominate:
      'The daily maximum is at least 100,000 m³, so you must tell SPP your planned volumes in advance, that is nominate (clause 7.1).',
    noNomination:
      'You need not announce (nominate) planned volumes. That starts at a daily maximum of 100,000 m³ (clause 7.1).',
    months: 'Monthly invoices and advances',
    monthsNote:
      'An advance covers the month’s expected gas (clauses 8.5 and 8.6). A positive difference to the invoice is an underpayment, a negative one an overpayment (clause 8.7).',
    advance: 'Advance with VAT',
    settlement: 'Difference',
    deposit: 'Deposit',
    depositText:
      'The most that SPP may ask as a deposit: the estimated cost of six whole months. It needs one of the grounds in clause 9.1, such as debts, enforcement or bankruptcy. It is due 5 working days after the demand is sent (clause 9.2).',
    depositDue: (day) => `Pay it by ${day}.`,
    unverified: 'We have not verified that year’s holidays.',
    depositSettings: 'The deposit demand: date and rate',
    zse: 'ZSE, former tariffs S9 and S10',
    zseText:
      'Only for ZSE’s customers who lost the right to a regulated price during their contract: the trader’s price of tariff M8 plus their own rates for distribution, transport and storage. We take distribution to be the same as under last resort.',
    zseNeeds: 'Add the storage rate to see both prices side by side.',
    zseDifference: (amount) => `Against last resort, ${amount} without VAT for the same days and gas.`,
    zseNet: 'ZSE without VAT',
    lastResort: 'Last resort',
    file: 'last-resort-large-customer',
  },
});

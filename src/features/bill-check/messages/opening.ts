/** Opening a document: what it is, why it cannot be checked, and the report of a misreading. */
import { defineMessages, type Wording } from '../../../i18n/wording.ts';
import type { InvoiceKind, InvoiceProblem } from '../../../input/invoice/reading.ts';

export const openingMessages = defineMessages({
  sk: {
    open: 'Otvoriť faktúru',
    paste: 'alebo sem vložte jej text',
    earlier: 'Nižšie zostáva predošlá faktúra.',
    attached: 'K e-faktúre je priložené PDF, v ktorom môže byť rozpis cien.',
    readAttached: 'Prečítať priložené PDF',
    kinds: {
      settlement: 'Vyúčtovanie za plyn',
      monthly: 'Mesačná faktúra za plyn',
      'both-fuels': 'Faktúra nie je len za plyn. Kontrolujeme jej časť za plyn.',
      'several-points': 'Faktúra je za viac odberných miest. Každé kontrolujeme zvlášť.',
      summary:
        'Riadky s cenami sme nenašli. Ak máte aj stranu s rozpisom, otvorte celú faktúru a skontrolujeme ju. Na cenu stačia tri údaje nižšie; čo sme prečítali, sme doplnili.',
      part: 'Kontrolujeme jednu časť faktúry: plyn na jednom odbernom mieste.',
    } satisfies Record<InvoiceKind | 'part', string>,
    whichPoint: 'Odberné miesto',
    point: (number: number) => `${number}. miesto`,
    foreign: 'Dodávateľ je zo zahraničia, preto overujeme len výpočty.',
    report: {
      title: 'Prečítali sme faktúru zle?',
      why: 'Pomôže nám, keď uvidíme, ako vyzerá. Z jej textu sme odstránili dlhé čísla a všetky slová okrem bežných fakturačných. Sumy, dátumy a stavy plynomera zostali.',
      label: 'Text hlásenia',
      hint: 'Prezrite si ho. Čo nechcete poslať, vymažte.',
      save: 'Uložiť hlásenie',
      fileName: 'plynomer-hlasenie.txt',
      send: (contact?: string) =>
        `My nič neodosielame. Uložený súbor môžete poslať prevádzkovateľovi stránky${contact ? `: ${contact}` : '.'}`,
    },
  },
  en: {
    open: 'Open the invoice',
    paste: 'or paste its text here',
    earlier: 'The earlier invoice is still shown below.',
    attached: 'The e-invoice has a PDF attached, which may hold the priced lines.',
    readAttached: 'Read the attached PDF',
    kinds: {
      settlement: 'A settlement for gas',
      monthly: 'A monthly invoice for gas',
      'both-fuels': 'The invoice is for more than gas. We check its gas part.',
      'several-points': 'The invoice is for several supply points. We check each by itself.',
      summary:
        'We found no priced lines. If you have the page with the details, open the whole invoice and we will check it. For a price, the three figures below are enough; we filled in what we read.',
      part: 'We check one part of the invoice: the gas of one supply point.',
    },
    whichPoint: 'Supply point',
    point: (number) => `Point ${number}`,
    foreign: 'The supplier is foreign, so we check only the arithmetic.',
    report: {
      title: 'Did we misread the invoice?',
      why: 'It helps us to see its layout. We removed long numbers from its text, and every word but an invoice’s usual ones. Amounts, dates and meter readings remain.',
      label: 'The report’s text',
      hint: 'Read it through, and delete what you do not want to send.',
      save: 'Save the report',
      fileName: 'plynomer-report.txt',
      send: (contact) =>
        `We send nothing. You can send the saved file to the site’s operator${contact ? `: ${contact}` : '.'}`,
    },
  },
});

export const readingProblems = defineMessages<Wording<InvoiceProblem | { code: 'scanned' | 'unknown-format' }>>({
  sk: {
    scanned: () =>
      'Toto je sken alebo fotka, nie text. Na cenu stačí odpísať obdobie, kWh a sumu. Na kontrolu výpočtu namierte na faktúru fotoaparát telefónu, zvoľte „Kopírovať text“ a vložte ho sem.',
    'unknown-format': () => 'Tento druh súboru nevieme čítať. Otvorte faktúru ako PDF, alebo sem vložte jej text.',
    'no-invoice': () =>
      'Nenašli sme riadky s množstvom, cenou a sumou. Vložte aj stranu s rozpisom alebo z faktúry odpíšte obdobie, kWh a sumu.',
    'invoice-too-long': () => 'Na jednu faktúru je to pridlhé. Vložte len strany jedného odberného miesta.',
    'advance-schedule': () =>
      'Toto je rozpis preddavkov: hovorí, koľko máte platiť vopred, nie koľko ste minuli. Otvorte vyúčtovanie za plyn.',
    'credit-note': () =>
      'Toto je opravná faktúra (dobropis či ťarchopis). Len mení inú faktúru, preto z nej cenu neberieme. Otvorte vyúčtovanie, ktoré opravuje; opravené údaje v ňom potom môžete prepísať.',
    electricity: () => 'Toto je faktúra za elektrinu. Kontrolujeme len plyn: otvorte vyúčtovanie za plyn.',
    'other-goods': () => 'Táto faktúra nie je za plyn. Otvorte vyúčtovanie za plyn.',
    cii: () => 'Toto je e-faktúra vo formáte CII; čítame len formát UBL. Otvorte tú istú faktúru ako PDF.',
    'other-xml': () => 'Tento súbor XML nie je e-faktúra vo formáte UBL. Otvorte faktúru ako PDF.',
    'damaged-xml': () => 'Súbor XML je poškodený alebo neúplný. Stiahnite ho znova, alebo otvorte faktúru ako PDF.',
    'other-currency': () => 'Táto e-faktúra nie je v eurách. Kontrolujeme len faktúry v eurách.',
    'bad-field': ({ field }) => `V e-faktúre chýba alebo je chybné pole ${field}. Otvorte ju ako PDF.`,
  },
  en: {
    scanned: () =>
      'This is a scan or a photo, not text. For a price, just copy its period, kWh and amount. For a check of its arithmetic, point your phone’s camera at the invoice, choose “Copy text” and paste it here.',
    'unknown-format': () => 'We cannot read this kind of file. Open the invoice as a PDF, or paste its text here.',
    'no-invoice': () =>
      'We found no lines with a quantity, a price and an amount. Include the page with the priced lines, or copy the invoice’s period, kWh and amount.',
    'invoice-too-long': () => 'This is too long for one invoice. Paste only the pages of one supply point.',
    'advance-schedule': () =>
      'This is a schedule of advances: it says what to pay ahead, not what you used. Open the settlement for gas.',
    'credit-note': () =>
      'This is a credit or debit note. It only changes another invoice, so we take no price from it. Open the settlement that it corrects, and then type the corrected figures over it.',
    electricity: () => 'This is an invoice for electricity. We check only gas: open your settlement for gas.',
    'other-goods': () => 'This invoice is not for gas. Open your settlement for gas.',
    cii: () => 'This is an e-invoice in the CII format, and we read only UBL. Open the same invoice as a PDF.',
    'other-xml': () => 'This XML file is no e-invoice in the UBL format. Open the invoice as a PDF.',
    'damaged-xml': () => 'The XML file is damaged or incomplete. Download it again, or open the invoice as a PDF.',
    'other-currency': () => 'This e-invoice is not in euros. We check only invoices in euros.',
    'bad-field': ({ field }) => `The e-invoice’s field ${field} is missing or wrong. Open it as a PDF.`,
  },
});

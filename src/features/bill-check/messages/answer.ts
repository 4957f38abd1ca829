/** The verdict on an invoice, and the complaint that may follow. */
import { defineMessages } from '../../../i18n/wording.ts';
import { billCheckMessages } from './screen.ts';

const CHOOSE_OWN = {
  sk: `Zvoľte „${billCheckMessages.sk.ownRates}“.`,
  en: `Choose “${billCheckMessages.en.ownRates}”.`,
};

export const answerMessages = defineMessages({
  sk: {
    title: 'Výsledok',
    byInvoice: 'Podľa faktúry',
    byUs: 'Podľa nášho výpočtu',
    toPay: 'nedoplatok',
    toPayAll: 'na úhradu',
    getBack: 'preplatok',
    total: 'suma s DPH',
    ourTotal: 'Suma s DPH podľa nás',
    billed: (amount: string) => `Faktúra uvádza ${amount} s DPH.`,
    share: (kwh: string, yearly: string) => `${kwh} (odhad z ročnej spotreby ${yearly})`,
    guessedTariff: 'určená podľa spotreby, overte ju na faktúre',
    needUsage: 'Zadajte spotrebu z faktúry. Podľa odhadu sa jej správnosť posúdiť nedá.',
    needRates: `Tieto ceny sú len náš odhad, faktúru podľa nich neposúdime. ${CHOOSE_OWN.sk}`,
    pastArchive: `Podľa starého cenníka sa táto faktúra posúdiť nedá. ${CHOOSE_OWN.sk}`,
    needBilled: 'Zadajte fakturovanú sumu a porovnáme ju.',
    whichList: (name: string) => `Účtujú vám podľa cenníka „${name}“? Bez toho faktúru nevieme posúdiť.`,
    thisList: 'Áno, podľa tohto',
    otherList: 'Nie, zadám ceny z faktúry',
    exact: 'Faktúra sedí na cent.',
    rounding: (amount: string) => `Faktúra sedí. Rozdiel ${amount} vznikol zaokrúhlením.`,
    more: (amount: string) => `Účtujú vám o ${amount} viac, než nám vyšlo.`,
    less: (amount: string) => `Účtujú vám o ${amount} menej, než nám vyšlo.`,
    likely: 'Pravdepodobná príčina:',
    noCause: 'Príčinu sme nenašli. Porovnajte riadky nižšie so svojou faktúrou.',
    serviceFees: 'Na faktúre môžu byť aj poplatky za služby, plynomer či miestnu sieť, ktoré cenník neuvádza.',
    complain: 'Čo teraz: porovnajte čísla s faktúrou a písomne ju reklamujte. Zaplaťte ju aj tak načas.',
    ask: 'Čo teraz: porovnajte čísla s faktúrou. Ak sú rovnaké, požiadajte dodávateľa o vysvetlenie.',
    ownChecks: {
      title: 'Len vy viete overiť:',
      what: (paid: string, reading: string) =>
        `zaplatené preddavky${paid} podľa výpisu z banky a konečný stav${reading} podľa plynomera.`,
    },
    difference: 'Faktúra sa od výpočtu líši o',
    tolerance: (amount: string) => `Rozdiel do ${amount} berieme ako zaokrúhlenie.`,
  },
  en: {
    title: 'Result',
    byInvoice: 'By the invoice',
    byUs: 'By our calculation',
    toPay: 'underpayment',
    toPayAll: 'to pay',
    getBack: 'overpayment',
    total: 'total with VAT',
    ourTotal: 'Our total with VAT',
    billed: (amount) => `The invoice says ${amount} with VAT.`,
    share: (kwh, yearly) => `${kwh} (estimated from ${yearly} a year)`,
    guessedTariff: 'chosen by consumption; check it on the invoice',
    needUsage: 'Enter the consumption on your invoice. An estimate cannot tell whether it is right.',
    needRates: `Estimated prices cannot tell whether an invoice is right. ${CHOOSE_OWN.en}`,
    pastArchive: `An old list cannot tell whether this invoice is right. ${CHOOSE_OWN.en}`,
    needBilled: 'Enter the amount billed and we will compare it.',
    whichList: (name) => `Are you billed by the list “${name}”? We cannot judge the invoice until we know.`,
    thisList: 'Yes, by this one',
    otherList: 'No, I will enter my invoice’s prices',
    exact: 'The invoice is right to the cent.',
    rounding: (amount) => `The invoice is right. Rounding explains the difference of ${amount}.`,
    more: (amount) => `You are billed ${amount} more than our figure.`,
    less: (amount) => `You are billed ${amount} less than our figure.`,
    likely: 'Likely cause:',
    noCause: 'We found no cause. Compare the lines below with your invoice.',
    serviceFees: 'The invoice may also hold fees for services, the meter or a local network, which the list lacks.',
    complain: 'What now: compare the figures with the invoice, and complain in writing. Pay it on time all the same.',
    ask: 'What now: compare the figures with the invoice. If they are the same, ask your supplier to explain.',
    ownChecks: {
      title: 'Only you can check:',
      what: (paid, reading) =>
        `the advances paid${paid} against your bank statement, and the closing reading${reading} against your meter.`,
    },
    difference: 'The invoice differs from ours by',
    tolerance: (amount) => `Up to ${amount} we take it for rounding.`,
  },
});

export const letterMessages = defineMessages({
  sk: {
    title: 'Čo napísať do reklamácie',
    opening: (period: string) => `Reklamujem faktúru za plyn za obdobie ${period}.`,
    amounts: (ours: string, billed: string) => `Podľa cenníka mi vychádza ${ours} s DPH, faktúra účtuje ${billed}.`,
    closing: 'Žiadam o opravu faktúry a o vrátenie rozdielu.',
    hint: 'Doplňte svoje meno, zákaznícke číslo a číslo faktúry. Priložiť môžete aj túto stranu, keď ju vytlačíte.',
    copy: 'Kopírovať text reklamácie',
  },
  en: {
    title: 'What to write in the complaint',
    opening: (period) => `I am complaining about the invoice for gas for ${period}.`,
    amounts: (ours, billed) => `By the price list it comes to ${ours} with VAT, and the invoice bills ${billed}.`,
    closing: 'Please correct the invoice and refund the difference.',
    hint: 'Add your name, your customer number and the invoice’s number. You can print this page and attach it too.',
    copy: 'Copy the complaint’s text',
  },
});

export const unknownMessages = defineMessages({
  sk: {
    conversion: 'Rozdiel môže byť aj v našom prepočte m³. Zadajte prepočítacie číslo a spaľovacie teplo z faktúry.',
    'one-price': `Počítame s jednou cenou, no ceny sa 1. januára zvyčajne menia. ${CHOOSE_OWN.sk}`,
    'lock-unsettled':
      'Aj to môže byť správne: cenu z prvého dňa môže zmeniť ÚRSO či vláda (bod 6.5) a nevieme, prečo vyšiel nový cenník.',
    'status-unproved': 'Štátny strop platí pre firmu až odo dňa, keď dodávateľovi doloží nárok.',
    surcharge: 'Pri takejto spotrebe môže distribútor účtovať príplatok, ktorého výšku nepoznáme.',
  },
  en: {
    conversion:
      'The difference may lie in our conversion of m³. Enter the invoice’s correction number and calorific value.',
    'one-price': `We use one price, but prices usually change on 1 January. ${CHOOSE_OWN.en}`,
    'lock-unsettled':
      'That may be right too: ÚRSO or the government can change the first day’s price (clause 6.5), and we do not know why the new list was issued.',
    'status-unproved': 'A business gets the cap only once it has proved its status to the supplier.',
    surcharge: 'At this consumption the distributor may add a surcharge whose amount we do not know.',
  },
});

export const doubtMessages = defineMessages({
  sk: {
    estimate: 'Toto je náš odhad, nie cenník vášho dodávateľa.',
    archive: 'Tento cenník už neplatí a nevieme odkedy. Overte, či vo vašom období platil.',
    'other-customer': 'Tento cenník je pre iných odberateľov.',
    'only-for-protected': 'Tento cenník platí len s energopomocou alebo so štátnym stropom ceny.',
    'not-for-protected':
      'Tento cenník neplatí s energopomocou ani so štátnym stropom ceny. Zadajte ceny zo svojej faktúry.',
    overSixMonths: (day: string) =>
      `Posledná inštancia mohla trvať najviac do ${day}. Ďalšie dni patria do inej zmluvy.`,
    waiver: 'Predpokladáme, že za dni bez plynomera sa poplatok neplatí. Cenník to neuvádza, overte si to v zmluve.',
  },
  en: {
    estimate: 'This is our estimate, not your supplier’s list.',
    archive: 'This list has since been replaced, and we do not know when. Check that it applied in your period.',
    'other-customer': 'This list is for other customers.',
    'only-for-protected': 'This list applies only with energopomoc or the state’s price cap.',
    'not-for-protected':
      'This list does not apply with energopomoc or the state’s price cap. Enter the prices on your invoice.',
    overSixMonths: (day) => `Last resort could run only until ${day}. Later days belong to another contract.`,
    waiver: 'This list does not mention waiving the fee without a meter. We assume it; check your contract.',
  },
});

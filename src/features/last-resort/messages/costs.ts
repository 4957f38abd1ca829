/** The price, its months and the payments. */
import { dayMessages } from '../../../i18n/messages/days.ts';
import { defineMessages } from '../../../i18n/wording.ts';

export const priceMessages = defineMessages({
  sk: {
    title: 'Z čoho sa cena skladá',
    basis: (kwh: string, tariff: string) =>
      `Z vašej ročnej spotreby pripadá na tieto dni asi ${kwh}. Počítame s tarifou ${tariff}.`,
    lock: dayMessages.sk.priceLock,
    reading:
      'Cena závisí od mesiaca, keď sa DPI začne. Nové cenníky neuvádzajú dôvod zmeny. Preto predpokladáme, že cena obchodníka (za samotný plyn) a skladovania sa vám zmení len v januári, distribúcia a preprava hneď.',
    repriced: 'Ak SPP počas DPI prejde na novší cenník',
    repricedNote: 'S DPH. Novší cenník vyšiel počas vašej DPI a nevieme, či sa vás týka celý.',
    notRepriced: 'S DPH. Na tieto dni iné ceny nepoznáme, preto je suma rovnaká. SPP ich však môže zmeniť.',
    firstDay: 'Ceny v prvý deň, bez DPH',
    part: 'Zložka ceny',
    rate: 'Cena',
    holds: 'Mení sa',
    locked: 'v januári',
    passes: 'hneď',
    withCap: { household: 'S energopomocou by to bolo', business: 'So štátnym stropom ceny by to bolo' },
    withoutCap: { household: 'Bez energopomoci by to bolo', business: 'Bez stropu by to bolo' },
    capNote: 'S DPH. Štát obmedzuje len cenu samotného plynu.',
    limit:
      'Cena za kWh pre domácnosť smie byť najviac o 30 % vyššia než bežná cena SPP (vyhláška 147/2024, § 20 ods. 7). Nekontrolujeme, či to SPP dodržiava.',
  },
  en: {
    title: 'What the price is made of',
    basis: (kwh, tariff) => `About ${kwh} of your yearly consumption falls on these days. We use tariff ${tariff}.`,
    lock: dayMessages.en.priceLock,
    reading:
      'SPP sets a price for each starting month. The lists do not say why they changed. So we assume that the price of the gas itself (the trader’s) and of storage changes only in January, and distribution and transport at once.',
    repriced: 'If SPP moves you to a newer list during DPI',
    repricedNote: 'With VAT. A newer list starts during your DPI, and we do not know whether all of it reaches you.',
    notRepriced:
      'With VAT. We know no other prices for these days, so the total is the same. SPP may still change them.',
    firstDay: 'Prices on the first day, without VAT',
    part: 'Component',
    rate: 'Price',
    holds: 'Changes',
    locked: 'in January',
    passes: 'at once',
    withCap: {
      household: 'With energopomoc it would be',
      business: 'With the state’s price cap it would be',
    },
    withoutCap: { household: 'Without energopomoc it would be', business: 'Without the cap it would be' },
    capNote: 'With VAT. The state caps only the price of the gas itself.',
    limit:
      'A household’s price per kWh may be at most 30% above SPP’s regular price (decree 147/2024, § 20(7)). We do not check whether SPP keeps to that.',
  },
});

export const monthMessages = defineMessages({
  sk: {
    title: 'Koľko stojí každý mesiac',
    chart: 'Náklady po mesiacoch',
    dpi: 'DPI',
    contract: 'Zmluva',
    households: 'Domácnosti',
    yardstick: 'Domácnosti (len orientačne)',
    extra: 'Rozdiel',
    table: (name: string) => `DPI a ponuka „${name}“ po mesiacoch`,
    note: 'Rozdiel hovorí, o koľko je DPI drahšia; s mínusom je lacnejšia. Prvý a posledný mesiac môžu byť neúplné.',
    noContract: 'Na porovnanie zadajte ceny v časti o novej zmluve.',
  },
  en: {
    title: 'What each month costs',
    chart: 'Cost by month',
    dpi: 'DPI',
    contract: 'Contract',
    households: 'Households',
    yardstick: 'Households (a guide only)',
    extra: 'Difference',
    table: (name) => `DPI and the offer “${name}”, by month`,
    note: 'The difference is how much more DPI costs; with a minus it is cheaper. The first and last months may be partial.',
    noContract: 'To compare, enter prices under the new contract.',
  },
});

export const paymentMessages = defineMessages({
  sk: {
    title: 'Preddavky a zábezpeka',
    advances: 'Očakávané preddavky s DPH',
    advance: 'Preddavok',
    advancesNote:
      'Preddavok závisí od toho, koľko plynu sa v danom mesiaci zvykne minúť (body 8.5 a 8.6). SPP má vlastný odhad, takže jeho rozpis sa môže líšiť. Rozdiel vyrovná vyúčtovanie (bod 8.7).',
    deposit: 'Najvyššia možná zábezpeka',
    depositNote: 'Peniaze vopred ako záruka, že budete platiť. Je to najviac cena za šesť mesiacov, s DPH.',
    groundsIntro: 'SPP ju smie žiadať len z týchto dôvodov (bod 9.1):',
    grounds: [
      'meškáte s platbou pre SPP, aj zo staršej zmluvy;',
      'ste v exekúcii, likvidácii či predlžení alebo je na vás podaný návrh na konkurz;',
      'ste prepojení s firmou, ktorá SPP dlhuje: máte v nej podiel, jedna ovláda druhú alebo vás vedú tí istí či blízki ľudia;',
      'nezávislé hodnotenie spochybňuje, že dokážete platiť;',
      'tesne pred DPI sa zmenil odberateľ alebo zmluva zo zákona prešla na niekoho iného.',
    ],
    depositDue: (sent: string, due: string) =>
      `Zaplatiť ju treba do 5 pracovných dní od odoslania výzvy: pri výzve z ${sent} do ${due} (bod 9.2). Dovtedy môžete ponúknuť inú záruku alebo doložiť, že dôvod neplatí (bod 9.3).`,
  },
  en: {
    title: 'Advances and deposit',
    advances: 'Expected advances with VAT',
    advance: 'Advance',
    advancesNote:
      'Advances follow each month’s consumption (clauses 8.5 and 8.6). SPP makes its own estimate, so its schedule may differ. The settlement evens it out (clause 8.7).',
    deposit: 'Largest possible deposit',
    depositNote: 'Money up front as security for your payments. At most six months’ cost, with VAT.',
    groundsIntro: 'SPP may ask for one only on these grounds (clause 9.1):',
    grounds: [
      'you are late paying SPP, even under an older contract;',
      'you are in enforcement or liquidation, are over-indebted, or face a bankruptcy petition;',
      'you hold a stake in a company that owes SPP, control its debtor or are controlled by one, or have the same or closely related people in charge;',
      'an independent rating casts doubt on your ability to pay;',
      'the customer changed just before DPI began, or the contract passed to someone else by law.',
    ],
    depositDue: (sent, due) =>
      `You have 5 working days from the sending of the demand: for one sent on ${sent}, until ${due} (clause 9.2). Until then you can offer other security or show that the ground does not hold (clause 9.3).`,
  },
});

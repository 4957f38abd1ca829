/** All that can hold a check back, be it by a price list, at the invoice's own rates or of its average price. */
import type { Decimal } from '../../../engine/basics/money.ts';
import type { NoPrice } from '../../../engine/basics/notices.ts';
import type { AverageRefusal } from '../../../engine/invoice/averagePrice.ts';
import type { InvoiceRefusal } from '../../../engine/invoice/invoice.ts';
import type { AuditRefusal } from '../../../engine/invoice/printed/audit.ts';
import { en, sk } from '../../../i18n/format.ts';
import { dayMessages } from '../../../i18n/messages/days.ts';
import { noticeMessages } from '../../../i18n/messages/notices.ts';
import { terms } from '../../../i18n/messages/terms.ts';
import { defineMessages, type Wording } from '../../../i18n/wording.ts';

/** What is yet to be entered or corrected. */
type Incomplete =
  | { code: 'field'; refused?: string }
  | { code: 'line-field' | 'garbled' | 'shared-total' | 'need-invoice' | 'need-period' }
  | { code: 'need-readings' | 'need-removal' | 'need-change-day' | 'need-total' | 'need-list' }
  | { code: 'need-billed'; toProveLines?: true };

/** Lines that were read from a document, and that its other figures do not bear out. */
type Unproved =
  | { code: 'lines-days' }
  | { code: 'lines-kwh'; printed: Decimal; added: Decimal }
  | { code: 'lines-missing'; side: 'net' | 'gross'; printed: Decimal; added: Decimal }
  | { code: 'need-net-rates'; vatRates: Decimal[] };

export type Refusal = Incomplete | Unproved | NoPrice | InvoiceRefusal | AuditRefusal | AverageRefusal;

export const refusalMessages = defineMessages<Wording<Refusal>>({
  sk: {
    ...noticeMessages.sk,
    field: ({ refused = '' }) => refused,
    'ends-before-start': () => dayMessages.sk.endsBeforeStart,
    'lock-after-start': () => 'Posledná inštancia sa nemohla začať neskôr než fakturované obdobie.',
    'readings-fall': () => 'Konečný stav je nižší než začiatočný. Ak vám menili plynomer, zadajte spotrebu v kWh.',
    'reading-out-of-range': () => 'Údaj pri zmene ceny nesedí so stavmi či spotrebou za celé obdobie.',
    'reading-day-outside': () => 'Zmena ceny musí byť po prvom dni obdobia a najneskôr v jeho posledný deň.',
    'removal-outside': () =>
      'Aspoň jeden deň bez plynomera musí byť v období faktúry a posledný nesmie byť pred prvým.',
    'gas-without-meter': () => 'Spotreba pripadá len na dni bez plynomera. Opravte dni alebo spotrebu.',
    'need-readings': () => 'Zadajte začiatočný aj konečný stav plynomera.',
    'need-removal': () => 'Zadajte prvý aj posledný deň bez plynomera.',
    'need-change-day': () => 'K údaju pri zmene ceny zadajte aj jej dátum.',
    'need-total': () => 'K spotrebe pred zmenou ceny zadajte aj spotrebu za celé obdobie.',
    'need-list': () => 'Vyberte cenník, alebo zadajte mesačný poplatok aj cenu za kWh zo zmluvy.',
    'need-period': () => 'Za aké obdobie je faktúra? Zadajte jeho prvý a posledný deň.',
    'need-rates': () => 'Aká je na faktúre cena za kWh alebo MWh? Zadajte ju bez DPH.',
    'need-net-rates': () => 'Riadky dávajú presne celkovú sumu s DPH. Sú teda aj ich ceny s DPH?',
    'need-kwh': () => 'Koľko kWh faktúra účtuje? Zadajte spotrebu za celé obdobie; býva pri stavoch plynomera.',
    'need-billed': ({ toProveLines }) =>
      toProveLines
        ? 'Nenašli sme celkovú sumu, a tak nevieme, či máme všetky riadky. Zadajte fakturovanú sumu s DPH.'
        : 'Koľko stál plyn za celé obdobie? Zadajte fakturovanú sumu s DPH, pred odpočítaním preddavkov.',
    'lines-missing': ({ side, printed, added }) =>
      `Prečítané riadky dávajú ${sk.money(added)} ${terms.sk[side]}, faktúra uvádza ${sk.money(printed)}. Nechýba niektorý? Porovnajte ich s faktúrou a doplňte.`,
    'lines-days': () =>
      'Súčet riadkov sedí, no nevieme, ktorá cena platila v ktoré dni. Porovnajte ich obdobia a množstvá s faktúrou a opravte ich.',
    'lines-kwh': ({ printed, added }) =>
      `Prečítané riadky účtujú ${sk.quantity(added, 'kWh')}, ako spotrebu sme prečítali ${sk.quantity(printed, 'kWh')}. Porovnajte oboje s faktúrou a opravte.`,
    'kwh-exceeded': () => 'Riadky majú spolu viac kWh než celé obdobie. Opravte spotrebu alebo ich kWh.',
    'line-outside': () => 'Obdobie niektorých cien presahuje obdobie faktúry. Opravte dátumy.',
    'line-field': () => 'Opravte označené pole pri cenách alebo pri stavoch plynomera.',
    garbled: () => 'Riadky faktúry v odkaze sú poškodené. Otvorte faktúru znova alebo ich zadajte.',
    'need-invoice': () => 'Z týchto troch údajov vypočítame vašu priemernú cenu a porovnáme ju s ponukami.',
    'shared-total': () => 'Na priemernú cenu stačí obdobie, kWh a suma, no len za plyn na jednom odbernom mieste.',
    implausible: ({ grossPerKwh }) =>
      `Vychádza ${sk.energyRate(grossPerKwh, 4)} s DPH aj poplatkami, z čoho cenu plynu určiť nevieme. Je spotreba v kWh, nie v m³? A je suma celá, nie len nedoplatok či preddavok?`,
  },
  en: {
    ...noticeMessages.en,
    field: ({ refused = '' }) => refused,
    'ends-before-start': () => dayMessages.en.endsBeforeStart,
    'lock-after-start': () => 'Last resort cannot have begun after the billed period did.',
    'readings-fall': () => 'The closing reading is below the opening one. If the meter was replaced, enter kWh.',
    'reading-out-of-range': () =>
      'The figure at the price change does not fit the whole period’s readings or consumption.',
    'reading-day-outside': () => 'The price change must be after the period’s first day and no later than its last.',
    'removal-outside': () =>
      'At least one day without a meter must be in the period, and the last cannot precede the first.',
    'gas-without-meter': () => 'The consumption falls only on days without a meter. Correct the days or the amount.',
    'need-readings': () => 'Enter both the opening and the closing reading.',
    'need-removal': () => 'Enter both the first and the last day without a meter.',
    'need-change-day': () => 'Enter the date of the price change as well.',
    'need-total': () => 'Enter the whole period’s consumption as well as that before the price change.',
    'need-list': () => 'Choose a price list, or enter both the monthly fee and the price per kWh of your contract.',
    'need-period': () => 'Which period is the invoice for? Enter its first and last day.',
    'need-rates': () => 'What is the invoice’s price per kWh or MWh? Enter it without VAT.',
    'need-net-rates': () => 'The lines add up to exactly the total with VAT. Do their prices include VAT too?',
    'need-kwh': () => 'How many kWh does the invoice bill? Enter the whole period’s; they stand by the meter readings.',
    'need-billed': ({ toProveLines }) =>
      toProveLines
        ? 'We found no total, so we cannot tell whether we have every line. Enter the amount billed with VAT.'
        : 'What did the gas cost for the whole period? Enter the amount billed with VAT, before advances.',
    'lines-missing': ({ side, printed, added }) =>
      `The lines that we read give ${en.money(added)} ${terms.en[side]}, and the invoice says ${en.money(printed)}. Is one missing? Compare them with the invoice and complete them.`,
    'lines-days': () =>
      'The lines add up, but we cannot tell which price held on which days. Compare their periods and quantities with the invoice, and correct them.',
    'lines-kwh': ({ printed, added }) =>
      `The lines that we read bill ${en.quantity(added, 'kWh')}, and we read the consumption as ${en.quantity(printed, 'kWh')}. Compare both with the invoice, and correct them.`,
    'kwh-exceeded': () => 'The lines have more kWh than the whole period. Correct the consumption or their kWh.',
    'line-outside': () => 'The period of some prices reaches outside that of the invoice. Correct the dates.',
    'line-field': () => 'Correct the marked field among the prices or the meter readings.',
    garbled: () => 'The invoice’s lines in this link are damaged. Open the invoice again, or enter them.',
    'need-invoice': () => 'From these three figures we work out your average price, and compare it with the offers.',
    'shared-total': () =>
      'The period, the kWh and the amount give an average price, but only those of one point’s gas.',
    implausible: ({ grossPerKwh }) =>
      `That comes to ${en.energyRate(grossPerKwh, 4)} with VAT and fees, which gives no likely price of gas. Is the consumption in kWh, not m³? And is the amount the whole, not the balance or an advance?`,
  },
});

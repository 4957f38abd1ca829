/** Each fault in an invoice, with the figures that show it. */
import type { Decimal } from '../../../engine/basics/money.ts';
import { type Fault, isEnergy, type PricedLine, type PrintedMeter } from '../../../engine/invoice/printed/printed.ts';
import { en, type Format, sk } from '../../../i18n/format.ts';
import { defineMessages, type Wording } from '../../../i18n/wording.ts';
import { copyMessages } from './copy.ts';

export const lineName = (line: PricedLine, format: Format): string =>
  `${copyMessages[format.language].components[line.component]}, ${format.period(line)}`;

/** `perUnit` is for one kWh also where the line is priced by the MWh. */
function rateText({ per, rate }: PricedLine, format: Format, perUnit?: Decimal): string {
  const shown = perUnit?.times(per === 'mwh' ? 1000 : 1) ?? rate;
  return `${format.number(shown, per === 'kwh' ? 4 : 2, 9)}\u00a0${copyMessages[format.language].units[per]}`;
}

export function lineProduct(line: PricedLine, format: Format): string {
  const quantity = isEnergy(line) ? format.quantity(line.quantity, 'kWh') : format.number(line.quantity);
  return `${line.quantity.decimalPlaces() > 3 ? '≈ ' : ''}${quantity} × ${rateText(line, format)}`;
}

/** Each conversion's figures, so that they can be found on the paper. */
function meterSums(meters: readonly PrintedMeter[], format: Format): string {
  return meters
    .map(({ start, end, m3, correction, calorific }) => {
      const volume = start && end ? `(${format.number(end)} − ${format.number(start)})` : format.number(m3!);
      const factors = [correction, calorific].flatMap((factor) => (factor ? format.number(factor, 3, 6) : []));
      return `${volume}\u00a0m³ × ${factors.join(' × ')}\u00a0kWh/m³`;
    })
    .join(' + ');
}

const BALANCES = {
  sk: { pay: 'nedoplatok', refund: 'preplatok' },
  en: { pay: 'an underpayment of', refund: 'an overpayment of' },
};

const balanceText = (balance: Decimal, format: Format): string =>
  `${BALANCES[format.language][balance.lt(0) ? 'refund' : 'pay']} ${format.money(balance.abs())}`;

export const faultMessages = defineMessages<Wording<Fault>>({
  sk: {
    line: ({ line }) =>
      `${lineName(line, sk)}: ${lineProduct(line, sk)} je ${sk.money(line.due)}, na faktúre je ${sk.money(line.amount!)} bez DPH.`,
    months: ({ line }) =>
      `${lineName(line, sk)}: účtovaných mesiacov (${sk.number(line.quantity)}) je viac, než má obdobie.`,
    twice: ({ line }) => `${lineName(line, sk)}: rovnaký riadok je na faktúre dvakrát.`,
    overlap: ({ line }) => `${lineName(line, sk)}: poplatok za časť týchto dní účtuje aj iný riadok.`,
    payments: ({ printed, expected }) =>
      `Platby uvedené na faktúre dávajú ${sk.money(expected)}, no odpočítaných je ${sk.money(printed)}. Porovnajte ich s výpisom z banky.`,
    readings: ({ printed, expected }) =>
      `Jedno obdobie sa končí stavom ${sk.quantity(expected, 'm³')}, no ďalšie sa začína stavom ${sk.quantity(printed, 'm³')}. Ak vám nemenili plynomer, ${sk.quantity(expected.minus(printed).abs(), 'm³')} faktúra ${printed.lt(expected) ? 'účtuje dvakrát' : 'neúčtuje'}. Suma je približná.`,
    sum: ({ printed, expected }) =>
      `Riadky dávajú ${sk.money(expected)}, faktúra uvádza ${sk.money(printed)}. Overte, či tu nechýba riadok, napríklad iná cena či poplatok za službu.`,
    total: ({ printed, expected, base }) =>
      `Suma bez DPH ${sk.money(base)} a DPH ${sk.money(expected.minus(base))} dávajú ${sk.money(expected)}, faktúra uvádza ${sk.money(printed)}.`,
    balance: ({ printed, expected, gross, advances }) =>
      `Zo sumy ${sk.money(gross)} a preddavkov ${sk.money(advances)} vychádza ${balanceText(expected, sk)}, faktúra uvádza ${balanceText(printed, sk)}. Môže v tom byť starší dlh či preplatok.`,
    vat: ({ printed, expected, base }) =>
      `DPH zo sumy ${sk.money(base)} má byť ${sk.money(expected)}, na faktúre je ${sk.money(printed)}.`,
    conversion: ({ printed, expected, meters }) =>
      `${meterSums(meters, sk)}. Z toho vychádza ${sk.quantity(expected, 'kWh')}, faktúra účtuje ${sk.quantity(printed, 'kWh')}.`,
    town: ({ printed, expected }) =>
      `Prepočítacie číslo na faktúre je ${sk.number(printed, 3, 6)}, vaša obec má vo vyhláške ${sk.number(expected, 3)}. Opýtajte sa na dôvod.`,
    'billed-kwh': ({ component, printed, expected }) =>
      `${component ? `${copyMessages.sk.components[component]}: riadky` : 'Riadky'} účtujú ${sk.quantity(printed, 'kWh')}, spotreba je ${sk.quantity(expected, 'kWh')}.`,
    distribution: ({ line, expected }) =>
      `${lineName(line, sk)}: účtuje sa ${rateText(line, sk)}, regulovaná cena vašej tarify je ${rateText(line, sk, expected)}. V miestnej sieti môže byť iná.`,
    cap: ({ line, expected }) =>
      `${lineName(line, sk)}: účtuje sa ${rateText(line, sk)}, štátny strop pre SPP je ${rateText(line, sk, expected)}. Overte, či ste naň mali nárok celé obdobie.`,
    tariff: ({ tariff, fitting, yearlyKwh, tooLow }) =>
      `Máte tarifu ${tariff}, no k ${sk.quantity(yearlyKwh, 'kWh', 0)} za rok patrí ${fitting}. Uvedená suma je rozdiel v cene distribúcie za rok. ${tooLow ? 'Za vyššiu spotrebu, než tarifa pripúšťa, hrozí príplatok.' : 'Nie je to chyba faktúry; o zmenu môžete požiadať.'}`,
  },
  en: {
    line: ({ line }) =>
      `${lineName(line, en)}: ${lineProduct(line, en)} is ${en.money(line.due)}, and the invoice has ${en.money(line.amount!)} without VAT.`,
    months: ({ line }) =>
      `${lineName(line, en)}: ${en.number(line.quantity)} months are billed, more than the period has.`,
    twice: ({ line }) => `${lineName(line, en)}: the invoice has the same line twice.`,
    overlap: ({ line }) => `${lineName(line, en)}: another line bills the fee for some of these days too.`,
    payments: ({ printed, expected }) =>
      `The payments on the invoice come to ${en.money(expected)}, but ${en.money(printed)} is deducted. Compare them with your bank statement.`,
    readings: ({ printed, expected }) =>
      `One period ends at ${en.quantity(expected, 'm³')}, but the next begins at ${en.quantity(printed, 'm³')}. Unless the meter was replaced, ${en.quantity(expected.minus(printed).abs(), 'm³')} are ${printed.lt(expected) ? 'billed twice' : 'not billed'}. The amount is approximate.`,
    sum: ({ printed, expected }) =>
      `The lines give ${en.money(expected)}, and the invoice says ${en.money(printed)}. Check that no line is missing here, such as another price or a service fee.`,
    total: ({ printed, expected, base }) =>
      `The net total of ${en.money(base)} and VAT of ${en.money(expected.minus(base))} give ${en.money(expected)}, and the invoice says ${en.money(printed)}.`,
    balance: ({ printed, expected, gross, advances }) =>
      `The total of ${en.money(gross)} and advances of ${en.money(advances)} leave ${balanceText(expected, en)}, and the invoice has ${balanceText(printed, en)}. It may include an older debt or credit.`,
    vat: ({ printed, expected, base }) =>
      `VAT on ${en.money(base)} should be ${en.money(expected)}, and the invoice has ${en.money(printed)}.`,
    conversion: ({ printed, expected, meters }) =>
      `${meterSums(meters, en)}. That gives ${en.quantity(expected, 'kWh')}, and the invoice bills ${en.quantity(printed, 'kWh')}.`,
    town: ({ printed, expected }) =>
      `The invoice’s correction number is ${en.number(printed, 3, 6)}, and the decree gives your town ${en.number(expected, 3)}. Ask why.`,
    'billed-kwh': ({ component, printed, expected }) =>
      `${component ? `${copyMessages.en.components[component]}: the` : 'The'} lines bill ${en.quantity(printed, 'kWh')}, and the consumption is ${en.quantity(expected, 'kWh')}.`,
    distribution: ({ line, expected }) =>
      `${lineName(line, en)}: ${rateText(line, en)} is billed, and your tariff’s regulated price is ${rateText(line, en, expected)}. A local network may have another.`,
    cap: ({ line, expected }) =>
      `${lineName(line, en)}: ${rateText(line, en)} is billed, and the state’s cap for SPP is ${rateText(line, en, expected)}. Check that you were entitled to it throughout.`,
    tariff: ({ tariff, fitting, yearlyKwh, tooLow }) =>
      `You are on ${tariff}, but ${en.quantity(yearlyKwh, 'kWh', 0)} a year belongs in ${fitting}. The amount is a year’s difference in distribution. ${tooLow ? 'Above the tariff’s limit a surcharge may come.' : 'It is no fault of the invoice; you can ask for a change.'}`,
  },
});

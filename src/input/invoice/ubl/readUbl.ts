/** Reads an e-invoice by its fields. Words only name its lines, its fuels and its tariff. */
import { Decimal, roundToCent, sum, ZERO } from '../../../engine/basics/money.ts';
import { isEnergy, isNamedPart } from '../../../engine/invoice/printed/printed.ts';
import { ADVANCES } from '../amounts/money.ts';
import { periodsOf, readingOf } from '../assemble.ts';
import { findAid } from '../document/aid.ts';
import { findYearlyKwh } from '../document/forecast.ts';
import { findTariff, hullOf, isFromSpp } from '../document/heading.ts';
import { takesGasBack } from '../document/kind.ts';
import { type Part, partsOf } from '../document/parts.ts';
import { withAddOns } from '../lines/names.ts';
import type { DocumentReading, InvoiceProblem, ReadInvoice } from '../reading.ts';
import { redacted } from '../text/report.ts';
import { type Document, documentOf, excerptOf } from '../text/tokens.ts';
import { MAX_LINES } from '../transcript.ts';
import {
  BadField,
  dayAt,
  type Element,
  elementsAt,
  invoiceIn,
  neededNumberAt,
  numberAt,
  periodIn,
  textAt,
  textsAt,
} from './fields.ts';
import { adjustmentsIn, linesIn, type UblLine } from './lines.ts';

/** The codes of UNTDID 1001 for what is no bill for gas that was taken. */
const OTHER_TYPES: Partial<Record<string, InvoiceProblem>> = {
  ...Object.fromEntries(
    ['81', '83', '261', '262', '381', '383', '384', '396'].map((type) => [type, { code: 'credit-note' }]),
  ),
  ...Object.fromEntries(['325', '386'].map((type) => [type, { code: 'advance-schedule' }])),
};
const SUPPLIER = 'AccountingSupplierParty/Party';
/** In characters: enough of a note to name a tariff or a point. */
const LONGEST_TEXT = 1000;
const MOST_NOTES = 30;

type PlacedLine = UblLine & { row: number };

const netOf = (lines: readonly UblLine[]): Decimal => sum(lines.map(({ amount }) => new Decimal(amount)));
const vatOf = (lines: readonly UblLine[]): Decimal =>
  roundToCent(sum(lines.map(({ amount, percent }) => percent.times(amount).div(100))));

/** Advances that were taxed before come as lines to take off. Here they count as paid, with their VAT. */
function amountsOf(invoice: Element, advances: readonly UblLine[]): ReadInvoice['values'] {
  const total = (name: string): Decimal => neededNumberAt(invoice, `LegalMonetaryTotal/${name}`);
  // A second total of VAT is in the currency that it is accounted in.
  const tax = elementsAt(invoice, 'TaxTotal').find(
    (it) => (elementsAt(it, 'TaxAmount')[0]?.getAttribute('currencyID') ?? 'EUR') === 'EUR',
  );
  const [net, vat] = [netOf(advances), vatOf(advances)];
  const payable = total('PayableAmount');
  return {
    billedNet: total('TaxExclusiveAmount').minus(net).toFixed(2),
    billedVat: (tax ? neededNumberAt(tax, 'TaxAmount') : ZERO).minus(vat).toFixed(2),
    billed: total('TaxInclusiveAmount').minus(net).minus(vat).toFixed(2),
    advances: (numberAt(invoice, 'LegalMonetaryTotal/PrepaidAmount') ?? ZERO).minus(net).minus(vat).toFixed(2),
    billedOther: numberAt(invoice, 'LegalMonetaryTotal/PayableRoundingAmount')?.toFixed(2),
    billedBalance: payable.abs().toFixed(2),
    balanceSide: payable.lt(0) ? 'refund' : 'pay',
  };
}

interface Read {
  invoice: Element;
  /** Its notes, and then a row for each line. */
  words: Document;
  lines: PlacedLine[];
  advances: UblLine[];
  parts: Part<PlacedLine>[];
}

function readPart({ invoice, words, lines, advances, parts }: Read, part: Part<PlacedLine>): ReadInvoice {
  const foreign = (textAt(invoice, `${SUPPLIER}/PostalAddress/Country/IdentificationCode`) ?? 'SK') !== 'SK';
  const rest = lines.filter((line) => !part.lines.includes(line));
  const dated = part.lines.flatMap(({ period }) => period ?? []);
  const period = hullOf(rest.length > 0 ? dated : [...dated, periodIn(invoice) ?? []].flat());
  // The rate of VAT on Slovak gas is the check's to know, so that a wrong one is found.
  const copied = withAddOns(part.lines).map((line) => {
    const legal =
      !foreign &&
      line.taxed &&
      (isNamedPart(line.component) ||
        (isEnergy(line) && line.component !== 'addon') ||
        line.percent.eq(part.lines.find(isEnergy)?.percent ?? -1));
    return { ...line, vat: legal ? undefined : line.percent.toFixed() };
  });

  const own = excerptOf(words, (row) => part.lines.some((line) => line.row === row));
  const shared = excerptOf(words, (row) => !rest.some((line) => line.row === row));
  const tariff = foreign ? undefined : (findTariff(own) ?? findTariff(shared))?.value;
  const names = textsAt(invoice, `${SUPPLIER}/PartyLegalEntity/RegistrationName`);
  const supplier = documentOf([{ line: 1, cells: [names[0]?.slice(0, LONGEST_TEXT) ?? ''] }]);
  const aid = foreign ? undefined : findAid(words, part.lines, new Set(lines.map(({ row }) => row)));
  const values: ReadInvoice['values'] = {
    ...period,
    ...amountsOf(invoice, advances),
    tariff: tariff?.group,
    // Consumers are outside the duty to be sent e-invoices.
    customer: tariff?.customer ?? 'business',
    protected: aid && (aid.aided ? '1' : '0'),
    fromSpp: isFromSpp(supplier) ? '1' : undefined,
    foreign: foreign ? '1' : undefined,
    printedYearKwh: findYearlyKwh(parts.filter(({ fuel }) => fuel === 'gas').length > 1 ? own : shared)?.value,
    issuedOn: dayAt(invoice, 'IssueDate'),
    dueOn: dayAt(invoice, 'DueDate'),
    ...(rest.length > 0 && { restNet: netOf(rest).toFixed(2), restVat: vatOf(rest).toFixed(2) }),
  };
  return {
    values: Object.fromEntries(Object.entries(values).filter(([, value]) => value !== undefined)),
    sources: {},
    transcript: { periods: periodsOf(copied, period), meters: [] },
    confirmed: true,
  };
}

function readFields(invoice: Element): DocumentReading {
  const otherType = OTHER_TYPES[textAt(invoice, 'InvoiceTypeCode') ?? ''];
  if (otherType) return otherType;
  if (textAt(invoice, 'DocumentCurrencyCode') !== 'EUR') return { code: 'other-currency' };
  const elements = elementsAt(invoice, 'InvoiceLine');
  if (elements.length === 0) throw new BadField('InvoiceLine');
  const all = [...elements.flatMap((line) => linesIn(line, periodIn(invoice))), ...adjustmentsIn(invoice)];
  if (all.length > MAX_LINES) return { code: 'invoice-too-long' };

  const advances = all.filter(({ label }) => ADVANCES.test(label));
  const billed = all.filter((line) => !advances.includes(line));
  if (billed.length === 0 || netOf(advances).gt(0)) return { code: 'advance-schedule' };
  const notes = textsAt(invoice, 'Note').slice(0, MOST_NOTES);
  const rows = [...notes, ...billed.map(({ text }) => text)].map((text) => text.slice(0, LONGEST_TEXT));
  const words = documentOf(rows.map((text, index) => ({ line: index + 1, cells: [text] })));
  const lines = billed.map((line, index) => ({ ...line, row: notes.length + index }));
  const parts = partsOf(words, lines);
  const gas = parts.flatMap((part) => (part.fuel === 'gas' ? part.lines : []));
  if (takesGasBack(gas) || netOf(lines).lt(0)) return { code: 'credit-note' };
  const report = redacted(
    lines.map(({ row, quantity, per, rate, amount }) => [rows[row], quantity, per, rate, amount].join('\t')),
  );
  const isOfGas =
    gas.some((line) => isEnergy(line) || isNamedPart(line.component)) ||
    words.rows.some(({ plain }) => /plyn|gas/.test(plain));
  if (gas.length > 0 && !isOfGas) return { code: 'other-goods', report };
  return { ...readingOf(parts, (part) => readPart({ invoice, words, lines, advances, parts }, part)), report };
}

export function readUbl(xml: string): DocumentReading {
  const invoice = invoiceIn(xml);
  if ('code' in invoice) return invoice;
  try {
    return readFields(invoice);
  } catch (error) {
    if (error instanceof BadField) return { code: 'bad-field', field: error.message };
    throw error;
  }
}

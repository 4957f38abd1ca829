/** Reads an e-invoice by its fields. From there on it is proved and named as any other invoice is. */
import { Decimal, roundToCent, sum, ZERO } from '../../../engine/basics/money.ts';
import { isEnergy, isNamedPart } from '../../../engine/invoice/printed/printed.ts';
import { LINE_ROUNDING } from '../../../engine/invoice/printed/sums.ts';
import type { Sum } from '../amounts/explain.ts';
import { type Claim, claimOf } from '../document/claim.ts';
import { conclude, summaryOf } from '../document/conclude.ts';
import { partsOf } from '../document/parts.ts';
import { withoutProductName } from '../lines/names.ts';
import type { Accounted } from '../point/accounted.ts';
import { hullOf } from '../point/days.ts';
import { findTariff } from '../point/heading.ts';
import { pointsOf } from '../point/readPoint.ts';
import type { DocumentReading } from '../reading.ts';
import { redacted } from '../text/report.ts';
import { documentOf } from '../text/tokens.ts';
import { says } from '../text/vocabulary.ts';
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
import { linesOf, type UblLine } from './lines.ts';

/** What the codes of UNTDID 1001 claim a document to be. */
const TYPES: [Claim, string[]][] = [
  ['credit', ['81', '83', '261', '262', '381', '396']],
  ['correction', ['383', '384']],
  ['advance', ['325', '386']],
];
/** In Slovakia this type is the invoice for an advance, but any tax invoice may have it. */
const TAX_INVOICE = '388';
const SUPPLIER = 'AccountingSupplierParty/Party';
const ATTACHMENT = 'AdditionalDocumentReference/Attachment/EmbeddedDocumentBinaryObject';
/** The report keeps each date and figure of these fields. */
const REPORTED = /^(\w+TypeCode|IssueDate|DueDate|InvoicePeriod|TaxTotal|LegalMonetaryTotal)$/;
const MOST_NOTES = 30;

const netOf = (lines: readonly UblLine[]): Decimal => sum(lines.map(({ amount }) => new Decimal(amount)));
const vatOf = (lines: readonly UblLine[]): Decimal =>
  roundToCent(sum(lines.map(({ amount, percent }) => percent.times(amount).div(100))));
const minus = (figure: string): string => new Decimal(figure).negated().toFixed();
const turned = (line: UblLine): UblLine => ({ ...line, rate: minus(line.rate), amount: minus(line.amount) });
const isAdvance = ({ label, refers, amount }: UblLine): boolean =>
  says(label, 'advances') || (Boolean(refers) && amount.startsWith('-') && !says(label, 'credit'));
const inCents = (euros: Decimal): Sum => ({ cents: euros.times(100).round().toNumber(), from: [] });

/** Advances that were taxed before come as lines to take off. Here they count as paid, with their VAT. */
function sumsOf(invoice: Element, advances: readonly UblLine[], sign: number): Accounted['sums'] {
  const total = (name: string): Decimal => neededNumberAt(invoice, `LegalMonetaryTotal/${name}`).times(sign);
  const optional = (name: string): Decimal => numberAt(invoice, `LegalMonetaryTotal/${name}`)?.times(sign) ?? ZERO;
  // A second total of VAT is in the currency that it is accounted in.
  const tax = elementsAt(invoice, 'TaxTotal').find(
    (it) => (elementsAt(it, 'TaxAmount')[0]?.getAttribute('currencyID') ?? 'EUR') === 'EUR',
  );
  const paidBy = (lines: readonly UblLine[]): Sum =>
    inCents(optional('PrepaidAmount').minus(netOf(lines)).minus(vatOf(lines)));
  const [net, vat] = [netOf(advances), vatOf(advances)];
  const counted = advances.map((it) => ({ ...it, amount: new Decimal(it.quantity).times(it.rate).toFixed(2) }));
  const isMiscounted = netOf(counted).minus(net).abs().gt(LINE_ROUNDING.times(advances.length));
  const rounding = optional('PayableRoundingAmount');
  return {
    billedNet: inCents(total('TaxExclusiveAmount').minus(net)),
    billedVat: inCents((tax ? neededNumberAt(tax, 'TaxAmount').times(sign) : ZERO).minus(vat)),
    billed: inCents(total('TaxInclusiveAmount').minus(net).minus(vat)),
    advances: paidBy(advances),
    payments: isMiscounted ? paidBy(counted) : undefined,
    billedOther: rounding.isZero() ? undefined : inCents(rounding),
    billedBalance: inCents(total('PayableAmount')),
  };
}

/** The text of its notes and lines without anything personal, and its dates and figures as they are. */
function reportOf(invoice: Element, notes: readonly string[], lines: readonly UblLine[]): string {
  const rows = lines.map(({ text, period, quantity, per, rate, amount, percent }) =>
    [redacted([text]), period?.from, period?.to, quantity, per, rate, amount, `${percent} %`].join('\t'),
  );
  const figures = [...invoice.children]
    .filter(({ localName }) => REPORTED.test(localName ?? ''))
    .flatMap((field) => [field, ...field.children])
    .filter(({ textContent }) => /^[-\d.]{1,20}$/.test(textContent ?? ''));
  return [redacted(notes), ...rows, ...figures.map((it) => `${it.localName}\t${it.textContent}`)].join('\n');
}

function account(invoice: Element, notes: string[], all: UblLine[], sign: number): Accounted {
  const foreign = (textAt(invoice, `${SUPPLIER}/PostalAddress/Country/IdentificationCode`) ?? 'SK') !== 'SK';
  const advances = all.filter(isAdvance);
  const billed = withoutProductName(all.filter((line) => !advances.includes(line)));
  const supplier = `Dodávateľ ${textAt(invoice, `${SUPPLIER}/PartyLegalEntity/RegistrationName`) ?? ''}.`;
  const rows = [supplier, ...notes, ...billed.map(({ text }) => text)];
  const words = documentOf(rows.map((text) => ({ line: 0, cells: [text] })));
  const lines = billed.map((line, index) => {
    // The rate of VAT on Slovak gas is the check's to know, so that a wrong one is found.
    const isOfGas = isNamedPart(line.component) || line.percent.eq(billed.find(isEnergy)?.percent ?? -1);
    const vat = !foreign && line.taxed && isOfGas ? undefined : line.percent.toNumber();
    return { ...line, vat, row: notes.length + 1 + index, days: { own: line.period }, first: -1, last: -1 };
  });
  const { billedBalance: payable, ...sums } = sumsOf(invoice, advances, sign);
  const known: Accounted['known'] = {
    // Consumers are outside the duty to be sent e-invoices.
    customer: (!foreign && findTariff(words)?.value.customer) || 'business',
    balanceSide: payable!.cents < 0 ? 'refund' : 'pay',
    issuedOn: dayAt(invoice, 'IssueDate'),
    dueOn: dayAt(invoice, 'DueDate'),
    ...(foreign && { foreign: '1', tariff: undefined, protected: undefined }),
  };
  return {
    whole: words,
    bill: words,
    parts: partsOf(words, lines),
    called: { billed: hullOf([periodIn(invoice), ...billed.map(({ period }) => period)]) },
    sums: { ...sums, billedBalance: { cents: Math.abs(payable!.cents), from: [] } },
    known,
    addsUp: true,
  };
}

function readFields(invoice: Element): DocumentReading {
  if (textAt(invoice, 'DocumentCurrencyCode') !== 'EUR') return { code: 'other-currency' };
  const type = textAt(invoice, `${invoice.localName}TypeCode`) ?? '';
  const typed = invoice.localName === 'CreditNote' ? 'credit' : TYPES.find(([, codes]) => codes.includes(type))?.[0];
  const printed = linesOf(invoice);
  if (printed.length > MAX_LINES) return { code: 'invoice-too-long' };
  // A settlement that comes as a credit note has what it bills with a minus.
  const sign = typed === 'credit' && netOf(printed.filter(isEnergy)).lt(0) ? -1 : 1;
  const notes = textsAt(invoice, 'Note').slice(0, MOST_NOTES);
  const accounted = account(invoice, notes, sign < 0 ? printed.map(turned) : printed, sign);
  const lines = accounted.parts.flatMap((part) => part.lines);
  const isPriced = lines.some(isEnergy);
  const mayBeAdvance = !isPriced || accounted.whole.rows.some(({ plain }) => says(plain, 'advances'));
  const billsAdvance = accounted.sums.advances!.cents < 0 || (type === TAX_INVOICE && mayBeAdvance);
  const reading = conclude(
    accounted,
    pointsOf(accounted),
    typed ?? (billsAdvance ? 'advance' : claimOf(accounted.whole)),
  );
  const report = reportOf(invoice, notes, printed);
  const pdf = elementsAt(invoice, ATTACHMENT).find((it) => it.getAttribute('mimeCode') === 'application/pdf');
  const attachment = isPriced && lines.length > 1 ? undefined : pdf?.textContent?.trim();
  // Totals may say nothing of what they are for, and leave that to the PDF.
  const onlyTotals = attachment && !isPriced && (!('code' in reading) || reading.code === 'other-goods');
  return { ...(onlyTotals ? summaryOf(accounted) : reading), report, attachment };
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

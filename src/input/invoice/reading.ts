/** What reading a document gives: invoices to check, or the reason why it is none. */
import type { Source, Transcript } from './transcript.ts';

/** Named as the link's parameters are. */
export const INVOICE_FIELDS = [
  ...(['from', 'to', 'tariff', 'customer', 'protected', 'fromSpp', 'foreign', 'usedKwh', 'meterReplaced'] as const),
  ...([
    'billedNet',
    'billedVat',
    'billed',
    'advances',
    'payments',
    'billedOther',
    'billedBalance',
    'balanceSide',
  ] as const),
  ...(['restNet', 'restVat', 'printedYearKwh', 'issuedOn', 'dueOn'] as const),
  ...(['nextAdvance', 'nextAdvanceCount', 'nextAdvanceDays'] as const),
];
export type InvoiceField = (typeof INVOICE_FIELDS)[number];

/** The gas of one supply point. */
export interface ReadInvoice {
  /** In their link spelling, as are the transcript's figures. */
  values: Partial<Record<InvoiceField, string>>;
  sources: Partial<Record<InvoiceField, Source>>;
  transcript: Transcript;
  /** Its lines are proved, or fail only by figures that the invoice labels, or are the fields of an e-invoice. */
  confirmed: boolean;
}

/** The documents that can be used. Of a `summary` we have no priced lines, so it gives only an average price. */
export type InvoiceKind = 'settlement' | 'monthly' | 'both-fuels' | 'several-points' | 'summary';

export type InvoiceProblem =
  | { code: 'advance-schedule' | 'credit-note' | 'electricity' | 'other-goods' }
  | { code: 'cii' | 'other-xml' | 'damaged-xml' | 'other-currency' | 'no-invoice' | 'invoice-too-long' }
  | { code: 'bad-field'; field: string };

export type DocumentReading = ({ kind: InvoiceKind; points: ReadInvoice[] } | InvoiceProblem) & {
  /** The document's text without anything personal. */
  report?: string;
  /** In Base64: the PDF that comes with an e-invoice whose own lines give no price. */
  attachment?: string;
};

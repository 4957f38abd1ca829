/** What reading a document gives: invoices to check, or the reason why it is none. */
import type { Source, Transcript } from './transcript.ts';

/** Named as the link's parameters are. */
export const INVOICE_FIELDS = [
  ...(['from', 'to', 'tariff', 'customer', 'protected', 'fromSpp', 'foreign', 'usedKwh'] as const),
  ...(['billedNet', 'billedVat', 'billed', 'advances', 'billedOther', 'billedBalance', 'balanceSide'] as const),
  ...(['restNet', 'restVat', 'printedYearKwh', 'nextAdvance', 'nextAdvanceCount', 'issuedOn', 'dueOn'] as const),
];
export type InvoiceField = (typeof INVOICE_FIELDS)[number];

/** The gas of one supply point. */
export interface ReadInvoice {
  /** In their link spelling, as are the transcript's figures. */
  values: Partial<Record<InvoiceField, string>>;
  sources: Partial<Record<InvoiceField, Source>>;
  transcript: Transcript;
  /** No line is missing: they add up to a printed total, or are the fields of an e-invoice. */
  confirmed: boolean;
}

/** The documents that can be checked. */
export type InvoiceKind = 'settlement' | 'monthly' | 'both-fuels' | 'several-points';

export type InvoiceProblem =
  | { code: 'advance-schedule' | 'credit-note' | 'summary' | 'electricity' | 'other-goods' }
  | { code: 'cii' | 'other-xml' | 'damaged-xml' | 'other-currency' | 'no-invoice' | 'invoice-too-long' }
  | { code: 'bad-field'; field: string };

export type DocumentReading = ({ kind: InvoiceKind; points: ReadInvoice[] } | InvoiceProblem) & {
  /** The document's text without anything personal. */
  report?: string;
};

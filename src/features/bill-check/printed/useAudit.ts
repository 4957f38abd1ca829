import { type Audit, auditInvoice } from '../../../engine/invoice/printed/audit.ts';
import { type LatestRates, latestRates } from '../../../engine/invoice/printed/latestRates.ts';
import type { PrintedInvoice } from '../../../engine/invoice/printed/printed.ts';
import { billedKwh } from '../../../engine/invoice/printed/quantities.ts';
import { type YearlyKwh, yearlyKwhOf } from '../../../engine/invoice/printed/yearlyKwh.ts';
import { decimalOf } from '../../../input/invoice/transcript.ts';
import { buyerOf } from '../../../state/form/scenario.ts';
import type { ParameterName } from '../../../state/link/parameters.ts';
import type { Refusal } from '../messages/refusals.ts';
import { type Given, type Outcome, useOutcome } from '../useOutcome.ts';
import { hasPrices, hasProblem, invoiceOf, plainTranscript } from './transcriptTexts.ts';
import type { Copy } from './useCopy.ts';

export interface Audited {
  audit: Audit;
  invoice: PrintedInvoice;
  /** Something seems wrong in figures that came from pasted text, where a digit may have been misread. */
  inDoubt: boolean;
  /** What it gives to the comparison, if anything. */
  carried?: { rates: LatestRates; yearly: YearlyKwh };
}

const FIELDS: ParameterName[] = [
  'from',
  'to',
  'usedKwh',
  'billed',
  'billedNet',
  'billedVat',
  'advances',
  'payments',
  'billedOther',
  'billedBalance',
  'restNet',
  'restVat',
  'printedYearKwh',
  'nextAdvance',
];

export const isTroubled = ({ verdict, faults }: Audit): boolean => verdict === 'different' || faults.length > 0;

/** What speaks against the lines that were read from a document. */
function whyUnproved(audit: Audit, invoice: PrintedInvoice): Refusal | undefined {
  if (!audit.complete) {
    const vatRates = audit.lines.map(({ vatRate }) => vatRate);
    if (invoice.gross?.eq(audit.printed.net)) return { code: 'need-net-rates', vatRates };
    const side = invoice.net ? 'net' : 'gross';
    const printed = invoice[side];
    const added = audit.printed[side].plus(invoice.rest?.net ?? 0).plus((side === 'gross' && invoice.rest?.vat) || 0);
    return printed ? { code: 'lines-missing', side, printed, added } : { code: 'need-billed', toProveLines: true };
  }
  if (audit.doubt === 'kwh')
    return { code: 'lines-kwh', printed: invoice.kwh ?? audit.kwh, added: billedKwh(audit.lines)! };
  return audit.doubt ? { code: 'lines-days' } : undefined;
}

function auditOf({ form: { link }, catalogue, today }: Given, copy: Copy): Audited | Refusal | undefined {
  if (copy.garbled) return { code: 'garbled' };
  if (hasProblem(copy.transcript)) return { code: 'line-field' };
  const plain = plainTranscript(copy.transcript);
  if (!hasPrices(plain)) return undefined;
  const invoice = invoiceOf(link, plain);
  if (!invoice) return { code: 'need-period' };
  const audit = auditInvoice(catalogue, buyerOf(link, today), invoice);
  if ('code' in audit) return audit;
  const unproved = link.unconfirmed === '1' && whyUnproved(audit, invoice);
  if (unproved) return unproved;
  const inDoubt = link.copied === '1' && isTroubled(audit);
  const rates = invoice.foreign || inDoubt ? undefined : latestRates(catalogue.taxes, audit);
  const carried = rates && { rates, yearly: yearlyKwhOf(audit, decimalOf(link.printedYearKwh)) };
  return { audit, invoice, inDoubt, carried };
}

/** The invoice at its own rates. Empty while no price is given. */
export function useAudit(copy: Copy): Outcome<Audited> {
  return useOutcome<Audited>(FIELDS, (given) => auditOf(given, copy));
}

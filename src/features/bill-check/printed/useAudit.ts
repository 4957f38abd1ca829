import { useMemo } from 'react';
import type { Decimal } from '../../../engine/basics/money.ts';
import type { NoPrice } from '../../../engine/basics/notices.ts';
import { type Audit, auditInvoice } from '../../../engine/invoice/printed/audit.ts';
import { type LatestRates, latestRates } from '../../../engine/invoice/printed/latestRates.ts';
import type { PrintedInvoice } from '../../../engine/invoice/printed/printed.ts';
import { billedKwh } from '../../../engine/invoice/printed/quantities.ts';
import { type YearlyKwh, yearlyKwhOf } from '../../../engine/invoice/printed/yearlyKwh.ts';
import { useFormat } from '../../../i18n/language.ts';
import { noticeMessages } from '../../../i18n/messages/notices.ts';
import { word } from '../../../i18n/wording.ts';
import { decimalOf } from '../../../input/invoice/transcript.ts';
import { useLink } from '../../../state/form/LinkForm.tsx';
import { refusedFields } from '../../../state/form/refused.ts';
import { buyerOf } from '../../../state/form/scenario.ts';
import { useToday } from '../../../state/today.ts';
import { useCatalogue } from '../../../state/useCatalogue.ts';
import { auditRefusals, type Held } from '../messages/audit.ts';
import { billCheckMessages } from '../messages/screen.ts';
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

/** Empty while no price is given. */
export interface AuditState {
  audited?: Audited;
  /** `vatRates` has that of each line, where their rates seem to include it. */
  refusal?: { code: string; message: string; vatRates?: Decimal[] };
}

const FIELDS = [
  ...([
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
  ] as const),
  ...(['restNet', 'restVat', 'printedYearKwh', 'nextAdvance'] as const),
];

export const isTroubled = ({ verdict, faults }: Audit): boolean => verdict === 'different' || faults.length > 0;

export function useAudit({ transcript, garbled }: Copy): AuditState {
  const form = useLink();
  const catalogue = useCatalogue();
  const today = useToday();
  const { language } = useFormat();
  return useMemo(() => {
    const { link } = form;
    const held = (why: Held | NoPrice, vatRates?: Decimal[]): AuditState => {
      const message = word<Held | NoPrice>({ ...noticeMessages[language], ...auditRefusals[language] }, why);
      return { refusal: { code: why.code, message, vatRates } };
    };
    const refused = refusedFields(form, FIELDS, billCheckMessages[language].fields, language);
    if (refused) return { refusal: { code: 'field', message: refused } };
    if (garbled || hasProblem(transcript)) return held({ code: garbled ? 'garbled' : 'line-field' });
    const plain = plainTranscript(transcript);
    if (!hasPrices(plain)) return {};
    const invoice = invoiceOf(link, plain);
    if (!invoice) return held({ code: 'need-period' });
    const audit = auditInvoice(catalogue, buyerOf(link, today), invoice);
    if ('code' in audit) return held(audit);
    if (link.unconfirmed === '1' && !audit.complete) {
      const vatRates = audit.lines.map(({ vatRate }) => vatRate);
      if (invoice.gross?.eq(audit.printed.net)) return held({ code: 'need-net-rates' }, vatRates);
      const side = invoice.net ? 'net' : 'gross';
      const printed = invoice[side];
      const added = audit.printed[side].plus(invoice.rest?.net ?? 0).plus((side === 'gross' && invoice.rest?.vat) || 0);
      return held(printed ? { code: 'lines-missing', side, printed, added } : { code: 'need-billed' });
    }
    if (link.unconfirmed === '1' && audit.doubt) {
      const [printed, added] = [invoice.kwh ?? audit.kwh, billedKwh(audit.lines)!];
      return held(audit.doubt === 'kwh' ? { code: 'lines-kwh', printed, added } : { code: 'lines-days' });
    }
    const inDoubt = link.copied === '1' && isTroubled(audit);
    const rates = invoice.foreign || inDoubt ? undefined : latestRates(catalogue.taxes, audit);
    const carried = rates && { rates, yearly: yearlyKwhOf(audit, decimalOf(link.printedYearKwh)) };
    return { audited: { audit, invoice, inDoubt, carried } };
  }, [form, transcript, garbled, catalogue, today, language]);
}

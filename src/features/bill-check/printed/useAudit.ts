import { useMemo } from 'react';
import type { Catalogue } from '../../../engine/basics/catalogue.ts';
import { type Decimal, ZERO } from '../../../engine/basics/money.ts';
import type { NoPrice } from '../../../engine/basics/notices.ts';
import { expectedInvoice } from '../../../engine/invoice/invoice.ts';
import { type Audit, auditInvoice } from '../../../engine/invoice/printed/audit.ts';
import { type LatestRates, latestRates } from '../../../engine/invoice/printed/latestRates.ts';
import type { PrintedInvoice } from '../../../engine/invoice/printed/printed.ts';
import { typedOffer } from '../../../engine/prices/offer.ts';
import { useFormat } from '../../../i18n/language.ts';
import { noticeMessages } from '../../../i18n/messages/notices.ts';
import { word } from '../../../i18n/wording.ts';
import { useLink } from '../../../state/form/LinkForm.tsx';
import { refusedFields } from '../../../state/form/refused.ts';
import { scenarioInputOf } from '../../../state/form/scenario.ts';
import { useToday } from '../../../state/today.ts';
import { useCatalogue } from '../../../state/useCatalogue.ts';
import type { Check } from '../check.ts';
import { auditRefusals, type Held } from '../messages/audit.ts';
import { billCheckMessages } from '../messages/screen.ts';
import { hasProblem, invoiceOf, plainSheet } from './sheetTexts.ts';
import type { Copy } from './useCopy.ts';

export interface Audited {
  audit: Audit;
  invoice: PrintedInvoice;
  rates?: LatestRates;
  /** The same gas at the latest rates, for the next advance and the due date. */
  after?: Check;
}

export interface AuditState {
  audited?: Audited;
  /** `vatRates` has that of each line, where their rates seem to include it. */
  refusal?: { code: string; message: string; vatRates?: Decimal[] };
}

const FIELDS = ['from', 'to', 'usedKwh', 'billed', 'billedNet', 'billedVat', 'advances', 'billedBalance'] as const;

function afterOf(catalogue: Catalogue, { audit, invoice, rates }: Audited): Check | undefined {
  if (!rates) return undefined;
  const { scenario, period, kwh } = audit;
  const networkFrom = rates.traderOnly ? catalogue.lists : undefined;
  const offer = typedOffer({
    id: 'own',
    name: '',
    fee: rates.fee.toFixed(),
    energy: rates.energy.toFixed(),
    networkFrom,
  });
  const buyer = { ...scenario, profile: scenario.weights, exciseExempt: rates.exciseExempt ?? scenario.exciseExempt };
  const latest = expectedInvoice(catalogue, { scenario: buyer, offer, period, metering: { start: ZERO, end: kwh } });
  if ('code' in latest) return undefined;
  return { invoice: latest, billed: invoice.gross ?? audit.gross, advances: invoice.advances, listInDoubt: false };
}

export function useAudit({ sheet, garbled }: Copy): AuditState {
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
    if (garbled || hasProblem(sheet)) return held({ code: garbled ? 'garbled' : 'line-field' });
    const invoice = invoiceOf(link, plainSheet(sheet));
    if (!invoice) return held({ code: link.lines || link.from || link.to ? 'need-period' : 'need-invoice' });
    // The invoice's own kWh take the place of the yearly figure, so that field cannot hold the result up.
    const input = scenarioInputOf({ link: { ...link, kwh: '0' }, problems: {} }, today)!;
    const audit = auditInvoice(catalogue, input, invoice);
    if ('code' in audit) return held(audit);
    if (link.unconfirmed === '1' && !audit.complete) {
      if (invoice.gross?.eq(audit.printed.net)) {
        return held(
          { code: 'need-net-rates' },
          audit.lines.map(({ vatRate }) => vatRate),
        );
      }
      const side = invoice.net ? 'net' : 'gross';
      const printed = invoice[side];
      return held(
        printed ? { code: 'lines-missing', side, printed, added: audit.printed[side] } : { code: 'need-billed' },
      );
    }
    const audited = { audit, invoice, rates: latestRates(catalogue.taxes, audit) };
    return { audited: { ...audited, after: afterOf(catalogue, audited) } };
  }, [form, sheet, garbled, catalogue, today, language]);
}

import type { ReactNode } from 'react';
import { ShareBar } from '../../state/controls/ShareBar.tsx';
import { useFormat, useMessages } from '../../i18n/language.ts';
import { billCheckMessages } from './messages/screen.ts';
import { Announcement } from '../../ui/Announcement.tsx';
import { Advance } from './after/Advance.tsx';
import { Dispute } from './after/Dispute.tsx';
import { Payment } from './after/Payment.tsx';
import { InvoiceForm } from './form/InvoiceForm.tsx';
import { Answer } from './result/Answer.tsx';
import { Lines } from './result/Lines.tsx';
import { verdictOf } from './result/Verdict.tsx';
import { useCheck } from './useCheck.ts';

export default function BillCheckScreen(): ReactNode {
  const t = useMessages(billCheckMessages);
  const format = useFormat();
  const state = useCheck();
  const { check, refusal } = state;
  const spoken = check && `${format.money(check.invoice.bill.gross)}. ${verdictOf(check, format)}`;
  return (
    <>
      <div className="space-y-1">
        <h1>{t.title}</h1>
        <p className="print:hidden">{t.intro}</p>
      </div>
      <div className="grid items-start gap-4 md:grid-cols-2 print:block">
        <InvoiceForm state={state} />
        <div className="min-w-0 space-y-4">
          <section aria-label={t.answer.title} className="card space-y-3">
            {check && <Answer check={check} />}
            {refusal && (
              <p data-refusal={refusal.code} className="py-8 text-center">
                {refusal.message}
              </p>
            )}
          </section>
          {check && <Lines invoice={check.invoice} />}
        </div>
      </div>
      <Announcement text={spoken ?? refusal?.message ?? ''} />
      <div className="space-y-3">
        {check && <Advance invoice={check.invoice} offers={state.offers} />}
        <Payment check={check} />
        <Dispute />
      </div>
      <ShareBar />
    </>
  );
}

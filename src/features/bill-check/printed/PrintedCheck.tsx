import type { ReactNode } from 'react';
import { useFormat, useMessages } from '../../../i18n/language.ts';
import { useLink } from '../../../state/form/LinkForm.tsx';
import { Advance } from '../after/Advance.tsx';
import { Payment } from '../after/Payment.tsx';
import { CheckLayout } from '../CheckLayout.tsx';
import { auditMessages } from '../messages/audit.ts';
import { CopyForm } from './copy/CopyForm.tsx';
import { AuditAnswer, auditVerdict } from './result/AuditAnswer.tsx';
import { AuditLines } from './result/AuditLines.tsx';
import { plainSheet, typedSheet, withoutVat } from './sheetTexts.ts';
import { type AuditState, useAudit } from './useAudit.ts';
import type { Copy } from './useCopy.ts';

function Question({ code, message, vatRates, copy }: NonNullable<AuditState['refusal']> & { copy: Copy }): ReactNode {
  const format = useFormat();
  const t = useMessages(auditMessages);
  const { setTexts } = useLink();
  const unconfirmed = code === 'lines-missing' || code === 'need-billed';
  const asks = unconfirmed || (code.startsWith('need-') && code !== 'need-invoice');
  return (
    <div data-refusal={code} data-question={asks ? code : undefined} className="space-y-2">
      <p className={asks ? 'font-medium' : undefined}>{message}</p>
      {vatRates && (
        <button
          type="button"
          className="button"
          onClick={() => copy.setSheet(typedSheet(withoutVat(plainSheet(copy.sheet), vatRates), format))}
        >
          {t.withoutVat}
        </button>
      )}
      {unconfirmed && (
        <button type="button" className="button" onClick={() => setTexts({ unconfirmed: '' })}>
          {t.allLines}
        </button>
      )}
    </div>
  );
}

/** The invoice checked at its own rates. */
export function PrintedCheck({ copy }: { copy: Copy }): ReactNode {
  const format = useFormat();
  const { audited, refusal } = useAudit(copy);
  const spoken = audited && `${format.money(audited.audit.gross)}. ${auditVerdict(audited.audit, format)}`;
  return (
    <>
      <CheckLayout
        answer={audited ? <AuditAnswer audited={audited} /> : refusal && <Question {...refusal} copy={copy} />}
        spoken={spoken ?? refusal?.message ?? ''}
        form={<CopyForm copy={copy} />}
        lines={audited && <AuditLines audit={audited.audit} />}
      />
      {audited?.after && <Advance invoice={audited.after.invoice} offers={[]} />}
      <Payment check={audited?.after} />
    </>
  );
}

import { type ReactNode, useState } from 'react';
import { typedOffer } from '../../../engine/prices/offer.ts';
import { useFormat, useMessages } from '../../../i18n/language.ts';
import { useParameters, useSetTexts } from '../../../state/form/LinkForm.tsx';
import { Fold } from '../../../ui/Fold.tsx';
import { Advance } from '../after/Advance.tsx';
import { Dispute } from '../after/Dispute.tsx';
import { Payment } from '../after/Payment.tsx';
import { CheckLayout } from '../CheckLayout.tsx';
import { auditMessages } from '../messages/audit.ts';
import { copyMessages } from '../messages/copy.ts';
import { CopyForm } from './copy/CopyForm.tsx';
import { AuditAnswer, auditVerdict } from './result/AuditAnswer.tsx';
import { AuditLines } from './result/AuditLines.tsx';
import { PartChoice } from './result/PartChoice.tsx';
import { plainTranscript, typedTranscript, withoutVat } from './transcriptTexts.ts';
import { type Audited, type AuditState, useAudit } from './useAudit.ts';
import type { Copy } from './useCopy.ts';

function Question({ code, message, vatRates, copy }: NonNullable<AuditState['refusal']> & { copy: Copy }): ReactNode {
  const format = useFormat();
  const t = useMessages(auditMessages);
  const setTexts = useSetTexts();
  const unconfirmed = code === 'lines-missing' || code === 'need-billed';
  const asks = unconfirmed || (code.startsWith('need-') && code !== 'need-invoice');
  return (
    <div data-refusal={code} data-question={asks ? code : undefined} className="space-y-2">
      <p className={asks ? 'font-medium' : undefined}>{message}</p>
      {vatRates && (
        <button
          type="button"
          className="button"
          onClick={() =>
            copy.setTranscript(typedTranscript(withoutVat(plainTranscript(copy.transcript), vatRates), format))
          }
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

/** A fair advance at the price that the invoice ends on. */
function NextAdvance({ audited: { audit, carried } }: { audited: Audited }): ReactNode {
  const t = useMessages(auditMessages);
  const format = useFormat();
  if (!carried || carried.yearly.basis === 'too-short') return null;
  const { fee, energy, traderOnly, year, exciseExempt = audit.scenario.exciseExempt } = carried.rates;
  const name = t.offerName(format.day(audit.period.to));
  return (
    <Advance
      offer={typedOffer({ id: 'own', name, fee: fee.toFixed(), energy: energy.toFixed(), traderOnly, year })}
      scenario={{ ...audit.scenario, yearlyKwh: carried.yearly.kwh, exciseExempt }}
      period={audit.period}
      scaled={carried.yearly.basis === 'scaled'}
      offers={[]}
    />
  );
}

const focusOnce = (element: HTMLElement | null): void => element?.focus();

/** The invoice checked at its own rates. */
export function PrintedCheck({ copy }: { copy: Copy }): ReactNode {
  const format = useFormat();
  const t = useMessages(copyMessages);
  const { lines, foreign } = useParameters('lines', 'foreign');
  const { audited, refusal } = useAudit(copy);
  // A copy that came filled in is folded. One that is being typed must not fold under the visitor's hands.
  const [folded] = useState(lines !== undefined);
  const [correcting, setCorrecting] = useState(false);
  const audit = audited?.audit;
  const complains = audit?.complaint && !audited?.inDoubt;
  const form = <CopyForm copy={copy} />;
  return (
    <CheckLayout
      answer={
        <>
          <PartChoice copy={copy} />
          {audited && <AuditAnswer audited={audited} onCorrect={() => setCorrecting(true)} />}
          {refusal && <Question {...refusal} copy={copy} />}
        </>
      }
      spoken={
        audited ? `${format.money(audited.audit.gross)}. ${auditVerdict(audited, format)}` : (refusal?.message ?? '')
      }
      folded={folded}
      form={
        folded ? (
          <Fold title={t.title} openWhen={refusal !== undefined || correcting} className="card">
            {/* The button that asked for the copy is far above it on a phone. */}
            {correcting && (
              <p ref={focusOnce} tabIndex={-1} className="text-sm font-medium">
                {t.correct}
              </p>
            )}
            {form}
          </Fold>
        ) : (
          <div className="card pb-1 sm:pb-2">{form}</div>
        )
      }
    >
      {audit && <AuditLines audit={audit} />}
      {audited && <NextAdvance audited={audited} />}
      {foreign !== '1' && (
        <Payment owed={audit && (audit.demand ?? audit.balance ?? audit.billed ?? audit.gross)} folded={folded} />
      )}
      {foreign !== '1' && !complains && <Dispute className="card" />}
    </CheckLayout>
  );
}

import { type ReactNode, useState } from 'react';
import { typedOffer } from '../../../engine/prices/offer.ts';
import { useFormat, useMessages } from '../../../i18n/language.ts';
import { useParameters } from '../../../state/form/LinkForm.tsx';
import { Fold } from '../../../ui/Fold.tsx';
import { Advance } from '../after/Advance.tsx';
import { Dispute } from '../after/Dispute.tsx';
import { Payment } from '../after/Payment.tsx';
import { AverageAnswer, spokenAverage } from '../average/AverageAnswer.tsx';
import { useAverage } from '../average/useAverage.ts';
import { CarryOver } from '../carry/CarryOver.tsx';
import { CheckLayout } from '../CheckLayout.tsx';
import { carryMessages } from '../messages/carry.ts';
import { copyMessages } from '../messages/copy.ts';
import { CopyForm } from './copy/CopyForm.tsx';
import { AuditAnswer, auditVerdict } from './result/AuditAnswer.tsx';
import { AuditLines } from './result/AuditLines.tsx';
import { PartChoice } from './result/PartChoice.tsx';
import { Refused } from './result/Refused.tsx';
import { type Audited, useAudit } from './useAudit.ts';
import type { Copy } from './useCopy.ts';

/** A fair advance at the price that the invoice ends on. */
function NextAdvance({ audited: { audit, carried } }: { audited: Audited }): ReactNode {
  const { offerName } = useMessages(carryMessages);
  const format = useFormat();
  if (!carried || carried.yearly.basis === 'too-short') return null;
  const { fee, energy, traderOnly, year, exciseExempt = audit.scenario.exciseExempt } = carried.rates;
  const name = `${offerName} (${format.day(audit.period.to)})`;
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

/** A refused field is to be corrected first, and would make the average come and go at every key. */
const REFUSED_FIELDS = ['field', 'line-field'];

/** The invoice checked at its own rates. Where they give no price, its average stands in. */
export function PrintedCheck({ copy }: { copy: Copy }): ReactNode {
  const format = useFormat();
  const t = useMessages(copyMessages);
  const { lines, foreign } = useParameters('lines', 'foreign');
  const { result: audited, refusal } = useAudit(copy);
  const { audit, invoice, carried, inDoubt } = audited ?? {};
  const wanted = !carried && !inDoubt && foreign !== '1' && !REFUSED_FIELDS.includes(refusal?.code ?? '');
  const { result: average, refusal: noAverage } = useAverage(wanted, audit);
  // A copy that came filled in is folded. One that is being typed must not fold under the visitor's hands.
  const [cameFilled, setCameFilled] = useState(lines !== undefined);
  if (cameFilled && lines === undefined && !copy.opened) setCameFilled(false);
  const [correcting, setCorrecting] = useState(false);
  const complains = audit?.complaint && !inDoubt;
  const form = <CopyForm copy={copy} brief={!cameFilled} />;
  const price = (
    <>
      {/* What was changed for one price or point is not meant for the next. */}
      {audit && carried && (
        <CarryOver
          key={`${carried.rates.energy} ${audit.kwh}`}
          billed={{ ...audit, meters: invoice!.meters }}
          {...carried}
        />
      )}
      {average && (audited ?? refusal) && <hr className="border-line" />}
      {average && <AverageAnswer average={average} checked={invoice} />}
      {noAverage && noAverage.code !== refusal?.code && <Refused refusal={noAverage} copy={copy} />}
    </>
  );
  const said = refusal?.message ?? (average ? spokenAverage(average, format) : (noAverage?.message ?? ''));
  return (
    <CheckLayout
      answer={
        <>
          <PartChoice copy={copy} />
          {refusal && <Refused refusal={refusal} copy={copy} />}
          {audited ? (
            <AuditAnswer audited={audited} onCorrect={() => setCorrecting(true)}>
              {price}
            </AuditAnswer>
          ) : (
            price
          )}
        </>
      }
      spoken={audited ? `${format.money(audited.audit.gross)}. ${auditVerdict(audited, format)}` : said}
      order={cameFilled ? 'folded' : 'form-first'}
      form={
        cameFilled ? (
          <Fold title={t.title} openWhen={(refusal ?? noAverage) !== undefined || correcting} className="card">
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
        <Payment
          owed={audit && (audit.demand ?? audit.balance ?? audit.billed ?? audit.gross)}
          folded={cameFilled || copy.opened !== undefined}
        />
      )}
      {foreign !== '1' && !complains && <Dispute className="card" />}
    </CheckLayout>
  );
}

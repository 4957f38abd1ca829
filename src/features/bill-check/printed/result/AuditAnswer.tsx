import type { ReactNode } from 'react';
import type { Audit } from '../../../../engine/invoice/printed/audit.ts';
import { isEnergy } from '../../../../engine/invoice/printed/printed.ts';
import { paidOf, totalTolerance } from '../../../../engine/invoice/printed/sums.ts';
import type { Format } from '../../../../i18n/format.ts';
import { useFormat, useMessages } from '../../../../i18n/language.ts';
import { word } from '../../../../i18n/wording.ts';
import { useSetTexts } from '../../../../state/form/LinkForm.tsx';
import { Note } from '../../../../ui/Note.tsx';
import { Question } from '../../../../ui/Question.tsx';
import { answerMessages } from '../../messages/answer.ts';
import { auditMessages } from '../../messages/audit.ts';
import { causeMessages } from '../../messages/causes.ts';
import { faultMessages } from '../../messages/faults.ts';
import { billCheckMessages } from '../../messages/screen.ts';
import { NextStep } from '../../result/NextStep.tsx';
import { OwnChecks } from '../../result/OwnChecks.tsx';
import { differenceText, type Figures, ResultFrame } from '../../result/ResultFrame.tsx';
import { type Audited, isTroubled } from '../useAudit.ts';

export function auditVerdict(
  { audit: { verdict, difference, faults }, invoice, inDoubt }: Audited,
  format: Format,
): string {
  const t = auditMessages[format.language];
  if (inDoubt) return t.confirm.why;
  if (!verdict || !difference) return answerMessages[format.language].needBilled;
  if (verdict === 'different') return differenceText({ verdict, difference }, format);
  if (faults.length > 0) return faults.every(({ kind }) => kind === 'tariff') ? t.addsUpButTariff : t.addsUpBut;
  return invoice.rest ? t.partIsRight : differenceText({ verdict, difference }, format);
}

function figuresOf({ audit, invoice }: Audited, format: Format): Figures {
  const { further, gross, rest } = invoice;
  const t = auditMessages[format.language];
  const { period, kwh, billed, balance, demand, difference } = audit;
  const others = rest && billed && gross?.minus(billed);
  return {
    ...{
      period,
      kwh,
      billed,
      advances: paidOf(invoice),
      demand,
      net: { value: audit.net },
      gross: { value: audit.gross },
    },
    // Gas that is priced by the m³ may leave its kWh unknown.
    kwhText: kwh.isZero() && !audit.lines.some(isEnergy) ? '–' : undefined,
    further: [
      ...(others ? [{ label: t.otherParts, value: others }] : []),
      ...(further?.isZero() === false
        ? [{ label: billCheckMessages[format.language].fields.billedOther, value: further }]
        : []),
    ],
    balance: balance && { value: balance.abs(), refund: balance.lt(0) },
    difference: difference && {
      value: difference,
      note: audit.faults.length > 0 && audit.verdict !== 'different' ? t.withoutFindings : undefined,
    },
  };
}

function Findings({ audit: { faults } }: { audit: Audit }): ReactNode {
  const t = useMessages(auditMessages);
  const wording = useMessages(faultMessages);
  const format = useFormat();
  return faults.map((fault, index) => (
    <div key={index} data-finding={fault.kind} data-value={fault.amount.toFixed(2)}>
      <Note tone="warning">
        <p className="flex flex-wrap justify-between gap-x-3 font-semibold">
          {t.kinds[fault.kind]} <span className="tabular-nums">{format.signedMoney(fault.amount)}</span>
        </p>
        <p>{word(wording, fault)}</p>
      </Note>
    </div>
  ));
}

/** A camera may misread a digit, so no verdict is given until the visitor has seen these figures on the paper. */
function Confirmation({ audit, onCorrect }: { audit: Audit; onCorrect: () => void }): ReactNode {
  const t = useMessages(auditMessages).confirm;
  const setTexts = useSetTexts();
  const answers = [
    { label: t.yes, give: () => setTexts({ copied: '' }) },
    { label: t.no, give: onCorrect },
  ];
  return (
    <Question name="confirm-figures" answers={answers}>
      <h2>{t.question}</h2>
      <p>{t.why}</p>
      <Findings audit={audit} />
    </Question>
  );
}

/** Why the lines that were entered may not give the amount billed. */
function Causes({ audited: { audit, invoice } }: { audited: Audited }): ReactNode {
  const wording = useMessages(causeMessages);
  const { verdict, complete, billed, lines } = audit;
  if (verdict !== 'different' || complete || !billed) return null;
  const slips = { 'vat-missing': audit.net, 'balance-entered': audit.gross.minus(invoice.advances ?? 0).abs() };
  const code = (Object.keys(slips) as (keyof typeof slips)[]).find((slip) =>
    slips[slip].minus(billed).abs().lte(totalTolerance(lines)),
  );
  return code && <p data-cause={code}>{word(wording, { code })}</p>;
}

function Remarks({ audited: { audit, invoice } }: { audited: Audited }): ReactNode {
  const t = useMessages(auditMessages);
  const format = useFormat();
  const excise = audit.lines.some(({ component, due }) => component === 'excise' && due.gt(0));
  const business = audit.scenario.customer === 'business';
  const remarks = [
    audit.split && t.split,
    audit.unpricedKwh && t.unpriced(format.quantity(audit.unpricedKwh, 'kWh', 0)),
    !invoice.foreign && excise && !business && t.householdExcise,
    !invoice.foreign && !excise && business && !audit.complete && t.noExcise,
  ].filter(Boolean);
  return remarks.length > 0 && <Note>{remarks.join(' ')}</Note>;
}

function Checked({ audit: { passed, unchecked } }: { audit: Audit }): ReactNode {
  const t = useMessages(auditMessages);
  return (
    <div className="space-y-2 border-t border-line pt-3 text-sm">
      {passed.length > 0 && (
        <p>
          <strong className="text-good">{t.passedTitle}</strong> {passed.map((code) => t.passed[code]).join(', ')}.
        </p>
      )}
      <p>
        <strong>{t.uncheckedTitle}</strong> {unchecked.map((code) => t.unchecked[code]).join('; ')}.
      </p>
    </div>
  );
}

interface Props {
  audited: Audited;
  onCorrect: () => void;
  /** The price, and the way to the comparison. */
  children: ReactNode;
}

export function AuditAnswer({ audited, onCorrect, children }: Props): ReactNode {
  const wording = useMessages(faultMessages);
  const format = useFormat();
  const { audit, invoice, inDoubt } = audited;
  const troubled = isTroubled(audit);
  const verdict = { text: auditVerdict(audited, format), kind: audit.verdict, troubled };
  const grounds = audit.faults.filter(({ proven }) => proven).map((fault) => word(wording, fault));
  // The help with a complaint is Slovak law's.
  const complaint = audit.complaint && !invoice.foreign ? { period: audit.period, grounds } : undefined;
  return (
    <>
      {inDoubt && <Confirmation audit={audit} onCorrect={onCorrect} />}
      <ResultFrame figures={figuresOf(audited, format)} verdict={inDoubt ? undefined : verdict}>
        {!inDoubt && <Findings audit={audit} />}
        <Causes audited={audited} />
        <Remarks audited={audited} />
        {troubled && !inDoubt && <NextStep complaint={complaint} />}
        {!inDoubt && <OwnChecks paid={invoice.advances} reading={invoice.meters.at(-1)?.end} />}
      </ResultFrame>
      {children}
      <Checked audit={audit} />
    </>
  );
}

import type { ReactNode } from 'react';
import type { Audit } from '../../../../engine/invoice/printed/audit.ts';
import type { Format } from '../../../../i18n/format.ts';
import { useFormat, useMessages } from '../../../../i18n/language.ts';
import { terms } from '../../../../i18n/messages/terms.ts';
import { word } from '../../../../i18n/wording.ts';
import { Fact, Facts, NamedFigure } from '../../../../ui/Facts.tsx';
import { Note } from '../../../../ui/Note.tsx';
import { auditMessages, faultMessages } from '../../messages/audit.ts';
import { causeMessages } from '../../messages/invoiceCodes.ts';
import { billCheckMessages } from '../../messages/screen.ts';
import { Balance } from '../../result/Answer.tsx';
import { differenceText, NextStep } from '../../result/Verdict.tsx';
import type { Audited } from '../useAudit.ts';
import { CompareButton } from './CompareButton.tsx';

export function auditVerdict({ verdict, difference, faults }: Audit, format: Format): string {
  if (!verdict || !difference) return billCheckMessages[format.language].answer.needBilled;
  const toCheck = verdict !== 'different' && faults.length > 0;
  return toCheck ? auditMessages[format.language].addsUpBut : differenceText({ verdict, difference }, format);
}

function Findings({ audit: { faults } }: { audit: Audit }): ReactNode {
  const t = useMessages(auditMessages);
  const wording = useMessages(faultMessages);
  const format = useFormat();
  return faults.map((fault, index) => (
    <div key={index} data-finding={fault.kind} data-value={fault.amount.toFixed(2)}>
      <Note tone="warning">
        <p className="flex justify-between gap-3 font-semibold">
          {t.kinds[fault.kind]}{' '}
          <span className="whitespace-nowrap tabular-nums">{format.signedMoney(fault.amount)}</span>
        </p>
        <p>{word(wording, fault)}</p>
      </Note>
    </div>
  ));
}

/** Why the lines that were entered may not give the amount billed. */
function Causes({ audited: { audit, invoice } }: { audited: Audited }): ReactNode {
  const wording = useMessages(causeMessages);
  if (audit.verdict !== 'different' || audit.complete) return null;
  const is = (amount: Audit['gross']): boolean => amount.minus(invoice.gross!).abs().lte('0.05');
  const code = is(audit.net)
    ? 'vat-missing'
    : is(audit.gross.minus(invoice.advances ?? 0).abs())
      ? 'balance-entered'
      : undefined;
  return code && <p data-cause={code}>{word(wording, { code })}</p>;
}

function Checked({ audit: { passed, unchecked } }: { audit: Audit }): ReactNode {
  const t = useMessages(auditMessages);
  return (
    <div className="space-y-2 text-sm">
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

export function AuditAnswer({ audited }: { audited: Audited }): ReactNode {
  const { answer, fields } = useMessages(billCheckMessages);
  const t = useMessages(auditMessages);
  const names = useMessages(terms);
  const format = useFormat();
  const { audit, invoice } = audited;
  const { verdict, difference, faults, lines, scenario } = audit;
  const troubled = verdict === 'different' || faults.length > 0;
  const excise = lines.some(({ component, due }) => component === 'excise' && due.gt(0));
  const business = scenario.customer === 'business';
  const remarks = [
    audit.split && t.split,
    audit.unpricedKwh && t.unpriced(format.quantity(audit.unpricedKwh, 'kWh', 0)),
    excise && !business && t.householdExcise,
    !excise && business && !audit.complete && t.noExcise,
  ].filter(Boolean);
  return (
    <>
      {verdict && (
        <h2 data-verdict={verdict} className={troubled ? 'text-warning' : 'text-good'}>
          {auditVerdict(audit, format)}
        </h2>
      )}
      <p>
        {t.expected(format.period(audit.period))}{' '}
        <strong className="block text-4xl tracking-tight wrap-anywhere">
          <NamedFigure name="gross" value={audit.gross} />
        </strong>{' '}
        {names.gross} (<NamedFigure name="net" value={audit.net} /> {names.net}), {t.for}{' '}
        <NamedFigure name="kwh" value={audit.kwh.toDecimalPlaces(3).toFixed()}>
          {format.quantity(audit.kwh, 'kWh')}
        </NamedFigure>
      </p>
      {!verdict && <p className="font-medium">{answer.needBilled}</p>}
      <Findings audit={audit} />
      <Causes audited={audited} />
      {remarks.length > 0 && <Note>{remarks.join(' ')}</Note>}
      {troubled && <NextStep complaint={audit.complaint} />}
      {(difference || invoice.advances) && (
        <Facts>
          {difference && <Fact label={fields.billed} value={invoice.gross} />}
          {difference && <Fact name="difference" label={answer.difference} value={difference} />}
          {invoice.advances && <Balance invoice={{ bill: audit }} advances={invoice.advances} />}
        </Facts>
      )}
      {audited.rates && <CompareButton audit={audit} rates={audited.rates} />}
      <Checked audit={audit} />
    </>
  );
}

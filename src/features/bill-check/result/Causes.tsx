import type { ReactNode } from 'react';
import type { Finding } from '../../../engine/invoice/causes.ts';
import { isSuppliersSlip } from '../../../engine/invoice/complaint.ts';
import type { Format } from '../../../i18n/format.ts';
import { useFormat, useMessages } from '../../../i18n/language.ts';
import { word } from '../../../i18n/wording.ts';
import type { Check } from '../check.ts';
import { answerMessages, letterMessages, unknownMessages } from '../messages/answer.ts';
import { causeMessages } from '../messages/causes.ts';
import { doubtsOf } from './doubts.ts';
import { NextStep } from './NextStep.tsx';

export function advisesComplaint({ invoice, finding, unknowns = [] }: Check, format: Format): boolean {
  if (finding?.verdict !== 'different') return false;
  return isSuppliersSlip(invoice, finding) && unknowns.length === 0 && doubtsOf(invoice, format).length === 0;
}

/** Why the amount billed may differ from the price list's, and what to do. */
export function Causes({ finding, check }: { finding: Finding; check: Check }): ReactNode {
  const t = useMessages(answerMessages);
  const unknownTexts = useMessages(unknownMessages);
  const letter = useMessages(letterMessages);
  const wording = useMessages(causeMessages);
  const format = useFormat();
  const { causes, difference } = finding;
  const { invoice, unknowns = [] } = check;
  const grounds = [
    letter.amounts(format.money(invoice.bill.gross), format.money(invoice.bill.gross.plus(difference))),
    ...causes.slice(0, 1).map((cause) => `${t.likely} ${word(wording, cause)}`),
  ];
  return (
    <>
      {causes.length === 0 && <p>{t.noCause}</p>}
      {causes.map((cause, index) => (
        <p key={index} data-cause={cause.code}>
          <strong>{t.likely}</strong> {word(wording, cause)}
        </p>
      ))}
      {/* An unknown starting rate has a warning of its own. */}
      {unknowns.map((code) => code !== 'later-list' && <p key={code}>{unknownTexts[code]}</p>)}
      {causes.length === 0 && difference.gt(0) && <p data-cause="service-fees">{t.serviceFees}</p>}
      <NextStep complaint={advisesComplaint(check, format) ? { period: invoice.input.period, grounds } : undefined} />
    </>
  );
}

import type { ReactNode } from 'react';
import { useFormat, useMessages } from '../../../../i18n/language.ts';
import { useSetTexts } from '../../../../state/form/LinkForm.tsx';
import { type Answer, Question } from '../../../../ui/Question.tsx';
import { auditMessages } from '../../messages/audit.ts';
import { averageMessages } from '../../messages/average.ts';
import type { Refusal } from '../../messages/refusals.ts';
import { plainTranscript, typedTranscript, withoutVat } from '../transcriptTexts.ts';
import type { Copy } from '../useCopy.ts';

const isQuestion = ({ code }: Refusal): boolean => /^(need-|lines-|implausible)/.test(code) && code !== 'need-invoice';

/** Why the invoice gives no result, with the press that gets past it where there is one. */
export function Refused({ refusal, copy }: { refusal: Refusal & { message: string }; copy: Copy }): ReactNode {
  const t = useMessages(auditMessages);
  const { startOver } = useMessages(averageMessages);
  const format = useFormat();
  const setTexts = useSetTexts();
  const confirm = (): void => setTexts({ unconfirmed: '' });

  function wayOut(): Answer | undefined {
    switch (refusal.code) {
      case 'need-net-rates': {
        const net = withoutVat(plainTranscript(copy.transcript), refusal.vatRates);
        return { label: t.withoutVat, give: () => copy.setTranscript(typedTranscript(net, format)) };
      }
      case 'shared-total':
        return { label: startOver, give: () => copy.clear('from', 'to', 'usedKwh', 'tariff') };
      case 'lines-days':
      case 'lines-kwh':
        return { label: t.asPrinted, give: confirm };
      case 'lines-missing':
        return { label: t.allLines, give: confirm };
      case 'need-billed':
        return refusal.toProveLines && { label: t.allLines, give: confirm };
      default:
        return undefined;
    }
  }

  const { code, message } = refusal;
  const answer = wayOut();
  const name = isQuestion(refusal) ? code : undefined;
  if (!name && !answer) return <p data-refusal={code}>{message}</p>;
  return <Question name={name} data-refusal={code} text={message} answers={[answer]} tone="info" quiet />;
}

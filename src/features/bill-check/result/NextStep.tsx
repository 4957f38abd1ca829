import type { ReactNode } from 'react';
import type { Period } from '../../../engine/basics/calendar.ts';
import { useFormat, useMessages } from '../../../i18n/language.ts';
import { CopyButton } from '../../../ui/CopyButton.tsx';
import { Fold } from '../../../ui/Fold.tsx';
import { Dispute } from '../after/Dispute.tsx';
import { answerMessages, letterMessages } from '../messages/answer.ts';

interface Props {
  /** Only where a complaint is advised: the period, and what is wrong in sentences. */
  complaint?: { period: Period; grounds: string[] };
}

/** The advice, and with that to complain the help to do so. */
export function NextStep({ complaint }: Props): ReactNode {
  const t = useMessages(answerMessages);
  const letter = useMessages(letterMessages);
  const format = useFormat();
  const text = complaint && [letter.opening(format.period(complaint.period)), ...complaint.grounds, letter.closing];
  return (
    <div className="print:hidden">
      <p data-advice={complaint ? 'complain' : 'ask'}>{complaint ? t.complain : t.ask}</p>
      {text && (
        <>
          <Fold title={letter.title}>
            <blockquote className="space-y-1 rounded-lg bg-sunken p-3 text-sm">
              {text.map((sentence, index) => (
                <p key={index}>{sentence}</p>
              ))}
            </blockquote>
            <p className="text-sm">{letter.hint}</p>
            <div className="flex flex-wrap gap-2">
              <CopyButton label={letter.copy} getText={() => text.join('\n')} />
            </div>
          </Fold>
          <Dispute />
        </>
      )}
    </div>
  );
}

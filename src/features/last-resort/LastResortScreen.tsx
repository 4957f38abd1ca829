import { type ReactNode, useLayoutEffect, useRef } from 'react';
import { useFormat, useMessages } from '../../i18n/language.ts';
import { ShareBar } from '../../state/controls/ShareBar.tsx';
import { ViewLink } from '../../state/controls/ViewLink.tsx';
import { useSetTexts } from '../../state/form/LinkForm.tsx';
import { Announcement } from '../../ui/Announcement.tsx';
import { amountText } from './Amount.tsx';
import { Answer } from './Answer.tsx';
import { Leaving } from './Leaving.tsx';
import { answerMessages } from './messages/answer.ts';
import { lastResortMessages } from './messages/screen.ts';
import { Months } from './Months.tsx';
import { NextContract } from './NextContract.tsx';
import { Payments } from './Payments.tsx';
import { Price } from './Price.tsx';
import { Situation } from './Situation.tsx';
import { Timeline } from './Timeline.tsx';
import { type Refusal, useOutlook } from './useOutlook.ts';

function Refused({ refusal: { code, message } }: { refusal: Refusal }): ReactNode {
  const t = useMessages(lastResortMessages);
  const setTexts = useSetTexts();
  return (
    <div data-refusal={code} className="space-y-3 py-8 text-center">
      <p>{message}</p>
      {(code === 'over-six-months' || code === 'ends-before-start') && (
        <button type="button" className="button" onClick={() => setTexts({ to: '' })}>
          {t.wholeTerm}
        </button>
      )}
      {code === 'no-band' && <ViewLink view="large-customer">{t.largeCustomer}</ViewLink>}
    </div>
  );
}

/** Keeps its height while a half-typed field is refused, so that the form below does not jump under the finger. */
function ResultCard({ refused, children }: { refused: boolean; children: ReactNode }): ReactNode {
  const t = useMessages(answerMessages);
  const card = useRef<HTMLElement>(null);
  const answerHeight = useRef(0);
  useLayoutEffect(() => {
    card.current!.style.minHeight = refused ? `${answerHeight.current}px` : '';
    if (!refused) answerHeight.current = card.current!.offsetHeight;
  });
  return (
    <section ref={card} aria-label={t.title} className="card flex min-w-0 flex-col justify-end">
      <div className="space-y-3">{children}</div>
    </section>
  );
}

export default function LastResortScreen(): ReactNode {
  const t = useMessages(lastResortMessages);
  const answer = useMessages(answerMessages);
  const format = useFormat();
  const { outlook, refusal } = useOutlook();
  const spoken =
    outlook &&
    answer.spoken(
      format.day(outlook.supply.period.to),
      amountText(outlook.supply, outlook.supply.bill[outlook.shown], format),
    );
  return (
    <>
      <div className="space-y-1">
        <h1>{t.title}</h1>
        <p>{t.intro}</p>
      </div>
      <div className="grid items-start gap-4 md:grid-cols-2 print:block">
        <ResultCard refused={!outlook}>
          {outlook && <Answer outlook={outlook} />}
          {refusal && <Refused refusal={refusal} />}
        </ResultCard>
        <Situation refusal={refusal} />
      </div>
      <Announcement text={spoken ?? refusal?.message ?? ''} />
      {outlook && (
        <>
          <Timeline supply={outlook.supply} />
          <div className="card divide-y divide-line py-1 sm:py-2">
            <NextContract outlook={outlook} />
            <Months outlook={outlook} />
            <Leaving outlook={outlook} />
            <Payments supply={outlook.supply} />
            <Price supply={outlook.supply} />
          </div>
          <ShareBar />
        </>
      )}
    </>
  );
}

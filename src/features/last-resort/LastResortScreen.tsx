import { type ReactNode, useDeferredValue } from 'react';
import { useFormat, useMessages } from '../../i18n/language.ts';
import { ShareBar } from '../../state/controls/ShareBar.tsx';
import { ViewLink } from '../../state/controls/ViewLink.tsx';
import { useLink } from '../../state/form/LinkForm.tsx';
import { Announcement } from '../../ui/Announcement.tsx';
import { Answer } from './Answer.tsx';
import { Leaving } from './Leaving.tsx';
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
  const { setTexts } = useLink();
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

export default function LastResortScreen(): ReactNode {
  const t = useMessages(lastResortMessages);
  const format = useFormat();
  const { outlook, refusal } = useOutlook();
  // On opening, the answer paints before the long rest of the screen is drawn.
  const answered = useDeferredValue(true, false);
  const spoken =
    outlook && t.answer.spoken(format.day(outlook.supply.period.to), format.money(outlook.supply.bill[outlook.shown]));
  return (
    <>
      <div className="space-y-1">
        <h1>{t.title}</h1>
        <p>{t.intro}</p>
      </div>
      <div className="grid items-start gap-4 md:grid-cols-2 print:block">
        <Situation refusal={refusal} />
        <section aria-label={t.answer.title} className="card space-y-3">
          {outlook && <Answer outlook={outlook} />}
          {refusal && <Refused refusal={refusal} />}
        </section>
      </div>
      <Announcement text={spoken ?? refusal?.message ?? ''} />
      {outlook && answered && (
        <>
          <div className="grid items-start gap-4 lg:grid-cols-2">
            <Timeline supply={outlook.supply} />
            <Months outlook={outlook} />
          </div>
          <div className="space-y-3">
            <NextContract outlook={outlook} />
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

import { type ReactNode, useMemo, useState } from 'react';
import { billingYear, evenAdvance } from '../../../engine/advance/billingYear.ts';
import type { Forecast } from '../../../engine/advance/forecast.ts';
import { type AdvanceOutlook, looksLikeYearlySum } from '../../../engine/advance/outlook.ts';
import { addMonths, firstDayOf, monthOf } from '../../../engine/basics/calendar.ts';
import { useFormat, useMessages } from '../../../i18n/language.ts';
import { useAsksAboutAid } from '../../../state/fields/aid/useAidDay.ts';
import { useLink, useSetTexts } from '../../../state/form/LinkForm.tsx';
import { savedAdvance } from '../../../state/saved/savedAdvance.ts';
import { StorageNote } from '../../../state/saved/StorageNote.tsx';
import { useToday } from '../../../state/today.ts';
import { Announcement } from '../../../ui/Announcement.tsx';
import { Chart } from '../../../ui/chart/Chart.tsx';
import { useDraft } from '../../../ui/drafts.ts';
import { Fold } from '../../../ui/Fold.tsx';
import { Question } from '../../../ui/Question.tsx';
import type { Result } from '../result/result.ts';
import { AidQuestion } from './AidQuestion.tsx';
import { Answer } from './Answer.tsx';
import { Basis, Warnings } from './Basis.tsx';
import { runningTotals } from './chartData.ts';
import { KeptActions, OtherSaved } from './Kept.tsx';
import { advanceMessages } from './messages/advance.ts';
import { chartMessages } from './messages/answer.ts';
import { NewReading } from './NewReading.tsx';
import { AmountField, PaidField } from './Payments.tsx';
import { Prices } from './Prices.tsx';
import { asLinkReadings } from './readings.ts';
import { Reminder } from './Reminder.tsx';
import { spokenOutlook } from './sentence.ts';
import { useForecast, YEAR_FIELDS } from './useForecast.ts';
import { useKeeping } from './useKeeping.ts';
import { useReadings } from './useReadings.ts';
import { YearFields, YearIsOver } from './YearFields.tsx';

function YearlySumQuestion({ outlook, onConfirm }: { outlook: AdvanceOutlook; onConfirm: () => void }): ReactNode {
  const t = useMessages(advanceMessages).yearlySum;
  const format = useFormat();
  const setTexts = useSetTexts();
  const one = evenAdvance(outlook.amount, outlook.payments.length);
  const answers = [
    {
      label: t.divide(format.money(one)),
      className: 'button-primary',
      give: () => setTexts({ advanceAmount: format.typed(one) }),
    },
    { label: t.confirm, give: onConfirm },
  ];
  return <Question name="yearly-sum" answers={answers} />;
}

function RunningTotals({ forecast: { outlook, withAid } }: { forecast: Forecast }): ReactNode {
  const t = useMessages(chartMessages);
  const format = useFormat();
  const data = useMemo(() => runningTotals(outlook, format), [outlook, format]);
  return (
    <div data-chart="advance">
      <Chart title={withAid ? t.titleWithoutAid : t.title} data={data} note={t.note} />
    </div>
  );
}

export default function Advances({ result }: { result: Result | undefined }): ReactNode {
  const t = useMessages(advanceMessages);
  const format = useFormat();
  const today = useToday();
  const { link, problems } = useLink();
  const year = billingYear(link.yearFrom ?? firstDayOf(link.start ?? addMonths(monthOf(today), 1)));
  const keeping = useKeeping(year.from);
  const readings = useReadings(year, result?.scenario, keeping);
  const outcome = useForecast(year, readings, result);
  const [confirmed, setConfirmed] = useDraft('advance-confirmed', '');
  // Once asked, the question stays, so that the answer can be seen and changed.
  const [openedUnanswered] = useState(link.protected === undefined && link.customer !== 'business');
  const asksAboutAid = !useAsksAboutAid() || openedUnanswered;

  const found = typeof outcome === 'string' ? undefined : outcome;
  const doubted =
    found && link.advanceAmount !== confirmed && looksLikeYearlySum(found.outlook) ? found.outlook : undefined;
  const forecast = doubted ? undefined : found;
  const outlook = forecast?.outlook;
  const doubt = doubted && t.yearlySum.doubt(format.money(doubted.bill.gross, 0), format.quantity(doubted.kwh, 'kWh'));
  const needsLook = Boolean(readings.fault ?? readings.unused) || YEAR_FIELDS.some((name) => problems[name]);
  return (
    <div>
      <div className="flex flex-wrap items-start gap-x-8 gap-y-4 *:grow *:basis-96">
        <div className="min-w-0 space-y-3">
          <AmountField progress={outlook?.progress} doubt={doubt} />
          {doubted && <YearlySumQuestion outlook={doubted} onConfirm={() => setConfirmed(link.advanceAmount ?? '')} />}
          {typeof outcome === 'string' && <p className="text-muted">{outcome}</p>}
          {forecast?.aidMatters && asksAboutAid && <AidQuestion />}
          {forecast && <Answer forecast={forecast} />}
          {forecast && result && <Warnings forecast={forecast} result={result} />}
          {today > year.to && <YearIsOver {...{ year, readings }} />}
          <OtherSaved keeping={keeping} />
          <PaidField outlook={outlook} />
          {readings.meter && <NewReading {...{ year, readings }} />}
          <Fold title={t.fields.title} openWhen={needsLook} className="print:hidden">
            <YearFields {...{ year, readings, outlook }} />
          </Fold>
          {outlook && <Prices outlook={outlook} current={(result?.whole ?? result)?.current?.offer} />}
          {forecast && result && <Basis forecast={forecast} result={result} />}
        </div>
        <div className="min-w-0 space-y-3">
          {forecast && <RunningTotals forecast={forecast} />}
          {keeping.fields && <Reminder figures={{ ...keeping.fields, ...asLinkReadings(readings, year) }} />}
          <div className="empty:hidden print:hidden">
            <KeptActions keeping={keeping} />
          </div>
          <StorageNote trouble={keeping.trouble} store={savedAdvance} />
        </div>
      </div>
      <Announcement text={outlook ? spokenOutlook(outlook, format) : (doubt ?? (outcome as string))} />
    </div>
  );
}

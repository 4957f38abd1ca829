import { type ReactNode, useMemo } from 'react';
import { evenAdvance } from '../../../engine/advance/billingYear.ts';
import { type AdvanceOutlook, looksLikeYearlySum } from '../../../engine/advance/outlook.ts';
import { addDays } from '../../../engine/basics/calendar.ts';
import { useFormat, useMessages } from '../../../i18n/language.ts';
import { terms } from '../../../i18n/messages/terms.ts';
import { noticeMessages } from '../../../i18n/messages/notices.ts';
import { word } from '../../../i18n/wording.ts';
import { useField, useLink, useParameters, useSetTexts } from '../../../state/form/LinkForm.tsx';
import { StorageNote } from '../../../state/saved/StorageNote.tsx';
import { useToday } from '../../../state/today.ts';
import { useCatalogue } from '../../../state/useCatalogue.ts';
import { Announcement } from '../../../ui/Announcement.tsx';
import { Chart } from '../../../ui/chart/Chart.tsx';
import { useDraft } from '../../../ui/drafts.ts';
import { Fold } from '../../../ui/Fold.tsx';
import { NumberField } from '../../../ui/form/fields.tsx';
import { Note } from '../../../ui/Note.tsx';
import type { Result } from '../result/result.ts';
import { Answer } from './Answer.tsx';
import { Basis, Warnings } from './Basis.tsx';
import { runningTotals } from './chartData.ts';
import { type Forecast, forecastOf, type Plan, planOf } from './forecast.ts';
import { KeptActions, OtherSaved } from './Kept.tsx';
import { advanceMessages } from './messages/advance.ts';
import { NewReading } from './NewReading.tsx';
import { Reminder } from './Reminder.tsx';
import { sentenceOf } from './sentence.ts';
import { useKeeping } from './useKeeping.ts';
import { useSavedReadings } from './useSavedReadings.ts';
import { YearFields } from './YearFields.tsx';

const YEAR_FIELDS = ['yearFrom', 'advanceCount', 'yearReading', 'soFarReading', 'soFarKwh', 'soFarOn'] as const;

/** The forecast, or in its place the words for why there is none. */
function useForecast(plan: Plan, result: Result | undefined): Forecast | string {
  const t = useMessages(advanceMessages);
  const { fix } = useMessages(terms);
  const notices = useMessages(noticeMessages);
  const catalogue = useCatalogue();
  const { link, problems } = useLink();
  return useMemo(() => {
    const { advanceAmount } = link;
    const refused = (['advanceAmount', ...YEAR_FIELDS] as const).filter((name) => problems[name]);
    if (plan.fault) refused.push(plan.fault.code === 'meter-fell' ? 'soFarReading' : 'soFarOn');
    if (refused.length > 0) return fix(refused.map((name) => t.fields[name].toLowerCase()).join(', '));
    if (advanceAmount === undefined) return t.prompt;
    if (!result) return t.noResult;
    const forecast = forecastOf(catalogue, result, { ...link, advanceAmount }, plan);
    if (!forecast) return t.noPrice;
    return 'code' in forecast ? `${word(notices, forecast)} ${t.noPrice}` : forecast;
  }, [catalogue, result, link, problems, plan, t, fix, notices]);
}

function YearlySumQuestion({ outlook, onConfirm }: { outlook: AdvanceOutlook; onConfirm: () => void }): ReactNode {
  const t = useMessages(advanceMessages).yearlySum;
  const format = useFormat();
  const setTexts = useSetTexts();
  const one = evenAdvance(outlook.amount, outlook.payments.length);
  return (
    <div data-question="yearly-sum" className="flex flex-wrap gap-2">
      <button
        type="button"
        className="button button-primary"
        onClick={() => setTexts({ advanceAmount: format.typed(one) })}
      >
        {t.divide(format.money(one))}
      </button>
      <button type="button" className="button" onClick={onConfirm}>
        {t.confirm}
      </button>
    </div>
  );
}

function YearIsOver({ plan: { year, soFar } }: { plan: Plan }): ReactNode {
  const t = useMessages(advanceMessages).over;
  const format = useFormat();
  const setTexts = useSetTexts();
  const { soFarReading } = useParameters('soFarReading');
  const yearFrom = addDays(year.to, 1);
  // Only a reading from the turn of the two years can start the new one.
  const closes = soFarReading && soFar && soFar.on >= year.to && soFar.on <= yearFrom;
  const next = {
    yearFrom,
    yearReading: closes ? format.typed(soFarReading) : '',
    soFarReading: '',
    soFarKwh: '',
    soFarOn: '',
  };
  return (
    <Note>
      {t.ended(format.day(year.to))}{' '}
      <button type="button" className="link min-h-8 text-left" onClick={() => setTexts(next)}>
        {t.next}
      </button>
    </Note>
  );
}

function RunningTotals({ forecast: { outlook, withAid } }: { forecast: Forecast }): ReactNode {
  const t = useMessages(advanceMessages).chart;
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
  const amount = useField('advanceAmount');
  const plan = useMemo(() => planOf(link, today), [link, today]);
  const outcome = useForecast(plan, result);
  const keeping = useKeeping(plan);
  const saved = useSavedReadings(plan, result?.scenario);
  const [confirmed, setConfirmed] = useDraft('advance-confirmed', '');

  const found = typeof outcome === 'string' ? undefined : outcome;
  const doubted =
    found && link.advanceAmount !== confirmed && looksLikeYearlySum(found.outlook) ? found.outlook : undefined;
  const forecast = doubted ? undefined : found;
  const doubt = doubted && t.yearlySum.doubt(format.money(doubted.bill.gross, 0), format.quantity(doubted.kwh, 'kWh'));
  const hasNewerSaved = typeof saved.found === 'object' && saved.found.on > (plan.soFar?.on ?? plan.year.from);
  const needsLook = plan.fault !== undefined || YEAR_FIELDS.some((name) => problems[name]) || hasNewerSaved;
  const spoken = forecast ? sentenceOf(forecast.outlook, format).join('') : (doubt ?? (outcome as string));
  return (
    <div>
      <div className="flex flex-wrap items-start gap-x-8 gap-y-4 *:grow *:basis-96">
        <div className="min-w-0 space-y-3">
          <NumberField
            {...amount}
            label={t.fields.advanceAmount}
            unit="€"
            hint={t.fields.amountHint}
            problem={amount.problem ?? doubt}
          />
          {doubted && <YearlySumQuestion outlook={doubted} onConfirm={() => setConfirmed(link.advanceAmount ?? '')} />}
          {typeof outcome === 'string' && <p className="text-muted">{outcome}</p>}
          {forecast && result && <Answer forecast={forecast} yearlyKwh={result.scenario.yearlyKwh} />}
          {forecast && result && <Warnings forecast={forecast} result={result} />}
          {today > plan.year.to && <YearIsOver plan={plan} />}
          <OtherSaved keeping={keeping} />
          <NewReading plan={plan} saved={saved} />
          <Fold title={t.fields.title} openWhen={needsLook} className="print:hidden">
            <YearFields plan={plan} saved={saved} />
          </Fold>
          {forecast && result && <Basis forecast={forecast} result={result} />}
        </div>
        <div className="min-w-0 space-y-3">
          {forecast && <RunningTotals forecast={forecast} />}
          <div className="flex flex-wrap items-center gap-x-4 gap-y-2 empty:hidden print:hidden">
            {link.advanceAmount && <Reminder />}
            <KeptActions keeping={keeping} />
          </div>
          <StorageNote trouble={keeping.trouble} />
        </div>
      </div>
      <Announcement text={spoken} />
    </div>
  );
}

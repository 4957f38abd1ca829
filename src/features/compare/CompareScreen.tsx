import { type ReactNode, useMemo } from 'react';
import { useCatalogue, useToday } from '../../app/environment.ts';
import { useLink } from '../../app/form/LinkForm.tsx';
import { scenarioInputOf, shownAmount } from '../../app/form/scenario.ts';
import { useOwnOffers } from '../../app/ownOffers.ts';
import { ShareBar } from '../../app/ShareBar.tsx';
import { compare } from '../../engine/compare.ts';
import { useFormat, useMessages } from '../../i18n/language.ts';
import { compareMessages } from '../../i18n/messages/compare.ts';
import { fieldMessages } from '../../i18n/messages/fields.ts';
import { Announcement } from '../../ui/Announcement.tsx';
import { CsvButton } from '../../ui/CsvButton.tsx';
import { Charts } from './charts/Charts.tsx';
import { OwnOffer } from './form/OwnOffer.tsx';
import { Question } from './form/Question.tsx';
import { Settings } from './form/Settings.tsx';
import { type Result, resultOf } from './result/result.ts';
import { BandScale } from './result/BandScale.tsx';
import { csvRows } from './result/csvRows.ts';
import { Offers } from './result/Offers.tsx';
import { Verdict } from './result/Verdict.tsx';
import { verdictOf } from './result/verdictText.ts';

function useResult(): Result | undefined {
  const form = useLink();
  const catalogue = useCatalogue();
  const today = useToday();
  const format = useFormat();
  const own = useOwnOffers();
  return useMemo(() => {
    const input = scenarioInputOf(form, today);
    if (!input || form.problems.prices) return undefined;
    return resultOf(compare(catalogue, input, own), shownAmount(form.link), format);
  }, [form, catalogue, today, format, own]);
}

function useRefusal(): string {
  const t = useMessages(compareMessages);
  const fields = useMessages(fieldMessages);
  const { problems } = useLink();
  const labels = [
    problems.kwh && fields.consumption,
    problems.correction && fields.correction,
    problems.calorific && fields.calorific,
    problems.prices && t.settings.date,
  ];
  return t.refused(labels.filter(Boolean).join(', ').toLowerCase());
}

export default function CompareScreen(): ReactNode {
  const t = useMessages(compareMessages);
  const result = useResult();
  const refusal = useRefusal();
  const verdict = result && verdictOf(result);
  return (
    <>
      <div className="grid gap-4 md:grid-cols-2">
        <Question />
        <section aria-label={t.verdict.title} className="card flex flex-col justify-between gap-5">
          {result && verdict ? (
            <>
              <Verdict result={result} verdict={verdict} />
              <BandScale scenario={result.scenario} />
            </>
          ) : (
            <p className="m-auto py-12 text-center text-muted">{refusal}</p>
          )}
        </section>
      </div>
      <Announcement text={verdict?.sentence ?? refusal} />
      {result && <Offers result={result} />}
      <div className="grid items-start gap-3 md:grid-cols-2 print:hidden">
        <OwnOffer />
        <Settings />
      </div>
      <Charts result={result} />
      {result && (
        <ShareBar>
          <CsvButton fileName={t.csv.file} getRows={() => csvRows(result)} />
        </ShareBar>
      )}
    </>
  );
}

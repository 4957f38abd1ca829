import { lazy, type ReactNode, Suspense, useMemo } from 'react';
import { useResultReports } from '../../state/embed/host.ts';
import { useCatalogue, useToday } from '../../state/useCatalogue.ts';
import { useLink } from '../../state/form/LinkForm.tsx';
import { otherPointsOf, scaledFromDays, scenarioInputOf, shownAmount } from '../../state/form/scenario.ts';
import { useOwnOffers } from '../../state/useOwnOffers.ts';
import { importedLists } from '../../state/saved/importedLists.ts';
import { savedOffers } from '../../app/saved/savedOffers.ts';
import { StorageNote } from '../../state/saved/StorageNote.tsx';
import { useStore } from '../../state/saved/store.ts';
import { compare } from '../../engine/comparison/compare.ts';
import { useFormat, useMessages } from '../../i18n/language.ts';
import { compareMessages } from './messages/screen.ts';
import { fieldMessages } from '../../i18n/messages/fieldLabels.ts';
import { Announcement } from '../../ui/Announcement.tsx';
import { Charts } from './charts/Charts.tsx';
import { MoreFolds } from './form/MoreFolds.tsx';
import { Question } from './form/Question.tsx';
import { useCurrentId } from '../../state/saved/currentOffer.ts';
import { type Result, resultOf } from './result/result.ts';
import { BandScale } from './advice/BandScale.tsx';
import { Offers } from './result/Offers.tsx';
import { Share } from './result/Share.tsx';
import { Verdict } from './result/Verdict.tsx';
import { verdictOf } from './result/verdictText.ts';

const PointTariffs = lazy(() => import('./verdict/PointTariffs.tsx'));

function useResult(): Result | undefined {
  const form = useLink();
  const catalogue = useCatalogue();
  const today = useToday();
  const format = useFormat();
  const own = useOwnOffers();
  const currentId = useCurrentId();
  return useMemo(() => {
    const input = scenarioInputOf(form, today);
    const otherPoints = otherPointsOf(form);
    if (!input || !otherPoints || form.problems.prices) return undefined;
    const comparison = compare(catalogue, input, own, otherPoints);
    return {
      ...resultOf(comparison, shownAmount(form.link), format),
      current: comparison.quotes.find(({ offer }) => offer.id === currentId),
      scaledFromDays: scaledFromDays(form.link),
    };
  }, [form, catalogue, today, format, own, currentId]);
}

function useRefusal(): string {
  const t = useMessages(compareMessages);
  const fields = useMessages(fieldMessages);
  const form = useLink();
  const { problems } = form;
  const labels = [
    problems.kwh && fields.consumption,
    problems.correction && fields.correction,
    problems.calorific && fields.calorific,
    !otherPointsOf(form) && t.points.point,
    problems.prices && t.priceDate,
  ];
  return t.refused(labels.filter(Boolean).join(', ').toLowerCase());
}

export default function CompareScreen(): ReactNode {
  const t = useMessages(compareMessages);
  const result = useResult();
  useResultReports(result);
  const refusal = useRefusal();
  const verdict = result && verdictOf(result);
  const troubles = [useStore(savedOffers).trouble, useStore(importedLists).trouble];
  return (
    <>
      <div className="grid gap-4 md:grid-cols-2 md:has-open:items-start">
        <Question />
        <section aria-label={t.verdict.title} className="card flex flex-col justify-between gap-5 md:sticky md:top-4">
          {result && verdict ? (
            <>
              <Verdict result={result} verdict={verdict} />
              {result.points.length > 1 ? (
                <Suspense>
                  <PointTariffs result={result} />
                </Suspense>
              ) : (
                <BandScale scenario={result.scenario} />
              )}
            </>
          ) : (
            <p className="m-auto py-12 text-center text-muted">{refusal}</p>
          )}
        </section>
      </div>
      <Announcement text={verdict?.sentence ?? refusal} />
      <StorageNote trouble={troubles.find((trouble) => trouble === 'set-aside')} />
      {result && <Offers result={result} />}
      <MoreFolds result={result} />
      <Charts result={result} />
      {result && <Share result={result} />}
    </>
  );
}

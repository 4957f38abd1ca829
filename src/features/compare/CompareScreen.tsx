import { lazy, type ReactNode, Suspense, useMemo } from 'react';
import { compare, narrow } from '../../engine/comparison/compare.ts';
import { isAided } from '../../engine/comparison/verdict.ts';
import { useFormat, useMessages } from '../../i18n/language.ts';
import { fieldMessages } from '../../i18n/messages/fieldLabels.ts';
import { useResultReports } from '../../state/embed/host.ts';
import { TownFold } from '../../state/fields/TownFold.tsx';
import { useLink } from '../../state/form/LinkForm.tsx';
import { otherPointsOf, scaledFromDays, scenarioInputOf, shownAmount } from '../../state/form/scenario.ts';
import { idsOf } from '../../state/link/parameters.ts';
import { useCurrentId } from '../../state/saved/currentOffer.ts';
import { savedOffers } from '../../state/saved/savedOffers.ts';
import { StorageNote } from '../../state/saved/StorageNote.tsx';
import { useStore } from '../../state/saved/store.ts';
import { useImportedLists } from '../../state/saved/useImportedLists.ts';
import { useToday } from '../../state/today.ts';
import { useCatalogue } from '../../state/useCatalogue.ts';
import { useOwnOffers } from '../../state/useOwnOffers.ts';
import { Announcement } from '../../ui/Announcement.tsx';
import { Charts } from './charts/Charts.tsx';
import { MoreFolds } from './form/MoreFolds.tsx';
import { OwnFolds } from './form/OwnFolds.tsx';
import { Question } from './form/Question.tsx';
import { compareMessages } from './messages/screen.ts';
import { verdictMessages } from './messages/verdict.ts';
import { Offers } from './offers/Offers.tsx';
import { useShownOffers } from './offers/shownOffers.ts';
import { type Result, resultOf } from './result/result.ts';
import { Share } from './result/Share.tsx';
import { FullComparison } from './verdict/FullComparison.tsx';
import { Verdict } from './verdict/Verdict.tsx';
import { spokenVerdict, verdictOf } from './verdict/verdictText.ts';
import { YourTariff } from './verdict/YourTariff.tsx';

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
    const comparison = narrow(compare(catalogue, input, own, otherPoints), idsOf(form.link.show));
    const aidUnknown = comparison.scenario.customer === 'household' && form.link.protected === undefined;
    // Most households have aid, so its price leads until they say.
    if (aidUnknown) comparison.quotes.sort((a, b) => Number(isAided(b)) - Number(isAided(a)));
    return {
      ...resultOf(comparison, shownAmount(form.link), format),
      current: comparison.quotes.find(({ offer }) => offer.id === currentId),
      aidUnknown,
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
  const t = useMessages(verdictMessages);
  const result = useResult();
  useResultReports(result);
  const refusal = useRefusal();
  const offers = useShownOffers();
  const compact = useLink().link.layout === 'compact';
  const text = result && verdictOf(result);
  const troubles = [useStore(savedOffers).trouble, useImportedLists().trouble];
  return (
    <>
      <div className="comparison grid items-start gap-3 md:grid-cols-2 lg:grid-cols-[5fr_7fr] print:block">
        <div className="min-w-0 space-y-3">
          <Question />
          <section aria-label={t.title} className="card space-y-2 border-accent py-3 sm:py-4">
            {result && text ? (
              <>
                {result.points.length === 1 && <YourTariff scenario={result.scenario} />}
                <Verdict result={result} text={text} />
                <Suspense>{result.points.length > 1 && <PointTariffs result={result} />}</Suspense>
              </>
            ) : (
              <p className="py-12 text-center text-muted">{refusal}</p>
            )}
            {(compact || result?.whole) && <FullComparison />}
          </section>
          {compact ? (
            <div className="card empty:hidden">
              <TownFold />
            </div>
          ) : (
            <OwnFolds />
          )}
        </div>
        <div className="min-w-0 space-y-3 empty:hidden md:sticky md:top-3 print:static">
          {result && <Offers result={result} offers={offers} />}
          <Charts result={result} offers={offers} />
        </div>
      </div>
      <Announcement text={result && text ? spokenVerdict(text, result) : refusal} />
      <StorageNote trouble={troubles.find((trouble) => trouble === 'set-aside')} />
      {!compact && <MoreFolds result={result} />}
      {!compact && result && <Share result={result} />}
    </>
  );
}

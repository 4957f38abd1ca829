import { type ReactNode, Suspense } from 'react';
import { useMessages } from '../../i18n/language.ts';
import { fieldMessages } from '../../i18n/messages/fieldLabels.ts';
import { terms } from '../../i18n/messages/terms.ts';
import { useResultReports } from '../../state/embed/host.ts';
import { TownFold } from '../../state/fields/TownFold.tsx';
import { useLinkPart, useParameters } from '../../state/form/LinkForm.tsx';
import { otherPointsOf } from '../../state/form/scenario.ts';
import { savedOffers } from '../../state/saved/savedOffers.ts';
import { StorageNote } from '../../state/saved/StorageNote.tsx';
import { useStore } from '../../state/saved/store.ts';
import { useImportedLists } from '../../state/saved/useImportedLists.ts';
import { Announcement } from '../../ui/Announcement.tsx';
import { lazyPart } from '../../ui/lazyPart.tsx';
import { AdvanceFold, useAdvanceLeads } from './advance/AdvanceFold.tsx';
import { Charts } from './charts/Charts.tsx';
import { ConsumptionFolds } from './form/ConsumptionFolds.tsx';
import { NextFolds } from './form/NextFolds.tsx';
import { PriceFolds } from './form/PriceFolds.tsx';
import { Question } from './form/Question.tsx';
import { compareMessages } from './messages/screen.ts';
import { verdictMessages } from './messages/verdict.ts';
import { Offers } from './offers/Offers.tsx';
import { useShownOffers } from './offers/shownOffers.ts';
import { Share } from './result/Share.tsx';
import { useResult } from './result/useResult.ts';
import { FullComparison } from './verdict/FullComparison.tsx';
import { Verdict } from './verdict/Verdict.tsx';
import { spokenVerdict, verdictOf } from './verdict/verdictText.ts';
import { YourTariff } from './verdict/YourTariff.tsx';

const PointTariffs = lazyPart(() => import('./verdict/PointTariffs.tsx'));

function useRefusal(): string {
  const t = useMessages(compareMessages);
  const fields = useMessages(fieldMessages);
  const { fix } = useMessages(terms);
  const { problems, points } = useLinkPart((form) => ({
    problems: form.problems,
    points: Boolean(otherPointsOf(form)),
  }));
  const labels = [
    problems.kwh && fields.consumption,
    problems.correction && fields.correction,
    problems.calorific && fields.calorific,
    !points && t.points.point,
    problems.prices && t.priceDate,
  ];
  return fix(labels.filter(Boolean).join(', ').toLowerCase());
}

export default function CompareScreen(): ReactNode {
  const t = useMessages(verdictMessages);
  const result = useResult();
  useResultReports(result);
  const refusal = useRefusal();
  const compact = useParameters('layout').layout === 'compact';
  const offers = useShownOffers(result, compact);
  const advanceLeads = useAdvanceLeads();
  const text = result && verdictOf(result);
  const troubles = [useStore(savedOffers).trouble, useImportedLists().trouble];
  return (
    <>
      {!compact && advanceLeads && <AdvanceFold result={result} leads />}
      <div className="comparison md:grid-rows-[auto_1fr]">
        <div className="min-w-0 space-y-3">
          <Question />
          <section
            aria-label={t.title}
            tabIndex={-1}
            className="card space-y-2 border-accent py-3 outline-none sm:py-4"
          >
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
          <div className="card py-1 empty:hidden sm:py-1 print:hidden">
            <TownFold />
          </div>
          {!compact && <PriceFolds />}
        </div>
        <div className="min-w-0 space-y-3 empty:hidden md:row-span-2">
          {offers && <Offers offers={offers} />}
          <Charts offers={offers} />
        </div>
        {!compact && (
          <div className="min-w-0 md:col-start-1">
            <ConsumptionFolds />
          </div>
        )}
      </div>
      <Announcement text={text ? spokenVerdict(text, result) : refusal} />
      <StorageNote trouble={troubles.find((trouble) => trouble === 'set-aside')} />
      {!compact && <NextFolds result={result} withAdvance={!advanceLeads} />}
      {!compact && result && <Share result={result} />}
    </>
  );
}

import { useMemo } from 'react';
import { compare, narrow } from '../../../engine/comparison/compare.ts';
import { useFormat } from '../../../i18n/language.ts';
import { useLink } from '../../../state/form/LinkForm.tsx';
import { otherPointsOf, scaledFromDays, scenarioInputOf, shownAmount } from '../../../state/form/scenario.ts';
import { idsOf } from '../../../state/link/parameters.ts';
import { useCurrentId } from '../../../state/offers/currentOffer.ts';
import { useToday } from '../../../state/today.ts';
import { useCatalogue } from '../../../state/useCatalogue.ts';
import { useOwnOffers } from '../../../state/useOwnOffers.ts';
import { type Result, resultOf } from './result.ts';

/** Nothing while a field that it needs is refused. */
export function useResult(): Result | undefined {
  const form = useLink();
  const catalogue = useCatalogue();
  const today = useToday();
  const format = useFormat();
  const own = useOwnOffers();
  const current = useCurrentId();
  return useMemo(() => {
    const { link, problems } = form;
    const input = scenarioInputOf(form, today);
    const otherPoints = otherPointsOf(form);
    if (!input || !otherPoints || problems.prices) return undefined;
    return resultOf(catalogue, narrow(compare(catalogue, { ...input, current }, own, otherPoints), idsOf(link.show)), {
      shown: shownAmount(link),
      format,
      aidAnswered: link.protected !== undefined,
      scaledFromDays: scaledFromDays(link),
    });
  }, [form, catalogue, today, format, own, current]);
}

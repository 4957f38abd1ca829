import { useMemo } from 'react';
import type { Payer } from '../../../engine/advance/supplies.ts';
import type { DecimalValue } from '../../../engine/basics/money.ts';
import { offersOf } from '../../../engine/prices/offer.ts';
import { useLink } from '../../../state/form/LinkForm.tsx';
import { buyerOf } from '../../../state/form/scenario.ts';
import { useCurrentId } from '../../../state/offers/currentOffer.ts';
import { useToday } from '../../../state/today.ts';
import { useCatalogue } from '../../../state/useCatalogue.ts';
import { useOwnOffers } from '../../../state/useOwnOffers.ts';

/** The visitor with their current offer, for a consumption that is not the comparison's. */
export function usePayer(yearlyKwh: DecimalValue): { payer: Payer; aidAnswered: boolean } {
  const catalogue = useCatalogue();
  const today = useToday();
  const { link } = useLink();
  const own = useOwnOffers();
  const currentId = useCurrentId();
  return useMemo(() => {
    const current = [...offersOf(catalogue), ...own].find(({ id }) => id === currentId);
    const payer = { input: { ...buyerOf(link, today), yearlyKwh }, current, ownOffers: [] };
    return { payer, aidAnswered: link.protected !== undefined };
  }, [catalogue, today, link, own, currentId, yearlyKwh]);
}

import { useParameters, useSetTexts } from '../form/LinkForm.tsx';
import { savedOffers } from '../saved/savedOffers.ts';
import { useStore } from '../saved/store.ts';
import { useCatalogue } from '../useCatalogue.ts';
import { useKeptOffers, useOwnOffers } from '../useOwnOffers.ts';

/** The id of the offer that the visitor has now. A link's mark is shown in place of the saved one and leaves it be. */
export function useCurrentId(): string | undefined {
  const ids = [...useCatalogue().lists.map(({ offer }) => offer), ...useOwnOffers().map(({ id }) => id)];
  const marks = [useParameters('current').current, useStore(savedOffers).data.current];
  return marks.find((id) => id !== undefined && ids.includes(id));
}

/** Marks the offer that the visitor has now, or none. The mark is kept in the link if the offer is. */
export function useMarkCurrent(): (id: string) => void {
  const kept = useKeptOffers();
  const setTexts = useSetTexts();
  return (id) => {
    const inLink = kept.find(({ offer }) => offer.id === id)?.inLink;
    setTexts({ current: inLink ? id : '' });
    if (!inLink) savedOffers.update(({ offers }) => ({ offers, current: id || undefined }));
  };
}

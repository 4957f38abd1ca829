import { useParameters } from '../form/LinkForm.tsx';
import { useCatalogue } from '../useCatalogue.ts';
import { useOwnOffers } from '../useOwnOffers.ts';
import { savedOffers } from './savedOffers.ts';
import { useStore } from './store.ts';

/** The id of the offer that the visitor has now. A link's mark is shown in place of the saved one and leaves it be. */
export function useCurrentId(): string | undefined {
  const ids = [...useCatalogue().lists.map(({ offer }) => offer), ...useOwnOffers().map(({ id }) => id)];
  const marks = [useParameters('current').current, useStore(savedOffers).data.current];
  return marks.find((id) => id !== undefined && ids.includes(id));
}

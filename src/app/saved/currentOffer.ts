import { useLink } from '../../../app/form/LinkForm.tsx';
import { savedOffers } from '../../../app/saved/savedOffers.ts';
import { useStore } from '../../../app/saved/store.ts';

/** The id of the offer that the visitor has now. A link's mark is shown in place of the saved one and leaves it be. */
export function useCurrentId(ids: readonly string[]): string | undefined {
  const marks = [useLink().link.current, useStore(savedOffers).data.current];
  return marks.find((id) => id !== undefined && ids.includes(id));
}

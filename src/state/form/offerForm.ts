import { useMemo } from 'react';
import { OFFER_FIELDS } from '../link/ownParameters.ts';
import { useLinkPart, useSetTexts } from './LinkForm.tsx';
import { type OfferReading, type OfferTexts, readOfferTexts } from './offerTexts.ts';

/** One offer's fields, whether they live in the link or in an editor of their own. */
export interface OfferForm extends OfferReading {
  texts: OfferTexts;
  setTexts: (texts: Partial<OfferTexts>) => void;
}

/** The link's own offer. It stays the same object until one of that offer's fields changes. */
export function useLinkOffer(): OfferForm {
  const texts = useLinkPart(
    (form) => Object.fromEntries(OFFER_FIELDS.map((name) => [name, form.texts[name]])) as OfferTexts,
  );
  const setTexts = useSetTexts();
  return useMemo(() => ({ ...readOfferTexts(texts), texts, setTexts }), [texts, setTexts]);
}

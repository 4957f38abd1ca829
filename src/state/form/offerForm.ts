import { useLink } from './LinkForm.tsx';
import type { OfferReading, OfferTexts } from './offerTexts.ts';

/** One offer's fields, whether they live in the link or in an editor of their own. */
export interface OfferForm extends OfferReading {
  texts: OfferTexts;
  setTexts: (texts: Partial<OfferTexts>) => void;
}

export function useLinkOffer(): OfferForm {
  const { link: values, problems, texts, setTexts } = useLink();
  return { values, problems, texts, setTexts };
}

import type { ReactNode } from 'react';
import { useCatalogue } from '../../../state/useCatalogue.ts';
import { useLink } from '../../../state/form/LinkForm.tsx';
import { useOwnOffers } from '../../../state/useOwnOffers.ts';
import { savedOffers } from '../../../app/saved/savedOffers.ts';
import { offersOf } from '../../../engine/prices/offer.ts';
import { useFormat, useMessages } from '../../../i18n/language.ts';
import { ownOfferMessages } from '../../../i18n/messages/ownOffers.ts';
import { SelectField } from '../../../ui/form/fields.tsx';
import { useCurrentId } from '../../../state/saved/currentOffer.ts';

export function CurrentField(): ReactNode {
  const t = useMessages(ownOfferMessages);
  const format = useFormat();
  const { setTexts } = useLink();
  const own = useOwnOffers();
  const listed = offersOf(useCatalogue()).filter(({ lists }) =>
    lists.some((it) => it.kind !== 'estimate' && !it.archive),
  );
  const options = [...own, ...listed].map(({ id, lists }) => ({ value: id, label: format.text(lists.at(-1)!.name) }));
  const current = useCurrentId();

  // The mark is kept where the offer is: the ids of a link's offers mean something else in the next link.
  function mark(id: string): void {
    const inLink = /^(own|shared-\d+)$/.test(id);
    setTexts({ current: inLink ? id : '' });
    if (!inLink) savedOffers.update(({ offers }) => ({ offers, current: id || undefined }));
  }

  return (
    (own.length > 0 || current) && (
      <SelectField
        name="current"
        label={t.current}
        hint={t.currentHint}
        value={current ?? ''}
        onChange={mark}
        options={[{ value: '', label: t.noCurrent }, ...options]}
      />
    )
  );
}

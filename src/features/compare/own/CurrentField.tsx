import type { ReactNode } from 'react';
import { offersOf } from '../../../engine/prices/offer.ts';
import { basisOn } from '../../../engine/prices/priceOn.ts';
import { useFormat, useMessages } from '../../../i18n/language.ts';
import { useParameters } from '../../../state/form/LinkForm.tsx';
import { useCurrentId, useMarkCurrent } from '../../../state/offers/currentOffer.ts';
import { useCatalogue } from '../../../state/useCatalogue.ts';
import { useOwnOffers } from '../../../state/useOwnOffers.ts';
import { SelectField } from '../../../ui/form/fields.tsx';
import { offerListMessages } from '../messages/offerList.ts';

export function CurrentField(): ReactNode {
  const t = useMessages(offerListMessages);
  const format = useFormat();
  const link = useParameters('customer', 'protected');
  const own = useOwnOffers();
  const listed = offersOf(useCatalogue()).filter(({ lists }) =>
    lists.some((it) => it.kind !== 'estimate' && !it.archive),
  );
  const buyer = { customer: link.customer ?? 'household', protected: link.protected === '1' };
  const options = [...own, ...listed].map((offer) => ({
    value: offer.id,
    label: format.text(basisOn(offer, buyer, offer.lists.at(-1)!.validFrom).list.name),
  }));
  const hasMarket = listed.some(({ lists }) => lists.some(({ regulated }) => regulated));
  const current = useCurrentId();
  const mark = useMarkCurrent();

  return (
    (own.length > 0 || current || hasMarket) && (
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

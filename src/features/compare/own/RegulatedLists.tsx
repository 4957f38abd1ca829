import type { ReactNode } from 'react';
import { useFormat, useMessages } from '../../../i18n/language.ts';
import { useKeptOffers } from '../../../state/useOwnOffers.ts';
import { CheckField } from '../../../ui/form/fields.tsx';
import { offerListMessages } from '../messages/offerList.ts';

/** Marks an imported list as a regulated price. */
export function RegulatedLists(): ReactNode {
  const t = useMessages(offerListMessages);
  const format = useFormat();
  const imported = useKeptOffers().filter(({ offer }) => offer.own === 'imported');
  return imported.map(({ offer, change }) => (
    <CheckField
      key={offer.id}
      label={t.regulatedList(format.text(offer.lists[0]!.name))}
      value={offer.regulated ?? false}
      onChange={(on) => change({ ownRegulated: on ? '1' : '0' })}
    />
  ));
}

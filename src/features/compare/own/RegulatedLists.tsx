import type { ReactNode } from 'react';
import { useFormat, useMessages } from '../../../i18n/language.ts';
import { importedLists } from '../../../state/saved/importedLists.ts';
import { useStore } from '../../../state/saved/store.ts';
import { CheckField } from '../../../ui/form/fields.tsx';
import { offerListMessages } from '../messages/offerList.ts';

/** Marks an imported list as a regulated price, which needs format 2. */
export function RegulatedLists(): ReactNode {
  const t = useMessages(offerListMessages);
  const format = useFormat();
  const mark = (offer: string, regulated: boolean): void =>
    void importedLists.update((lists) =>
      lists.map((list) =>
        list.offer === offer ? { ...list, format: list.format === 1 ? 2 : list.format, regulated } : list,
      ),
    );
  return useStore(importedLists).data.map(({ offer, name, regulated = false }) => (
    <CheckField
      key={offer}
      label={t.regulatedList(format.text(name))}
      value={regulated}
      onChange={(on) => mark(offer, on)}
    />
  ));
}

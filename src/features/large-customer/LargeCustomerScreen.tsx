import type { ReactNode } from 'react';
import { useMessages } from '../../i18n/language.ts';
import { siteMessages } from '../../i18n/messages/site.ts';
import { largeCustomer } from '../../state/saved/largeCustomer.ts';
import { StorageNote } from '../../state/saved/StorageNote.tsx';
import { useStore } from '../../state/saved/store.ts';
import { optionsOf, Segmented } from '../../ui/form/fields.tsx';
import { ContractTab } from './contract/ContractTab.tsx';
import { SupplyTab } from './last-resort/SupplyTab.tsx';
import { largeMessages } from './messages/screen.ts';

export default function LargeCustomerScreen(): ReactNode {
  const t = useMessages(largeMessages);
  const { data, trouble } = useStore(largeCustomer);
  return (
    <>
      <h1>{useMessages(siteMessages).views['large-customer']}</h1>
      <p className="text-muted">{t.intro}</p>
      <div className="max-w-xl print:hidden">
        <Segmented
          label={t.tabsLabel}
          options={optionsOf(t.tabs)}
          value={data.tab}
          onChange={(tab) => largeCustomer.update((now) => ({ ...now, tab }))}
        />
      </div>
      <StorageNote trouble={trouble} />
      {data.tab === 'contract' ? (
        <ContractTab draft={data.contract} shelf={data.shelf} />
      ) : (
        <SupplyTab saved={data.supply} />
      )}
      {/* Above the fields it would push the one being typed in. */}
      <StorageNote store={largeCustomer} />
    </>
  );
}

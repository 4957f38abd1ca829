import { use, useSyncExternalStore } from 'react';
import type { PriceList } from '../../engine/basics/catalogue.ts';
import { loadOnce } from '../../ui/lazyPart.tsx';
import { isStored, PRICED_STORES } from './keys.ts';
import { type Snapshot, STORES, watchStores } from './store.ts';

const NONE: Snapshot<PriceList[]> = { data: [] };
const loadStore = loadOnce(() => import('./importedLists.ts'));

/** Nothing while lists are stored and the code that checks them has not come. */
function read(): Snapshot<PriceList[]> | undefined {
  const store = STORES.get(PRICED_STORES.lists);
  if (store) return store.read() as Snapshot<PriceList[]>;
  return isStored(PRICED_STORES.lists) ? undefined : NONE;
}

let waited = false;

/** React replays a render that waited, and the replay fails unless it calls `use` again. So once is always. */
function waits(snapshot: Snapshot<PriceList[]> | undefined): boolean {
  return (waited ||= !snapshot);
}

/** Only a visitor who has lists fetches their schema. Rendering waits for it, so no verdict is given without them. */
export function useImportedLists(): Snapshot<PriceList[]> {
  const snapshot = useSyncExternalStore(watchStores, read, () => NONE);
  const loaded = waits(snapshot) ? use(loadStore()) : undefined;
  return snapshot ?? loaded!.importedLists.read();
}

/** For a list that `useImportedLists` gave, whose store has therefore come. */
export function updateImportedLists(change: (lists: PriceList[]) => PriceList[]): void {
  STORES.get(PRICED_STORES.lists)!.update((lists) => change(lists as PriceList[]));
}

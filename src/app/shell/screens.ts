import type { ComponentType } from 'react';
import type { View } from '../../state/link/parameters.ts';
import { loadOnce } from '../../ui/loadOnce.ts';

/** The comparison comes with the page; every other screen loads when it is opened. */
export const loadScreen: Record<Exclude<View, 'compare'>, () => Promise<{ default: ComponentType }>> = {
  'price-lists': loadOnce(() => import('../../features/price-lists/PriceListsScreen.tsx')),
  method: loadOnce(() => import('../../features/method/MethodScreen.tsx')),
  'last-resort': loadOnce(() => import('../../features/last-resort/LastResortScreen.tsx')),
  'bill-check': loadOnce(() => import('../../features/bill-check/BillCheckScreen.tsx')),
  'large-customer': loadOnce(() => import('../../features/large-customer/LargeCustomerScreen.tsx')),
  'my-data': loadOnce(() => import('../../features/my-data/MyDataScreen.tsx')),
  embed: loadOnce(() => import('../../features/embed/EmbedScreen.tsx')),
  about: loadOnce(() => import('../../features/about/AboutScreen.tsx')),
};

import type { View } from '../../state/link/parameters.ts';
import { type LazyPart, lazyPart } from '../../ui/lazyPart.tsx';

/** The comparison comes with the page; every other screen loads when it is opened. */
export const SCREENS: Record<Exclude<View, 'compare'>, LazyPart<object>> = {
  'price-lists': lazyPart(() => import('../../features/price-lists/PriceListsScreen.tsx')),
  method: lazyPart(() => import('../../features/method/MethodScreen.tsx')),
  'last-resort': lazyPart(() => import('../../features/last-resort/LastResortScreen.tsx')),
  'bill-check': lazyPart(() => import('../../features/bill-check/BillCheckScreen.tsx')),
  'large-customer': lazyPart(() => import('../../features/large-customer/LargeCustomerScreen.tsx')),
  'my-data': lazyPart(() => import('../../features/my-data/MyDataScreen.tsx')),
  embed: lazyPart(() => import('../../features/embed/EmbedScreen.tsx')),
  about: lazyPart(() => import('../../features/about/AboutScreen.tsx')),
};

import { type ComponentType, lazy } from 'react';
import CompareScreen from '../../features/compare/CompareScreen.tsx';
import type { View } from '../../state/link/parameters.ts';

/** The comparison comes with the page; every other screen loads when it is opened. */
export const SCREENS: Record<View, ComponentType> = {
  compare: CompareScreen,
  'price-lists': lazy(() => import('../../features/price-lists/PriceListsScreen.tsx')),
  method: lazy(() => import('../../features/method/MethodScreen.tsx')),
  'last-resort': lazy(() => import('../../features/last-resort/LastResortScreen.tsx')),
  'bill-check': lazy(() => import('../../features/bill-check/BillCheckScreen.tsx')),
  'large-customer': lazy(() => import('../../features/large-customer/LargeCustomerScreen.tsx')),
  'my-data': lazy(() => import('../../features/my-data/MyDataScreen.tsx')),
  embed: lazy(() => import('../../features/embed/EmbedScreen.tsx')),
  about: lazy(() => import('../../features/about/AboutScreen.tsx')),
};

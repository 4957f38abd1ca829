import type { ReactNode } from 'react';
import type { Day } from '../../engine/basics/calendar.ts';
import type { PriceList } from '../../engine/basics/catalogue.ts';
import { freshnessOf, type Offer } from '../../engine/prices/offer.ts';
import { PriceAge } from './PriceAge.tsx';

interface Props {
  offer: Offer;
  rates: readonly { list: PriceList }[];
  today: Day;
}

/** The age of each version of an offer that priced a bill. */
export function RatesAge({ offer, rates, today }: Props): ReactNode {
  return [...new Set(rates.map(({ list }) => list))].map((list) => (
    <PriceAge key={list.validFrom} validFrom={list.validFrom} freshness={freshnessOf(offer, list, today)} />
  ));
}

/** Completes a trader's price with the network tariffs of its own year. */
import { type Day, yearOf } from '../basics/calendar.ts';
import type { NetworkTariff, PriceList } from '../basics/catalogue.ts';
import { isNoPrice, type NoPrice, type Notice } from '../basics/notices.ts';
import { scheduleFor } from '../consumption/bands.ts';
import type { Scenario } from '../consumption/scenario.ts';
import { type Billed, type ListPrice, listPrice } from './listPrice.ts';
import { networkOn, networkPrintedIn, withoutCopiedNetwork } from './network.ts';
import { type Offer, yearOfPrices } from './offer.ts';

function networkNotice({ name, validFrom }: Pick<NetworkTariff, 'name' | 'validFrom'>, outdated: boolean): Notice {
  return { code: 'network-added', name, validFrom, outdated };
}

/** What a list charges on a day, network included. Where that is unknown there is no price: a bare rate misleads. */
export function wholePrice(
  offer: Offer,
  list: PriceList,
  buyer: Scenario,
  billed: Billed,
  day: Day,
): ListPrice | NoPrice {
  const tariffs = offer.networkFrom?.flatMap((lender) => networkPrintedIn(lender) ?? []) ?? buyer.network ?? [];
  const own = withoutCopiedNetwork(list, tariffs);
  const price = listPrice(own, buyer, billed);
  if (isNoPrice(price)) return price;
  const { plusNetwork, tables } = scheduleFor(own, buyer.customer);
  if (!plusNetwork) {
    const lender = list.networkFrom;
    const copied = lender ? [networkNotice(lender, yearOf(lender.validFrom) < yearOf(buyer.today))] : [];
    return { ...price, list, notices: [...price.notices, ...copied] };
  }

  const year = yearOfPrices(offer, list);
  const network = networkOn(tariffs, buyer.customer, day, year);
  const added = network && listPrice(network.tariff, buyer, billed);
  if (!added || isNoPrice(added)) return { code: 'no-network-charges' };
  const lacking = added.charges.filter(({ component }) => tables.every((table) => table.component !== component));
  const held = yearOf(network.tariff.validFrom);
  // Rates with no year of their own do well with today's tariffs until those of the day priced are published.
  const outdated = year ? held !== year : held !== yearOf(day) && held !== yearOf(buyer.today);
  return {
    list,
    tariff: price.tariff ?? added.tariff,
    charges: [...price.charges, ...lacking],
    notices: [networkNotice(network.tariff, outdated), ...added.notices, ...price.notices],
  };
}

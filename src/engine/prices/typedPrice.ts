/** What a typed offer needs besides its two rates: network charges, one-off amounts, and doubts. */
import { type Day, yearOf } from '../basics/calendar.ts';
import type { PriceList } from '../basics/catalogue.ts';
import { Decimal } from '../basics/money.ts';
import { isNoPrice, type NoPrice, type Notice } from '../basics/notices.ts';
import type { Charge } from '../billing/bill.ts';
import { type Billed, type Buyer, type ListPrice, listPrice } from './listPrice.ts';
import { latestNetwork } from './network.ts';
import type { Offer } from './offer.ts';

/** Net €/kWh. Our own bounds, well outside every list that we hold: a slip of unit is a factor of ten or more. */
const PLAUSIBLE_RATE = { min: '0.015', max: '0.25' };

export function isPlausibleRate(perKwh: Decimal): boolean {
  return perKwh.gte(PLAUSIBLE_RATE.min) && perKwh.lte(PLAUSIBLE_RATE.max);
}

export function networkNotice({ name, validFrom }: Pick<PriceList, 'name' | 'validFrom'>, today: Day): Notice {
  return { code: 'network-added', name, validFrom, outdated: yearOf(validFrom) < yearOf(today) };
}

/** Adds everything but the trader's part. Where that is unknown there is no price: a bare rate must not be ranked. */
export function withNetwork(
  price: ListPrice,
  lists: readonly PriceList[],
  buyer: Buyer & { today: Day },
  billed: Billed,
): ListPrice | NoPrice {
  const list = latestNetwork(lists, buyer.customer)?.list;
  if (!list) return { code: 'no-network-charges' };
  const network = listPrice(list, { ...buyer, protected: false }, billed);
  if (isNoPrice(network)) return { code: 'no-network-charges' };
  return {
    ...price,
    tariff: network.tariff,
    charges: [...price.charges, ...network.charges.filter(({ component }) => component !== 'trader')],
    notices: [networkNotice(list, buyer.today), ...network.notices.filter(({ code }) => code !== 'minimum-term')],
  };
}

export function onceCharges({ once = [], lists }: Offer): Charge[] {
  const citation = { source: lists[0]!.source };
  return once.map((amount) => ({ component: 'adjustment', kind: 'once', rate: new Decimal(amount), citation }));
}

export function typedNotices({ own, once, enteredOn }: Offer, { charges }: ListPrice, today: Day): Notice[] {
  if (own !== 'typed') return [];
  const notices: Notice[] = [];
  const { rate } = charges.find(({ kind }) => kind === 'energy')!;
  if (!isPlausibleRate(rate)) notices.push({ code: 'implausible-rate' });
  if (once?.length) notices.push({ code: 'once-included' });
  if (enteredOn) notices.push({ code: 'entered-on', day: enteredOn, outdated: yearOf(enteredOn) < yearOf(today) });
  return notices;
}

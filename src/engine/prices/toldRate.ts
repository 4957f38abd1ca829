/** Last resort's trader rate is set anew for each starting month (vyhláška 147/2024 § 20(4)). */
import { type Day, type Month, monthOf } from '../basics/calendar.ts';
import type { PriceList, RateTable } from '../basics/catalogue.ts';
import { listsInForce, type Offer } from './offer.ts';

/** Whether the rate for a start in this month is known: from a list of that month, or from SPP's notice. */
export function knowsStartingRate({ lists, toldRate }: Offer, month: Month): boolean {
  return toldRate !== undefined || lists.some(({ validFrom }) => monthOf(validFrom) === month);
}

function toldTable(table: RateTable, energy: string): RateTable {
  if (table.component !== 'trader') return table;
  const rates = Object.entries(table.rates).map(([tariff, { fee }]) => [tariff, { fee, energy }]);
  return { ...table, told: true, rates: Object.fromEntries(rates) };
}

function toldList(list: PriceList, energy: string): PriceList {
  const schedules = list.schedules.map((schedule) => ({
    ...schedule,
    tables: schedule.tables.map((table) => toldTable(table, energy)),
  }));
  return { ...list, schedules };
}

const hasTraderRate = ({ schedules }: PriceList): boolean =>
  schedules.some(({ tables }) => tables.some(({ component }) => component === 'trader'));

/**
 * The rate from SPP's notice, in net €/kWh, replaces the trader's in the last-resort list in force on `firstDay`. Later
 * lists and the cap stay as they are. Any other offer is left alone.
 */
export function withToldRate(offer: Offer, rate: string | undefined, firstDay: Day): Offer {
  if (rate === undefined) return offer;
  const replaced = listsInForce(offer, firstDay).filter((list) => list.kind === 'last-resort' && hasTraderRate(list));
  const lists = offer.lists.map((list) => (replaced.includes(list) ? toldList(list, rate) : list));
  return replaced.length > 0 ? { ...offer, toldRate: rate, lists } : offer;
}

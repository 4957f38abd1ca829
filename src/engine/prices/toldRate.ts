/** Last resort's trader rate is set anew for each starting month (vyhláška 147/2024 § 20(4)). */
import { type Day, inForceOn, type Month, monthOf } from '../basics/calendar.ts';
import type { PriceList, RateTable } from '../basics/catalogue.ts';
import type { Offer } from './offer.ts';

/** Whether the rate for a start in this month is known: from a list of that month, or from SPP's notice. */
export function knowsStartingRate({ lists, toldRate }: Offer, month: Month): boolean {
  return toldRate !== undefined || lists.some(({ validFrom }) => monthOf(validFrom) === month);
}

function toldTable(table: RateTable, energy: string): RateTable {
  if (table.component !== 'trader') return table;
  const rates = Object.entries(table.rates).map(([tariff, { fee }]) => [tariff, { fee, energy }]);
  return { ...table, told: true, rates: Object.fromEntries(rates) };
}

/**
 * The rate from SPP's notice, in net €/kWh, replaces the trader's in the last-resort list in force on `firstDay`. Later
 * lists and the cap stay as they are. Any other offer is left alone.
 */
export function withToldRate(offer: Offer, rate: string | undefined, firstDay: Day): Offer {
  const list = inForceOn(offer.lists, firstDay);
  if (rate === undefined || list?.kind !== 'last-resort') return offer;
  const schedules = list.schedules.map((schedule) => ({
    ...schedule,
    tables: schedule.tables.map((table) => toldTable(table, rate)),
  }));
  const told: PriceList = { ...list, schedules };
  const replaced = schedules.some(({ tables }) => tables.some((table) => table.told));
  return replaced ? { ...offer, toldRate: rate, lists: offer.lists.map((it) => (it === list ? told : it)) } : offer;
}

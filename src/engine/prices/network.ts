/** Distribution, transport and storage, which complete a trader's price. */
import { type Day, inForceOn, yearOf } from '../basics/calendar.ts';
import {
  type CustomerKind,
  type ListComponent,
  NETWORK_COMPONENTS,
  type NetworkTariff,
  type PriceList,
  type RateTable,
  type Schedule,
} from '../basics/catalogue.ts';

const isNetwork = ({ component }: { component: ListComponent }): boolean =>
  NETWORK_COMPONENTS.some((name) => name === component);

/** The network tariffs for one kind of customer. */
export interface NetworkRates {
  tariff: NetworkTariff;
  schedule: Schedule;
}

/**
 * The tariffs of `year` that are in force on `day`, or else that year's first. Where we hold none of that year they are
 * the nearest earlier ones, then the nearest later ones, so callers say which year they got.
 */
export function networkOn(
  tariffs: readonly NetworkTariff[],
  customer: CustomerKind,
  day: Day,
  year = yearOf(day),
): NetworkRates | undefined {
  const isTheirs = (schedule: Schedule): boolean => schedule.customer === customer;
  const theirs = tariffs
    .filter(({ schedules }) => schedules.some(isTheirs))
    .sort((a, b) => a.validFrom.localeCompare(b.validFrom));
  const ofYear = theirs.filter(({ validFrom }) => yearOf(validFrom) === year);
  const tariff = inForceOn(ofYear, day) ?? ofYear[0] ?? inForceOn(theirs, `${year}-01-01`) ?? theirs[0];
  return tariff && { tariff, schedule: tariff.schedules.find(isTheirs)! };
}

/** The network tariffs that a supplier's list prints, if it prints any. */
export function networkPrintedIn(list: PriceList): NetworkTariff | undefined {
  const { name, validFrom, source, kind, networkFrom } = list;
  const { overBandSurcharge, localNetworks } = list.rules ?? {};
  const schedules = list.schedules
    .map(({ customer, bands, tables }) => ({ customer, bands, tables: tables.filter(isNetwork) }))
    .filter(({ tables }) => tables.some(({ component }) => component === 'distribution'));
  if (kind === 'estimate' || networkFrom || schedules.length === 0) return undefined;
  return { name, validFrom, source, rules: { overBandSurcharge, localNetworks }, schedules };
}

function isCopy({ component, rates }: RateTable, lender: Schedule): boolean {
  const lent = lender.tables.find((table) => table.component === component)?.rates;
  return Object.entries(rates).every(([tariff, { fee, energy }]) => {
    const known = lent?.[tariff];
    return known?.fee === fee && known?.energy === energy;
  });
}

/**
 * Formats 1 and 2 copied network tables into a list when it was imported, and named their origin in `networkFrom`.
 * Gives such a list without the copies, to be completed like any other trader's price.
 */
export function withoutCopiedNetwork(list: PriceList, tariffs: readonly NetworkTariff[]): PriceList {
  const lender = list.networkFrom && tariffs.find(({ validFrom }) => validFrom === list.networkFrom!.validFrom);
  if (!lender) return list;
  const schedules = list.schedules.map((schedule): Schedule => {
    const lent = lender.schedules.find(({ customer }) => customer === schedule.customer);
    const tables = schedule.tables.filter((table) => !lent || !isCopy(table, lent));
    return tables.length < schedule.tables.length ? { ...schedule, tables, plusNetwork: true } : schedule;
  });
  return { ...list, schedules };
}

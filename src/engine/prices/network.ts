import type { CustomerKind, PriceList, RateTable } from '../basics/catalogue.ts';

export interface Network {
  list: PriceList;
  /** Distribution, transport and storage. */
  tables: RateTable[];
}

/** The latest printed network charges for one kind of customer. */
export function latestNetwork(lists: readonly PriceList[], customer: CustomerKind): Network | undefined {
  return lists
    .filter(({ kind }) => kind !== 'estimate')
    .sort((a, b) => b.validFrom.localeCompare(a.validFrom))
    .map((list) => {
      const { tables = [] } = list.schedules.find((schedule) => schedule.customer === customer) ?? {};
      return { list, tables: tables.filter(({ component }) => component !== 'trader' && component !== 'bundled') };
    })
    .find(({ tables }) => tables.length > 0);
}

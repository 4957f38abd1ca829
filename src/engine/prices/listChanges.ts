import type { CustomerKind, ListComponent, PriceList, RateTable, Schedule } from '../basics/catalogue.ts';
import { Decimal } from '../basics/money.ts';
import { type End, isRanged, rateAt } from './range.ts';

export interface RateChange {
  customer: CustomerKind;
  component: ListComponent;
  cap: boolean;
  kind: 'fee' | 'energy';
  /** A rate that is a range changes at each end by itself. */
  end?: End;
  /** The tariffs whose rate moved in just this way. */
  tariffs: string[];
  /** Missing where only the other version has the rate. */
  before?: Decimal;
  after?: Decimal;
}

type Cell = Omit<RateChange, 'tariffs' | 'before' | 'after'> & { tariff: string; rate: Decimal };

function cellsOfTable({ customer, cap }: Schedule, table: RateTable): Cell[] {
  return Object.entries(table.rates).flatMap(([tariff, rates]) =>
    (['fee', 'energy'] as const).flatMap((kind): Cell[] => {
      const rate = rates[kind];
      if (rate === undefined) return [];
      const cell = { customer, component: table.component, cap: table === cap, kind, tariff };
      if (kind === 'fee' || !isRanged(rates)) return [{ ...cell, rate: new Decimal(rate) }];
      return (['low', 'high'] as const).map((end) => ({ ...cell, end, rate: new Decimal(rateAt(rates, end)) }));
    }),
  );
}

function cellsOf({ schedules }: PriceList, other: PriceList): Map<string, Cell> {
  const shared = schedules.filter(({ customer }) => other.schedules.some((it) => it.customer === customer));
  const cells = shared.flatMap((schedule) =>
    [...schedule.tables, ...(schedule.cap ? [schedule.cap] : [])].flatMap((table) => cellsOfTable(schedule, table)),
  );
  return new Map(
    cells.map((cell) => [[cell.customer, cell.component, cell.cap, cell.kind, cell.end, cell.tariff].join(), cell]),
  );
}

/** Every rate that differs between two versions of an offer, for the customers whom both price. */
export function listChanges(earlier: PriceList, later: PriceList): RateChange[] {
  const [old, current] = [cellsOf(earlier, later), cellsOf(later, earlier)];
  const changes = new Map<string, RateChange>();
  for (const [key, { customer, component, cap, kind, end, tariff }] of new Map([...old, ...current])) {
    const [before, after] = [old.get(key)?.rate, current.get(key)?.rate];
    if (before && after?.eq(before)) continue;
    const move = [customer, component, cap, kind, end, before, after].join();
    const change = changes.get(move) ?? { customer, component, cap, kind, end, tariffs: [], before, after };
    change.tariffs.push(tariff);
    changes.set(move, change);
  }
  return [...changes.values()];
}

/** What looks wrong in a finished list, however it came about. */
import { yearOf } from '../../engine/basics/calendar.ts';
import type { PriceList, Schedule } from '../../engine/basics/catalogue.ts';
import { Decimal, sum } from '../../engine/basics/money.ts';
import { groupOf } from '../../engine/consumption/bands.ts';
import { latestNetwork } from '../../engine/prices/network.ts';
import { isPlausibleRate } from '../../engine/prices/typedPrice.ts';
import type { Kind, Remark } from './found.ts';

export function totalOf({ tables }: Pick<Schedule, 'tables'>, tariff: string, kind: Kind): Decimal {
  return sum(tables.map(({ rates }) => new Decimal(rates[tariff]?.[kind] ?? 0)));
}

export function doubtsAbout({ schedules, validFrom }: PriceList, known: readonly PriceList[]): Remark[] {
  return schedules.flatMap((schedule) => {
    const tariffs = schedule.bands.map(({ tariff }) => tariff);
    const network = latestNetwork(known, schedule.customer);
    // Network charges of a later year say nothing of an older list.
    const tables = network && yearOf(validFrom) >= yearOf(network.list.validFrom) ? network.tables : [];
    const gap = tariffs.findIndex((tariff, index) => groupOf(tariff) > index + 1);
    const suspects = {
      'missing-tariff': gap < 0 ? undefined : `${tariffs[gap]![0]}${gap + 1}`,
      'implausible-rate': tariffs.find((tariff) => !isPlausibleRate(totalOf(schedule, tariff, 'energy'))),
      'below-network': tariffs.find((it) => totalOf(schedule, it, 'fee').lt(totalOf({ tables }, it, 'fee'))),
    };
    return (Object.keys(suspects) as (keyof typeof suspects)[]).flatMap((code) => {
      const tariff = suspects[code];
      return tariff ? { code, tariff } : [];
    });
  });
}

/** What looks wrong in a finished list, however it came about. */
import { yearOf } from '../../engine/basics/calendar.ts';
import type { Catalogue, PriceList, RateTable } from '../../engine/basics/catalogue.ts';
import { Decimal, sum } from '../../engine/basics/money.ts';
import { groupOf } from '../../engine/consumption/bands.ts';
import { networkOn } from '../../engine/prices/network.ts';
import { isPlausibleRate } from '../../engine/prices/typedPrice.ts';
import type { Kind, Remark } from './found.ts';

export function sumOfRates(tables: readonly RateTable[], tariff: string, kind: Kind): Decimal {
  return sum(tables.map(({ rates }) => new Decimal(rates[tariff]?.[kind] || 0)));
}

export function doubtsAbout({ schedules, validFrom }: PriceList, catalogue: Catalogue): Remark[] {
  return schedules.flatMap(({ customer, bands, tables, plusNetwork }) => {
    const tariffs = bands.map(({ tariff }) => tariff);
    const network = networkOn(catalogue.network?.tariffs ?? [], customer, validFrom);
    const charges = network?.schedule.tables ?? [];
    const isLacking = ({ component }: RateTable): boolean => tables.every((table) => table.component !== component);
    const whole = plusNetwork ? [...tables, ...charges.filter(isLacking)] : tables;
    // Network charges of a later year say nothing of an older list.
    const comparable = network && !plusNetwork && yearOf(validFrom) >= yearOf(network.tariff.validFrom);
    const gap = tariffs.findIndex((tariff, index) => groupOf(tariff) > index + 1);
    const suspects = {
      'missing-tariff': gap < 0 ? undefined : `${tariffs[gap]![0]}${gap + 1}`,
      'implausible-rate': tariffs.find((tariff) => !isPlausibleRate(sumOfRates(whole, tariff, 'energy'))),
      'below-network': tariffs.find(
        (tariff) => comparable && sumOfRates(tables, tariff, 'fee').lt(sumOfRates(charges, tariff, 'fee')),
      ),
    };
    return (Object.keys(suspects) as (keyof typeof suspects)[]).flatMap((code) => {
      const tariff = suspects[code];
      return tariff ? { code, tariff } : [];
    });
  });
}

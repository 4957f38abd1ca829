/** The rows of a price table: each band with the rates that add up to its price. */
import { ANY_TARIFF, type Band, type Rates, type RateTable, type Schedule } from '../../../engine/basics/catalogue.ts';
import { Decimal } from '../../../engine/basics/money.ts';
import { matchingBand } from '../../../engine/consumption/bands.ts';

export interface PricedBand extends Band {
  parts: Rates[];
}

const partsOf = (tables: readonly RateTable[], tariff: string): Rates[] =>
  tables.flatMap(({ rates }) => rates[tariff] ?? []);

export function pricedBands(bands: readonly Band[], tables: readonly RateTable[]): PricedBand[] {
  return bands.map((band) => ({ ...band, parts: partsOf(tables, band.tariff) }));
}

/** The network has bands of its own, so a supplier's tariff that spans two of them has two prices. */
export function withNetwork(own: Schedule, network: Schedule): PricedBand[] {
  const lacking = network.tables.filter(({ component }) => own.tables.every((table) => table.component !== component));
  const limits = new Set([...own.bands, ...network.bands].map(({ upToKwh }) => Number(upToKwh ?? Infinity)));
  return [...limits]
    .sort((a, b) => a - b)
    .flatMap((limit) => {
      const [sold, carried] = [own, network].map(({ bands }) => matchingBand(bands, new Decimal(limit)));
      if (!sold || !carried) return [];
      return {
        tariff: sold.tariff === ANY_TARIFF ? carried.tariff : sold.tariff,
        upToKwh: limit === Infinity ? null : String(limit),
        parts: [...partsOf(own.tables, sold.tariff), ...partsOf(lacking, carried.tariff)],
      };
    });
}

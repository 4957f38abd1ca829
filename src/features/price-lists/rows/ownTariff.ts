/** What one offer charges this visitor, as the comparison prices it. */
import { monthsFrom } from '../../../engine/basics/calendar.ts';
import type { Taxes } from '../../../engine/basics/catalogue.ts';
import { type Decimal, sum } from '../../../engine/basics/money.ts';
import { isNoPrice, type NoPrice } from '../../../engine/basics/notices.ts';
import type { Scenario } from '../../../engine/consumption/scenario.ts';
import { type Price, priceOn } from '../../../engine/prices/priceOn.ts';
import type { Quote } from '../../../engine/prices/quote.ts';
import { type End, type Ends, offerAt } from '../../../engine/prices/range.ts';

/** With VAT, and like the lists' own tables without excise. */
export interface OwnTariff {
  tariff: string | null;
  fee: Decimal;
  energy: Ends<Decimal>;
}

function withVat({ charges, vatRate }: Price, kind: 'fee' | 'energy'): Decimal {
  const counted = charges.filter((charge) => charge.kind === kind && charge.component !== 'excise');
  return sum(counted.map(({ rate }) => rate)).times(vatRate.plus(1));
}

export function ownTariff(taxes: Taxes, { offer, list }: Quote, scenario: Scenario): OwnTariff | NoPrice {
  // An archive, and a list still to come, are shown with the taxes of their own first day.
  const day = list.archive || list.validFrom > scenario.prices ? list.validFrom : scenario.prices;
  const year = { ...monthsFrom(scenario.start, 12), kwh: scenario.yearlyKwh };
  const priceAt = (end: End): Price | NoPrice => priceOn(taxes, offerAt(offer, end), scenario, day, year);
  const [low, high] = [priceAt('low'), priceAt('high')];
  if (isNoPrice(low)) return low;
  if (isNoPrice(high)) return high;
  return {
    tariff: low.tariff,
    fee: withVat(low, 'fee'),
    energy: { low: withVat(low, 'energy'), high: withVat(high, 'energy') },
  };
}

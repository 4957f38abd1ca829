/** A typed price that is given as whole, but is so low that it may be the trader's part alone. */
import { type Day, inForceOn } from '../basics/calendar.ts';
import type { Catalogue, Rates, Schedule } from '../basics/catalogue.ts';
import { Decimal, sum } from '../basics/money.ts';
import { groupOf, matchingBand, scheduleFor } from '../consumption/bands.ts';
import { firstPriceDay, type Scenario } from '../consumption/scenario.ts';
import { audienceOf, listsFor } from '../prices/audience.ts';
import { networkOn } from '../prices/network.ts';
import { type Offer, offersOf, typedRatesOf } from '../prices/offer.ts';
import { rateAt } from '../prices/range.ts';

/** The customer's rates in each of a schedule's tables. None where it has no band for them. */
function ratesFor({ bands, tables }: Schedule, { tariff: group, yearlyKwh }: Scenario): Rates[] {
  const band = group ? bands.find(({ tariff }) => groupOf(tariff) === group) : matchingBand(bands, yearlyKwh);
  return band ? tables.map(({ rates }) => rates[band.tariff]!) : [];
}

/** The lowest €/kWh of the aided prices, which the state subsidises. */
function lowestAidedRate(catalogue: Catalogue, scenario: Scenario, day: Day): Decimal | undefined {
  const totals = offersOf(catalogue).flatMap(({ lists }) => {
    const list = inForceOn(listsFor(lists, audienceOf(scenario.customer, true)), day);
    const schedule = list && scheduleFor(list, scenario.customer);
    const rates = schedule?.onlyProtected && !schedule.plusNetwork ? ratesFor(schedule, scenario) : [];
    return rates.length > 0 ? sum(rates.map((it) => new Decimal(rateAt(it, 'low')))) : [];
  });
  return totals.length > 0 ? Decimal.min(...totals) : undefined;
}

/** Its fee is below distribution's alone, or its rate below the aided price, and the visitor has not said which it is. */
export function mayLackNetwork(catalogue: Catalogue, offer: Offer, scenario: Scenario): boolean {
  if (offer.own !== 'typed' || offer.traderOnly !== undefined) return false;
  const day = firstPriceDay(scenario);
  const { fee, energy } = typedRatesOf(offer);
  const network = networkOn(scenario.network ?? [], scenario.customer, day, offer.year);
  const networkFee = sum((network ? ratesFor(network.schedule, scenario) : []).map((it) => new Decimal(it.fee ?? 0)));
  return networkFee.gt(fee) || Boolean(lowestAidedRate(catalogue, scenario, day)?.gt(energy));
}

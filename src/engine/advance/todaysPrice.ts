/** What gas costs this customer today, for rough sums that need no billing year. */
import type { Catalogue } from '../basics/catalogue.ts';
import { Decimal } from '../basics/money.ts';
import { isNoPrice } from '../basics/notices.ts';
import { grossRate } from '../billing/grossRate.ts';
import { resolveScenario } from '../consumption/scenario.ts';
import type { Offer } from '../prices/offer.ts';
import { priceOn } from '../prices/priceOn.ts';
import { between, offerAt, type Span } from '../prices/range.ts';
import { paidOn, type Payer } from './supplies.ts';

/** A price that the visitor may be paying. */
export interface PossiblePrice {
  offer: Offer;
  protected: boolean;
}

/** One, or for a household that has not said whether it has aid, one for each answer. */
export function possiblePrices(catalogue: Catalogue, payer: Payer, aidAnswered: boolean): PossiblePrice[] {
  const { input } = payer;
  const answers = aidAnswered || input.customer === 'business' ? [Boolean(input.protected)] : [false, true];
  return answers.flatMap((aided) => {
    const paid = paidOn(catalogue, { ...payer, input: { ...input, protected: aided } }, input.today);
    return paid ? { offer: paid.offer, protected: aided } : [];
  });
}

/** What so many kWh more or less come to with VAT, between the lowest and the highest price that they may be paying. */
export function worthToday(catalogue: Catalogue, payer: Payer, aidAnswered: boolean, kwh: Decimal): Span | undefined {
  const scenario = resolveScenario(catalogue, payer.input);
  const amounts = possiblePrices(catalogue, payer, aidAnswered).flatMap(({ offer, ...buyer }) =>
    (['low', 'high'] as const).flatMap((end) => {
      const price = priceOn(catalogue.taxes, offerAt(offer, end), { ...scenario, ...buyer }, scenario.today);
      return isNoPrice(price) ? [] : grossRate(price, 'energy').times(kwh);
    }),
  );
  return amounts.length > 0 ? between(Decimal.min(...amounts), Decimal.max(...amounts)) : undefined;
}

/** A rough yearly consumption for someone who knows only their advance. */
import type { Catalogue } from '../basics/catalogue.ts';
import { Decimal, ZERO } from '../basics/money.ts';
import { LISTED_PRICES_UP_TO_KWH } from '../consumption/bands.ts';
import { resolveScenario, type ScenarioInput } from '../consumption/scenario.ts';
import type { Offer } from '../prices/offer.ts';
import { quoteMain } from '../prices/quote.ts';
import { type Ends, offerAt } from '../prices/range.ts';
import { WINTERS } from './expectedUse.ts';
import type { PossiblePrice } from './todaysPrice.ts';

type Buyer = Omit<ScenarioInput, 'yearlyKwh'>;

/** Two digits are all that such an estimate deserves. */
const DIGITS = 2;

/** The most whole kWh that a sum pays for. Nothing if it is below the fees, or beyond the offer's last band. */
function kwhFor(catalogue: Catalogue, offer: Offer, buyer: Buyer, gross: Decimal): Decimal | undefined {
  const costOf = (yearlyKwh: Decimal): Decimal | undefined =>
    quoteMain(catalogue.taxes, offer, resolveScenario(catalogue, { ...buyer, yearlyKwh })).bill?.gross;
  let [paidFor, tooMuch] = [ZERO, new Decimal(LISTED_PRICES_UP_TO_KWH)];
  while (tooMuch.minus(paidFor).gt(1)) {
    const middle = paidFor.plus(tooMuch).div(2).floor();
    if (costOf(middle)?.lte(gross)) paidFor = middle;
    else tooMuch = middle;
  }
  return paidFor.gt(0) && costOf(tooMuch)?.gt(gross) ? paidFor : undefined;
}

/**
 * What a year's advances, with VAT, pay for at each end of each price. A supplier sets them from an earlier year, so
 * the range is widened by as much as a winter can differ.
 */
export function kwhFromAdvances(
  catalogue: Catalogue,
  prices: readonly PossiblePrice[],
  buyer: Buyer,
  yearGross: Decimal,
): (Ends<Decimal> & { middle: Decimal }) | undefined {
  const found = prices.flatMap((price) => {
    const whole = { ...price.offer, once: undefined };
    const ends = new Set([offerAt(whole, 'low'), offerAt(whole, 'high')]);
    return [...ends].flatMap(
      (offer) => kwhFor(catalogue, offer, { ...buyer, protected: price.protected }, yearGross) ?? [],
    );
  });
  if (found.length === 0) return undefined;
  const [least, most] = [Decimal.min(...found), Decimal.max(...found)];
  return {
    low: least.times(WINTERS.low).floor().toSignificantDigits(DIGITS, Decimal.ROUND_FLOOR),
    high: most.times(WINTERS.high).ceil().toSignificantDigits(DIGITS, Decimal.ROUND_CEIL),
    middle: least.plus(most).div(2).round().toSignificantDigits(DIGITS),
  };
}

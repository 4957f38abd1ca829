/** Several supply points: each is billed by itself, and the bills are added up. */
import type { Taxes } from '../basics/catalogue.ts';
import { type Decimal, sum } from '../basics/money.ts';
import { type Notice, uniqueNotices } from '../basics/notices.ts';
import type { Bill, BillMonth, VatLine } from '../billing/bill.ts';
import type { Scenario, ScenarioInput } from '../consumption/scenario.ts';
import type { Offer } from '../prices/offer.ts';
import { type PricedQuote, type Quote, quoteEnds, quoteMain } from '../prices/quote.ts';

/** What sets one of a customer's supply points apart. */
export type SupplyPoint = Pick<ScenarioInput, 'yearlyKwh' | 'tariff' | 'profile'>;

function totals<Key extends string>(parts: Record<NoInfer<Key>, Decimal>[], ...keys: Key[]): Record<Key, Decimal> {
  return Object.fromEntries(keys.map((key) => [key, sum(parts.map((part) => part[key]))])) as Record<Key, Decimal>;
}

/** The months that are priced at every point. */
function addMonths(quotes: readonly Quote[]): BillMonth[] {
  return quotes[0]!.months.flatMap(({ month }) => {
    const parts = quotes.flatMap(({ months }) => months.filter((part) => part.month === month));
    return parts.length === quotes.length ? { month, ...totals(parts, 'kwh', 'net', 'gross') } : [];
  });
}

function addBills(bills: Bill[], months: BillMonth[]): Bill {
  const vatLines = bills[0]!.vatLines.map(({ rate }): VatLine => {
    const parts = bills.flatMap((bill) => bill.vatLines.filter((line) => line.rate.eq(rate)));
    return { rate, ...totals(parts, 'base', 'amount') };
  });
  return {
    ...totals(bills, 'kwh', 'net', 'vat', 'gross'),
    lines: bills.flatMap((bill) => bill.lines),
    vatLines,
    months,
  };
}

/** Each is said once; the warning of a surcharge names every tariff that it concerns. */
function mergeNotices(notices: readonly Notice[]): Notice[] {
  const exceeded = new Set(notices.flatMap((notice) => (notice.code === 'over-band-surcharge' ? notice.tariff : [])));
  return uniqueNotices(notices).map((notice) =>
    notice.code === 'over-band-surcharge' ? { ...notice, tariff: [...exceeded].join(', ') } : notice,
  );
}

/** An offer has a total only if every point has a price. Its one-off amounts count once, at the first point. */
function addPoints(taxes: Taxes, offer: Offer, scenarios: readonly Scenario[]): Quote {
  const points = scenarios.map((scenario, index) =>
    quoteMain(taxes, index === 0 ? offer : { ...offer, once: undefined }, scenario),
  );
  if (points.length === 1) return points[0]!;
  const months = addMonths(points);
  const unpriced = points.find(({ bill }) => !bill);
  if (unpriced) return { ...unpriced, offer, months, points };

  const priced = points as PricedQuote[];
  const tariffs = [...new Set(priced.map(({ tariff }) => tariff))];
  const bills = priced.map(({ bill }) => bill);
  return {
    ...priced[0]!,
    bill: addBills(bills, months),
    tariff: tariffs.join(', ') || null,
    notices: mergeNotices(priced.flatMap(({ notices }) => notices)),
    months,
    points,
  };
}

export function quotePoints(taxes: Taxes, offer: Offer, scenarios: readonly Scenario[]): Quote {
  return quoteEnds(offer, scenarios[0]!, (at) => addPoints(taxes, at, scenarios));
}

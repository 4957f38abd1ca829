/** Why an amount billed may differ from the invoice that should have come: each known slip is billed and compared. */
import { type Day, firstDayOf, lastDayOf, monthOf, overlap } from '../basics/calendar.ts';
import type { Catalogue } from '../basics/catalogue.ts';
import { Decimal, ONE, roundToCent, sum, ZERO } from '../basics/money.ts';
import type { RatePeriod } from '../billing/bill.ts';
import { computeBill } from '../billing/computeBill.ts';
import { grossRate } from '../billing/grossRate.ts';
import { GROUP_LIMITS_KWH } from '../consumption/bands.ts';
import type { ScenarioInput } from '../consumption/scenario.ts';
import { isLastResort } from '../lastResort/lastResort.ts';
import { versionsFor } from '../prices/priceOn.ts';
import { withTaxes } from '../prices/taxes.ts';
import { expectedInvoice, type Invoice, type InvoiceInput } from './invoice.ts';

export type Cause =
  | { code: 'other-tariff'; tariff: string }
  | { code: 'other-version'; validFrom: Day }
  | { code: 'other-vat'; rate: Decimal }
  | { code: 'cap-missing' | 'cap-granted' | 'lock-ignored' | 'not-repriced' | 'vat-missing' | 'vat-twice' }
  | { code: 'excise-added' | 'excise-missing' | 'whole-months' | 'fee-not-waived' | 'no-correction' }
  | { code: 'balance-entered' | 'other-split' | 'm3-as-kwh' };

export interface Finding {
  /** Billed less expected: positive where the customer is asked for more. */
  difference: Decimal;
  tolerance: Decimal;
  verdict: 'exact' | 'rounding' | 'different';
  /** For a real difference, the closest fit first. */
  causes: Cause[];
}

type Guess = [cause: Cause, gross: Decimal | undefined];

/** A cent for each rounded line, and a kWh for each conversion from m³. Our own bound. */
function toleranceOf({ bill, stretches, rates }: Invoice): Decimal {
  const perKwh = rates.map((price) => grossRate(price, 'energy'));
  const conversions = Decimal.max(...perKwh).times(stretches.filter(({ volume }) => volume).length);
  return roundToCent(conversions.plus(new Decimal(bill.lines.length + bill.vatLines.length).div(100)));
}

/** Slips in what was priced. */
function inputGuesses(catalogue: Catalogue, { input, scenario }: Invoice): Guess[] {
  const { offer, metering } = input;
  const variant = (change: Partial<InvoiceInput>, prices?: Day): Invoice | undefined => {
    const invoice = expectedInvoice(catalogue, { ...input, ...change }, prices);
    return 'code' in invoice ? undefined : invoice;
  };
  const buyer = (change: Partial<ScenarioInput>) => variant({ scenario: { ...input.scenario, ...change } });
  const tariffs = GROUP_LIMITS_KWH.map((_, index) => buyer({ tariff: index + 1 }));
  const versions = versionsFor(offer, scenario).map((list): Guess => {
    const lists = [{ ...list, validFrom: input.lockedOn ?? input.period.from }];
    return [{ code: 'other-version', validFrom: list.validFrom }, variant({ offer: { ...offer, lists } })?.bill.gross];
  });
  const unruled = { ...offer, lists: offer.lists.map((list) => ({ ...list, rules: undefined })) };
  const conversion = metering?.conversion && { ...metering.conversion, correction: ONE };
  return [
    [
      { code: scenario.protected ? 'cap-missing' : 'cap-granted' },
      buyer({ protected: !scenario.protected })?.bill.gross,
    ],
    [{ code: 'lock-ignored' }, isLastResort(offer) ? variant({}, 'history')?.bill.gross : undefined],
    [{ code: 'not-repriced' }, variant({ offer: unruled })?.bill.gross],
    [{ code: 'no-correction' }, metering && variant({ metering: { ...metering, conversion } })?.bill.gross],
    ...tariffs.flatMap((it): Guess[] =>
      it?.tariff ? [[{ code: 'other-tariff', tariff: it.tariff }, it.bill.gross]] : [],
    ),
    ...versions,
  ];
}

/** Slips in how the right rates were billed. */
function billingGuesses({ taxes }: Catalogue, { usages, rates, bill }: Invoice): Guess[] {
  const grossWith = (change: (rate: RatePeriod) => Partial<RatePeriod>): Decimal =>
    computeBill(
      usages,
      rates.map((rate) => ({ ...rate, ...change(rate) })),
    ).gross;
  const untaxed = ({ charges }: RatePeriod) => ({ charges: charges.filter(({ component }) => component !== 'excise') });
  const payer = { customer: 'business', exciseExempt: false } as const;
  const vatRates = [...new Set(taxes.vat.map(({ rate }) => rate))].map((rate) => new Decimal(rate));
  // A month cut by a change of price is still one month, so only the period's two ends are made whole.
  const wholeEnds = rates.map((rate, index) => ({
    ...rate,
    from: index === 0 ? firstDayOf(monthOf(rate.from)) : rate.from,
    to: index === rates.length - 1 ? lastDayOf(monthOf(rate.to)) : rate.to,
  }));
  return [
    ...vatRates.map((rate): Guess => [{ code: 'other-vat', rate }, grossWith(() => ({ vatRate: rate }))]),
    [{ code: 'vat-missing' }, bill.net],
    [{ code: 'vat-twice' }, grossWith(({ vatRate }) => ({ vatRate: vatRate.plus(2).times(vatRate) }))],
    [{ code: 'excise-missing' }, grossWith(untaxed)],
    [
      { code: 'excise-added' },
      grossWith((rate) => withTaxes(untaxed(rate).charges, taxes, payer, rate.from) as object),
    ],
    [{ code: 'whole-months' }, computeBill(usages, wholeEnds).gross],
    [{ code: 'fee-not-waived' }, grossWith(() => ({ fees: 'by-day' }))],
  ];
}

/** Whether some other sharing of the metered kWh between the old and the new price gives this amount. */
function fitsOtherSplit({ stretches, rates, scenario }: Invoice, billed: Decimal): boolean {
  const { weights } = scenario;
  const options = stretches.map((stretch) =>
    rates.flatMap((rate) => {
      const days = rate.fees !== 'waived' && overlap(stretch, rate);
      return days ? [computeBill([{ ...days, kwh: stretch.kwh, weights, per: 'period' }], rates).gross] : [];
    }),
  );
  const fees = computeBill([], rates).gross;
  const extreme = (pick: 'min' | 'max'): Decimal =>
    fees.plus(sum(options.filter((it) => it.length > 0).map((it) => Decimal[pick](...it).minus(fees))));
  return billed.gte(extreme('min')) && billed.lte(extreme('max'));
}

/** kWh in a metered m³, from the highest town with lean gas to the lowest with rich gas. Our own bounds. */
const KWH_PER_M3 = ['9.2', '11.5'];

/** Whether the amount is that of about ten times the kWh entered. */
function fitsCubicMetres(catalogue: Catalogue, { input, bill }: Invoice, billed: Decimal): boolean {
  if (!input.metering || input.metering.conversion) return false;
  const [low, high] = KWH_PER_M3.map((factor) =>
    expectedInvoice(catalogue, { ...input, metering: { start: ZERO, end: bill.kwh.times(factor) } }),
  );
  return 'bill' in low! && 'bill' in high! && billed.gte(low.bill.gross) && billed.lte(high.bill.gross);
}

/** `billed` is the invoice's total with VAT, before advances. */
export function compareBilled(catalogue: Catalogue, invoice: Invoice, billed: Decimal, advances = ZERO): Finding {
  const { gross } = invoice.bill;
  const difference = billed.minus(gross);
  const tolerance = toleranceOf(invoice);
  if (difference.abs().lte(tolerance)) {
    return { difference, tolerance, verdict: difference.isZero() ? 'exact' : 'rounding', causes: [] };
  }
  const balance: Guess = [{ code: 'balance-entered' }, gross.minus(advances).abs()];
  const causes = [...inputGuesses(catalogue, invoice), ...billingGuesses(catalogue, invoice), balance]
    .flatMap(([cause, amount]) => (amount ? [{ cause, miss: amount.minus(billed).abs() }] : []))
    .filter(({ miss }) => miss.lte(tolerance))
    .sort((a, b) => a.miss.comparedTo(b.miss))
    .map(({ cause }) => cause);
  if (causes.length === 0 && fitsOtherSplit(invoice, billed)) causes.push({ code: 'other-split' });
  if (causes.length === 0 && fitsCubicMetres(catalogue, invoice, billed)) causes.push({ code: 'm3-as-kwh' });
  // The 2011 repricing turns several agreed tariffs into one.
  const distinct = [...new Map(causes.map((cause) => [JSON.stringify(cause), cause])).values()];
  return { difference, tolerance, verdict: 'different', causes: distinct };
}

/** The one billing routine: days, quantities and dated rates in; lines out. */
import { addFractions, evaluate, type Fraction, fraction } from '../basics/fraction.ts';
import { Decimal, ONE, roundToCent, sum, ZERO } from '../basics/money.ts';
import { TICKS_PER_MONTH, type Usage } from '../consumption/spreadOverDays.ts';
import type { Bill, Charge, Citation, Line, RatePeriod, VatLine } from './bill.ts';
import { billMonths } from './billMonths.ts';
import { type PeriodQuantities, quantitiesOf } from './periodQuantities.ts';

const MONTH_TICKS = new Decimal(TICKS_PER_MONTH);
const YEAR_TICKS = MONTH_TICKS.times(12);

/** Bills the days of `periods`, which are in order and do not overlap. */
export function computeBill(usages: readonly Usage[], periods: readonly RatePeriod[]): Bill {
  const quantities = periods.map((period) => quantitiesOf(period, usages));
  const lines = linesOf(quantities);
  const vatLines = vatLinesOf(lines);
  const net = sum(vatLines.map((line) => line.base));
  const vat = sum(vatLines.map((line) => line.amount));
  const gross = net.plus(vat);
  const kwh = evaluate(quantities.reduce((total, inPeriod) => addFractions(total, inPeriod.kwh), fraction(ZERO)));
  return { kwh, lines, vatLines, net, vat, gross, months: billMonths(quantities, { net, gross }) };
}

function quantityOf(charge: Charge, { kwh, months }: PeriodQuantities): Fraction {
  if (charge.kind === 'energy') return kwh;
  if (charge.kind === 'once') return fraction(ONE);
  const ticks = new Decimal(months.reduce((total, month) => total + month.feeTicks, 0));
  return charge.kind === 'fee' ? fraction(ticks, MONTH_TICKS) : fraction(ticks.times(charge.capacity), YEAR_TICKS);
}

function sameCitation(a: Citation, b: Citation): boolean {
  return a.source === b.source && a.reference === b.reference;
}

/** One line for each component, kind, rate and VAT rate, rounded once. */
function linesOf(quantities: readonly PeriodQuantities[]): Line[] {
  const drafts: (Omit<Line, 'quantity' | 'amount'> & { quantity: Fraction })[] = [];
  for (const inPeriod of quantities) {
    const { from, to, vatRate, charges } = inPeriod.period;
    for (const charge of charges) {
      const { component, kind, rate, citation } = charge;
      const quantity = quantityOf(charge, inPeriod);
      const draft = drafts.find(
        (line) => line.component === component && line.kind === kind && line.rate.eq(rate) && line.vatRate.eq(vatRate),
      );
      if (!draft) {
        drafts.push({ component, kind, rate, vatRate, from, to, quantity, citations: [citation] });
        continue;
      }
      draft.to = to;
      draft.quantity = addFractions(draft.quantity, quantity);
      if (!draft.citations.some((known) => sameCitation(known, citation))) draft.citations.push(citation);
    }
  }
  return drafts.map(({ component, kind, rate, vatRate, from, to, quantity, citations }) => {
    const amount = roundToCent(evaluate(quantity, rate));
    return { component, kind, rate, vatRate, from, to, quantity: evaluate(quantity), amount, citations };
  });
}

/** VAT is computed on the sum of each rate's lines. */
export function vatLinesOf(lines: readonly Pick<Line, 'vatRate' | 'amount'>[]): VatLine[] {
  const bases: { rate: Decimal; base: Decimal }[] = [];
  for (const { vatRate, amount } of lines) {
    const known = bases.find(({ rate }) => rate.eq(vatRate));
    if (known) known.base = known.base.plus(amount);
    else bases.push({ rate: vatRate, base: amount });
  }
  return bases.map(({ rate, base }) => ({ rate, base, amount: roundToCent(base.times(rate)) }));
}

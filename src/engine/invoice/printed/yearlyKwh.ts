/** The year's gas that an invoice gives to the comparison. */
import { dayCount, type Period } from '../../basics/calendar.ts';
import type { Decimal } from '../../basics/money.ts';
import type { Scenario } from '../../consumption/scenario.ts';
import { shareOfYear, usableWeights } from '../metering.ts';

/** Meters are not read on the same day each year, so a period this near to a year's gas counts as one. */
const YEAR_MARGIN = 0.01;
/** Our own bounds: less of a year, in days or in its gas, says too little of the rest. */
export const LEAST_DAYS = 180;
const LEAST_SHARE = 0.5;

export interface YearlyKwh {
  /** Whole kWh. For a period that is `too-short`, what scaling would give if the visitor asks for it. */
  kwh: Decimal;
  basis: 'billed' | 'printed' | 'scaled' | 'too-short';
}

/** A year that was billed comes first, then a yearly quantity that the invoice prints, and scaling last. */
export function yearlyKwhOf(
  { period, kwh, scenario }: { period: Period; kwh: Decimal; scenario: Scenario },
  printed?: Decimal,
): YearlyKwh {
  const share = shareOfYear([period], usableWeights([period], scenario.weights));
  if (share.minus(1).abs().lte(YEAR_MARGIN)) return { kwh: kwh.round(), basis: 'billed' };
  if (printed) return { kwh: printed.round(), basis: 'printed' };
  const enough = dayCount(period) >= LEAST_DAYS && share.gte(LEAST_SHARE);
  return { kwh: scenario.yearlyKwh.round(), basis: enough ? 'scaled' : 'too-short' };
}

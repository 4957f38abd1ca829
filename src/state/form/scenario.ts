import type { Day } from '../../engine/basics/calendar.ts';
import { Decimal, sum } from '../../engine/basics/money.ts';
import type { SupplyPoint } from '../../engine/comparison/supplyPoints.ts';
import type { ScenarioInput } from '../../engine/consumption/scenario.ts';
import type { Link, ParameterName } from '../link/parameters.ts';
import type { FormReading } from './fieldTexts.ts';
import { parsePoints } from './pointTexts.ts';

/** The fields without which no consumption can be priced. */
export const CONSUMPTION_FIELDS = ['kwh', 'correction', 'calorific'] as const satisfies ParameterName[];

/** Who buys, and on what terms. */
export function buyerOf(link: Link, today: Day): Omit<ScenarioInput, 'yearlyKwh'> {
  return {
    today,
    customer: link.customer,
    protected: link.protected === '1',
    exciseExempt: link.exciseExempt === '1',
    profile: link.profile ?? link.months?.split(','),
    start: link.start,
    prices: link.prices,
    tariff: link.tariff && Number(link.tariff),
    dpiRate: link.dpiRate,
  };
}

/** Who buys and how much, as the fields say. Nothing while the consumption is refused. */
export function scenarioInputOf({ link, problems }: FormReading, today: Day): ScenarioInput | undefined {
  if (link.kwh === undefined || CONSUMPTION_FIELDS.some((name) => problems[name])) return undefined;
  return { ...buyerOf(link, today), yearlyKwh: link.kwh };
}

/** The supply points after the first, which only a business has. Nothing while one of them is refused. */
export function otherPointsOf({ link, problems }: FormReading): SupplyPoint[] | undefined {
  if (link.customer !== 'business') return [];
  return problems.points ? undefined : parsePoints(link.points ?? '');
}

/** The days from which the yearly figure was scaled up, for as long as it has not been typed over. */
export function scaledFromDays({ kwh, months, measuredDays }: Link): number | undefined {
  const intact = kwh && months && sum(months.split(',').map((month) => new Decimal(month))).eq(kwh);
  return intact && measuredDays ? Number(measuredDays) : undefined;
}

/** Households see prices with VAT and businesses without, unless they choose. */
export function shownAmount({ vat, customer }: FormReading['link']): 'gross' | 'net' {
  return (vat ? vat === '1' : customer !== 'business') ? 'gross' : 'net';
}

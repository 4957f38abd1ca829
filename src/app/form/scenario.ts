import type { Day } from '../../engine/calendar.ts';
import type { ScenarioInput } from '../../engine/scenario.ts';
import type { ParameterName } from '../link/parameters.ts';
import type { FormReading } from './texts.ts';

/** The fields without which no consumption can be priced. */
export const CONSUMPTION_FIELDS = ['kwh', 'correction', 'calorific'] as const satisfies ParameterName[];

/** Who buys and how much, as the fields say. Nothing while the consumption is refused. */
export function scenarioInputOf({ link, problems }: FormReading, today: Day): ScenarioInput | undefined {
  if (link.kwh === undefined || CONSUMPTION_FIELDS.some((name) => problems[name])) return undefined;
  return {
    today,
    yearlyKwh: link.kwh,
    customer: link.customer,
    protected: link.protected === '1',
    exciseExempt: link.exciseExempt === '1',
    profile: link.profile,
    start: link.start,
    prices: link.prices,
    tariff: link.tariff && Number(link.tariff),
  };
}

/** Households see prices with VAT and businesses without, unless they choose. */
export function shownAmount({ vat, customer }: FormReading['link']): 'gross' | 'net' {
  return (vat ? vat === '1' : customer !== 'business') ? 'gross' : 'net';
}

import type { Band, CustomerKind, PriceList, Schedule } from '../basics/catalogue.ts';
import { type Decimal, figureOf } from '../basics/money.ts';

/** Upper limits of today's groups 1–8, D and M alike, in kWh per 12 months (vyhláška 147/2024 § 10(3)). */
export const GROUP_LIMITS_KWH = ['2138', '18173', '42760', '69485', '85000', '100000', '300000', '641400'] as const;

/** Above this, prices are agreed individually. */
export const LISTED_PRICES_UP_TO_KWH = GROUP_LIMITS_KWH[7];

export function standardBands(customer: CustomerKind): Band[] {
  const letter = customer === 'household' ? 'D' : 'M';
  return GROUP_LIMITS_KWH.map((upToKwh, index) => ({ tariff: `${letter}${index + 1}`, upToKwh }));
}

/** One tariff prices the whole volume, and its upper limit belongs to it. */
export function matchingBand(bands: readonly Band[], yearlyKwh: Decimal): Band | undefined {
  return bands.find(({ upToKwh }) => upToKwh === null || yearlyKwh.lte(figureOf(upToKwh)));
}

/** D2 and M2 are both group 2. */
export function groupOf(tariff: string): number {
  return Number(tariff.slice(1));
}

/** A list is priced for everyone: one that is meant for other customers lends them its first schedule. */
export function scheduleFor(list: Pick<PriceList, 'schedules'>, customer: CustomerKind): Schedule {
  return list.schedules.find((schedule) => schedule.customer === customer) ?? list.schedules[0]!;
}

/** From a counter's readings to what was taken between them. */
import { addDays, type Day, type Period } from '../basics/calendar.ts';
import { Decimal } from '../basics/money.ts';

export const METER_EVENTS = ['rollover', 'replaced'] as const;
export type MeterEvent = (typeof METER_EVENTS)[number];

export interface MeterReading {
  /** A reading is the state at the start of its day. */
  day: Day;
  value: Decimal;
  /** `rollover`: the counter passed zero since the reading before. `replaced`: a new meter's first reading. */
  event?: MeterEvent;
}

/** An amount in the meter's own unit. */
export interface Measured extends Period {
  amount: Decimal;
}

/** What was assumed about a reading, or why it cannot be used. */
export type MeterRemark =
  | { code: 'rolled-over'; at: Decimal }
  | { code: 'replaced' }
  | { code: 'replaced-with-gap'; gap: Period }
  | { code: 'fell' | 'same-day' | 'no-rollover' };

export const isFault = ({ code }: MeterRemark): boolean => ['fell', 'same-day', 'no-rollover'].includes(code);

/** With fewer digits, a counter near 9 999 is as likely a longer one that was replaced. */
const SHORTEST_COUNTER = 100_000;

function capacityAbove(value: Decimal): Decimal {
  return new Decimal(10).pow(value.floor().toFixed().length);
}

/** From the top tenth of the counter into its bottom tenth. */
function looksLikeRollover(before: Decimal, after: Decimal): boolean {
  const capacity = capacityAbove(before);
  return capacity.gte(SHORTEST_COUNTER) && before.gte(capacity.times('0.9')) && after.lte(capacity.div(10));
}

function step(before: MeterReading, after: MeterReading): { amount?: Decimal; remark?: MeterRemark } {
  const amount = after.value.minus(before.value);
  const sameDay = before.day === after.day;
  if (after.event === 'replaced' || (sameDay && amount.lt(0) && !after.event)) {
    const gap = { from: before.day, to: addDays(after.day, -1) };
    return { remark: sameDay ? { code: 'replaced' } : { code: 'replaced-with-gap', gap } };
  }
  if (sameDay) return amount.isZero() ? {} : { remark: { code: 'same-day' } };
  if (amount.gte(0)) return after.event ? { remark: { code: 'no-rollover' } } : { amount };
  if (!after.event && !looksLikeRollover(before.value, after.value)) return { remark: { code: 'fell' } };
  const at = capacityAbove(before.value);
  return { amount: amount.plus(at), remark: { code: 'rolled-over', at } };
}

/**
 * Takes readings in any order; those of one day keep theirs. The days between an old meter's last reading and a new
 * one's first are left unmeasured, because a new meter need not start at zero.
 */
export function readMeter<Reading extends MeterReading>(
  readings: readonly Reading[],
): { measured: Measured[]; remarks: Map<Reading, MeterRemark> } {
  const sorted = [...readings].sort((a, b) => Number(a.day > b.day) - Number(a.day < b.day));
  const measured: Measured[] = [];
  const remarks = new Map<Reading, MeterRemark>();
  sorted.slice(1).forEach((after, index) => {
    const before = sorted[index]!;
    const { amount, remark } = step(before, after);
    if (amount) measured.push({ from: before.day, to: addDays(after.day, -1), amount });
    if (remark) remarks.set(after, remark);
  });
  return { measured, remarks };
}

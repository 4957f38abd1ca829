/** From a counter's readings to what was taken between them. */
import { addDays, type Day, monthParts, overlap, type Period, yearEnding } from '../basics/calendar.ts';
import { evaluate } from '../basics/fraction.ts';
import { Decimal, ZERO } from '../basics/money.ts';
import { type MonthlyWeights, spread } from './spreadOverDays.ts';

export const METER_EVENTS = ['rollover', 'replaced'] as const;
export type MeterEvent = (typeof METER_EVENTS)[number];

export interface MeterReading {
  /** A day's first reading is the state at its start. */
  day: Day;
  value: Decimal;
  /** `rollover`: the counter passed zero since the reading before. `replaced`: a new meter's first reading. */
  event?: MeterEvent;
}

/** An amount in the meter's own unit. */
export interface Measured extends Period {
  amount: Decimal;
}

/** What was measured of a period. A stretch across either of its ends is split by the profile. */
export function measuredWithin(measured: readonly Measured[], period: Period, weights: MonthlyWeights): Measured[] {
  return measured.flatMap(({ amount, ...stretch }) => {
    const days = overlap(stretch, period);
    if (!days) return [];
    if (days.from === stretch.from && days.to === stretch.to) return { ...days, amount };
    return {
      ...days,
      amount: evaluate(spread({ ...stretch, kwh: amount, per: 'period', weights }, monthParts(days)).kwh),
    };
  });
}

/** What was assumed about a reading, or why it cannot be used. `stray`: above the next one, which fits the rest. */
export type MeterRemark =
  | { code: 'rolled-over'; at: Decimal }
  | { code: 'replaced' }
  | { code: 'replaced-with-gap'; gap: Period }
  | { code: 'fell' | 'stray' | 'no-rollover' };

export const isFault = ({ code }: MeterRemark): boolean => ['fell', 'stray', 'no-rollover'].includes(code);

export interface Meter<Reading> {
  /** In order, and no day twice. */
  measured: Measured[];
  /** What was taken between each two readings. Two of one day have that day as their period. */
  steps: (Measured & { before: Reading; after: Reading })[];
  remarks: Map<Reading, MeterRemark>;
}

/** With fewer digits, a counter near 9 999 is as likely a longer one that was replaced. */
const SHORTEST_COUNTER = 100_000;
const ROLLOVER_MARGIN = '0.1';
/** From this part of its capacity on, a counter may roll over within a day. */
const AT_TOP = '0.999';

function capacityAbove(value: Decimal): Decimal {
  return new Decimal(`1e${value.floor().toFixed().length}`);
}

/** From the top tenth of the counter into its bottom tenth. */
function looksLikeRollover(before: Decimal, after: Decimal): boolean {
  const capacity = capacityAbove(before);
  const margin = capacity.times(ROLLOVER_MARGIN);
  return capacity.gte(SHORTEST_COUNTER) && before.gte(capacity.minus(margin)) && after.lte(margin);
}

/** Of two readings that fall, the one without which the counter only rises. */
function misreadAt(readings: readonly MeterReading[], index: number): MeterReading | undefined {
  const [earlier, before, after, later] = [-2, -1, 0, 1].map((offset) => readings[index + offset]);
  if (after!.event || after!.value.gte(before!.value)) return undefined;
  const tooHigh = earlier && !before!.event && earlier.value.lte(after!.value);
  const tooLow = later && !later.event && later.value.gte(before!.value);
  return tooLow ? after : tooHigh ? before : undefined;
}

function step(before: MeterReading, after: MeterReading): { amount?: Decimal; remark?: MeterRemark } {
  const amount = after.value.minus(before.value);
  const sameDay = before.day === after.day;
  const atTop = before.value.gte(capacityAbove(before.value).times(AT_TOP));
  if (after.event === 'replaced' || (sameDay && !after.event && !atTop && after.value.times(2).lt(before.value))) {
    const gap = { from: before.day, to: addDays(after.day, -1) };
    return { remark: sameDay ? { code: 'replaced' } : { code: 'replaced-with-gap', gap } };
  }
  if (amount.gte(0)) return after.event ? { remark: { code: 'no-rollover' } } : { amount };
  if (!after.event && !looksLikeRollover(before.value, after.value)) return { remark: { code: 'fell' } };
  const at = capacityAbove(before.value);
  return { amount: amount.plus(at), remark: { code: 'rolled-over', at } };
}

/** An invoice dates its readings by its first and last day, so those of a whole year are a day short of it. */
function closeYear(measured: Measured[]): void {
  const last = measured.at(-1);
  if (!last) return;
  const startsYearTo = (to: Day): boolean => {
    const first = yearEnding(to).from;
    return measured.some(({ from }) => from === first);
  };
  if (!startsYearTo(last.to) && startsYearTo(addDays(last.to, 1))) last.to = addDays(last.to, 1);
}

/**
 * Takes readings in any order; those of one day keep theirs. The days between an old meter's last reading and a new
 * one's first are left unmeasured, because a new meter need not start at zero.
 */
export function readMeter<Reading extends MeterReading>(readings: readonly Reading[]): Meter<Reading> {
  const sorted = [...readings].sort((a, b) => Number(a.day > b.day) - Number(a.day < b.day));
  const meter: Meter<Reading> = { measured: [], steps: [], remarks: new Map() };
  let earlierThatDay = ZERO;
  sorted.slice(1).forEach((after, index) => {
    const before = sorted[index]!;
    const misread = misreadAt(sorted, index + 1);
    if (misread) return meter.remarks.set(misread as Reading, { code: misread === after ? 'fell' : 'stray' });
    const { amount, remark } = step(before, after);
    if (remark) meter.remarks.set(after, remark);
    const sameDay = before.day === after.day;
    const period = { from: before.day, to: sameDay ? before.day : addDays(after.day, -1) };
    if (amount) meter.steps.push({ ...period, amount, before, after });
    if (amount && !sameDay) meter.measured.push({ ...period, amount: amount.plus(earlierThatDay) });
    earlierThatDay = sameDay ? earlierThatDay.plus(amount ?? 0) : ZERO;
  });
  closeYear(meter.measured);
  return meter;
}

/** What the lines of any invoice must pass, whatever its layout, before anything is concluded from them. */
import { addDays, monthParts, type Period } from '../../basics/calendar.ts';
import { type Decimal, sum, ZERO } from '../../basics/money.ts';
import { KWH_SLACK } from './gas.ts';
import { type CountedLine, isEnergy, isNamedPart, type PrintedLine } from './printed.ts';
import { billedKwh, isWithin, sameDays, supplied } from './quantities.ts';
import { excessIn } from './sums.ts';

/**
 * Why lines prove nothing, the gravest first. `total`: they do not give it. `days`: some days or gas have no price, or
 * it is not known which. `twice`: some days are billed twice. `kwh`: they bill other gas than was metered or printed.
 */
const DOUBTS = ['total', 'days', 'twice', 'kwh'] as const;
export type Doubt = (typeof DOUBTS)[number];

const SHORTEST_MONTH = 28;

/** Billed by the month, the day or the kWh, and part of the price of gas or of a discount on it. */
export const isRecurring = ({ per, component }: PrintedLine): boolean =>
  per !== 'once' && component !== 'excise' && component !== 'addon';

export const isSameRate = (a: PrintedLine, b: PrintedLine): boolean =>
  a.component === b.component && a.per === b.per && a.rate.eq(b.rate);

/** Whether its rate is billed for all the gas or all the months of its days. A part of a month may go unbilled. */
export function fillsItsDays(line: CountedLine, lines: readonly CountedLine[]): boolean {
  const atItsRate = lines.filter((other) => isSameRate(line, other) && sameDays(line, other));
  const billed = sum(atItsRate.map(({ quantity }) => quantity));
  if (isEnergy(line)) {
    const gas = billedKwh(lines.filter((other) => isWithin(other, line))) ?? ZERO;
    return billed.plus(KWH_SLACK).gte(gas);
  }
  const months = monthParts(line).filter(({ days, daysInMonth }) => days === daysInMonth).length;
  return billed.gte(line.per === 'day' ? months * SHORTEST_MONTH : months);
}

function leavesDaysOut(lines: readonly Period[], { from, to }: Period): boolean {
  const starts = [from, ...lines.map((line) => addDays(line.to, 1))].filter((day) => day <= to);
  return starts.some((day) => !lines.some((line) => line.from <= day && day <= line.to));
}

/** Nothing where lines that give the total are proved. `kwh` is the gas that the invoice states apart from them. */
export function doubtAbout(lines: readonly CountedLine[], period: Period, kwh: Decimal | undefined): Doubt | undefined {
  const charges = lines.filter((line) => isRecurring(line) && line.rate.gt(0));
  // A fee that is no named part of the price may be owed for some of the months only.
  const parts = charges.filter((line) => isEnergy(line) || isNamedPart(line.component));
  // Days on which no gas was taken have a fee of their own.
  const priced = [...supplied(lines), ...charges.filter((line) => !isEnergy(line) && !sameDays(line, period))];
  if (charges.some(isEnergy) && leavesDaysOut(priced, period)) return 'days';
  if (!parts.every((line) => fillsItsDays(line, lines))) return 'days';
  if (kwh && billedKwh(lines)?.minus(kwh).abs().gt(KWH_SLACK)) return 'kwh';
  return lines.some((line) => excessIn(line, lines)) ? 'twice' : undefined;
}

/** The first of the options whose gravest doubt is the mildest. */
export function mildest<T>(options: readonly T[], doubtsOf: (option: T) => (Doubt | undefined)[]): T {
  const rankOf = (option: T): number =>
    Math.min(DOUBTS.length, ...doubtsOf(option).flatMap((it) => (it ? DOUBTS.indexOf(it) : [])));
  const ranks = options.map(rankOf);
  return options[ranks.indexOf(Math.max(...ranks))]!;
}

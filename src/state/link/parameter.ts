import { isDay } from '../../engine/basics/calendar.ts';
import { Decimal } from '../../engine/basics/money.ts';
import { checkLimits, MAX_NUMBER_LENGTH, type NumberRule } from '../../input/number.ts';

export interface Parameter<Value extends string = string> {
  /** Whether this is its spelling in a link. */
  accepts: (text: string) => text is Value;
  /** For a number, how its field is read. */
  rule?: NumberRule;
}

export function choice<const Value extends string>(values: readonly Value[]): Parameter<Value> {
  return { accepts: (text): text is Value => values.includes(text as Value) };
}

export function matching(test: (text: string) => boolean): Parameter {
  return { accepts: (text): text is string => test(text) };
}

/** Links always have a decimal point and no grouping, whatever the language. */
export function amount(rule: NumberRule): Parameter {
  const isPlain = (text: string): boolean => text.length <= MAX_NUMBER_LENGTH && /^-?\d+(\.\d+)?$/.test(text);
  return { ...matching((text) => isPlain(text) && !checkLimits(new Decimal(text), rule).problem), rule };
}

export const flag = choice(['0', '1']);
export const day = matching(isDay);

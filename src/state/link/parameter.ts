import { isDay } from '../../engine/basics/calendar.ts';
import { Decimal } from '../../engine/basics/money.ts';
import { checkLimits, MAX_NUMBER_LENGTH, type NumberRule } from '../../input/number.ts';
import { type Field, numberField } from '../../input/readFields.ts';

export interface Parameter<Value extends string = string> extends Field {
  /** Whether this is its spelling in a link. */
  accepts: (text: string) => text is Value;
}

export function choice<const Value extends string>(values: readonly Value[]): Parameter<Value> {
  return matching<Value>((text) => values.includes(text as Value));
}

export function matching<Value extends string = string>(test: (text: string) => boolean): Parameter<Value> {
  return {
    accepts: (text): text is Value => test(text),
    // Choices come from controls that offer nothing else, which leaves dates.
    read: (text) => (test(text) ? { value: text } : { problem: { code: 'bad-date' } }),
    optional: true,
  };
}

/** Links always have a decimal point and no grouping, whatever the language. */
export function amount(rule: NumberRule): Parameter {
  const isPlain = (text: string): boolean => text.length <= MAX_NUMBER_LENGTH && /^-?\d+(\.\d+)?$/.test(text);
  return {
    ...matching((text) => isPlain(text) && !checkLimits(new Decimal(text), rule).problem),
    ...numberField(rule),
  };
}

export const flag = choice(['0', '1']);
export const day = matching(isDay);

import type { Day } from '../../../engine/basics/calendar.ts';
import type { Decimal } from '../../../engine/basics/money.ts';
import { readNumber } from '../../../input/number.ts';
import { useField } from '../../../state/form/LinkForm.tsx';
import type { Bound } from '../../../ui/form/binding.ts';

const SEPARATOR = ';';
const PERCENT_RULE = { max: '25', decimals: 3, unit: '%' };

interface EcbRates {
  /** One for each day up to the first that has no rate yet. */
  fields: (Bound<string> & { day: Day })[];
  /** Nothing while the first is missing or any is refused. */
  percents?: [Decimal, ...Decimal[]];
}

/** The `ecb` parameter holds a rate for each half-year of default, as typed. */
export function useEcbRates(days: readonly Day[]): EcbRates {
  const { value, onChange } = useField('ecb');
  const texts = value.split(SEPARATOR);
  const firstEmpty = days.findIndex((_, index) => !texts[index]?.trim());
  const filled = firstEmpty < 0 ? days.length : firstEmpty;
  const readings = texts.slice(0, filled).map((text) => readNumber(text, PERCENT_RULE));
  const fields = days.slice(0, filled + 1).map((day, index) => ({
    day,
    name: `ecb-${index + 1}`,
    value: texts[index] ?? '',
    problem: readings[index]?.problem,
    onChange: (text: string) =>
      onChange([...texts.slice(0, index), text.replaceAll(SEPARATOR, ','), ...texts.slice(index + 1)].join(SEPARATOR)),
  }));
  const [first, ...later] = readings.flatMap((reading) => reading.value ?? []);
  return { fields, percents: first && later.length + 1 === filled ? [first, ...later] : undefined };
}

/** Figures and dates as each language writes them. Digits come from Decimal, so no float rounds them. */
import { type Day, dayOfMonth, type Month, monthIndexOf, type Period, yearOf } from '../engine/basics/calendar.ts';
import type { Text } from '../engine/basics/catalogue.ts';
import { Decimal, type DecimalValue } from '../engine/basics/money.ts';
import type { Span } from '../engine/prices/range.ts';
import { unambiguous } from '../input/number.ts';

export const LANGUAGES = ['sk', 'en'] as const;
export type Language = (typeof LANGUAGES)[number];

export interface Format {
  language: Language;
  /** As many decimals as the value has, within the given bounds. */
  number(value: DecimalValue, minDecimals?: number, maxDecimals?: number): string;
  /** For a field: reads back as the same number under every rule of `readNumber`. */
  typed(value: DecimalValue): string;
  money(value: DecimalValue, minDecimals?: number, maxDecimals?: number): string;
  signedMoney(value: Decimal): string;
  /** An exact amount to the cent; an estimate as a range, rounded outwards to whole euros and three digits. */
  span(span: Span): string;
  /** An amount that follows the words "at least", rounded towards zero to whole euros unless it is below one. */
  atLeast(value: Decimal): string;
  /** €/kWh, never rounded to cents. */
  energyRate(value: DecimalValue, maxDecimals?: number): string;
  quantity(value: DecimalValue, unit: string, maxDecimals?: number): string;
  /** From a fraction: 0.23 is 23 %. */
  percent(fraction: DecimalValue): string;
  day(day: Day): string;
  period(period: Period): string;
  monthName(index: number): string;
  month(month: Month): string;
  shortMonth(month: Month): string;
  text(text: Text): string;
}

const NBSP = '\u00a0';
const MONTHS = {
  sk: 'január február marec apríl máj jún júl august september október november december'.split(' '),
  en: 'January February March April May June July August September October November December'.split(' '),
};

/** Outwards, so that the range shown holds the range computed. */
export function rounded({ low, high }: Span): Span {
  return {
    low: low.floor().toSignificantDigits(3, Decimal.ROUND_FLOOR),
    high: high.ceil().toSignificantDigits(3, Decimal.ROUND_CEIL),
    exact: false,
  };
}

function createFormat(language: Language): Format {
  const slovak = language === 'sk';
  const [group, point] = slovak ? [NBSP, ','] : [',', '.'];
  const monthName = (index: number): string => MONTHS[language][index]!;
  const shortMonth = (month: Month): string => monthName(monthIndexOf(month)).slice(0, 3);

  function number(value: DecimalValue, minDecimals = 0, maxDecimals = Math.max(minDecimals, 3)): string {
    const exact = value instanceof Decimal ? value : new Decimal(value);
    const rounded = exact.decimalPlaces() > maxDecimals ? exact.toDecimalPlaces(maxDecimals) : exact;
    const [whole = '', fraction = ''] = rounded.toFixed().split('.');
    const decimals = fraction.padEnd(minDecimals, '0');
    return whole.replace('-', '−').replace(/\B(?=(\d{3})+$)/g, group) + (decimals && point + decimals);
  }

  function money(value: DecimalValue, minDecimals = 2, maxDecimals = minDecimals): string {
    const digits = number(value, minDecimals, maxDecimals);
    return slovak ? `${digits}${NBSP}€` : digits.replace(/^−?/, '$&€');
  }

  function span(amount: Span): string {
    if (amount.exact) return money(amount.low);
    const { low, high } = rounded(amount);
    if (low.eq(high)) return money(low, 0);
    const dash = low.lt(0) ? (slovak ? ' až ' : ' to ') : '–';
    return (slovak ? number(low) : money(low, 0)) + dash + money(high, 0);
  }

  function day(date: Day): string {
    const parts = slovak
      ? [`${dayOfMonth(date)}.`, `${monthIndexOf(date) + 1}.`]
      : [dayOfMonth(date), shortMonth(date)];
    return [...parts, yearOf(date)].join(NBSP);
  }

  return {
    language,
    number,
    money,
    span,
    atLeast: (value) => (value.abs().lt(1) ? money(value) : money(value.trunc(), 0)),
    day,
    monthName,
    shortMonth,
    typed(value) {
      const [whole = '', decimals] = unambiguous(new Decimal(value).toFixed()).split('.');
      return whole.replace(/\B(?=(\d{3})+$)/g, ' ') + (decimals ? point + decimals : '');
    },
    signedMoney: (value) => (value.gt(0) ? '+' : '') + money(value),
    energyRate: (value, maxDecimals = 7) => `${money(value, 4, maxDecimals)}/kWh`,
    quantity: (value, unit, maxDecimals = 3) => number(value, 0, maxDecimals) + NBSP + unit,
    percent: (fraction) => `${number(new Decimal(fraction).times(100))}${slovak ? NBSP : ''}%`,
    period: ({ from, to }) => `${day(from)} – ${day(to)}`,
    month: (month) => `${monthName(monthIndexOf(month))}${NBSP}${yearOf(month)}`,
    text: (text) => (typeof text === 'string' ? text : text[language]),
  };
}

export const sk = createFormat('sk');
export const en = createFormat('en');

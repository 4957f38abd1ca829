import type { Decimal } from '../engine/basics/money.ts';
import type { Format } from './format.ts';
import { terms } from './messages/terms.ts';

/** An amount that has no range and is not sure either: "about", in whole euros and three digits. */
export function roughly(amount: Decimal, format: Format): string {
  // Three digits of 84.46 would be rounded again, to 85.
  const rounded = amount.abs().lt(100) ? amount : amount.toSignificantDigits(3);
  return terms[format.language].about(format.money(rounded, 0));
}

import type { Decimal } from '../engine/basics/money.ts';
import type { Format } from './format.ts';
import { terms } from './messages/terms.ts';

/** An amount that has no range and is not sure either: "about", in whole euros and three digits. */
export function roughly(amount: Decimal, format: Format): string {
  return terms[format.language].about(format.money(amount.toSignificantDigits(3), 0));
}

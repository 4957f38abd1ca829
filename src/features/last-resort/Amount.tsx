/** Amounts that depend on the price of last resort: to the cent where we know it, and rounded where we do not. */
import type { ComponentProps, ReactNode } from 'react';
import type { Decimal } from '../../engine/basics/money.ts';
import { isRough, type LastResort } from '../../engine/lastResort/lastResort.ts';
import type { Format } from '../../i18n/format.ts';
import { useFormat } from '../../i18n/language.ts';
import { terms } from '../../i18n/messages/terms.ts';
import { Fact } from '../../ui/Facts.tsx';

const TENS_FROM_EUROS = 100;

/** For a table or a chart. */
export const decimalsOf = (supply: LastResort): number => (isRough(supply) ? 0 : 2);

/** For a sentence that already says "about". */
export function amountText(supply: LastResort, amount: Decimal, format: Format): string {
  if (!isRough(supply)) return format.money(amount);
  return format.money(amount.abs().lt(TENS_FROM_EUROS) ? amount : amount.div(10).round().times(10), 0);
}

/** Says "about" where it rounds. */
export function aboutText(supply: LastResort, amount: Decimal, format: Format): string {
  const text = amountText(supply, amount, format);
  return isRough(supply) ? terms[format.language].about(text) : text;
}

type Props = Omit<ComponentProps<typeof Fact>, 'children'> & { supply: LastResort; value: Decimal };

export function AmountFact({ supply, ...fact }: Props): ReactNode {
  const format = useFormat();
  const isRange = fact.span?.exact === false;
  return <Fact {...fact}>{isRange ? undefined : aboutText(supply, fact.value, format)}</Fact>;
}

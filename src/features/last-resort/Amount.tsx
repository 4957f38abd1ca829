/** Amounts that depend on the price of last resort: to the cent where we know it, and rounded where we do not. */
import type { ComponentProps, ReactNode } from 'react';
import type { Decimal } from '../../engine/basics/money.ts';
import { isRough, type LastResort } from '../../engine/lastResort/lastResort.ts';
import type { Format } from '../../i18n/format.ts';
import { useFormat } from '../../i18n/language.ts';
import { roughly } from '../../i18n/roughly.ts';
import { Fact } from '../../ui/Facts.tsx';

/** For a table or a chart. */
export const decimalsOf = (supply: LastResort): number => (isRough(supply) ? 0 : 2);

export function amountText(supply: LastResort, amount: Decimal, format: Format): string {
  return isRough(supply) ? roughly(amount, format) : format.money(amount);
}

type Props = Omit<ComponentProps<typeof Fact>, 'children'> & { supply: LastResort; value: Decimal };

export function AmountFact({ supply, ...fact }: Props): ReactNode {
  const format = useFormat();
  const isRange = fact.span?.exact === false;
  return <Fact {...fact}>{isRange ? undefined : amountText(supply, fact.value, format)}</Fact>;
}

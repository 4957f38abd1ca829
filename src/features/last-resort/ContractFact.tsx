import type { ReactNode } from 'react';
import type { Decimal } from '../../engine/basics/money.ts';
import type { Contract } from '../../engine/lastResort/switchingRefund.ts';
import { spanOf } from '../../engine/prices/range.ts';
import { Fact } from '../../ui/Facts.tsx';

interface Props {
  contract: Contract;
  amount: (contract: Contract) => Decimal;
  name?: string;
  label: string;
  note?: ReactNode;
}

/** One amount of a contract: to the cent, or as a range where its price is an estimate. */
export function ContractFact({ contract, amount, ...fact }: Props): ReactNode {
  return <Fact {...fact} value={amount(contract)} span={spanOf(contract, amount)} />;
}

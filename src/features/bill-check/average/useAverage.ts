import { type AveragePrice, averagePrice, type ThreeFigures } from '../../../engine/invoice/averagePrice.ts';
import { type Audit, gasFiguresOf } from '../../../engine/invoice/printed/audit.ts';
import { decimalOf } from '../../../input/invoice/transcript.ts';
import { buyerOf } from '../../../state/form/scenario.ts';
import type { Link } from '../../../state/link/parameters.ts';
import type { Refusal } from '../messages/refusals.ts';
import { type Outcome, useOutcome } from '../useOutcome.ts';

function figuresIn({ from, to, usedKwh, billed, restNet }: Link): ThreeFigures | Refusal {
  const [kwh, gross] = [decimalOf(usedKwh), decimalOf(billed)];
  if (restNet) return { code: 'shared-total' };
  if (!from || !to) return { code: (from ?? to ?? kwh ?? gross) ? 'need-period' : 'need-invoice' };
  if (!kwh || !gross) return { code: kwh ? 'need-billed' : 'need-kwh' };
  return { period: { from, to }, kwh, gross };
}

/** Nothing unless it is `wanted`. Lines that add up tell the gas from add-ons and other parts, so their `audit` comes first. */
export function useAverage(wanted: boolean, audit?: Audit): Outcome<AveragePrice> {
  return useOutcome<AveragePrice>([], ({ form: { link }, catalogue, today }) => {
    if (!wanted) return undefined;
    const figures = audit?.complete ? gasFiguresOf(audit) : figuresIn(link);
    return 'code' in figures ? figures : averagePrice(catalogue, buyerOf(link, today), figures);
  });
}

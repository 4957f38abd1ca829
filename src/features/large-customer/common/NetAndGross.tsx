import type { ReactNode } from 'react';
import type { Amounts } from '../../../engine/billing/computeBill.ts';
import { useFormat, useMessages } from '../../../i18n/language.ts';
import { largeMessages } from '../messages/screen.ts';

/** A headline amount, without VAT and with it. */
export function Figure({ name, amounts: { net, gross } }: { name: string; amounts: Amounts }): ReactNode {
  const t = useMessages(largeMessages);
  const format = useFormat();
  return (
    <p>
      <span
        data-figure={`${name}-net`}
        data-value={net.toFixed(2)}
        className="block text-3xl font-semibold tabular-nums"
      >
        {format.money(net)}
      </span>
      <span data-figure={`${name}-gross`} data-value={gross.toFixed(2)} className="text-muted">
        {t.withVat(format.money(gross))}
      </span>
    </p>
  );
}

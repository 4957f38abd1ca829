import type { ReactNode } from 'react';
import type { Amounts } from '../../../engine/billing/bill.ts';
import { useFormat, useMessages } from '../../../i18n/language.ts';
import { NamedFigure } from '../../../ui/Facts.tsx';
import { largeMessages } from '../messages/screen.ts';

/** A headline amount, without VAT and with it. */
export function NetAndGross({ name, amounts: { net, gross } }: { name: string; amounts: Amounts }): ReactNode {
  const t = useMessages(largeMessages);
  const format = useFormat();
  return (
    <p>
      <NamedFigure name={`${name}-net`} value={net} className="block text-3xl font-semibold tabular-nums" />
      <NamedFigure name={`${name}-gross`} value={gross} className="text-muted">
        {t.withVat(format.money(gross))}
      </NamedFigure>
    </p>
  );
}

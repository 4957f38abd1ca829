import type { ReactNode } from 'react';
import type { PriceList } from '../../../engine/basics/catalogue.ts';
import type { Decimal } from '../../../engine/basics/money.ts';
import { listChanges } from '../../../engine/prices/listChanges.ts';
import { useFormat, useMessages } from '../../../i18n/language.ts';
import { terms } from '../../../i18n/messages/terms.ts';
import { Table } from '../../../ui/Table.tsx';
import { priceListMessages } from '../messages/screen.ts';

export function Changes({ earlier, later }: { earlier: PriceList; later: PriceList }): ReactNode {
  const t = useMessages(priceListMessages);
  const names = useMessages(terms);
  const format = useFormat();
  const [from, to] = [format.day(earlier.validFrom), format.day(later.validFrom)];
  const rows = listChanges(earlier, later).map(({ component, cap, kind, end, tariffs, before, after }) => {
    const rate = (value?: Decimal): string => (value ? format.number(value, kind === 'fee' ? 2 : 5, 7) : '–');
    const growth = before?.gt(0) && after ? after.div(before).minus(1).toDecimalPlaces(3) : undefined;
    const remark = cap ? t.capShort : end && t.ends[end];
    return [
      `${names.component[component]}${remark ? ` (${remark})` : ''}, ${t[kind]}: ${tariffs.join(', ')}`,
      rate(before),
      rate(after),
      growth ? (growth.gt(0) ? '+' : '') + format.percent(growth) : '–',
    ];
  });
  return (
    <div className="max-w-2xl space-y-2">
      <Table caption={t.changes(from, to)} head={[t.rate, from, to, t.change]} rows={rows} />
      <p className="text-sm text-muted">{t.restSame}</p>
    </div>
  );
}

import type { ReactNode } from 'react';
import { useMessages } from '../../../i18n/language.ts';
import { terms } from '../../../i18n/messages/terms.ts';
import { type Cell, Table } from '../../../ui/Table.tsx';
import type { Result } from '../result/result.ts';

export function MonthlyTable({ result, caption }: { result: Result; caption: string }): ReactNode {
  const t = useMessages(terms);
  const { quotes, months, shown, format } = result;
  const rows = months.map((month): Cell[] => [
    format.month(month),
    ...quotes.map((quote) => {
      const priced = quote.months.find((candidate) => candidate.month === month);
      return {
        text: priced ? format.money(priced[shown]) : '–',
        data: {
          'data-month-of': quote.offer.id,
          'data-month': month,
          'data-net': priced?.net.toFixed(2),
          'data-gross': priced?.gross.toFixed(2),
        },
      };
    }),
  ]);
  return (
    <Table
      hideCaption
      caption={caption}
      head={[t.month, ...quotes.map(({ list }) => format.text(list.name))]}
      rows={rows}
      foot={[t.total, ...quotes.map(({ bill }) => (bill ? format.money(bill[shown]) : t.noPrice))]}
    />
  );
}

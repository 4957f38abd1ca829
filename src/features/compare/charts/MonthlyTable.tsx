import type { ReactNode } from 'react';
import type { BillMonth } from '../../../engine/billing/bill.ts';
import type { Quote } from '../../../engine/prices/quote.ts';
import { spanOf, totalOf } from '../../../engine/prices/range.ts';
import { useMessages } from '../../../i18n/language.ts';
import { terms } from '../../../i18n/messages/terms.ts';
import { type Cell, Table } from '../../../ui/Table.tsx';
import { amountText } from '../result/amountText.ts';
import type { Result } from '../result/result.ts';

interface Props {
  result: Result;
  caption: string;
}

export function MonthlyTable({ result, caption }: Props): ReactNode {
  const t = useMessages(terms);
  const { quotes, months, shown, format } = result;
  const rows = months.map((month): Cell[] => [
    format.month(month),
    ...quotes.map((quote) => {
      const monthOf = (end: Quote | undefined): BillMonth | undefined => end?.months.find((it) => it.month === month);
      const priced = monthOf(quote);
      const span = spanOf<Quote>(quote, (end) => monthOf(end)?.[shown]);
      return {
        text: span ? amountText(quote, span, format) : '–',
        data: {
          'data-month-of': quote.offer.id,
          'data-month': month,
          'data-net': priced?.net.toFixed(2),
          'data-gross': priced?.gross.toFixed(2),
          'data-gross-low': monthOf(quote.range?.low)?.gross.toFixed(2),
          'data-gross-high': monthOf(quote.range?.high)?.gross.toFixed(2),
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
      foot={[
        t.total,
        ...quotes.map((quote) => (quote.bill ? amountText(quote, totalOf(quote, shown), format) : t.noPrice)),
      ]}
    />
  );
}

import type { ReactNode } from 'react';
import type { PricedQuote } from '../../../engine/prices/quote.ts';
import { useFormat, useMessages } from '../../../i18n/language.ts';
import { compareMessages } from '../messages/screen.ts';
import { BillLines } from '../../../ui/prices/BillLines.tsx';

/** Each supply point has a bill of its own. */
export default function Explanation({ quote }: { quote: PricedQuote }): ReactNode {
  const t = useMessages(compareMessages).points;
  const format = useFormat();
  if (!quote.points) return <BillLines bill={quote.bill} />;
  return quote.points.map(
    ({ bill }, index) =>
      bill && (
        <div key={index}>
          <h4 className="font-semibold">
            {t.name(index + 1)} · {format.quantity(bill.kwh, 'kWh')}
          </h4>
          <BillLines bill={bill} />
        </div>
      ),
  );
}

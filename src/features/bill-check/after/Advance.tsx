import type { ReactNode } from 'react';
import { useCatalogue } from '../../../app/environment.ts';
import { nextAdvance } from '../../../engine/advances.ts';
import type { Invoice } from '../../../engine/invoice.ts';
import { useFormat, useMessages, word } from '../../../i18n/language.ts';
import { afterInvoiceMessages } from '../../../i18n/messages/afterInvoice.ts';
import { noticeMessages } from '../../../i18n/messages/notices.ts';
import { Fact, Facts } from '../../../ui/Facts.tsx';
import { Fold } from '../../../ui/Fold.tsx';
import { PriceAge } from '../../../ui/PriceAge.tsx';

function Amount({ invoice }: { invoice: Invoice }): ReactNode {
  const t = useMessages(afterInvoiceMessages).advance;
  const wording = useMessages(noticeMessages);
  const format = useFormat();
  const advance = nextAdvance(useCatalogue().taxes, invoice);
  const scaled = invoice.input.metering && t.scaled;
  if ('code' in advance) return <p>{word(wording, advance)}</p>;
  if (advance.kind === 'even') {
    const { amount, parts, year } = advance;
    const basis = t.basis(parts, format.money(year.bill.gross), format.quantity(year.bill.kwh, 'kWh', 0));
    const note = [basis, scaled, t.rule[invoice.scenario.customer], t.floor].filter(Boolean).join(' ');
    return (
      <div>
        <Facts>
          <Fact name="next-advance" label={t.monthly} value={amount} note={note} />
        </Facts>
        <PriceAge validFrom={year.list.validFrom} freshness={year.freshness} />
      </div>
    );
  }
  if (advance.months.length === 0) return <p>{t.ended}</p>;
  return (
    <>
      <p>
        {t.byMonth} {scaled}
      </p>
      <Facts>
        {advance.months.map(({ month, gross }, index) => (
          <Fact key={month} name={index === 0 ? 'next-advance' : undefined} label={format.month(month)} value={gross} />
        ))}
      </Facts>
    </>
  );
}

export function Advance({ invoice }: { invoice: Invoice }): ReactNode {
  return (
    <Fold keep title={useMessages(afterInvoiceMessages).advance.title} className="card">
      <Amount invoice={invoice} />
    </Fold>
  );
}

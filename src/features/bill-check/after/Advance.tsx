import type { ReactNode } from 'react';
import { nextAdvance, type Settled } from '../../../engine/invoice/advances.ts';
import type { Offer } from '../../../engine/prices/offer.ts';
import { spanOf, totalOf } from '../../../engine/prices/range.ts';
import { useFormat, useMessages } from '../../../i18n/language.ts';
import { noticeMessages } from '../../../i18n/messages/notices.ts';
import { word } from '../../../i18n/wording.ts';
import { useCatalogue } from '../../../state/useCatalogue.ts';
import { Fact, Facts } from '../../../ui/Facts.tsx';
import { PriceAge } from '../../../ui/prices/PriceAge.tsx';
import { PrintedFold } from '../../../ui/PrintedFold.tsx';
import { afterInvoiceMessages } from '../messages/afterInvoice.ts';

interface Props extends Settled {
  /** The yearly consumption was estimated from the invoice's period. */
  scaled: boolean;
  offers: readonly Offer[];
}

function Amount({ scaled, offers, ...invoice }: Props): ReactNode {
  const t = useMessages(afterInvoiceMessages).advance;
  const wording = useMessages(noticeMessages);
  const format = useFormat();
  const successors = [...offers.filter(({ id }) => id === 'own'), ...offers.filter(({ own }) => !own)];
  const advance = nextAdvance(useCatalogue().taxes, invoice, successors);
  const scaledNote = scaled && t.scaled;
  if ('code' in advance) return <p>{word(wording, advance)}</p>;
  if (advance.kind === 'even') {
    const { amount, parts, year } = advance;
    const span = year.range && spanOf(year, ({ bill }) => bill.gross.div(parts));
    const basis = t.basis(parts, format.span(totalOf(year, 'gross')), format.quantity(year.bill.kwh, 'kWh', 0));
    const note = [basis, scaledNote, t.rule[invoice.scenario.customer], t.floor].filter(Boolean).join(' ');
    return (
      <div>
        {year.offer.id !== invoice.offer.id && (
          <p>
            {t.ended} {t.successor(format.text(year.list.name))}
          </p>
        )}
        <Facts>
          <Fact name="next-advance" label={t.monthly} value={amount} span={span} note={note} />
        </Facts>
        <PriceAge validFrom={year.list.validFrom} freshness={year.freshness} />
      </div>
    );
  }
  if (advance.months.length === 0) return <p>{t.ended}</p>;
  return (
    <>
      <p>
        {t.byMonth} {scaledNote}
      </p>
      <Facts>
        {advance.months.map(({ month, gross }, index) => (
          <Fact key={month} name={index === 0 ? 'next-advance' : undefined} label={format.month(month)} value={gross} />
        ))}
      </Facts>
    </>
  );
}

export function Advance(props: Props): ReactNode {
  return (
    <PrintedFold title={useMessages(afterInvoiceMessages).advance.title}>
      <Amount {...props} />
    </PrintedFold>
  );
}

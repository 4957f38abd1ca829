import type { ReactNode } from 'react';
import type { LastResort } from '../../engine/lastResort/lastResort.ts';
import { isLocked } from '../../engine/lastResort/priceLock.ts';
import { useFormat, useMessages } from '../../i18n/language.ts';
import { noticeMessages } from '../../i18n/messages/notices.ts';
import { terms } from '../../i18n/messages/terms.ts';
import { word } from '../../i18n/wording.ts';
import { Facts } from '../../ui/Facts.tsx';
import { BillLines } from '../../ui/prices/BillLines.tsx';
import { Table } from '../../ui/Table.tsx';
import { AmountFact } from './Amount.tsx';
import { priceMessages } from './messages/costs.ts';
import { Topic } from './Topic.tsx';

/** The total if each newer list applied in full from its first day. */
export function Repriced({ supply }: { supply: LastResort }): ReactNode {
  const t = useMessages(priceMessages);
  const { gross } = supply.repriced;
  const note = gross.eq(supply.bill.gross) ? t.notRepriced : t.repricedNote;
  return <AmountFact supply={supply} name="gross-if-repriced" label={t.repriced} value={gross} note={note} />;
}

export function Price({ supply }: { supply: LastResort }): ReactNode {
  const t = useMessages(priceMessages);
  const names = useMessages(terms);
  const wording = useMessages(noticeMessages);
  const format = useFormat();
  const { bill, otherStatus, scenario } = supply;
  return (
    <Topic title={t.title}>
      <div className="grid gap-6 md:grid-cols-2">
        <div className="min-w-0 space-y-3">
          <p>{t.basis(format.quantity(bill.kwh, 'kWh', 0), supply.rates[0]!.tariff ?? '–')}</p>
          <p>{t.lock(format.day(supply.period.from))}</p>
          <p className="text-sm">{t.reading}</p>
          <Table
            caption={t.firstDay}
            head={[t.part, t.rate, t.holds]}
            rows={supply.rates[0]!.charges.map((charge) => [
              names.component[charge.component],
              charge.kind === 'fee'
                ? `${format.money(charge.rate, 2, 4)}/${names.months}`
                : format.energyRate(charge.rate),
              isLocked(charge) ? t.locked : t.passes,
            ])}
          />
          <Facts>
            {supply.repriced.gross.eq(bill.gross) && <Repriced supply={supply} />}
            <AmountFact
              supply={supply}
              name={scenario.protected ? 'gross-if-unprotected' : 'gross-if-protected'}
              label={(scenario.protected ? t.withoutCap : t.withCap)[scenario.customer]}
              value={otherStatus.gross}
              note={t.capNote}
            />
          </Facts>
          <p className="text-sm text-muted">
            {scenario.customer === 'household' && t.limit} {supply.notices.map((it) => word(wording, it)).join(' ')}
          </p>
        </div>
        <div className="min-w-0">
          <BillLines bill={bill} />
        </div>
      </div>
    </Topic>
  );
}

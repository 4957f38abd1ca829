import type { ReactNode } from 'react';
import { areVerified } from '../../engine/basics/workingDays.ts';
import { depositDueDay } from '../../engine/lastResort/deadlines.ts';
import type { LastResort } from '../../engine/lastResort/lastResort.ts';
import { useFormat, useMessages } from '../../i18n/language.ts';
import { terms } from '../../i18n/messages/terms.ts';
import { UnverifiedDays } from '../../state/controls/UnverifiedDays.tsx';
import { useCatalogue } from '../../state/useCatalogue.ts';
import { Facts } from '../../ui/Facts.tsx';
import { Table } from '../../ui/Table.tsx';
import { AmountFact, decimalsOf } from './Amount.tsx';
import { paymentMessages } from './messages/costs.ts';
import { Topic } from './Topic.tsx';

export function Payments({ supply }: { supply: LastResort }): ReactNode {
  const t = useMessages(paymentMessages);
  const names = useMessages(terms);
  const format = useFormat();
  const { daysOfRest } = useCatalogue();
  const { from, to } = supply.period;
  const { today } = supply.scenario;
  const sentOn = today > from && today <= to ? today : from;
  const dueOn = depositDueDay(daysOfRest, sentOn);
  return (
    <Topic title={t.title}>
      <div className="grid gap-6 md:grid-cols-2">
        <div className="min-w-0 space-y-2">
          <Table
            caption={t.advances}
            head={[names.month, names.consumption, t.advance]}
            rows={supply.bill.months.map(({ month, kwh, gross }) => [
              format.month(month),
              format.quantity(kwh, 'kWh', 0),
              {
                text: format.money(gross, decimalsOf(supply)),
                data: { 'data-month-of': supply.offer.id, 'data-month': month, 'data-gross': gross.toFixed(2) },
              },
            ])}
          />
          <p className="text-sm text-muted">{t.advancesNote}</p>
        </div>
        <div className="min-w-0 space-y-2">
          <Facts>
            <AmountFact
              supply={supply}
              name="max-deposit"
              label={t.deposit}
              value={supply.maxDeposit}
              note={t.depositNote}
            />
          </Facts>
          <p>{t.groundsIntro}</p>
          <ul className="list-disc space-y-1 pl-5 text-sm">
            {t.grounds.map((ground) => (
              <li key={ground}>{ground}</li>
            ))}
          </ul>
          <p className="text-sm">{t.depositDue(format.day(sentOn), format.day(dueOn))}</p>
          {!areVerified(daysOfRest, [sentOn, dueOn]) && <UnverifiedDays />}
        </div>
      </div>
    </Topic>
  );
}

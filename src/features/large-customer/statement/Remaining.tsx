import { type ReactNode, useState } from 'react';
import type { Statement } from '../../../engine/large/statement.ts';
import { sumTotals } from '../../../engine/large/totals.ts';
import { useMessages } from '../../../i18n/language.ts';
import { Fold } from '../../../ui/Fold.tsx';
import { BillLines } from '../../../ui/prices/BillLines.tsx';
import { NetAndGross } from '../common/NetAndGross.tsx';
import { PointSelect } from '../common/PointSelect.tsx';
import { statementMessages } from '../messages/statement.ts';

/** What an early end leaves to pay. */
export function Remaining({ remaining }: Pick<Statement, 'remaining'>): ReactNode {
  const t = useMessages(statementMessages);
  const [chosen, setChosen] = useState(0);
  const index = Math.min(chosen, remaining.length - 1);
  return (
    <section className="card space-y-3 pb-1 sm:pb-2">
      <h2>{t.remaining}</h2>
      <NetAndGross name="remaining" amounts={sumTotals(remaining.map(({ bill }) => bill))} />
      <p className="text-sm text-muted">{t.remainingNote}</p>
      <Fold title={t.explain}>
        <PointSelect
          points={remaining.map((period) => ({ name: period.point.name, period }))}
          value={index}
          onChange={setChosen}
        />
        <BillLines bill={remaining[index]!.bill} />
      </Fold>
    </section>
  );
}

import { memo, type ReactNode } from 'react';
import { termOf } from '../../../engine/large/contract.ts';
import { INFERRED_GAS_OIL_BASE } from '../../../engine/large/formulas.ts';
import type { Statement } from '../../../engine/large/statement.ts';
import { useFormat, useMessages } from '../../../i18n/language.ts';
import { Announcement } from '../../../ui/Announcement.tsx';
import { Note } from '../../../ui/Note.tsx';
import { NetAndGross } from '../common/NetAndGross.tsx';
import { ShortList } from '../common/ShortList.tsx';
import { statementMessages } from '../messages/statement.ts';
import { gapTexts } from './gapTexts.ts';

export const Summary = memo(function Summary({ statement }: { statement: Statement }): ReactNode {
  const t = useMessages(statementMessages);
  const format = useFormat();
  const { biller, months, gaps, standIns, invoiced, extras, total } = statement;
  const { points, gasOilBase } = biller.contract;
  const last = months.at(-1);
  const partial = last ? t.partial(months.length) : t.nothingBilled;
  const title = gaps.length > 0 ? partial : t.total(format.period(termOf(points)));
  const inferred = gasOilBase === INFERRED_GAS_OIL_BASE && points.some(({ formula }) => formula === 'USD');
  return (
    <>
      <h2 className="text-base">{title}</h2>
      <Announcement text={last ? `${title}: ${format.money(total.net)}` : title} />
      {last && (
        <>
          <NetAndGross name={gaps.length > 0 ? 'partial' : 'contract'} amounts={total} />
          {extras.net.gt(0) && <p>{t.parts(format.money(invoiced.net), format.money(extras.net))}</p>}
          <p className="text-sm text-muted">
            {t.basis(format.month(last.month))} {inferred && t.inferred(gasOilBase)}
          </p>
        </>
      )}
      {(['gaps', 'standIns'] as const).map((kind) => {
        const missing = { gaps, standIns }[kind];
        return (
          missing.length > 0 && (
            <Note key={kind} tone={kind === 'gaps' ? 'warning' : 'info'}>
              <ShortList title={t[kind]} items={gapTexts(missing, format)} />
            </Note>
          )
        );
      })}
    </>
  );
});

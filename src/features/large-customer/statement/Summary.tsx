import { memo, type ReactNode } from 'react';
import { termOf } from '../../../engine/large/contract.ts';
import { INFERRED_GAS_OIL_BASE } from '../../../engine/large/formulas.ts';
import type { Statement } from '../../../engine/large/statement.ts';
import type { Format } from '../../../i18n/format.ts';
import { useFormat, useMessages } from '../../../i18n/language.ts';
import { Note } from '../../../ui/Note.tsx';
import { NetAndGross } from '../common/NetAndGross.tsx';
import { ShortList } from '../common/ShortList.tsx';
import { statementMessages } from '../messages/statement.ts';
import { gapTexts } from './gapTexts.ts';

function titleOf({ biller, months, gaps }: Statement, format: Format): string {
  const t = statementMessages[format.language];
  if (gaps.length === 0) return t.total(format.period(termOf(biller.contract.points)));
  return months.length > 0 ? t.partial(months.length) : t.nothingBilled;
}

export function spokenSummary(statement: Statement, format: Format): string {
  const title = titleOf(statement, format);
  return statement.months.length > 0 ? `${title}: ${format.money(statement.total.net)}` : title;
}

export const Summary = memo(function Summary({ statement }: { statement: Statement }): ReactNode {
  const t = useMessages(statementMessages);
  const format = useFormat();
  const { biller, months, gaps, standIns, invoiced, extras, total } = statement;
  const { points, gasOilBase } = biller.contract;
  const last = months.at(-1);
  const inferred = gasOilBase === INFERRED_GAS_OIL_BASE && points.some(({ formula }) => formula === 'USD');
  return (
    <>
      <h2 className="text-base">{titleOf(statement, format)}</h2>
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

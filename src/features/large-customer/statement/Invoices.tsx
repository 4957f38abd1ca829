import { type ReactNode, useMemo, useState } from 'react';
import type { Month } from '../../../engine/basics/calendar.ts';
import type { ContractPoint } from '../../../engine/large/contract.ts';
import type { PointMonth } from '../../../engine/large/invoices.ts';
import type { Statement } from '../../../engine/large/statement.ts';
import { sumTotals, type Totals } from '../../../engine/large/totals.ts';
import { useFormat, useMessages } from '../../../i18n/language.ts';
import { terms } from '../../../i18n/messages/terms.ts';
import { Fold } from '../../../ui/Fold.tsx';
import { SelectField } from '../../../ui/form/fields.tsx';
import { Table } from '../../../ui/Table.tsx';
import { PointSelect } from '../common/PointSelect.tsx';
import { totalsCells, totalsHead } from '../common/rows.ts';
import { monthsOf } from '../common/seriesDates.ts';
import { statementMessages } from '../messages/statement.ts';
import { InvoiceLines } from './InvoiceLines.tsx';

type MonthRow = Totals & { month: Month; provisional: boolean };

function billedMonths({ biller }: Statement, point: ContractPoint): (MonthRow & PointMonth)[] {
  return monthsOf(point).flatMap((month) => {
    const billed = biller.billMonth(point, month);
    return billed && !Array.isArray(billed)
      ? { ...billed, ...sumTotals(billed.invoices.map(({ bill }) => bill)), month }
      : [];
  });
}

function usePoint(statement: Statement, first: number, all?: string) {
  const { points } = statement.biller.contract;
  const [chosen, setChosen] = useState(first);
  const index = Math.min(chosen, points.length - 1);
  const point = points[index];
  const months = useMemo(() => point && billedMonths(statement, point), [statement, point]);
  const choices = points.map((period) => ({ name: period.name, period }));
  return { point, months, select: <PointSelect points={choices} value={index} onChange={setChosen} all={all} /> };
}

function MonthsTable({ statement }: { statement: Statement }): ReactNode {
  const t = useMessages(statementMessages);
  const names = useMessages(terms);
  const format = useFormat();
  const { months, select } = usePoint(statement, -1, t.allPoints);
  const rows: MonthRow[] = months ?? statement.months;
  return (
    <>
      {select}
      <Table
        hideCaption
        caption={t.invoices}
        head={[names.month, ...totalsHead(format)]}
        rows={rows.map((row) => [
          format.month(row.month) + (row.provisional ? ` (${t.provisional})` : ''),
          ...totalsCells(row, format),
        ])}
        foot={[names.total, ...totalsCells(sumTotals(rows), format)]}
      />
    </>
  );
}

function OneInvoice({ statement }: { statement: Statement }): ReactNode {
  const t = useMessages(statementMessages);
  const names = useMessages(terms);
  const format = useFormat();
  const { point, months = [], select } = usePoint(statement, 0);
  const [chosen, setChosen] = useState('');
  const shown = months.find(({ month }) => month === chosen) ?? months[0];
  const options = months.map(({ month }) => ({ value: month, label: format.month(month) }));
  return (
    <>
      <div className="grid gap-3 sm:grid-cols-2">
        {select}
        {shown && <SelectField label={names.month} value={shown.month} options={options} onChange={setChosen} />}
      </div>
      {shown && point ? <InvoiceLines point={point} billed={shown} /> : <p>{t.nothingBilled}</p>}
    </>
  );
}

export function Invoices({ statement }: { statement: Statement }): ReactNode {
  const t = useMessages(statementMessages);
  return (
    <section className="card pb-1 sm:pb-2">
      <h2 className="mb-1">{t.invoices}</h2>
      <Fold printed title={t.byMonth}>
        <MonthsTable statement={statement} />
      </Fold>
      <Fold title={t.oneInvoice}>
        <OneInvoice statement={statement} />
      </Fold>
    </section>
  );
}

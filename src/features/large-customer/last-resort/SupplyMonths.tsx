import { type ReactNode, useState } from 'react';
import type { SuppliedMonth } from '../../../engine/large/individual.ts';
import { sumTotals, type Totals } from '../../../engine/large/totals.ts';
import { useFormat, useMessages } from '../../../i18n/language.ts';
import { terms } from '../../../i18n/messages/terms.ts';
import type { CsvRows } from '../../../ui/files/csv.ts';
import { CsvButton } from '../../../ui/files/CsvButton.tsx';
import { Fold } from '../../../ui/Fold.tsx';
import { SelectField } from '../../../ui/form/fields.tsx';
import { BillLines } from '../../../ui/prices/BillLines.tsx';
import { Table } from '../../../ui/Table.tsx';
import { inventedRows, lineRows, linesHead, totalsCells, totalsHead } from '../common/rows.ts';
import { supplyMessages } from '../messages/lastResort.ts';
import { largeMessages } from '../messages/screen.ts';

interface Props {
  months: SuppliedMonth[];
  zse: SuppliedMonth[] | undefined;
  invented: boolean | undefined;
}

export function SupplyMonths({ months, zse, invented }: Props): ReactNode {
  const t = useMessages(supplyMessages);
  const screen = useMessages(largeMessages);
  const names = useMessages(terms);
  const format = useFormat();
  const [chosen, setChosen] = useState('');
  const shown = Math.max(
    0,
    months.findIndex(({ month }) => month === chosen),
  );
  const offers: [string, SuppliedMonth[] | undefined][] = [
    [t.lastResort, months],
    [t.zse, zse],
  ];

  function cells(start: number, end?: number): string[] {
    const total = (of: SuppliedMonth[], key: 'bill' | 'advance'): Totals =>
      sumTotals(of.slice(start, end).map((month) => month[key]));
    const [bill, advance] = [total(months, 'bill'), total(months, 'advance')];
    const paid = [format.money(advance.gross), format.signedMoney(bill.gross.minus(advance.gross))];
    return [...totalsCells(bill, format), ...paid, ...(zse ? [format.money(total(zse, 'bill').net)] : [])];
  }

  const csvRows = (): CsvRows => [
    linesHead(screen.tabsLabel, format),
    ...offers.flatMap(([name, of = []]) => of.flatMap((month) => lineRows(name, month, month.bill, format))),
    ...months.map(({ from, to, advance }) => [t.advance, `${from}/${to}`, t.advance, '', '', advance.gross]),
    ...inventedRows(invented, format),
  ];

  return (
    <section className="card space-y-3">
      <h2>{t.months}</h2>
      <Table
        hideCaption
        caption={t.months}
        head={[names.month, ...totalsHead(format), t.advance, t.settlement, ...(zse ? [t.zseNet] : [])]}
        rows={months.map(({ month }, index) => [format.month(month), ...cells(index, index + 1)])}
        foot={[names.total, ...cells(0)]}
      />
      <p className="text-sm text-muted">{t.monthsNote}</p>
      <Fold printed title={screen.invoiceLines}>
        <SelectField
          label={names.month}
          value={months[shown]!.month}
          onChange={setChosen}
          options={months.map(({ month }) => ({ value: month, label: format.month(month) }))}
        />
        <div className="grid gap-6 md:grid-cols-2">
          {offers.map(
            ([name, of]) =>
              of && (
                <div key={name}>
                  <h3>{name}</h3>
                  <BillLines bill={of[shown]!.bill} />
                </div>
              ),
          )}
        </div>
      </Fold>
      <CsvButton fileName={t.file} getRows={csvRows} />
    </section>
  );
}

import { type ReactNode, useMemo } from 'react';
import type { Bill } from '../../engine/billing/computeBill.ts';
import type { Decimal } from '../../engine/basics/money.ts';
import type { Contract } from '../../engine/lastResort/switchingRefund.ts';
import type { Format } from '../../i18n/format.ts';
import { useFormat, useMessages } from '../../i18n/language.ts';
import { lastResortMessages } from './messages/screen.ts';
import { terms } from '../../i18n/messages/terms.ts';
import { Chart } from '../../ui/chart/Chart.tsx';
import { type ChartData, offerStyle } from '../../ui/chart/series.ts';
import { PriceAge } from '../../ui/prices/PriceAge.tsx';
import { Table } from '../../ui/Table.tsx';
import type { Outlook } from './useOutlook.ts';

function chartOf({ supply, contract, shown }: Outlook, format: Format): ChartData {
  const priced: { id: string; label: string; bill: Bill }[] = [
    { id: supply.offer.id, label: format.text(supply.rates[0]!.list.name), bill: supply.bill },
  ];
  if (contract) {
    priced.push({ id: contract.year.offer.id, label: format.text(contract.year.list.name), bill: contract.bill });
  }
  return {
    kind: contract && supply.bill.months.length > 1 ? 'lines' : 'columns',
    // Columns are stacked, so a single month shows last resort alone.
    series: priced
      .slice(0, supply.bill.months.length > 1 ? undefined : 1)
      .map(({ id, label }) => ({ key: id, label, style: offerStyle(id) })),
    rows: supply.bill.months.map(({ month }, index) => ({
      label: format.month(month),
      tick: format.shortMonth(month),
      values: Object.fromEntries(priced.map(({ id, bill }) => [id, bill.months[index]![shown]])),
    })),
    rowTitle: terms[format.language].month,
    formatValue: (value) => format.money(value),
  };
}

function AgainstContract({
  outlook: { supply, shown },
  contract,
}: {
  outlook: Outlook;
  contract: Contract;
}): ReactNode {
  const t = useMessages(lastResortMessages).months;
  const names = useMessages(terms);
  const format = useFormat();
  const { list, freshness } = contract.year;
  const row = (label: string, dpi: Decimal, regular: Decimal): string[] => [
    label,
    format.money(dpi),
    format.money(regular),
    format.signedMoney(dpi.minus(regular)),
  ];
  return (
    <>
      <Table
        caption={t.table(format.text(list.name))}
        head={[names.month, t.dpi, t.contract, t.extra]}
        rows={supply.bill.months.map((month, index) =>
          row(format.shortMonth(month.month), month[shown], contract.bill.months[index]![shown]),
        )}
        foot={row(names.total, supply.bill[shown], contract.bill[shown])}
      />
      <p className="text-sm text-muted">{t.note}</p>
      <PriceAge validFrom={list.validFrom} freshness={freshness} />
    </>
  );
}

export function Months({ outlook }: { outlook: Outlook }): ReactNode {
  const t = useMessages(lastResortMessages).months;
  const names = useMessages(terms);
  const format = useFormat();
  const data = useMemo(() => chartOf(outlook, format), [outlook, format]);
  const { contract, shown } = outlook;
  return (
    <section className="card space-y-3">
      <h2>{t.title}</h2>
      <Chart title={`${t.chart} (${names[shown]})`} data={data} hideTable={contract !== undefined} />
      {contract ? <AgainstContract outlook={outlook} contract={contract} /> : <p className="text-sm">{t.noContract}</p>}
    </section>
  );
}

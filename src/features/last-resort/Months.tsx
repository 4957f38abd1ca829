import { type ReactNode, useMemo } from 'react';
import type { Amounts, Bill } from '../../engine/billing/bill.ts';
import type { Contract } from '../../engine/lastResort/switchingRefund.ts';
import { difference, exactly, type Ranged, spanOf } from '../../engine/prices/range.ts';
import type { Format } from '../../i18n/format.ts';
import { useFormat, useMessages } from '../../i18n/language.ts';
import { terms } from '../../i18n/messages/terms.ts';
import { Chart } from '../../ui/chart/Chart.tsx';
import { type ChartData, offerStyle, rowValues } from '../../ui/chart/series.ts';
import { PriceAge } from '../../ui/prices/PriceAge.tsx';
import { Table } from '../../ui/Table.tsx';
import { decimalsOf } from './Amount.tsx';
import { monthMessages } from './messages/costs.ts';
import { Topic } from './Topic.tsx';
import type { Outlook } from './useOutlook.ts';

/** What last resort is measured against. */
const measureOf = ({ contract, yardstick, regulatedInstead }: Outlook): Contract | undefined =>
  regulatedInstead ? yardstick : contract;

function nameOf(contract: Contract, { yardstick }: Outlook, format: Format): string {
  return contract === yardstick ? monthMessages[format.language].yardstick : format.text(contract.year.list.name);
}

function chartOf(outlook: Outlook, format: Format): ChartData {
  const { supply, shown, yardstick } = outlook;
  const contract = measureOf(outlook);
  const priced: { id: string; label: string; dashed?: boolean; result: Ranged<{ bill: Bill }> }[] = [
    { id: supply.offer.id, label: format.text(supply.rates[0]!.list.name), result: supply },
  ];
  if (contract) {
    priced.push({
      id: contract.year.offer.id,
      label: nameOf(contract, outlook, format),
      dashed: contract === yardstick,
      result: contract,
    });
  }
  return {
    kind: contract && supply.bill.months.length > 1 ? 'lines' : 'columns',
    // Columns are stacked, so a single month shows last resort alone.
    series: priced
      .slice(0, supply.bill.months.length > 1 ? undefined : 1)
      .map(({ id, label, dashed }) => ({ key: id, label, dashed, style: offerStyle(id) })),
    rows: supply.bill.months.map(({ month }, index) => ({
      label: format.month(month),
      tick: format.shortMonth(month),
      ...rowValues(priced.map(({ id, result }) => [id, spanOf(result, ({ bill }) => bill.months[index]![shown])])),
    })),
    rowTitle: terms[format.language].month,
    formatValue: (value) => format.money(value, decimalsOf(supply)),
  };
}

function AgainstContract({ outlook, contract }: { outlook: Outlook; contract: Contract }): ReactNode {
  const t = useMessages(monthMessages);
  const names = useMessages(terms);
  const format = useFormat();
  const { supply, shown, yardstick } = outlook;
  const { list, freshness } = contract.year;
  const row = (label: string, part: (bill: Bill) => Amounts): string[] => {
    const dpi = exactly(part(supply.bill)[shown]);
    const regular = spanOf(contract, ({ bill }) => part(bill)[shown]);
    const extra = difference(dpi, regular);
    const decimals = decimalsOf(supply);
    const signed = (extra.low.gt(0) ? '+' : '') + format.money(extra.low, decimals);
    return [label, format.money(dpi.low, decimals), format.span(regular), extra.exact ? signed : format.span(extra)];
  };
  return (
    <>
      <Table
        caption={t.table(nameOf(contract, outlook, format))}
        head={[names.month, t.dpi, contract === yardstick ? t.households : t.contract, t.extra]}
        rows={supply.bill.months.map((month, index) =>
          row(format.shortMonth(month.month), (bill) => bill.months[index]!),
        )}
        foot={row(names.total, (bill) => bill)}
      />
      <p className="text-sm text-muted">{t.note}</p>
      <PriceAge validFrom={list.validFrom} freshness={freshness} />
    </>
  );
}

export function Months({ outlook }: { outlook: Outlook }): ReactNode {
  const t = useMessages(monthMessages);
  const names = useMessages(terms);
  const format = useFormat();
  const data = useMemo(() => chartOf(outlook, format), [outlook, format]);
  const { shown } = outlook;
  const contract = measureOf(outlook);
  return (
    <Topic title={t.title}>
      <Chart title={`${t.chart} (${names[shown]})`} data={data} hideTable={contract !== undefined} />
      {contract ? <AgainstContract outlook={outlook} contract={contract} /> : <p className="text-sm">{t.noContract}</p>}
    </Topic>
  );
}

import type { ReactNode } from 'react';
import { monthOf, monthsFrom } from '../../../engine/basics/calendar.ts';
import type { ContractPoint } from '../../../engine/large/contract.ts';
import type { PointMonth } from '../../../engine/large/invoices.ts';
import { HOURS_A_DAY } from '../../../engine/large/overruns.ts';
import { useFormat, useMessages } from '../../../i18n/language.ts';
import { BillLines } from '../../../ui/prices/BillLines.tsx';
import { ShortList } from '../common/ShortList.tsx';
import { statementMessages } from '../messages/statement.ts';
import { gapTexts } from './gapTexts.ts';

/** A month's invoices for one point, with the figures from which their rates come. */
export function InvoiceLines({ point, billed }: { point: ContractPoint; billed: PointMonth }): ReactNode {
  const t = useMessages(statementMessages);
  const format = useFormat();
  const { invoices, market, indexations, overruns, standIns, provisional } = billed;
  const whole = monthsFrom(monthOf(invoices[0]!.from), 1);
  const oil = (name: 'fuelOil' | 'gasOil'): string => format.quantity(market[name].value!, 'USD/t', 6);
  const facts = [
    (invoices[0]!.from > whole.from || invoices.at(-1)!.to < whole.to) && t.fullMonth,
    t.market(oil('fuelOil'), oil('gasOil'), format.number(market.fx.value!, 0, 12)),
    point.distributionUnit === 'm3' && t.calorific(format.quantity(market.calorific.value!, 'kWh/m³')),
    ...indexations.map(({ year, euInflation, hicp }) =>
      t.indexation(year, format.percent(euInflation.div(100)), format.number(hicp, 0, 6)),
    ),
    ...overruns.map(
      ({ day, takenM3, excess24ths, charged }) =>
        `${t.overrun(format.day(day), format.quantity(takenM3, 'm³'), format.quantity(excess24ths.div(HOURS_A_DAY), 'm³'))} ${charged ? '' : t.uncharged}`,
    ),
    overruns.length > 0 && t.tolerance,
  ];
  return (
    <>
      {invoices.map((invoice) => (
        <div key={invoice.from}>
          <h3>
            {format.period(invoice)} {provisional && <span className="badge">{t.provisional}</span>}
          </h3>
          <BillLines bill={invoice.bill} />
        </div>
      ))}
      <ul className="list-disc space-y-1 pl-5 text-sm">
        {facts.map((fact, index) => fact && <li key={index}>{fact}</li>)}
      </ul>
      <ShortList title={t.standIns} items={gapTexts(standIns, format)} />
    </>
  );
}

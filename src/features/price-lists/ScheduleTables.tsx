import type { ReactNode } from 'react';
import type { Band, RateTable, Schedule } from '../../engine/catalogue.ts';
import { Decimal, sum } from '../../engine/money.ts';
import { useFormat, useMessages } from '../../i18n/language.ts';
import { priceListMessages } from '../../i18n/messages/priceLists.ts';
import { terms } from '../../i18n/messages/terms.ts';
import { Fold } from '../../ui/Fold.tsx';
import { Table } from '../../ui/Table.tsx';

interface RatesProps {
  caption: string;
  bands: Band[];
  /** Their rates are added up. */
  tables: RateTable[];
  vatRate: Decimal | undefined;
}

function Rates({ caption, bands, tables, vatRate }: RatesProps): ReactNode {
  const t = useMessages(priceListMessages);
  const names = useMessages(terms);
  const format = useFormat();

  // With VAT a rate gets as many decimals as the list prints for it without.
  function netAndGross(tariff: string, kind: 'fee' | 'energy'): string[] {
    const printed = tables.map(({ rates }) => rates[tariff]?.[kind] ?? '0');
    const decimals = Math.max(2, ...printed.map((rate) => rate.split('.')[1]?.length ?? 0));
    const net = sum(printed.map((rate) => new Decimal(rate)));
    return [net, vatRate && net.times(vatRate.plus(1))].map((rate) =>
      rate ? format.number(rate, decimals, decimals) : '–',
    );
  }

  return (
    <Table
      caption={caption}
      head={[
        names.tariff,
        t.upTo,
        ...[t.fee, t.energy].flatMap((unit) => [`${unit} ${names.net}`, `${unit} ${names.gross}`]),
      ]}
      rows={bands.map(({ tariff, upToKwh }) => [
        tariff,
        upToKwh === null ? t.noLimit : format.number(upToKwh),
        ...netAndGross(tariff, 'fee'),
        ...netAndGross(tariff, 'energy'),
      ])}
    />
  );
}

export function ScheduleTables({ schedule, vatRate }: { schedule: Schedule; vatRate: Decimal | undefined }): ReactNode {
  const t = useMessages(priceListMessages);
  const names = useMessages(terms);
  const format = useFormat();
  const { customer, bands, tables, cap } = schedule;
  const cited = (title: string, { reference }: RateTable): string =>
    reference ? `${title} (${format.text(reference)})` : title;
  const shared = { bands, vatRate };
  const [first] = tables as [RateTable];
  const single = tables.length === 1;
  const total = single ? cited(names.component[first.component], first) : t.totals;
  return (
    <div className="min-w-0">
      <Rates {...shared} caption={`${names.customer[customer]}: ${total}`} tables={tables} />
      {(!single || cap) && (
        <Fold keep title={`${t.components}: ${names.customer[customer].toLowerCase()}`}>
          {tables.map((table) => (
            <Rates
              {...shared}
              key={table.component}
              caption={cited(names.component[table.component], table)}
              tables={[table]}
            />
          ))}
          {cap && (
            <Rates
              {...shared}
              caption={cited(`${names.component[cap.component]}: ${t.cap(format.day(cap.until))}`, cap)}
              tables={[cap]}
            />
          )}
        </Fold>
      )}
    </div>
  );
}

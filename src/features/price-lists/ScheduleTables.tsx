import type { ReactNode } from 'react';
import type { Band, RateTable, Schedule } from '../../engine/basics/catalogue.ts';
import { Decimal, ONE, sum } from '../../engine/basics/money.ts';
import { type End, rateAt } from '../../engine/prices/range.ts';
import { useFormat, useMessages } from '../../i18n/language.ts';
import { terms } from '../../i18n/messages/terms.ts';
import { Fold } from '../../ui/Fold.tsx';
import { Table } from '../../ui/Table.tsx';
import { priceListMessages } from './messages/screen.ts';

const MAX_DECIMALS = 7;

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

  // With VAT a rate gets as many decimals as the list prints for it without. Rates worked out on import have many.
  function netAndGross(tariff: string, kind: 'fee' | 'energy'): string[] {
    const at = (end: End): string[] =>
      tables.map(
        ({ rates: { [tariff]: rates } }) => (rates && (kind === 'fee' ? rates.fee : rateAt(rates, end))) ?? '0',
      );
    const ends = [at('low'), at('high')];
    const decimals = Math.min(MAX_DECIMALS, Math.max(2, ...ends.flat().map((rate) => rate.split('.')[1]?.length ?? 0)));
    const totals = ends.map((parts) => sum(parts.map((rate) => new Decimal(rate))));
    const shown = (factor: Decimal): string =>
      [...new Set(totals.map((total) => format.number(total.times(factor), decimals, decimals)))].join('–');
    return [shown(ONE), vatRate ? shown(vatRate.plus(1)) : '–'];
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

type ScheduleProps = Pick<RatesProps, 'vatRate'> & { schedule: Schedule };

function useCited(): (title: string, table: RateTable) => string {
  const format = useFormat();
  return (title, { reference }) => (reference ? `${title} (${format.text(reference)})` : title);
}

export function ScheduleTotals({ schedule: { customer, bands, tables }, vatRate }: ScheduleProps): ReactNode {
  const t = useMessages(priceListMessages);
  const names = useMessages(terms);
  const cited = useCited();
  const [first] = tables as [RateTable];
  const total = tables.length === 1 ? cited(names.component[first.component], first) : t.totals;
  return <Rates caption={`${names.customer[customer]}: ${total}`} {...{ bands, tables, vatRate }} />;
}

export function ScheduleTables({ schedule, vatRate }: ScheduleProps): ReactNode {
  const t = useMessages(priceListMessages);
  const names = useMessages(terms);
  const format = useFormat();
  const { customer, bands, tables, cap } = schedule;
  const cited = useCited();
  const shared = { bands, vatRate };
  return (
    <div className="min-w-0">
      <ScheduleTotals {...{ schedule, vatRate }} />
      {(tables.length > 1 || cap) && (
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

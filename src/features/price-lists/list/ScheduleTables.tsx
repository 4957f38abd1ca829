import type { ReactNode } from 'react';
import { type Day, yearOf } from '../../../engine/basics/calendar.ts';
import { type RateTable, type Schedule, UNDATED } from '../../../engine/basics/catalogue.ts';
import { Decimal, ONE, sum } from '../../../engine/basics/money.ts';
import { networkOn } from '../../../engine/prices/network.ts';
import { type End, rateAt } from '../../../engine/prices/range.ts';
import { vatRateOn } from '../../../engine/prices/taxes.ts';
import { useFormat, useMessages } from '../../../i18n/language.ts';
import { terms } from '../../../i18n/messages/terms.ts';
import { decimalsOf } from '../../../input/number.ts';
import type { Kind } from '../../../input/priceList/found.ts';
import { useToday } from '../../../state/today.ts';
import { useCatalogue } from '../../../state/useCatalogue.ts';
import { Fold } from '../../../ui/Fold.tsx';
import { Table } from '../../../ui/Table.tsx';
import { priceListMessages } from '../messages/screen.ts';
import { type PricedBand, pricedBands, withNetwork } from './wholePrice.ts';

const DECIMALS = { least: 2, most: 7 };

interface Props {
  schedule: Schedule;
  /** The list's first day, which decides its VAT and the year of its network tariffs. */
  validFrom: Day;
}

/** Today stands in for a first day that is not known. */
function useFirstDay(validFrom: Day): Day {
  const today = useToday();
  return !validFrom || validFrom === UNDATED ? today : validFrom;
}

function Rates({ caption, bands, validFrom }: { caption: string; bands: PricedBand[]; validFrom: Day }): ReactNode {
  const t = useMessages(priceListMessages);
  const names = useMessages(terms);
  const format = useFormat();
  const vatRate = vatRateOn(useCatalogue().taxes, useFirstDay(validFrom));

  // With VAT a rate gets as many decimals as the list prints for it without. Rates worked out on import have many.
  function netAndGross({ parts }: PricedBand, kind: Kind): string[] {
    const at = (end: End): string[] => parts.map((rates) => (kind === 'fee' ? rates.fee : rateAt(rates, end)) ?? '0');
    const ends = [at('low'), at('high')];
    const decimals = Math.min(DECIMALS.most, Math.max(DECIMALS.least, ...ends.flat().map(decimalsOf)));
    const totals = ends.map((rates) => sum(rates.map((rate) => new Decimal(rate))));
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
      rows={bands.map((band) => [
        band.tariff,
        band.upToKwh === null ? t.noLimit : format.number(band.upToKwh),
        ...netAndGross(band, 'fee'),
        ...netAndGross(band, 'energy'),
      ])}
    />
  );
}

function useCited(): (title: string, table: RateTable) => string {
  const format = useFormat();
  return (title, { reference }) => (reference ? `${title} (${format.text(reference)})` : title);
}

/** What the tables add up to, with the network tariffs where those come on top. */
export function ScheduleTotals({ schedule, validFrom, title }: Props & { title?: string }): ReactNode {
  const t = useMessages(priceListMessages);
  const names = useMessages(terms);
  const format = useFormat();
  const cited = useCited();
  const { customer, bands, tables, plusNetwork } = schedule;
  const [today, firstDay] = [useToday(), useFirstDay(validFrom)];
  const year = yearOf(firstDay);
  const tariffs = useCatalogue().network?.tariffs ?? [];
  const network = plusNetwork ? networkOn(tariffs, customer, firstDay > today ? firstDay : today, year) : undefined;
  if (plusNetwork && !network) return <p className="text-sm text-muted">{`${t.networkOnTop} ${t.noNetwork}`}</p>;

  const [first] = tables as [RateTable];
  const total = tables.length === 1 && !network ? cited(names.component[first.component], first) : t.totals;
  const held = network?.tariff.validFrom;
  return (
    <>
      <Rates
        caption={`${names.customer[customer]}: ${title ?? total}`}
        bands={network ? withNetwork(schedule, network.schedule) : pricedBands(bands, tables)}
        validFrom={validFrom}
      />
      {held && (
        <p className="pt-1 text-sm text-muted">
          {t.networkAdded(format.day(held))}{' '}
          {yearOf(held) === year ? t.networkMayDiffer : t.networkOfOtherYear(year, yearOf(held))}
        </p>
      )}
    </>
  );
}

function Components({ schedule: { customer, bands, tables, cap }, validFrom }: Props): ReactNode {
  const t = useMessages(priceListMessages);
  const names = useMessages(terms);
  const format = useFormat();
  const cited = useCited();
  const titleOf = (table: RateTable): string =>
    names.component[table.component] + (table === cap ? `: ${t.cap(format.day(cap.until))}` : '');
  return (
    <Fold printed title={`${t.components}: ${names.customer[customer].toLowerCase()}`}>
      {[...tables, ...(cap ? [cap] : [])].map((table, index) => (
        <Rates
          key={index}
          caption={cited(titleOf(table), table)}
          bands={pricedBands(bands, [table])}
          {...{ validFrom }}
        />
      ))}
    </Fold>
  );
}

interface ListProps {
  schedules: readonly Schedule[];
  validFrom: Day;
  /** Of the totals, where they are not a whole price. */
  title?: string;
}

/** Each kind of customer's totals, with their components folded away. */
export function ScheduleTables({ schedules, validFrom, title }: ListProps): ReactNode {
  const t = useMessages(priceListMessages);
  const format = useFormat();
  const vatRate = vatRateOn(useCatalogue().taxes, useFirstDay(validFrom));
  return (
    <>
      <div className={`grid gap-x-10 gap-y-2 ${schedules.length > 1 ? 'lg:grid-cols-2' : 'max-w-2xl'}`}>
        {schedules.map((schedule) => (
          <div key={schedule.customer} className="min-w-0">
            <ScheduleTotals {...{ schedule, validFrom, title }} />
            {(schedule.tables.length > 1 || schedule.cap || schedule.plusNetwork) && (
              <Components {...{ schedule, validFrom }} />
            )}
          </div>
        ))}
      </div>
      {vatRate && <p className="text-sm text-muted">{t.vatNote(format.percent(vatRate))}</p>}
    </>
  );
}

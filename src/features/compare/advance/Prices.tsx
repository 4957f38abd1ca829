/** Which prices stand for which months. */
import type { ReactNode } from 'react';
import type { AdvanceOutlook, PricedDays } from '../../../engine/advance/outlook.ts';
import { addDays, monthIndexOf, monthOf, newYearsOf, type Period, yearOf } from '../../../engine/basics/calendar.ts';
import { type Offer, yearOfPrices } from '../../../engine/prices/offer.ts';
import type { Format } from '../../../i18n/format.ts';
import { useFormat, useMessages } from '../../../i18n/language.ts';
import { useToday } from '../../../state/today.ts';
import { useKeptOffer } from '../../../state/useOwnOffers.ts';
import { SelectField } from '../../../ui/form/fields.tsx';
import { priceMessages } from './messages/basis.ts';

/** With its year only where that is not the year of the days, or the name alone would not tell two prices apart. */
function priceName({ offer, list, aided, from }: PricedDays, repeated: boolean, format: Format): string {
  const t = priceMessages[format.language];
  const year = yearOfPrices(offer, list);
  const facts = [
    aided && list.kind !== 'estimate' && t.aided,
    year && (repeated || year !== yearOf(from)) && t.ofYear(year),
  ];
  return [t.quoted(format.text(list.name)), ...facts].filter(Boolean).join(' ');
}

function monthsOf({ from, to }: Period, format: Format): string {
  const [first, last] = [monthOf(from), monthOf(to)];
  if (first === last) return format.month(last);
  return `${yearOf(from) === yearOf(to) ? format.monthName(monthIndexOf(from)) : format.month(first)} – ${format.month(last)}`;
}

const priceKey = ({ offer, list, aided }: PricedDays): string => [offer.id, yearOfPrices(offer, list), aided].join();

function monthsText(rates: readonly PricedDays[], format: Format): string {
  const t = priceMessages[format.language];
  const firsts = rates.filter((days, index) => index === 0 || priceKey(days) !== priceKey(rates[index - 1]!));
  const parts = firsts.map((days, index) => {
    const next = firsts[index + 1];
    const period = { from: days.from, to: next ? addDays(next.from, -1) : rates.at(-1)!.to };
    const repeated = firsts.some(
      (other) => other !== days && format.text(other.list.name) === format.text(days.list.name),
    );
    return { months: monthsOf(period, format), name: priceName(days, repeated, format) };
  });
  if (parts.length === 1) return t.wholeYear(parts[0]!.name);
  return t.byMonths(parts.map(({ months, name }) => t.part(months, name)).join(', '));
}

/** Typed rates with a year start on its 1 January. Without one they hold throughout. */
function OwnYear({ offer, outlook: { year } }: { offer: Offer; outlook: AdvanceOutlook }): ReactNode {
  const t = useMessages(priceMessages);
  const kept = useKeptOffer(offer.id);
  const years = [...new Set([...newYearsOf(year).map(yearOf), ...(offer.year ? [offer.year] : [])])].sort();
  if (years.length < 2) return null;
  return (
    <div className="print:hidden">
      <SelectField
        name="ownYear"
        label={t.ownYear}
        value={String(offer.year ?? '')}
        onChange={(ownYear) => kept?.change({ ownYear })}
        options={[
          { value: '', label: t.throughout },
          ...years.map((it) => ({ value: String(it), label: t.fromYear(it) })),
        ]}
      />
    </div>
  );
}

export function Prices({ outlook, current }: { outlook: AdvanceOutlook; current?: Offer }): ReactNode {
  const t = useMessages(priceMessages);
  const format = useFormat();
  const today = useToday();
  const { rates, year } = outlook;
  const has = (reason: PricedDays['why']): boolean => rates.some(({ why }) => why === reason);
  const last = rates.at(-1)!;
  const sentences = [
    monthsText(rates, format),
    has('leading') && (current ? t.notTheirs : t.assumed),
    rates.some(({ why, notTheirs }) => why === 'leading' && notTheirs) && t.yardstick,
    has('stand-in') && t.standIn,
    rates.some(({ certainty }) => certainty === 'upper-bound') && t.upperBound,
    has('earliest') && t.earliest,
    yearOf(year.to) > (yearOfPrices(last.offer, last.list) ?? yearOf(today)) && t.january,
  ];
  return (
    <>
      <p className="text-sm text-muted">{sentences.filter(Boolean).join(' ')}</p>
      {current?.own === 'typed' && <OwnYear offer={current} outlook={outlook} />}
    </>
  );
}

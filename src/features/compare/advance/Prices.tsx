/** Which prices stand for which months. */
import type { ReactNode } from 'react';
import type { AdvanceOutlook, PricedDays } from '../../../engine/advance/outlook.ts';
import { monthOf, newYearsOf, yearOf } from '../../../engine/basics/calendar.ts';
import { type Offer, yearOfPrices } from '../../../engine/prices/offer.ts';
import type { Format } from '../../../i18n/format.ts';
import { useFormat, useMessages } from '../../../i18n/language.ts';
import { useToday } from '../../../state/today.ts';
import { SelectField } from '../../../ui/form/fields.tsx';
import { useChangeOffer } from '../own/useChangeOffer.ts';
import { advanceMessages } from './messages/advance.ts';

function priceName({ offer, list, aided }: PricedDays, format: Format): string {
  const t = advanceMessages[format.language].prices;
  const year = yearOfPrices(offer, list);
  const facts = [aided && list.kind !== 'estimate' && t.aided, year && t.ofYear(year)];
  return [format.text(list.name), ...facts].filter(Boolean).join(', ');
}

function monthsText(rates: readonly PricedDays[], format: Format): string {
  const names = rates.map((days) => priceName(days, format));
  const starts = rates.flatMap((_, index) => (names[index] === names[index - 1] ? [] : index));
  if (starts.length === 1) return advanceMessages[format.language].prices.wholeYear(names[0]!);
  const parts = starts.map((start, index) => {
    const last = rates[(starts[index + 1] ?? rates.length) - 1]!;
    const months = new Set([rates[start]!.from, last.to].map((day) => format.month(monthOf(day))));
    return `${[...months].join(' – ')}: ${names[start]}`;
  });
  return advanceMessages[format.language].prices.byMonths(parts.join('; '));
}

/** Typed rates with a year start on its 1 January. Without one they hold throughout. */
function OwnYear({ offer, outlook: { year } }: { offer: Offer; outlook: AdvanceOutlook }): ReactNode {
  const t = useMessages(advanceMessages).prices;
  const change = useChangeOffer();
  const years = [...new Set([...newYearsOf(year).map(yearOf), ...(offer.year ? [offer.year] : [])])].sort();
  if (years.length < 2) return null;
  return (
    <div className="print:hidden">
      <SelectField
        name="ownYear"
        label={t.ownYear}
        value={String(offer.year ?? '')}
        onChange={(ownYear) => change(offer.id, { ownYear })}
        options={[
          { value: '', label: t.throughout },
          ...years.map((it) => ({ value: String(it), label: t.fromYear(it) })),
        ]}
      />
    </div>
  );
}

export function Prices({ outlook, current }: { outlook: AdvanceOutlook; current?: Offer }): ReactNode {
  const t = useMessages(advanceMessages).prices;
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

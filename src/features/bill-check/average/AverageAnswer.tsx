import type { ReactNode } from 'react';
import { yearOf } from '../../../engine/basics/calendar.ts';
import { type AveragePrice, mayBeAided } from '../../../engine/invoice/averagePrice.ts';
import type { PrintedMeter } from '../../../engine/invoice/printed/printed.ts';
import { yearlyKwhOf } from '../../../engine/invoice/printed/yearlyKwh.ts';
import type { Format } from '../../../i18n/format.ts';
import { useFormat, useMessages } from '../../../i18n/language.ts';
import { decimalOf } from '../../../input/invoice/transcript.ts';
import { useParameters } from '../../../state/form/LinkForm.tsx';
import { NamedFigure } from '../../../ui/Facts.tsx';
import { CarryOver } from '../carry/CarryOver.tsx';
import { averageMessages } from '../messages/average.ts';

const DECIMALS = 4;

function likenessText({ likeness, scenario: { customer } }: AveragePrice, format: Format): string {
  const t = averageMessages[format.language];
  return t.like[likeness](t.aided[customer], t.unaided[customer]);
}

export const spokenAverage = (average: AveragePrice, format: Format): string =>
  `${averageMessages[format.language].title}: ${format.energyRate(average.grossPerKwh, DECIMALS)}. ${likenessText(average, format)}`;

interface Props {
  average: AveragePrice;
  /** The invoice's lines were checked beside it, and showed these meters. */
  checked?: { meters: PrintedMeter[] };
}

export function AverageAnswer({ average, checked }: Props): ReactNode {
  const t = useMessages(averageMessages);
  const format = useFormat();
  const { printedYearKwh } = useParameters('printedYearKwh');
  const { period, scenario, grossPerKwh, fee, energy, year, likeness } = average;
  const remarks = [
    `${format.period(period)}, ${format.quantity(average.kwh, 'kWh')}, ${format.money(average.gross)}.`,
    average.againstEstimate && t.estimate,
    yearOf(period.from) < yearOf(period.to) && t.twoYears,
    !checked && t.unchecked,
  ];
  return (
    <>
      <p>
        <span className="block text-sm text-muted">{t.title}</span>{' '}
        <NamedFigure
          as="strong"
          name="average-price"
          value={grossPerKwh.toFixed(DECIMALS)}
          className="block text-3xl tracking-tight wrap-anywhere"
        >
          {format.energyRate(grossPerKwh, DECIMALS)}
        </NamedFigure>
      </p>
      <h2 data-price-like={likeness}>{likenessText(average, format)}</h2>
      <p className="text-sm text-muted">{remarks.filter(Boolean).join(' ')}</p>
      <CarryOver
        key={`${energy} ${average.kwh}`}
        billed={{ period, scenario, meters: checked?.meters ?? [] }}
        rates={{ fee, energy, year, isAverage: true }}
        yearly={yearlyKwhOf(average, decimalOf(printedYearKwh))}
        unaided={!mayBeAided(average)}
        likeAided={likeness === 'aided' || likeness === 'below'}
      />
    </>
  );
}

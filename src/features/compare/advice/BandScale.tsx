import type { ReactNode } from 'react';
import { Decimal } from '../../../engine/basics/money.ts';
import { matchingBand, standardBands } from '../../../engine/consumption/bands.ts';
import { kwhToM3 } from '../../../engine/consumption/m3ToKwh.ts';
import type { Scenario } from '../../../engine/consumption/scenario.ts';
import { useFormat, useMessages } from '../../../i18n/language.ts';
import { conversionOf } from '../../../state/form/fieldTexts.ts';
import { useLink } from '../../../state/form/LinkForm.tsx';
import { compareMessages } from '../messages/screen.ts';

export default function BandScale({ scenario }: { scenario: Scenario }): ReactNode {
  const t = useMessages(compareMessages).band;
  const format = useFormat();
  const conversion = conversionOf(useLink().link);
  const { yearlyKwh, customer } = scenario;
  const bands = standardBands(customer);
  const band = matchingBand(bands, yearlyKwh);
  if (!band) return null;

  const index = bands.indexOf(band);
  const [from, to] = [new Decimal(bands[index - 1]?.upToKwh ?? 0), new Decimal(band.upToKwh!)];
  const range = (low: Decimal, high: Decimal, unit: string): string =>
    index === 0 ? t.upTo(format.quantity(high, unit)) : t.between(format.number(low), format.quantity(high, unit));
  const width = 100 / bands.length;
  const position = `${width * (index + yearlyKwh.minus(from).div(to.minus(from)).toNumber())}%`;
  return (
    <div className="space-y-2">
      <svg
        aria-hidden
        width="100%"
        height={38}
        className="overflow-visible text-[length:min(0.75rem,16px)] font-semibold"
      >
        {bands.map(({ tariff }, at) => (
          <g key={tariff}>
            <rect
              x={`${width * at}%`}
              y={10}
              width={`${width - 0.6}%`}
              height={28}
              rx={6}
              className={at === index ? 'fill-accent' : 'fill-sunken'}
            />
            <text
              x={`${width * (at + 0.48)}%`}
              y={29}
              textAnchor="middle"
              className={at === index ? 'fill-surface' : 'fill-muted'}
            >
              {tariff}
            </text>
          </g>
        ))}
        <svg x={position} className="overflow-visible">
          <path d="M-6 0H6L0 9Z" className="fill-ink" />
        </svg>
      </svg>
      <p className="text-sm text-muted">
        {band.tariff}: {range(from, to, 'kWh')} ({t.about}{' '}
        {range(kwhToM3(from, conversion), kwhToM3(to, conversion), 'm³')}).
      </p>
    </div>
  );
}

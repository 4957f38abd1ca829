import type { ReactNode } from 'react';
import { useLink } from '../../../state/form/LinkForm.tsx';
import { conversionOf } from '../../../state/form/fieldTexts.ts';
import { matchingBand, standardBands } from '../../../engine/consumption/bands.ts';
import { Decimal } from '../../../engine/basics/money.ts';
import type { Scenario } from '../../../engine/consumption/scenario.ts';
import { kwhToM3 } from '../../../engine/consumption/m3ToKwh.ts';
import { useFormat, useMessages } from '../../../i18n/language.ts';
import { compareMessages } from '../messages/screen.ts';

export function BandScale({ scenario }: { scenario: Scenario }): ReactNode {
  const t = useMessages(compareMessages).band;
  const format = useFormat();
  const conversion = conversionOf(useLink().link);
  const { yearlyKwh, customer, tariff: agreedGroup } = scenario;
  const bands = standardBands(customer);
  const band = matchingBand(bands, yearlyKwh);
  if (!band) return null;

  const index = bands.indexOf(band);
  const [from, to] = [new Decimal(bands[index - 1]?.upToKwh ?? 0), new Decimal(band.upToKwh!)];
  const range = (low: Decimal, high: Decimal, unit: string): string =>
    index === 0 ? t.upTo(format.quantity(high, unit)) : t.between(format.number(low), format.quantity(high, unit));
  const left = format.quantity(to.minus(yearlyKwh), 'kWh');
  const next = bands[index + 1];
  const agreed = agreedGroup && agreedGroup !== index + 1 ? bands[agreedGroup - 1] : undefined;
  const width = 100 / bands.length;
  const position = `${width * (index + yearlyKwh.minus(from).div(to.minus(from)).toNumber())}%`;
  return (
    <div className="space-y-2 max-md:order-first">
      <p className="flex items-baseline gap-2 font-medium">
        {agreed ? t.matchingTitle : t.title}{' '}
        <strong data-figure="tariff" data-value={band.tariff} className="text-3xl text-accent">
          {band.tariff}
        </strong>
      </p>
      <svg aria-hidden width="100%" height={38} className="overflow-visible text-xs font-semibold">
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
              y={28}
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
        {range(kwhToM3(from, conversion), kwhToM3(to, conversion), 'm³')}).{' '}
        {next ? t.toNext(left, next.tariff) : t.toIndividual(left)} {agreed && t.agreed(agreed.tariff)}
      </p>
    </div>
  );
}

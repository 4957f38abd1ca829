import type { ReactNode } from 'react';
import { matchingBand, standardBands } from '../../../engine/consumption/bands.ts';
import type { Scenario } from '../../../engine/consumption/scenario.ts';
import { useFormat, useMessages } from '../../../i18n/language.ts';
import { NamedFigure } from '../../../ui/Facts.tsx';
import { verdictMessages } from '../messages/verdict.ts';

export function YourTariff({ scenario: { yearlyKwh, customer, tariff: group } }: { scenario: Scenario }): ReactNode {
  const t = useMessages(verdictMessages);
  const format = useFormat();
  const bands = standardBands(customer);
  const band = matchingBand(bands, yearlyKwh);
  if (!band) return null;

  const next = bands[bands.indexOf(band) + 1];
  const agreed = group && bands[group - 1] !== band ? bands[group - 1] : undefined;
  const left = format.quantity(yearlyKwh.negated().plus(band.upToKwh!), 'kWh');
  return (
    <div className="flex items-center gap-3 border-b border-line pb-2 compact:border-0 compact:pb-0">
      <p className="text-sm">
        <span className="block font-medium compact:inline">{agreed ? t.matchingTariff : t.tariff}</span>{' '}
        <span className="text-xs text-muted">
          {next ? t.toNext(left, next.tariff) : t.toIndividual(left)} {agreed && t.agreed(agreed.tariff)}
        </span>
      </p>
      <NamedFigure
        name="tariff"
        value={band.tariff}
        as="strong"
        className="order-first text-4xl text-accent compact:text-2xl compact:leading-none"
      >
        {band.tariff}
      </NamedFigure>
    </div>
  );
}

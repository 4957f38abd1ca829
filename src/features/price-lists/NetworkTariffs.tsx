import type { ReactNode } from 'react';
import { yearOf } from '../../engine/basics/calendar.ts';
import { useFormat, useMessages } from '../../i18n/language.ts';
import { terms } from '../../i18n/messages/terms.ts';
import { useCatalogue } from '../../state/useCatalogue.ts';
import { Fold } from '../../ui/Fold.tsx';
import { ScheduleTables } from './list/ScheduleTables.tsx';
import { SourceLine } from './list/SourceLine.tsx';
import { priceListMessages } from './messages/screen.ts';

/** Every network tariff that we hold, the newest first. `year` is the one in which the comparison starts. */
export function NetworkTariffs({ year }: { year: number }): ReactNode {
  const t = useMessages(priceListMessages);
  const names = useMessages(terms);
  const format = useFormat();
  const tariffs = [...(useCatalogue().network?.tariffs ?? [])].sort((a, b) => b.validFrom.localeCompare(a.validFrom));
  if (!tariffs[0]) return null;
  const newestYear = yearOf(tariffs[0].validFrom);
  return (
    <Fold printed title={t.network} className="card">
      <p className="max-w-2xl">
        {t.networkIntro} {newestYear < year && t.networkOfOtherYear(year, newestYear)}
      </p>
      <div>
        {tariffs.map(({ name, validFrom, source, schedules }, index) => (
          <Fold
            key={validFrom}
            printed
            title={`${format.text(name)}, ${names.inForceFrom(format.day(validFrom))}`}
            openWhen={index === 0}
          >
            <SourceLine source={source} />
            <ScheduleTables {...{ schedules, validFrom }} title={t.networkTotal} />
          </Fold>
        ))}
      </div>
    </Fold>
  );
}

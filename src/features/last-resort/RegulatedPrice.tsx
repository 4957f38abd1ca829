import type { ReactNode } from 'react';
import { yearOf } from '../../engine/basics/calendar.ts';
import { totalOf } from '../../engine/prices/range.ts';
import { useMessages } from '../../i18n/language.ts';
import { terms } from '../../i18n/messages/terms.ts';
import { NamedFigure } from '../../ui/Facts.tsx';
import { Note } from '../../ui/Note.tsx';
import { lastResortMessages } from './messages/screen.ts';
import type { Outlook } from './useOutlook.ts';

/** Tells a small business that it can have a regulated price, and about what that costs. */
export function RegulatedPrice({ outlook: { supply, yardstick, shown } }: { outlook: Outlook }): ReactNode {
  const t = useMessages(lastResortMessages).regulated;
  const names = useMessages(terms);
  const unprotected = !supply.scenario.protected;
  return (
    <div data-advice="regulated-price-on-request">
      <Note>
        <strong>{t.can}</strong> {unprotected && t.condition} {supply.scenario.today <= supply.period.to && t.when}{' '}
        {yardstick && (
          <>
            {t.households(yearOf(yardstick.year.list.validFrom))}{' '}
            <NamedFigure
              name="yardstick"
              value={yardstick.bill[shown]}
              span={totalOf(yardstick, shown)}
              className="font-semibold"
            />{' '}
            {names[shown]}. {t.onlyYardstick}
          </>
        )}
      </Note>
    </div>
  );
}

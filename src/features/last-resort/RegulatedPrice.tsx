import type { ReactNode } from 'react';
import { totalOf } from '../../engine/prices/range.ts';
import { useMessages } from '../../i18n/language.ts';
import { terms } from '../../i18n/messages/terms.ts';
import { NamedFigure } from '../../ui/Facts.tsx';
import { Note } from '../../ui/Note.tsx';
import { lastResortMessages } from './messages/screen.ts';
import type { Outlook } from './useOutlook.ts';

/** What a small business hears first. */
export function RegulatedPrice({ outlook: { supply, yardstick, shown } }: { outlook: Outlook }): ReactNode {
  const t = useMessages(lastResortMessages).regulated;
  const names = useMessages(terms);
  const unprotected = !supply.scenario.protected;
  return (
    <div data-advice="regulated-price-on-request">
      <Note>
        <strong>{t.can}</strong> {unprotected && t.condition} {t.when}{' '}
        {yardstick ? (
          <>
            {t.households}{' '}
            <NamedFigure
              name="yardstick"
              value={yardstick.bill[shown]}
              span={totalOf(yardstick, shown)}
              className="font-semibold whitespace-nowrap"
            />{' '}
            {names[shown]}. {t.onlyYardstick}
          </>
        ) : (
          unprotected && t.noYardstick
        )}
      </Note>
    </div>
  );
}

import { type ReactNode, use } from 'react';
import { useMessages } from '../../i18n/language.ts';
import { Note } from '../../ui/Note.tsx';
import { shellMessages } from '../messages.ts';
import { useOnline } from '../pwa/useOnline.ts';
import { PricesStatusContext } from './PricesProvider.tsx';

/** Says when the totals are not from the site's latest prices. Offline, the status bar says it. */
export function PricesNotice(): ReactNode {
  const t = useMessages(shellMessages).prices;
  const { source, update } = use(PricesStatusContext);
  const online = useOnline();

  if (update) {
    return (
      <div data-warning="new-prices">
        <Note tone="warning" role="alert">
          {t.changed}{' '}
          <button
            type="button"
            className="button mt-1"
            onClick={({ currentTarget }) => {
              // The button goes away with its notice.
              currentTarget.closest('main')?.focus({ preventScroll: true });
              update();
            }}
          >
            {t.recalculate}
          </button>
        </Note>
      </div>
    );
  }
  if (source === 'site' || !online) return null;
  return (
    <div data-warning="prices-unchecked">
      <Note tone="warning" role="status">
        {t.unchecked[source]}
      </Note>
    </div>
  );
}

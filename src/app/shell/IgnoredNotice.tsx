import { type ReactNode, use, useState } from 'react';
import { useMessages } from '../../i18n/language.ts';
import { terms } from '../../i18n/messages/terms.ts';
import { useParameters } from '../../state/form/LinkForm.tsx';
import { idsOf } from '../../state/link/parameters.ts';
import { useCatalogue } from '../../state/useCatalogue.ts';
import { useOwnOffers } from '../../state/useOwnOffers.ts';
import { Note } from '../../ui/Note.tsx';
import { shellMessages } from '../messages.ts';
import { PricesStatusContext } from '../prices/PricesProvider.tsx';

const MAX_QUOTED_LENGTH = 80;

/** Names the link's pairs that were not understood, and the ids in `show` that are no offer's. */
export function IgnoredNotice({ pairs }: { pairs: string[] }): ReactNode {
  const t = useMessages(shellMessages);
  const { close } = useMessages(terms);
  const [dismissed, setDismissed] = useState(false);
  const known = ['own', ...useCatalogue().lists.map(({ offer }) => offer), ...useOwnOffers().map(({ id }) => id)];
  const unknown = idsOf(useParameters('show').show).filter((id) => !known.includes(id));
  // Unless the site's own prices are in use, an offer that we lack may yet be among them.
  const { source, update } = use(PricesStatusContext);
  const sure = source === 'site' && !update;
  const ignored = sure && unknown.length > 0 ? [...pairs, `show=${unknown.join()}`.slice(0, MAX_QUOTED_LENGTH)] : pairs;
  if (dismissed || ignored.length === 0) return null;
  return (
    <Note tone="warning" role="alert">
      {t.ignored(ignored.join(', '))}{' '}
      <button type="button" className="link" onClick={() => setDismissed(true)}>
        {close}
      </button>
    </Note>
  );
}

import type { ReactNode } from 'react';
import { useMessages } from '../../i18n/language.ts';
import { terms } from '../../i18n/messages/terms.ts';
import { CopyButton } from '../../ui/CopyButton.tsx';
import { useLink } from '../form/LinkForm.tsx';
import type { Link } from '../link/parameters.ts';
import { toQuery } from '../link/query.ts';

interface Props {
  /** Makes the link that is copied from the visitor's own. */
  shared?: (link: Link) => Link;
  children?: ReactNode;
}

/** Copy the link, print, and a screen's own downloads. */
export function ShareBar({ shared = (own) => own, children }: Props): ReactNode {
  const t = useMessages(terms);
  const { link } = useLink();
  return (
    <div className="flex flex-wrap gap-2 print:hidden">
      <CopyButton
        label={t.copyLink}
        getText={() => new URL(toQuery({ ...shared(link), embed: undefined, events: undefined }), location.href).href}
      />
      {children}
      <button type="button" className="button" onClick={() => print()}>
        {t.print}
      </button>
    </div>
  );
}

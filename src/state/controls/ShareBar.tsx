import type { ReactNode } from 'react';
import { useMessages } from '../../i18n/language.ts';
import { terms } from '../../i18n/messages/terms.ts';
import { CopyButton } from '../../ui/CopyButton.tsx';
import { useLink } from '../form/LinkForm.tsx';
import { toQuery } from '../link/query.ts';

/** Copy the link, print, and a screen's own downloads. */
export function ShareBar({ children }: { children?: ReactNode }): ReactNode {
  const t = useMessages(terms);
  const { link } = useLink();
  return (
    <div className="flex flex-wrap gap-2 print:hidden">
      <CopyButton
        label={t.copyLink}
        getText={() => new URL(toQuery({ ...link, embed: undefined, events: undefined }), location.href).href}
      />
      {children}
      <button type="button" className="button" onClick={() => print()}>
        {t.print}
      </button>
    </div>
  );
}

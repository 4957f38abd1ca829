import type { ReactNode } from 'react';
import type { Source } from '../../../engine/basics/catalogue.ts';
import { useFormat, useMessages } from '../../../i18n/language.ts';
import { terms } from '../../../i18n/messages/terms.ts';

export function SourceLine({ source: { title, url } }: { source: Source }): ReactNode {
  const text = useFormat().text(title);
  return (
    <p className="text-sm text-muted">
      {useMessages(terms).source}:{' '}
      {url ? (
        <a href={url} target="_blank" rel="noreferrer" className="link">
          {text}
        </a>
      ) : (
        text
      )}
    </p>
  );
}

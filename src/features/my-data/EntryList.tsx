import type { ReactNode } from 'react';
import { useFormat, useMessages } from '../../i18n/language.ts';
import { type Entries, isReadable, originOf } from '../../state/saved/backup.ts';
import { myDataMessages } from './messages/screen.ts';

interface Props {
  label: string;
  entries: Entries;
  /** What stands at the end of a readable entry's line. */
  extra: (entry: { name: string; text: string; title: string; aside: boolean }) => ReactNode;
}

export function EntryList({ label, entries, extra }: Props): ReactNode {
  const t = useMessages(myDataMessages);
  const format = useFormat();
  const titles = new Map(Object.entries(t.stores));
  return (
    <ul aria-label={label} className="divide-y divide-line">
      {Object.entries(entries).map(([name, text]) => {
        const { store, aside } = originOf(name);
        const title = titles.get(store) ?? store;
        const readable = isReadable(name, text);
        return (
          <li key={name} className="flex flex-wrap items-center gap-2 py-2">
            <span className="min-w-0 grow wrap-anywhere">
              {title} <span className="text-sm text-muted">{format.quantity(Math.ceil(text.length / 1000), 'kB')}</span>
            </span>
            {aside && <span className="badge">{t.aside}</span>}
            {readable ? (
              extra({ name, text, title, aside })
            ) : (
              <span className="badge text-warning">{t.unreadable}</span>
            )}
          </li>
        );
      })}
    </ul>
  );
}

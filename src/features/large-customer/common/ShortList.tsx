import type { ReactNode } from 'react';
import { useMessages } from '../../../i18n/language.ts';
import { largeMessages } from '../messages/screen.ts';

const MOST_SHOWN = 8;

/** The first few items under a title, and how many more there are. Nothing without items. */
export function ShortList({ title, items }: { title: string; items: readonly string[] }): ReactNode {
  const t = useMessages(largeMessages);
  if (items.length === 0) return null;
  return (
    <div>
      <p className="font-medium">{title}</p>
      <ul className="mt-1 list-disc pl-5 text-sm">
        {items.slice(0, MOST_SHOWN).map((item, index) => (
          <li key={index}>{item}</li>
        ))}
        {items.length > MOST_SHOWN && <li>{t.more(items.length - MOST_SHOWN)}</li>}
      </ul>
    </div>
  );
}

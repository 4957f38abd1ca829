import type { ReactNode } from 'react';
import { useMessages } from '../../i18n/language.ts';
import { methodMessages } from '../../i18n/messages/method.ts';
import { shellMessages } from '../../i18n/messages/shell.ts';

function Entries({ entries }: { entries: [title: string, text: string][] }): ReactNode {
  return (
    <dl className="card space-y-4">
      {entries.map(([title, text]) => (
        <div key={title}>
          <dt className="font-semibold">{title}</dt>
          <dd>{text}</dd>
        </div>
      ))}
    </dl>
  );
}

export default function MethodScreen(): ReactNode {
  const t = useMessages(methodMessages);
  return (
    <div className="max-w-3xl space-y-4">
      <h1>{useMessages(shellMessages).views.method}</h1>
      <Entries entries={t.steps} />
      <h2>{t.glossaryTitle}</h2>
      <Entries entries={t.glossary} />
    </div>
  );
}

import type { ReactNode } from 'react';
import { useMessages } from '../../i18n/language.ts';
import { methodMessages } from './messages/screen.ts';
import { shellMessages } from '../../i18n/messages/site.ts';
import { Definitions } from '../../ui/Definitions.tsx';

export default function MethodScreen(): ReactNode {
  const t = useMessages(methodMessages);
  return (
    <div className="max-w-3xl space-y-4">
      <h1>{useMessages(shellMessages).views.method}</h1>
      <Definitions entries={t.steps} />
      <h2>{t.glossaryTitle}</h2>
      <Definitions entries={t.glossary} />
    </div>
  );
}

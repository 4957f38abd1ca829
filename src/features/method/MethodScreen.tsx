import type { ReactNode } from 'react';
import { useMessages } from '../../i18n/language.ts';
import { siteMessages } from '../../i18n/messages/site.ts';
import { Definitions } from '../../ui/Definitions.tsx';
import { methodMessages } from './messages/screen.ts';

export default function MethodScreen(): ReactNode {
  const t = useMessages(methodMessages);
  return (
    <div className="max-w-3xl space-y-4">
      <h1>{useMessages(siteMessages).views.method}</h1>
      <Definitions entries={t.steps} />
      <h2>{t.glossaryTitle}</h2>
      <Definitions entries={t.glossary} />
    </div>
  );
}

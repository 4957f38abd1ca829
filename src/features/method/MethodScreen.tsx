import type { ReactNode } from 'react';
import { useMessages } from '../../i18n/language.ts';
import { siteMessages } from '../../i18n/messages/site.ts';
import { useToday } from '../../state/today.ts';
import { useCatalogue } from '../../state/useCatalogue.ts';
import { Definitions } from '../../ui/Definitions.tsx';
import { heldIn } from './held.ts';
import { glossaryMessages } from './messages/glossary.ts';
import { stepMessages } from './messages/steps.ts';

export default function MethodScreen(): ReactNode {
  const stepsOf = useMessages(stepMessages);
  const glossary = useMessages(glossaryMessages);
  const steps = stepsOf(heldIn(useCatalogue(), useToday())).map(([title, ...sentences]): [string, string] => [
    title,
    sentences.filter(Boolean).join(' '),
  ]);
  return (
    <div className="max-w-3xl space-y-4">
      <h1>{useMessages(siteMessages).views.method}</h1>
      <Definitions entries={steps.filter(([, text]) => text)} />
      <h2>{glossary.title}</h2>
      <Definitions entries={glossary.entries} />
    </div>
  );
}

import type { ReactNode } from 'react';
import { useMessages } from '../../i18n/language.ts';
import { ResultLoading } from '../../ui/ResultLoading.tsx';
import { lastResortMessages } from './messages/screen.ts';
import { Situation } from './Situation.tsx';

/** The screen until the app and the prices have come. */
export function LastResortLoading(): ReactNode {
  const t = useMessages(lastResortMessages);
  return (
    <>
      <div className="space-y-1">
        <h1>{t.title}</h1>
        <p>{t.intro}</p>
      </div>
      <div className="grid items-start gap-4 md:grid-cols-2">
        <ResultLoading className="min-h-128 md:min-h-0" />
        <Situation />
      </div>
    </>
  );
}

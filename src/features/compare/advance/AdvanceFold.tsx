import { type ReactNode, Suspense, useState } from 'react';
import { useMessages } from '../../../i18n/language.ts';
import { terms } from '../../../i18n/messages/terms.ts';
import { useLinkPart } from '../../../state/form/LinkForm.tsx';
import { savedAdvance } from '../../../state/saved/savedAdvance.ts';
import { useStore } from '../../../state/saved/store.ts';
import { lazyPart } from '../../../ui/lazyPart.tsx';
import { LazyFold } from '../form/LazyFold.tsx';
import type { Result } from '../result/result.ts';
import { advanceTitle } from './messages/title.ts';

const Advances = lazyPart(() => import('./Advances.tsx'));

function useIsInLink(): boolean {
  return useLinkPart(({ link, texts }) => link.open === 'advance' || texts.advanceAmount !== '');
}

/** Whether the visitor came for this answer. It is settled as the screen opens, so no key moves the fold. */
export function useAdvanceLeads(): boolean {
  return useState(useIsInLink())[0];
}

interface Props {
  result: Result | undefined;
  /** It stands at the top of the screen, in a card of its own. */
  leads?: boolean;
}

export function AdvanceFold({ result, leads }: Props): ReactNode {
  const { title } = useMessages(advanceTitle);
  const { loading } = useMessages(terms);
  const inLink = useIsInLink();
  const saved = useStore(savedAdvance).data.fields.advanceAmount !== undefined;
  return (
    <LazyFold transient title={title} className={leads ? 'card border-accent' : ''} openWhen={inLink || saved}>
      <Suspense fallback={<p className={`text-muted ${leads ? 'min-h-svh' : ''}`}>{loading}</p>}>
        <Advances result={result} />
      </Suspense>
    </LazyFold>
  );
}

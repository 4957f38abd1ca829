import { startTransition } from 'react';
import { createRoot } from 'react-dom/client';
import { firstPrices } from '../../catalogue/published.ts';
import type { FieldTexts } from '../../state/form/fieldTexts.ts';
import { parseQuery, whenReadable } from '../../state/link/query.ts';
import { startingLink } from '../../state/saved/savedAdvance.ts';
import { readDraft, takeOverDrafts } from '../../ui/drafts.ts';
import { App } from '../App.tsx';
import { FORM_DRAFT } from '../shell/FormKeeper.tsx';
import { SCREENS } from '../shell/screens.ts';

/** Waits for all that the first result needs. The loading state stays until then, so no total is ever taken back. */
async function start(): Promise<void> {
  takeOverDrafts();
  const typed = readDraft<FieldTexts>(FORM_DRAFT);
  const { view = 'compare', town } = startingLink(parseQuery(location.search).link);
  const [prices] = await Promise.all([
    firstPrices(),
    // A screen that fails to load says so itself.
    view !== 'compare' && SCREENS[view].load().catch(() => {}),
    new Promise<void>((resolve) => whenReadable(typed?.town || town, resolve)),
  ]);
  // Only now can a town's code be checked.
  const { link, ignored } = parseQuery(location.search);
  const root = createRoot(document.getElementById('root')!);
  // A transition renders in short slices, so typing goes on meanwhile.
  startTransition(() => root.render(<App link={startingLink(link)} ignored={ignored} prices={prices} typed={typed} />));
}

if (document.readyState === 'loading') addEventListener('DOMContentLoaded', () => void start());
else void start();

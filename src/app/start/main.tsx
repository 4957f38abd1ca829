import { startTransition } from 'react';
import { createRoot, hydrateRoot } from 'react-dom/client';
import type { FieldTexts } from '../../state/form/fieldTexts.ts';
import { parseQuery, whenReadable } from '../../state/link/query.ts';
import { dayInBratislava } from '../../state/today.ts';
import { readDraft, takeOverDrafts } from '../../ui/drafts.ts';
import { App } from '../App.tsx';
import { loadScreen } from '../shell/screens.ts';
import { FORM_DRAFT } from '../shell/FormKeeper.tsx';
import { takeOver, whenReleased } from './takeOver.ts';

/** Each render is a transition: it runs in short slices, and the HTML stays usable meanwhile. */
async function start(): Promise<void> {
  const page = document.getElementById('app')!;
  const today = dayInBratislava();
  if (page.dataset.static === 'result') {
    startTransition(() => void hydrateRoot(page, <App search="" today={today} onStart={() => takeOver(page, page)} />));
    return;
  }

  takeOverDrafts();
  const typed = readDraft<FieldTexts>(FORM_DRAFT);
  const { view = 'compare', town } = parseQuery(location.search).link;
  // A screen that fails to load says so itself.
  if (view !== 'compare') await loadScreen[view]().catch(() => {});
  const live = Object.assign(document.createElement('div'), { id: 'app' });
  const onStart = (): void => whenReleased(page, () => takeOver(page, live));
  const app = <App search={location.search} {...{ today, typed, onStart }} />;
  whenReadable(typed?.town || town, () => startTransition(() => createRoot(live).render(app)));
}

if (document.readyState === 'loading') addEventListener('DOMContentLoaded', () => void start());
else void start();

import { startTransition } from 'react';
import { flushSync } from 'react-dom';
import { createRoot, hydrateRoot } from 'react-dom/client';
import { readDraft, takeOverDrafts } from '../../ui/drafts.ts';
import { App } from '../App.tsx';
import type { Texts } from '../../state/form/fieldTexts.ts';
import { FORM_DRAFT } from '../shell/Shell.tsx';
import { dayInBratislava } from '../../state/today.ts';

const page = document.getElementById('app')!;
const builtOn = page.dataset.static;
const { dataset } = document.documentElement;
takeOverDrafts();
const typed = readDraft<Texts>(FORM_DRAFT);

if (builtOn && !dataset.waiting && !typed) {
  // As a transition it runs in short slices, and the page stays usable meanwhile.
  startTransition(() => void hydrateRoot(page, <App search="" today={builtOn} />));
} else {
  delete page.dataset.static;
  flushSync(() => createRoot(page).render(<App search={location.search} today={dayInBratislava()} typed={typed} />));
  delete dataset.waiting;
}

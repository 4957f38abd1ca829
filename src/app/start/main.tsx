import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { readDraft, takeOverDrafts } from '../../ui/drafts.ts';
import { App } from '../App.tsx';
import type { Texts } from '../form/texts.ts';
import { FORM_DRAFT } from '../shell/Shell.tsx';
import { earlyTexts, notePlace } from './earlyInput.ts';

const container = document.getElementById('app')!;
takeOverDrafts();
const typed = { ...readDraft<Texts>(FORM_DRAFT), ...(location.search ? {} : earlyTexts(container)) };
const restorePlace = notePlace(container);
// Rendered anew, not hydrated: the HTML was made on another day, with no link and no saved offers.
flushSync(() => createRoot(container).render(<App search={location.search} typed={typed} />));
delete container.dataset.static;
delete document.documentElement.dataset.waiting;
restorePlace();

import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { App } from './App.tsx';

const root = createRoot(document.getElementById('app')!);
flushSync(() => root.render(<App search={location.search} />));

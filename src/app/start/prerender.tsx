import { renderToString } from 'react-dom/server';
import { App } from '../App.tsx';
import { dayInBratislava } from '../../state/today.ts';

/** The form and the default result, for index.html. */
export function prerender(): { html: string; today: string } {
  const today = dayInBratislava();
  return { html: renderToString(<App search="" today={today} />), today };
}

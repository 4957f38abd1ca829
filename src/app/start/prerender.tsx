import { renderToString } from 'react-dom/server';
import { addDays, type Day } from '../../engine/basics/calendar.ts';
import { parseQuery } from '../../state/link/query.ts';
import { dayInBratislava } from '../../state/today.ts';
import { App } from '../App.tsx';
import { loadScreen } from '../shell/screens.ts';
import { loadEnglish } from './english.ts';
import { blankOut } from './frame/blankOut.ts';
import { frameMessages } from './frame/messages.ts';

/** The ways in that have a frame. A link gets the last whose parameters it has. Like ones side by side gzip best. */
const FRAMES = [
  '',
  'customer=business',
  'layout=compact',
  'lang=en',
  'lang=en&layout=compact',
  'view=last-resort',
  'lang=en&view=last-resort',
];
/** How many days around the build are tried. On any other, the bare page gets its frame. */
const DAYS = { before: 7, after: 120 };

interface Prerendered {
  /** The default comparison. */
  html: string;
  /** The instants between which it is what the app would show. */
  from: string;
  until: string;
  /** Each frame as a block of text, so that the browser parses only the one that it shows. */
  frames: string;
}

const render = (search: string, today: Day): string => renderToString(<App search={search} today={today} />);

async function prerender(): Promise<Prerendered> {
  const today = dayInBratislava();
  const html = render('', today);
  function lastSameDay(step: number, most: number): Day {
    let days = 0;
    while (days < most && render('', addDays(today, (days + 1) * step)) === html) days++;
    return addDays(today, days * step);
  }

  let frames = '';
  await loadEnglish();
  for (const search of FRAMES) {
    const { view = 'compare', lang = 'sk' } = parseQuery(search).link;
    if (view !== 'compare') await loadScreen[view]();
    const frame = blankOut(render(search, today), frameMessages[lang].status);
    frames += `<script type="text/html" data-for="${search.replaceAll('&', '&amp;')}">${frame}</script>`;
  }
  // Both lie inside their day in Bratislava, in summer and in winter.
  return {
    html,
    frames,
    from: `${lastSameDay(-1, DAYS.before)}T00:00:00.000Z`,
    until: `${lastSameDay(1, DAYS.after)}T22:00:00.000Z`,
  };
}

// At once, because the build can import nothing more after this module has run.
export const page = await prerender();

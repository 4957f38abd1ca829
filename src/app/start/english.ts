import { loadOnce } from '../../ui/loadOnce.ts';

/** The English side of the messages that come with the page. The build sets it apart: see scripts/vite/english.ts. */
export const loadEnglish = loadOnce(() => import('virtual:english'));

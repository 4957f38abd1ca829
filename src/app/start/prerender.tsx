import { renderToString } from 'react-dom/server';
import { App } from '../App.tsx';

/** The form and the default result, for index.html. */
export function prerender(): string {
  return renderToString(<App search="" />);
}

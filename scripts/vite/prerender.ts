import { type Plugin, runnerImport } from 'vite';
import { catalogue } from './catalogue.ts';

/** Puts the form and the default result into index.html, so that they paint before the app has loaded. */
export function prerender(): Plugin {
  return {
    name: 'plynomer:prerender',
    apply: 'build',
    async transformIndexHtml(html) {
      const { module } = await runnerImport<{ prerender: () => { html: string; today: string } }>(
        './src/app/start/prerender.tsx',
        {
          plugins: [catalogue()],
          oxc: { jsx: { development: false } },
        },
      );
      const page = module.prerender();
      return html
        .replace('<div id="app">', () => `<div id="app" data-static="${page.today}">${page.html}`)
        .replace(
          /<script type="module"[^>]* src="([^"]+)">/,
          `<script src="./boot.js" data-entry="$1" data-year="${page.today.slice(0, 4)}">`,
        );
    },
  };
}

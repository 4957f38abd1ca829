import { type Plugin, runnerImport } from 'vite';
import { catalogue } from './catalogue.ts';

/** Puts the form and the default result into index.html, so that they paint before any script has loaded. */
export function prerender(): Plugin {
  return {
    name: 'plynomer:prerender',
    apply: 'build',
    async transformIndexHtml(html) {
      const { module } = await runnerImport<{ prerender: () => string }>('./src/app/start/prerender.tsx', {
        plugins: [catalogue()],
        oxc: { jsx: { development: false } },
      });
      return {
        html: html.replace('<div id="app">', (opening) => opening + module.prerender()),
        tags: [{ tag: 'script', attrs: { src: './boot.js' }, injectTo: 'head' }],
      };
    },
  };
}

import { type Plugin, type Rolldown, runnerImport } from 'vite';
import { VIEWS } from '../../src/state/link/parameters.ts';
import { catalogue } from './catalogue.ts';

type Prerender = typeof import('../../src/app/start/prerender.tsx');

/** What a visit may need before its result, by the name that `boot.js` asks for, and the module that it starts from. */
const NEEDS: Record<string, RegExp> = {
  ...Object.fromEntries(VIEWS.map((view) => [view, new RegExp(`/features/${view}/\\w+Screen\\.tsx$`)])),
  publication: /\/sitePrices\.ts$/,
  town: /\/townTable\.ts$/,
  lists: /\/importedLists\.ts$/,
};

/** The files of each need, but for the entry, which every visit fetches. */
function chunksOf(bundle: Rolldown.OutputBundle): Record<string, string[]> {
  const chunks = Object.values(bundle).filter((file) => file.type === 'chunk');
  const filesFrom = (module: RegExp): string[] => {
    const found = new Set(chunks.filter(({ moduleIds }) => moduleIds.some((id) => module.test(id))));
    for (const { imports } of found) for (const chunk of chunks) if (imports.includes(chunk.fileName)) found.add(chunk);
    return [...found].filter(({ isEntry }) => !isEntry).map(({ fileName }) => fileName);
  };
  return Object.fromEntries(Object.entries(NEEDS).map(([name, module]) => [name, filesFrom(module)]));
}

/** Puts into index.html what needs no app: its description, an introduction and the loading states. */
export function prerender(): Plugin {
  return {
    name: 'plynomer:prerender',
    apply: 'build',
    async transformIndexHtml(html, { bundle }) {
      const { module } = await runnerImport<Prerender>('./src/app/start/prerender.tsx', {
        plugins: [catalogue()],
        oxc: { jsx: { development: false } },
      });
      // Every browser may fetch the app at once, but only `boot.js` knows whether this one can run it.
      const fetchEntry = '<link rel="modulepreload" href="$1">';
      const data = `data-entry="$1" data-chunks='${JSON.stringify(chunksOf(bundle!))}'`;
      return html
        .replaceAll('{description}', () => module.description)
        .replace('<!--introduction-->', () => module.introductionHtml)
        .replace('<!--loading-->', () => module.loadingHtml)
        .replace(/<script type="module"[^>]* src="([^"]+)">/, `${fetchEntry}<script src="./boot.js" ${data}>`);
    },
  };
}

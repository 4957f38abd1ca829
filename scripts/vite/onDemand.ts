import type { Plugin, Rolldown } from 'vite';
import { ON_DEMAND } from '../../src/app/pwa/onDemand.ts';

const LARGE_LIBRARY = /\/node_modules\/(unpdf|core-js|@e965\/xlsx|@xmldom\/xmldom|recharts)\//;

function nameOf({ moduleIds }: Rolldown.PreRenderedChunk): string {
  const later = moduleIds.some((id) => LARGE_LIBRARY.test(id));
  return `${later ? ON_DEMAND.folder : 'assets/'}[name]-[hash].js`;
}

const output: Rolldown.OutputOptions = { chunkFileNames: nameOf, entryFileNames: nameOf };

/** Sets the large libraries apart, in a folder that a first visit does not precache, and lists its files. */
export function onDemand(): Plugin {
  return {
    name: 'plynomer:on-demand',
    apply: 'build',
    enforce: 'post',
    config: () => ({ build: { rolldownOptions: { output } }, worker: { rolldownOptions: { output } } }),
    generateBundle(_, bundle) {
      const files = Object.keys(bundle).filter((file) => file.startsWith(ON_DEMAND.folder) && file.endsWith('.js'));
      this.emitFile({ type: 'asset', fileName: ON_DEMAND.list, source: JSON.stringify(files) });
    },
  };
}

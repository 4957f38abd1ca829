import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import type { Plugin } from 'vite';
import { readCatalogueFolder } from '../../src/catalogue/folder.ts';
import { CATALOGUE_FILE } from '../../src/catalogue/published.ts';

const MODULE = 'virtual:catalogue';

/** Serves `tariffs/` as one validated module, so that a faulty list fails the build, and publishes it as a file. */
export function catalogue(): Plugin {
  let folder = '';
  let json = '';
  return {
    name: 'plynomer:catalogue',
    configResolved: ({ root }) => void (folder = join(root, 'tariffs')),
    resolveId: (id) => (id === MODULE ? `\0${MODULE}` : undefined),
    load(id) {
      if (id !== `\0${MODULE}`) return undefined;
      for (const file of readdirSync(folder)) this.addWatchFile(join(folder, file));
      json = JSON.stringify(readCatalogueFolder(folder));
      return `export default JSON.parse(${JSON.stringify(json)});`;
    },
    generateBundle() {
      if (!this.environment.config.build.ssr) this.emitFile({ type: 'asset', fileName: CATALOGUE_FILE, source: json });
    },
  };
}

import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import type { Plugin } from 'vite';
import { readCatalogueFolder } from '../../src/catalogue/folder.ts';

const MODULE = 'virtual:catalogue';

/** Serves `tariffs/` as one validated module, so that a faulty list fails the build. */
export function catalogue(): Plugin {
  let folder = '';
  return {
    name: 'plynomer:catalogue',
    configResolved: ({ root }) => void (folder = join(root, 'tariffs')),
    resolveId: (id) => (id === MODULE ? `\0${MODULE}` : undefined),
    load(id) {
      if (id !== `\0${MODULE}`) return undefined;
      for (const file of readdirSync(folder)) this.addWatchFile(join(folder, file));
      return `export default JSON.parse(${JSON.stringify(JSON.stringify(readCatalogueFolder(folder)))});`;
    },
  };
}

import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import type { Plugin } from 'vite';
import project from '../../package.json' with { type: 'json' };
import { readCatalogueFolder } from '../../src/catalogue/folder.ts';
import { CATALOGUE_FILE, nothingPublished } from '../../src/catalogue/publication/publication.ts';

const MODULE = 'virtual:catalogue';

/**
 * Serves `tariffs/` as one validated module, so that a faulty list fails the build. Beside the app it puts the file of
 * a site that publishes nothing of its own. The release's version is built in with its data.
 */
export function catalogue(): Plugin {
  let folder = '';
  let publishedAt = '';
  const siteFile = (): string => JSON.stringify(nothingPublished(publishedAt));
  return {
    name: 'plynomer:catalogue',
    config: () => ({ define: { PLYNOMER_VERSION: JSON.stringify(project.version) } }),
    configResolved: ({ root }) => void (folder = join(root, 'tariffs')),
    resolveId: (id) => (id === MODULE ? `\0${MODULE}` : undefined),
    load(id) {
      if (id !== `\0${MODULE}`) return undefined;
      for (const file of readdirSync(folder)) this.addWatchFile(join(folder, file));
      const bundled = readCatalogueFolder(folder);
      publishedAt = bundled.publishedAt;
      return `export default JSON.parse(${JSON.stringify(JSON.stringify(bundled))});`;
    },
    configureServer({ middlewares }) {
      middlewares.use(`/${CATALOGUE_FILE}`, (_, response) => response.end(siteFile()));
    },
    generateBundle() {
      if (!this.environment.config.build.ssr)
        this.emitFile({ type: 'asset', fileName: CATALOGUE_FILE, source: siteFile() });
    },
  };
}

import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import type { Plugin } from 'vite';
import { VitePWA } from 'vite-plugin-pwa';
import { ON_DEMAND } from '../../src/app/pwa/onDemand.ts';

/**
 * Some hosts answer for a missing file with their start page. Such a reply is never kept as a script, and one that an
 * earlier release kept is not used. The worker gets these functions as text, so they refer to nothing outside them.
 */
const ONLY_SCRIPTS = {
  cacheWillUpdate: async ({ response }: { response: Response }) =>
    response.ok && /script/.test(response.headers.get('Content-Type') ?? '') ? response : null,
  cachedResponseWillBeUsed: async ({ cachedResponse }: { cachedResponse?: Response }) =>
    /script/.test(cachedResponse?.headers.get('Content-Type') ?? '') ? cachedResponse : null,
};

const digestOf = (file: string): string => `sha256-${createHash('sha256').update(readFileSync(file)).digest('base64')}`;

export function pwa(): Plugin[] {
  let built = '';
  const noteFolder: Plugin = {
    name: 'plynomer:built-folder',
    configResolved: ({ root, build }) => void (built = resolve(root, build.outDir)),
  };
  const plugins = VitePWA({
    // src/app/pwa registers the worker, and decides when a new release takes over.
    injectRegister: false,
    includeManifestIcons: false,
    manifest: {
      name: 'Plynomer – porovnanie cien plynu',
      short_name: 'Plynomer',
      description: 'Tarifa a ceny plynu pre domácnosti a malé firmy, mesiac po mesiaci.',
      lang: 'sk',
      theme_color: '#0a5f8c',
      background_color: '#f5f6f4',
      icons: [
        { src: 'icon-192.png', sizes: '192x192', type: 'image/png' },
        { src: 'icon-512.png', sizes: '512x512', type: 'image/png' },
        { src: 'icon-maskable.png', sizes: '512x512', type: 'image/png', purpose: 'maskable' },
      ],
    },
    workbox: {
      // Not the JSON files that a site owner replaces, nor the pictures that only installing and sharing need.
      globPatterns: ['**/*.{html,js,css,svg}', ON_DEMAND.list],
      globIgnores: [`${ON_DEMAND.folder}**`],
      // With a digest, a wrong reply during a deploy fails the installation, which is tried again later.
      manifestTransforms: [
        (entries) => ({
          manifest: entries.map((entry) =>
            entry.url.startsWith('assets/') ? { ...entry, integrity: digestOf(resolve(built, entry.url)) } : entry,
          ),
        }),
      ],
      // Any link is the one page. There is no fallback, which would swallow the host's other pages.
      ignoreURLParametersMatching: [/./],
      navigateFallback: null,
      // Workbox would take the files of a site in a subfolder for outdated ones of this site.
      cleanupOutdatedCaches: false,
      clientsClaim: true,
      inlineWorkboxRuntime: true,
      runtimeCaching: [
        { urlPattern: /\/site\.json$/, handler: 'NetworkFirst', options: { cacheName: 'plynomer-site' } },
        {
          urlPattern: new RegExp(`/${ON_DEMAND.folder}`),
          handler: 'CacheFirst',
          options: { cacheName: ON_DEMAND.cache, matchOptions: { ignoreVary: true }, plugins: [ONLY_SCRIPTS] },
        },
      ],
    },
  });
  return [noteFolder, ...plugins];
}

import type { Plugin } from 'vite';
import { VitePWA } from 'vite-plugin-pwa';
import { ON_DEMAND } from '../../src/app/pwa/onDemand.ts';

export function pwa(): Plugin[] {
  return VitePWA({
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
      // Any link is the one page. There is no fallback, which would swallow the host's other pages.
      ignoreURLParametersMatching: [/./],
      navigateFallback: null,
      clientsClaim: true,
      inlineWorkboxRuntime: true,
      runtimeCaching: [
        { urlPattern: /\/site\.json$/, handler: 'NetworkFirst', options: { cacheName: 'plynomer-site' } },
        {
          urlPattern: new RegExp(`/${ON_DEMAND.folder}`),
          handler: 'CacheFirst',
          options: { cacheName: ON_DEMAND.cache, matchOptions: { ignoreVary: true } },
        },
      ],
    },
  });
}

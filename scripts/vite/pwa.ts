import type { Plugin } from 'vite';
import { VitePWA } from 'vite-plugin-pwa';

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
      // Not the JSON files: a site owner replaces those without a new release.
      globPatterns: ['**/*.{html,js,css,svg,png}'],
      maximumFileSizeToCacheInBytes: 4_000_000,
      // Any link is the one page. There is no fallback, which would swallow the host's other pages.
      ignoreURLParametersMatching: [/./],
      navigateFallback: null,
      clientsClaim: true,
      inlineWorkboxRuntime: true,
      runtimeCaching: [
        { urlPattern: /\/site\.json$/, handler: 'NetworkFirst', options: { cacheName: 'plynomer-site' } },
      ],
    },
  });
}

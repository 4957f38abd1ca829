import tailwindcss from '@tailwindcss/vite';
import react from '@vitejs/plugin-react';
import { defineConfig } from 'vitest/config';
import { catalogue } from './scripts/vite/catalogue.ts';
import { classicScripts } from './scripts/vite/classicScripts.ts';
import { notices } from './scripts/vite/notices.ts';
import { onDemand } from './scripts/vite/onDemand.ts';
import { prerender } from './scripts/vite/prerender.ts';
import { pwa } from './scripts/vite/pwa.ts';

const licences = notices();

export default defineConfig({
  // Relative addresses let the site work from any sub-path.
  base: './',
  plugins: [react(), tailwindcss(), catalogue(), prerender(), classicScripts(), onDemand(), licences.inSite, pwa()],
  // For scripts and styles alike. See docs/browsers.md.
  build: {
    target: ['safari15.4', 'ios15.4', 'chrome109', 'edge109', 'firefox115'],
    modulePreload: { polyfill: false },
  },
  worker: { format: 'es', plugins: licences.inWorkers },
  test: { include: ['{src,scripts}/**/*.test.{ts,tsx}'], testTimeout: 60_000, maxWorkers: '100%' },
});

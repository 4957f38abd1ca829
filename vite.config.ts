import tailwindcss from '@tailwindcss/vite';
import react from '@vitejs/plugin-react';
import { defineConfig } from 'vitest/config';
import { catalogue } from './scripts/vite/catalogue.ts';
import { classicScripts } from './scripts/vite/classicScripts.ts';
import { prerender } from './scripts/vite/prerender.ts';
import { pwa } from './scripts/vite/pwa.ts';

export default defineConfig({
  // Relative addresses let the site work from any sub-path.
  base: './',
  plugins: [react(), tailwindcss(), catalogue(), prerender(), classicScripts(), pwa()],
  worker: { format: 'es' },
  test: { include: ['src/**/*.test.{ts,tsx}'], testTimeout: 60_000 },
});

import { defineConfig } from '@playwright/test';
import { findChromium } from './scripts/browser.js';

export default defineConfig({
  testDir: 'e2e',
  fullyParallel: true,
  workers: 2,
  forbidOnly: Boolean(process.env.CI),
  reporter: 'dot',
  timeout: 90_000,
  expect: { timeout: 15_000 },
  // Packing may rebuild dist/, so it does not run beside the browser tests.
  projects: [
    { name: 'browser', testIgnore: ['package.spec.ts', 'tour/**'] },
    { name: 'tour', testMatch: 'tour/*.spec.ts', timeout: 300_000, expect: { timeout: 30_000 } },
    { name: 'package', testMatch: 'package.spec.ts' },
  ],
  use: {
    locale: 'sk-SK',
    timezoneId: 'Europe/Bratislava',
    // The tests of offline use switch them on.
    serviceWorkers: 'block',
    launchOptions: { executablePath: findChromium(), args: ['--disable-quic', '--font-render-hinting=none'] },
  },
});

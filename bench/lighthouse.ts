import { once } from 'node:events';
import { type AddressInfo, createServer } from 'node:net';
import { setTimeout } from 'node:timers/promises';
import type { Browser } from '@playwright/test';
import lighthouse, { type Result } from 'lighthouse';

/** A browser that is still starting competes with the page for the processor. */
const BROWSER_START_MS = 3000;

async function freePort(): Promise<number> {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return port;
}

/** Lighthouse's default mobile run, in a browser started for this address. It clears cache and storage each time. */
export async function measureLighthouse(
  launch: (args: string[]) => Promise<Browser>,
  url: string,
  runs: number,
): Promise<Result[]> {
  const results: Result[] = [];
  const port = await freePort();
  const browser = await launch([`--remote-debugging-port=${port}`]);
  await setTimeout(BROWSER_START_MS);
  try {
    while (results.length < runs) {
      // The other categories do not vary, and take longer than performance.
      const onlyCategories = results.length > 0 ? ['performance'] : undefined;
      const run = await lighthouse(url, { port, logLevel: 'error', onlyCategories, disableFullPageScreenshot: true });
      if (!run || run.lhr.runtimeError) throw new Error(`Lighthouse failed: ${run?.lhr.runtimeError?.message}`);
      results.push(run.lhr);
    }
  } finally {
    await browser.close();
  }
  return results;
}

import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import sirv from 'sirv';
import { quoted } from './arguments.ts';
import { cacheControlOf, SECURITY_HEADERS } from './headers.ts';

const LOOPBACK = '127.0.0.1';

export async function serve(site: string, port = '4173'): Promise<string> {
  if (!/^\d+$/.test(port) || Number(port) > 65_535)
    throw new Error(`--port takes a number from 0 to 65535, not "${port}".`);
  if (!existsSync(join(site, 'index.html')))
    throw new Error(`${site} holds no site. Write one with: plynomer export ${quoted(site)}`);
  const files = sirv(site, {
    // Files are then looked up on each request, so a replaced catalogue.json is served at once.
    dev: true,
    etag: true,
    setHeaders(response, path) {
      const headers = { ...SECURITY_HEADERS, 'Cache-Control': cacheControlOf(path) };
      for (const [name, value] of Object.entries(headers)) response.setHeader(name, value);
    },
  });
  const server = createServer(files).listen(Number(port), LOOPBACK);
  try {
    await once(server, 'listening');
  } catch (cause) {
    throw new Error(
      `Cannot listen on port ${port} (${(cause as NodeJS.ErrnoException).code}). Choose another with --port.`,
      { cause },
    );
  }
  return `Plynomer is at http://${LOOPBACK}:${(server.address() as AddressInfo).port}/ (Ctrl+C stops it)`;
}

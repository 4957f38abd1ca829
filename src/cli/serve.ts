import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import sirv from 'sirv';

const LOOPBACK = '127.0.0.1';

export async function serve(site: string, port = '4173'): Promise<string> {
  if (!/^\d+$/.test(port) || Number(port) > 65_535)
    throw new Error(`--port takes a number from 0 to 65535, not "${port}".`);
  // `dev` looks files up on each request, so a replaced catalogue.json is served at once.
  const server = createServer(sirv(site, { dev: true, etag: true })).listen(Number(port), LOOPBACK);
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

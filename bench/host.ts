import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { extname, join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { cacheControlOf } from '../src/cli/headers.ts';

const TYPES: Record<string, string> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript',
  '.css': 'text/css',
  '.svg': 'image/svg+xml',
  '.png': 'image/png',
};

/**
 * Serves a build gzipped over HTTP/1.1, with the cache headers of docs/hosting.md, until the process ends, and gives its
 * address. `replaced` has texts by file name.
 */
export async function startHost(folder: string, replaced: Record<string, string> = {}): Promise<string> {
  const gzipped = new Map<string, Buffer>();
  for (const [name, text] of Object.entries(replaced)) gzipped.set(join(folder, name), gzipSync(text));
  const server = createServer((request, response) => {
    const { pathname } = new URL(request.url!, 'http://127.0.0.1');
    const file = join(folder, pathname === '/' ? 'index.html' : pathname);
    if (!existsSync(file)) return response.writeHead(404).end();
    if (!gzipped.has(file)) gzipped.set(file, gzipSync(readFileSync(file)));
    const headers = {
      'Content-Type': TYPES[extname(file)] ?? 'application/json',
      'Content-Encoding': 'gzip',
      'Cache-Control': cacheControlOf(pathname),
    };
    return response.writeHead(200, headers).end(gzipped.get(file));
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  server.unref();
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}/`;
}

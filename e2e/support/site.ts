import { once } from 'node:events';
import { createServer } from 'node:http';
import sirv from 'sirv';
import { SECURITY_HEADERS } from '../../src/cli/headers.ts';

const SUB_PATH = '/tools/gas/';

export async function listen(handler) {
  const server = createServer(handler).listen(0, '127.0.0.1');
  await once(server, 'listening');
  const close = () => server.close().closeAllConnections();
  return { origin: `http://127.0.0.1:${server.address().port}`, close };
}

/** What a host that is set up for single-page apps answers for any file that it lacks. */
export const startPage = (_, response) =>
  response.writeHead(200, { 'Content-Type': 'text/html' }).end('<!doctype html><title>Start</title>');

/**
 * Serves a build from a sub-path. Set `folder` to release another one, `replies[file]` to answer for one file, or
 * `onNoMatch` to answer for those that are missing.
 */
export async function serveSite(folder = 'dist') {
  const site = { folder, replies: {}, onNoMatch: undefined };
  const server = await listen((request, response) => {
    if (!request.url.startsWith(SUB_PATH)) return response.writeHead(404).end();
    request.url = request.url.slice(SUB_PATH.length - 1);
    response.setHeaders(new Map(Object.entries(SECURITY_HEADERS)));
    const reply = site.replies[request.url.slice(1).split('?')[0]];
    return (reply ?? sirv(site.folder, { dev: true, onNoMatch: site.onNoMatch }))(request, response);
  });
  return Object.assign(site, server, { url: server.origin + SUB_PATH });
}

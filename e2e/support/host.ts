import { listen } from './site.ts';

/** Opens a supplier's page on another origin, under a strict policy. */
export async function openHost(page, site, body, headers = {}) {
  const host = await listen((_, response) => {
    const policy = `default-src 'self'; script-src ${site.origin}; frame-src ${site.origin} 'self'`;
    response.writeHead(200, {
      'Content-Type': 'text/html; charset=utf-8',
      'Content-Security-Policy': policy,
      ...headers,
    });
    response.end(`<!doctype html><html lang="sk"><title>Host</title><body>${body}`);
  });
  page.once('close', host.close);
  await page.goto(host.origin);
}

export const tag = (site, attributes = '') => `<script src="${site.url}embed.js" ${attributes}></script>`;

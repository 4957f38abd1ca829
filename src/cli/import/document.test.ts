import { once } from 'node:events';
import { createServer } from 'node:http';
import { gzipSync } from 'node:zlib';
import { expect, it, onTestFinished, vi } from 'vitest';
import { MAX_BYTES } from '../../input/files/table.ts';
import { importList } from './importList.ts';

const TABLE = 'Tarifa;€/mes.;€/kWh\nD1;4,00;0,0850\nD2;7,30;0,0660\n';
const ANSWERS = ['--valid-from', '2027-01-01', '--vat', 'net', '--component', 'bundled'];

async function serving(handler) {
  const server = createServer(handler).listen(0, '127.0.0.1');
  await once(server, 'listening');
  onTestFinished(() => server.close().closeAllConnections());
  return { server, url: `http://127.0.0.1:${server.address().port}/lists/plynko.txt` };
}

async function imported(text, ...flags) {
  const { url } = await serving((_, response) => response.end(text));
  return { url, list: JSON.parse((await importList([url, ...ANSWERS, ...flags])).stdout) };
}

it("records the address as the source, under the document's own title", async () => {
  const { url, list } = await imported(`Plynko, s. r. o.\nCenník plynu pre domácnosti\n${TABLE}`);
  expect(list.source).toEqual({ title: 'Cenník plynu pre domácnosti', url });
  expect(list.offer).toBe('plynko');
  expect(list.schedules[0].tables[0].rates.D2).toEqual({ fee: '7.30', energy: '0.0660' });
});

it.each([
  [`Strana 1\nPlynko: ceny plynu pre domácnosti\n${TABLE}`, 'Plynko: ceny plynu pre domácnosti'],
  [TABLE, { sk: 'Cenník dodávateľa', en: 'The supplier’s price list' }],
  [
    'Tarifa cena €/mes. cena €/kWh\nD1 4,00 0,0850\nD2 7,30 0,0660',
    expect.objectContaining({ sk: 'Cenník dodávateľa' }),
  ],
])("never takes the file's name or the columns' headings for the title of %j", async (text, title) => {
  expect((await imported(text)).list.source.title).toEqual(title);
});

it("lets the owner's flags name the source", async () => {
  const { list } = await imported(TABLE, '--source', 'Leták', '--source-url', 'https://example.org/');
  expect(list.source).toEqual({ title: 'Leták', url: 'https://example.org/' });
});

it('follows a redirect, and records the address that was given', async () => {
  const { url } = await serving((request, response) =>
    request.url === '/moved' ? response.end(TABLE) : response.writeHead(302, { Location: '/moved' }).end(),
  );
  expect(JSON.parse((await importList([url, ...ANSWERS])).stdout).source.url).toBe(url);
});

const TOO_MUCH = Buffer.alloc(MAX_BYTES + 1, 'a');

it.each([
  ['a missing page', (response) => response.writeHead(404).end(TABLE), /HTTP 404/],
  ['a stated size', (response) => response.writeHead(200, { 'Content-Length': MAX_BYTES + 1 }).write('a'), / MB/],
  ['an unstated size', (response) => response.write(TOO_MUCH), / MB/],
  [
    'a packed size',
    (response) => response.writeHead(200, { 'Content-Encoding': 'gzip' }).end(gzipSync(TOO_MUCH)),
    / MB/,
  ],
  ['a broken connection', (response) => response.destroy(), /could not be fetched \(\w+\)/],
])('names the cause for %s', async (_, answer, cause) => {
  const { url } = await serving((_, response) => answer(response));
  await expect(importList([url])).rejects.toThrow(cause);
});

it('gives up on a download after 30 seconds', async () => {
  const { server, url } = await serving((_, response) => response.write('Cenník'));
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
  onTestFinished(() => vi.useRealTimers());
  const refused = expect(importList([url])).rejects.toThrow('within 30 seconds');
  await once(server, 'request');
  await vi.advanceTimersByTimeAsync(30_000);
  await refused;
});

it('publishes no password as part of a source', async () => {
  const { url } = await serving((_, response) => response.end(TABLE));
  await expect(importList([url.replace('//', '//me:secret@')])).rejects.toThrow('no password');
});

import { existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, it, onTestFinished, vi } from 'vitest';
import { bundledCatalogue } from '../catalogue/bundled.ts';
import { exportSite } from './export.ts';

// Node 20 on Windows gives a copy's filter paths that start with \\?\.
vi.mock('node:fs', async (original) => {
  const fs = await original();
  const cpSync = (from, to, { filter = () => true, ...options }) =>
    fs.cpSync(from, to, { ...options, filter: (...paths) => filter(...paths.map((path) => `\\\\?\\${path}`)) });
  return { ...fs, cpSync };
});

function folderWith(files) {
  const folder = mkdtempSync(join(tmpdir(), 'plynomer-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  for (const [name, content] of Object.entries(files)) writeFileSync(join(folder, name), content);
  return folder;
}

const site = () =>
  folderWith({
    'embed.js': '',
    'index.html': '<meta property="og:image" content="./preview.jpg" />',
    'catalogue.json': '{"format":3,"publishedAt":"2027-02-01T00:00:00.000Z"}',
    'site.json': '{"format":1,"operator":"","contact":""}',
  });
const OWNER = { format: 1, operator: 'Príklad', contact: '' };

it.each(['utf8', 'utf16le'])("keeps the owner's details, saved as %s with a byte-order mark", (encoding) => {
  const folder = folderWith({ 'site.json': Buffer.from(`\ufeff${JSON.stringify(OWNER)}`, encoding) });
  exportSite(site(), folder, {});
  expect(JSON.parse(readFileSync(join(folder, 'site.json'), 'utf8'))).toEqual(OWNER);
});

it.each([
  ['site.json', '{"format":1,"operator":"Príklad",}', /^site\.json: /],
  ['site.json', '{"format":1,"operator":"Príklad"}', /^site\.json: contact /],
  ['catalogue.json', '{"format":5}', /^catalogue\.json: format: /],
])('writes nothing over a %s that holds %s', (name, content, message) => {
  const folder = folderWith({ [name]: content });
  expect(() => exportSite(site(), folder, {})).toThrow(message);
  expect([readdirSync(folder), readFileSync(join(folder, name), 'utf8')]).toEqual([[name], content]);
});

const read = (folder, name) => readFileSync(join(folder, name), 'utf8');

it("keeps the owner's lists, however the system spells a path", () => {
  const lists = [{ ...bundledCatalogue.lists[0], validFrom: '2027-01-01' }];
  const own = JSON.stringify({ ...bundledCatalogue, lists });
  const folder = folderWith({ 'catalogue.json': own });
  expect(exportSite(site(), folder, {})).toContain('Kept its catalogue.json');
  expect(read(folder, 'catalogue.json')).toBe(own);
  expect(readdirSync(folder).sort()).toEqual(['_headers', 'catalogue.json', 'embed.js', 'index.html', 'site.json']);
});

it.each(['8b537f7/catalogue-taxes.json', '8b537f7/catalogue-only.json', '3bd7c72-catalogues/own.json'])(
  'keeps %s byte for byte',
  (file) => {
    const folder = folderWith({ 'catalogue.json': read('e2e/released', file) });
    exportSite(site(), folder, {});
    expect(read(folder, 'catalogue.json')).toBe(read('e2e/released', file));
  },
);

it("shrinks a file that held only an earlier release's data, and keeps its time", () => {
  const whole = JSON.parse(read('e2e/released', '8b537f7/catalogue-taxes.json'));
  whole.taxes.vat.pop();
  const folder = folderWith({ 'catalogue.json': JSON.stringify(whole) });
  expect(exportSite(site(), folder, {})).not.toContain('Kept');
  expect(JSON.parse(read(folder, 'catalogue.json'))).toEqual({ format: 3, publishedAt: whole.publishedAt });
});

it('forgets whether the financier is a supplier when another is named', () => {
  const folder = folderWith({});
  const said = (details) =>
    exportSite(site(), folder, details) && JSON.parse(read(folder, 'site.json')).financedBySupplier;
  expect([{ financedBy: 'A', financedBySupplier: false }, {}, { financedBy: 'B' }].map(said)).toEqual([
    false,
    false,
    undefined,
  ]);
});

it.each([
  ['https://example.org', 'https://example.org/preview.jpg'],
  ['https://example.org/gas', 'https://example.org/gas/preview.jpg'],
  ['https://example.org/gas/index.html?kwh=1', 'https://example.org/gas/preview.jpg'],
  ['https://example.org/a"&$1/', 'https://example.org/a%22&amp;$1/preview.jpg'],
])('gives the picture of a site at %s its address, in later exports too', (url, picture) => {
  const folder = join(folderWith({}), 'new', 'www');
  exportSite(site(), folder, { url, financedBy: 'Príklad' });
  exportSite(site(), folder, {});
  expect(read(folder, 'index.html')).toBe(`<meta property="og:image" content="${picture}" />`);
  expect(JSON.parse(read(folder, 'site.json')).financedBy).toBe('Príklad');
});

it.each(['example.org/gas', 'ftp://example.org/', 'https://'])('writes nothing for the address %s', (url) => {
  const folder = folderWith({});
  expect(() => exportSite(site(), folder, { url })).toThrow('--url takes');
  expect(readdirSync(folder)).toEqual([]);
});

it('links the page to its own address in both languages, once however often it is exported', () => {
  const [build, folder] = [site(), folderWith({})];
  writeFileSync(join(build, 'index.html'), '<head></head>');
  exportSite(build, folder, { url: 'https://example.org/gas' });
  exportSite(build, folder, {});
  expect(read(folder, 'index.html').split('\n')).toEqual([
    '<head><link rel="canonical" href="https://example.org/gas/" />',
    '<link rel="alternate" hreflang="sk" href="https://example.org/gas/" />',
    '<link rel="alternate" hreflang="en" href="https://example.org/gas/?lang=en" />',
    '<meta property="og:url" content="https://example.org/gas/" />',
    '</head>',
  ]);
  expect(read(folder, 'sitemap.xml')).toContain('<loc>https://example.org/gas/?view=method&amp;lang=en</loc>');
  expect(read(folder, 'sitemap.xml')).not.toContain('my-data');
  expect(existsSync(join(folder, 'robots.txt'))).toBe(false);
});

it('names the sitemap in robots.txt at the root of a host, and writes neither without an address', () => {
  const folder = folderWith({});
  exportSite(site(), folder, {});
  expect(readdirSync(folder).filter((name) => /sitemap|robots/.test(name))).toEqual([]);
  exportSite(site(), folder, { url: 'https://example.org' });
  expect(read(folder, 'robots.txt')).toContain('\nSitemap: https://example.org/sitemap.xml\n');
});

it('lets hosts cache only the hashed files, and leaves headers that the owner has taken over', () => {
  const [build, folder] = [site(), folderWith({})];
  mkdirSync(join(build, 'assets'));
  exportSite(build, folder, {});
  const headers = read(folder, '_headers');
  expect(headers).toContain("/*\n  Content-Security-Policy: default-src 'self';");
  expect(headers).toContain('/assets/*\n  Cache-Control: public, max-age=31536000, immutable\n');
  expect(headers).toContain('/catalogue.json\n  Cache-Control: no-cache\n');
  writeFileSync(join(folder, '_headers'), '/*\n  X-Own: 1\n');
  exportSite(build, folder, {});
  expect(read(folder, '_headers')).toBe('/*\n  X-Own: 1\n');
});

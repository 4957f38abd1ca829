import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, it, onTestFinished } from 'vitest';
import { exportSite } from './export.ts';

function folderWith(files) {
  const folder = mkdtempSync(join(tmpdir(), 'plynomer-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  for (const [name, content] of Object.entries(files)) writeFileSync(join(folder, name), content);
  return folder;
}

const site = () => folderWith({ 'embed.js': '', 'site.json': '{"format":1,"operator":"","contact":""}' });
const OWNER = { format: 1, operator: 'Príklad', contact: '' };

it.each(['utf8', 'utf16le'])("keeps the owner's details, saved as %s with a byte-order mark", (encoding) => {
  const folder = folderWith({ 'site.json': Buffer.from(`\ufeff${JSON.stringify(OWNER)}`, encoding) });
  exportSite(site(), folder, {});
  expect(JSON.parse(readFileSync(join(folder, 'site.json'), 'utf8'))).toEqual(OWNER);
});

it.each([
  ['site.json', '{"format":1,"operator":"Príklad",}', /^site\.json: /],
  ['site.json', '{"format":1,"operator":"Príklad"}', /^site\.json: contact /],
  ['catalogue.json', '{"format":2}', /^catalogue\.json: format /],
])('writes nothing over a %s that holds %s', (name, content, message) => {
  const folder = folderWith({ [name]: content });
  expect(() => exportSite(site(), folder, {})).toThrow(message);
  expect([readdirSync(folder), readFileSync(join(folder, name), 'utf8')]).toEqual([[name], content]);
});

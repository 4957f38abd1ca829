import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { expect, it, onTestFinished } from 'vitest';
import { importList } from '../src/cli/import/importList.ts';

const PAGES = ['README.md', 'CONTRIBUTING.md', ...readdirSync('docs').map((file) => `docs/${file}`)].filter((file) =>
  file.endsWith('.md'),
);

const proseOf = (page) => readFileSync(page, 'utf8').replace(/^```.*?^```/gms, '');

/** A heading's anchor is its words in lower case, without punctuation and joined by hyphens. */
const anchorsOf = (page) =>
  [...proseOf(page).matchAll(/^#+ (.*)/gm)].map(([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\p{L}\d _-]/gu, '')
      .replaceAll(' ', '-'),
  );

it.each(PAGES)('every relative link in %s leads somewhere', (page) => {
  const links = [...proseOf(page).matchAll(/\]\((?!\w+:)([^)]+)\)/g)].map(([, link]) => link);
  const broken = links.filter((link) => {
    const [path, anchor] = link.split('#');
    const target = path ? join(dirname(page), path) : page;
    return !existsSync(target) || (anchor && !anchorsOf(target).includes(anchor));
  });
  expect(broken).toEqual([]);
});

it('reads the price list of docs/readers.md as that page says', async () => {
  const [, text] = /## Price lists.*?```text\n(.*?)```/s.exec(readFileSync('docs/readers.md', 'utf8'));
  const folder = mkdtempSync(join(tmpdir(), 'docs-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const file = join(folder, 'list.txt');
  writeFileSync(file, text);
  expect((await importList([file])).stderr.match(/Answer with --\S+/g)).toEqual(['Answer with --component']);
  const { validFrom, schedules } = JSON.parse((await importList([file, '--component', 'bundled'])).stdout);
  expect([validFrom, schedules[0].tables[0].rates.D2]).toEqual(['2027-01-01', { fee: '7.10', energy: '0.0640' }]);
});

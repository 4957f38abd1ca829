/** `notices.txt`: the licences of all that the site and the package ship, and the sources of their data. */
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Plugin, Rolldown } from 'vite';
import { readCatalogueFolder } from '../../src/catalogue/folder.ts';
import type { Source } from '../../src/engine/basics/catalogue.ts';
import { en } from '../../src/i18n/format.ts';

const FILE = 'notices.txt';
const RULE = '='.repeat(80);

/** Shipped without being a module of a bundle: the base styles, Vite's loader of chunks, and the service worker. */
const BESIDES = ['tailwindcss', 'vite', 'workbox-core', 'workbox-precaching', 'workbox-routing', 'workbox-strategies'];

/** What a package holds of another project without saying so in its own licence file. */
const WITHIN: Record<string, string> = {
  unpdf:
    'It holds PDF.js, Copyright Mozilla Foundation, under the Apache License 2.0, whose text is under @e965/xlsx in this file.',
};

/** Data that has no `source` in tariffs/. */
const OTHER_SOURCES = [
  'Municipalities and their volume correction numbers: the annex to vyhláška 269/2012 Z. z., model-transcribed',
  'How much winters differ: Eurostat, heating degree days of Slovakia, 2015–2024',
];

const read = (...path: string[]): string => readFileSync(join(...path), 'utf8').trim();

/** The folders of the packages whose code is in a bundle. */
function packagesIn(bundle: Rolldown.OutputBundle): string[] {
  const modules = Object.values(bundle).flatMap((file) => (file.type === 'chunk' ? file.moduleIds : []));
  return modules.flatMap((id) => /^\0?(.*\/node_modules\/(@[^/]+\/)?[^/]+)/.exec(id.replaceAll('\\', '/'))?.[1] ?? []);
}

function headingOf(folder: string): string {
  const { name, version, license } = JSON.parse(read(folder, 'package.json')) as Record<string, string>;
  return `${name} ${version} (${license})`;
}

function noticeOf(folder: string): string {
  const heading = headingOf(folder);
  const files = readdirSync(folder).filter((file) => /^(licen[cs]e|notice|copying)/i.test(file));
  if (files.length === 0) throw new Error(`${heading} has no licence file, so it cannot be shipped.`);
  // Vite's file goes on with the licences of its build tools, which are not shipped.
  const texts = files.map((file) => read(folder, file).split('# Licenses of bundled dependencies')[0]!.trim());
  return [heading, ...texts, WITHIN[heading.split(' ')[0]!]].filter(Boolean).join('\n\n');
}

function dataCredits(): string {
  const sources = new Set<string>();
  JSON.stringify(readCatalogueFolder('tariffs'), (key, value: Source) => {
    if (key === 'source') sources.add([en.text(value.title), value.url].filter(Boolean).join(', '));
    return value;
  });
  return [
    'Data',
    [...sources, ...OTHER_SOURCES].map((source) => `- ${source}`).join('\n'),
    "A list that the site's owner adds names its source on the screen of price lists.",
  ].join('\n\n');
}

/** `inWorkers` goes among the workers' plugins, since each worker is a bundle of its own. */
export function notices(): { inWorkers: () => Plugin[]; inSite: Plugin } {
  const folders = new Set(BESIDES.map((name) => join('node_modules', name)));
  const note = (bundle: Rolldown.OutputBundle): void => packagesIn(bundle).forEach((folder) => folders.add(folder));
  return {
    inWorkers: () => [{ name: 'plynomer:worker-notices', generateBundle: (_, bundle) => note(bundle) }],
    inSite: {
      name: 'plynomer:notices',
      generateBundle(_, bundle) {
        note(bundle);
        const parts = [noticeOf('.'), dataCredits(), ...new Set([...folders].map(noticeOf).sort())];
        // The mark tells a browser the encoding where the host does not.
        this.emitFile({ type: 'asset', fileName: FILE, source: `\ufeff${parts.join(`\n\n${RULE}\n`)}\n` });
      },
    },
  };
}

/** The package ships the site's file, so its own bundle may hold no library that the file lacks. */
export function coveredByNotices(): Plugin {
  return {
    name: 'plynomer:covered-by-notices',
    generateBundle(_, bundle) {
      const text = read('dist', FILE);
      const missing = packagesIn(bundle).find((folder) => !text.includes(headingOf(folder)));
      if (missing) this.error(`${FILE} lacks ${headingOf(missing)}. Add it to BESIDES in scripts/vite/notices.ts.`);
    },
  };
}

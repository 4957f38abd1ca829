#!/usr/bin/env node
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { writeCatalogue } from './catalogue.ts';
import { exportSite } from './export.ts';
import { serve } from './serve.ts';

const HELP = `Plynomer, a gas price comparer for Slovakia

  plynomer [--port N]
      Serve the app on this computer only. The default port is 4173; 0 picks a free one.

  plynomer export DIR [--operator NAME] [--contact EMAIL_OR_URL]
      Write the static site into DIR, for any web host. The options say who runs it.

  plynomer catalogue DIR [--out FILE] [--only]
      Check the price lists in DIR and write them, with the bundled ones unless --only,
      to FILE (catalogue.json). Put that file beside the site's index.html to publish them.`;

/** This file is built into lib/, beside dist/. */
const SITE = fileURLToPath(new URL('../dist', import.meta.url));

const text = { type: 'string' } as const;

function folderOf(positionals: string[]): string {
  const [folder, ...more] = positionals;
  if (!folder || more.length > 0) throw new Error('Give exactly one folder. See plynomer --help.');
  return folder;
}

async function run(argv: string[]): Promise<string> {
  const [command, ...args] = argv;
  if (argv.some((arg) => ['--help', '-h'].includes(arg))) return HELP;
  if (command === 'export') {
    const { values, positionals } = parseArgs({
      args,
      allowPositionals: true,
      options: { operator: text, contact: text },
    });
    return exportSite(SITE, folderOf(positionals), values);
  }
  if (command === 'catalogue') {
    const { values, positionals } = parseArgs({
      args,
      allowPositionals: true,
      options: { out: text, only: { type: 'boolean' } },
    });
    return writeCatalogue(folderOf(positionals), values);
  }
  if (command && !command.startsWith('-')) throw new Error(`There is no command "${command}". See plynomer --help.`);
  return serve(SITE, parseArgs({ args: argv, options: { port: text } }).values.port);
}

try {
  console.log(await run(process.argv.slice(2)));
} catch (error) {
  console.error((error as Error).message);
  process.exitCode = 1;
}

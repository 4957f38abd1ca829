#!/usr/bin/env node
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { writeCatalogue } from './catalogue.ts';
import { exportSite } from './export.ts';
import { serve } from './serve.ts';

const HELP = `Plynomer, a gas price comparer for Slovakia

  plynomer [--port N]
      Serve the app on this computer only. The default port is 4173; 0 picks a free one.

  plynomer export DIR [--operator NAME] [--contact EMAIL_OR_URL] [--financed-by TEXT] [--url ADDRESS]
      Write the static site into DIR, for any web host. The options say who runs and finances it,
      and where it will be, which the picture of a shared link needs.

  plynomer import FILE [--valid-from DAY] [--vat net|gross] [--component bundled|trader|…]
                       [--customer household|business] [--offer ID] [--name NAME]
      Read a supplier's price list (text, CSV, workbook or PDF) and print it as JSON for
      plynomer catalogue, with a summary on stderr. Flags answer what the document leaves
      open; while anything is, no list is printed, its flag is named and the exit code is 3.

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

async function run(argv: string[]): Promise<string | undefined> {
  const [command, ...args] = argv;
  if (argv.some((arg) => ['--help', '-h'].includes(arg))) return HELP;
  if (command === 'export') {
    const { values, positionals } = parseArgs({
      args,
      allowPositionals: true,
      options: { operator: text, contact: text, 'financed-by': text, url: text },
    });
    const { 'financed-by': financedBy, ...details } = values;
    return exportSite(SITE, folderOf(positionals), financedBy === undefined ? details : { ...details, financedBy });
  }
  if (command === 'import') {
    const { status, stdout, stderr } = await (await import('./import/importList.ts')).importList(args);
    console.error(stderr);
    process.exitCode = status;
    return stdout.trimEnd() || undefined;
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
  const output = await run(process.argv.slice(2));
  if (output) console.log(output);
} catch (error) {
  console.error((error as Error).message);
  process.exitCode = 1;
}

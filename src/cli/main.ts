#!/usr/bin/env node
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import type { SiteOwner } from '../catalogue/siteOwner.ts';
import { folderOf, text, toggle } from './arguments.ts';
import { writeCatalogue } from './catalogue.ts';
import { exportSite } from './export.ts';
import { HELP } from './help.ts';
import { setAid } from './own/aid.ts';
import { setDaysOfRest } from './own/daysOfRest.ts';
import { setTax } from './own/tax.ts';
import { withdraw } from './own/withdraw.ts';
import { serve } from './serve.ts';
import { releaseFindings, status } from './status/status.ts';

/** This file is built into lib/, beside dist/. */
const BUILD = fileURLToPath(new URL('../dist', import.meta.url));

/** Takes the arguments after its name, and gives the lines to print. */
type Command = (args: string[]) => string[] | Promise<string[]>;

/** An earlier release would ignore the file that this one writes, and with it all that the site had published. */
function onThisRelease(command: Command): Command {
  return (args) => {
    const [other] = args.flatMap((arg) => releaseFindings(BUILD, arg.replace(/^--into=/, '')));
    if (other) throw new Error(`${other.problem} First run: plynomer ${other.remedies[0]}`);
    return command(args);
  };
}

const COMMANDS: Record<string, Command> = {
  async serve(args) {
    const { values, positionals } = parseArgs({ args, allowPositionals: true, options: { port: text } });
    return [await serve(positionals.length > 0 ? folderOf(positionals) : BUILD, values.port)];
  },
  export(args) {
    const { values, positionals } = parseArgs({
      args,
      allowPositionals: true,
      allowNegative: true,
      options: { operator: text, contact: text, 'financed-by': text, 'financed-by-supplier': toggle, url: text },
    });
    const { 'financed-by': financedBy, 'financed-by-supplier': financedBySupplier, ...named } = values;
    const details: Partial<SiteOwner> = {
      ...named,
      ...(financedBy !== undefined && { financedBy }),
      ...(financedBySupplier !== undefined && { financedBySupplier }),
    };
    return [exportSite(BUILD, folderOf(positionals), details)];
  },
  status(args) {
    const { exitCode, lines } = status(args, BUILD);
    process.exitCode = exitCode;
    return lines;
  },
  import: onThisRelease(async (args) => {
    const { importList } = await import('./import/importList.ts');
    const outcome = await importList(args);
    console.error(outcome.stderr);
    process.exitCode = outcome.status;
    return outcome.stdout ? [outcome.stdout.trimEnd()] : [];
  }),
  aid: onThisRelease(setAid),
  tax: onThisRelease(setTax),
  'days-of-rest': onThisRelease(setDaysOfRest),
  withdraw: onThisRelease(withdraw),
  catalogue: (args) => writeCatalogue(args, BUILD),
};

async function run(argv: string[]): Promise<string[]> {
  const [name = '', ...args] = argv;
  if (argv.some((arg) => ['--help', '-h'].includes(arg))) return [HELP];
  if (name === '--version') return [PLYNOMER_VERSION];
  if (Object.hasOwn(COMMANDS, name)) return COMMANDS[name]!(args);
  if (name && !name.startsWith('-')) throw new Error(`There is no command "${name}". See plynomer --help.`);
  return COMMANDS.serve!(argv);
}

try {
  for (const line of await run(process.argv.slice(2))) console.log(line);
} catch (error) {
  console.error((error as Error).message);
  process.exitCode = 1;
}

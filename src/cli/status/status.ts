/** `plynomer status` */
import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { bundledCatalogue } from '../../catalogue/bundled.ts';
import { type Day, monthOf, yearOf } from '../../engine/basics/calendar.ts';
import { dayOf, folderOf, quoted, text } from '../arguments.ts';
import { holdsApp, openOwnData } from '../own/ownData.ts';
import { describeTaxes } from '../own/tax.ts';
import { hiddenLists } from '../own/withdraw.ts';
import { type Finding, findingsOf, linesOf } from './findings.ts';

/** Apart from 1, which is a command that could not be run. */
const OUT_OF_DATE = 2;

/** Another release bundles other data, and an earlier one may not read what this one writes. */
export function releaseFindings(build: string, folder: string): Finding[] {
  const isThere = (file: string): boolean => existsSync(join(folder, 'assets', file));
  if (!holdsApp(folder) || readdirSync(join(build, 'assets')).every(isThere)) return [];
  return [{ problem: 'The site was exported by another release.', remedies: [`export ${quoted(folder)}`] }];
}

/** Sweden writes dates as ISO does. The app's own clock comes with React, which the package does not depend on. */
const today = (): Day => new Date().toLocaleDateString('sv', { timeZone: 'Europe/Bratislava' });

function lookAhead(day: Day): string[] {
  const hint = `Visitors already compare next year. To prepare it, add --on ${yearOf(day) + 1}-01-01.`;
  return monthOf(day).endsWith('-12') ? [hint] : [];
}

/** `build` is this release's own copy of the site. */
export function status(args: string[], build: string): { exitCode: number; lines: string[] } {
  const { values, positionals } = parseArgs({ args, allowPositionals: true, options: { on: text } });
  const day = values.on === undefined ? today() : dayOf('on', values.on);
  const folder = positionals.length > 0 ? folderOf(positionals) : undefined;
  const own = folder ? openOwnData(folder) : undefined;
  const catalogue = own?.catalogue ?? bundledCatalogue;
  const found = [
    ...(folder ? releaseFindings(build, folder) : []),
    ...findingsOf({ catalogue, day, folder: quoted(folder ?? 'DIR') }),
  ];
  const findings = found.filter(({ remark }) => !remark);
  const where = folder ? `in ${folder}` : 'in this release';
  const lines = [
    findings.length > 0 ? `Out of date ${where} on ${day}:` : `Nothing is out of date ${where} on ${day}.`,
    ...findings.flatMap(linesOf),
    '',
    ...found.filter(({ remark }) => remark).flatMap(linesOf),
    ...(own && folder ? hiddenLists(own.publication, folder) : ['DIR is your exported site, or your folder of lists.']),
    `${describeTaxes(catalogue.taxes, day)}. If the law says otherwise, see plynomer tax.`,
    ...lookAhead(day),
  ];
  return { exitCode: findings.length > 0 ? OUT_OF_DATE : 0, lines };
}

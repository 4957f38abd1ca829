import { spawnSync } from 'node:child_process';
import { copyFileSync, cpSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@playwright/test';
import ts from 'typescript';
import { EXPORTS, namesOf, pathOf, released } from './fixtures.ts';

const plynomer = (...args) =>
  spawnSync(process.execPath, ['lib/cli.js', ...args], { encoding: 'utf8', timeout: 30_000 });

test('the library has every export', async () => {
  expect(Object.keys(await import('plynomer'))).toEqual(expect.arrayContaining(EXPORTS));
});

test('the library has every type with its members, and the old program compiles', () => {
  const entry = pathOf('../../lib/types/index.d.ts');
  const program = ts.createProgram([entry, pathOf('3bd7c72/consumer.ts')], {
    strict: true,
    module: ts.ModuleKind.NodeNext,
    lib: ['lib.es2022.d.ts'],
    types: [],
  });
  const errors = ts.getPreEmitDiagnostics(program);
  expect(ts.formatDiagnostics(errors, ts.createCompilerHost({}))).toBe('');

  const checker = program.getTypeChecker();
  const exported = checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(entry)));
  for (const [name, members] of namesOf('types')) {
    const symbol = exported.find((candidate) => candidate.name === name);
    expect(symbol, name).toBeDefined();
    const type = checker.getDeclaredTypeOfSymbol(symbol);
    const present = (type.isUnion() ? type.types : [type]).flatMap((part) => part.getProperties().map((p) => p.name));
    expect(present, name).toEqual(expect.arrayContaining(members));
  }
});

test('the old program gets its results', async () => {
  expect((await import('./3bd7c72/consumer.ts')).results).toEqual({
    lastResortYear: '1434.04',
    // (12 × 7.22 + 15 000 × 0.0594) × 1.23
    typedOffer: '1202.50',
    // 2 × 12 × 10 + 20 000 × 0.06
    twoPoints: '1440.00',
    // (120 + 600) × 1.23, and (120 + 900) × 1.23
    ownScenario: '885.60',
    ownCatalogue: '1254.60',
    // (12 × 5 + 1 000 × 0.05) × 1.23
    bill: '135.30',
    trader: '110.00',
    months: 12,
    band: 'D1',
    // 978 × 10.555
    kwh: '10323',
    lastResort: '276.29',
    refund: '19.45',
    // (120 + 60) × 1.23
    verdict: 'exact',
    workingDay: '2026-12-25',
    // 1 000 × 7.15 % × 73 ÷ 365
    interest: '14.30',
    oilRate: true,
    // (850 000 − 800 000) × 0.04 × 0.25
    takeOrPay: '500.00',
    group: 9,
    contract: '4424.52',
  });
});

test('each command knows its flags', () => {
  for (const [command, flags] of namesOf('commands')) {
    for (const flag of flags) {
      // Nothing is run: a known flag lacks its value, or lets the unknown one after it be refused.
      const { status, stderr } = plynomer(...(command ? [command] : []), flag, '--unknown');
      const known = status === 0 || stderr.includes("'--unknown'") || stderr.includes(`'${flag}' argument`);
      expect(known, `${command} ${flag}: ${stderr}`).toBe(true);
    }
  }
});

test('the help names every command and flag', () => {
  const help = plynomer('--help').stdout;
  const words = help.replace(/--\[no-\]([\w-]+)/g, '--$1 --no-$1').match(/[\w-]+/g);
  const names = namesOf('commands').flatMap(([command, flags]) => (command ? [command, ...flags] : '--port'));
  expect(words).toEqual(expect.arrayContaining(names));
});

test('an export keeps an owner’s files, and their list goes into a new catalogue', () => {
  const [site, lists] = ['site', 'lists'].map((name) => test.info().outputPath(name));
  const read = (file) => JSON.parse(readFileSync(join(site, file), 'utf8'));
  for (const [folder, files] of [
    [site, ['catalogue.json', 'site.json']],
    [lists, ['price-list.json']],
  ]) {
    mkdirSync(folder);
    for (const file of files) copyFileSync(pathOf(`3bd7c72/${file}`), join(folder, file));
  }
  const { operator, contact } = released('site.json');
  expect(plynomer('export', site)).toMatchObject({ status: 0 });
  expect(read('site.json')).toMatchObject({ operator, contact });
  expect(read('catalogue.json')).toEqual(released('catalogue.json'));

  expect(plynomer('catalogue', lists, '--out', join(site, 'catalogue.json'))).toMatchObject({ status: 0 });
  const { schedules } = released('price-list.json');
  expect(read('catalogue.json').lists.find((list) => list.offer === 'plynko')).toMatchObject({ schedules });
});

test('an owner’s folder in format 3 gives the catalogue that it gave, and an export keeps their site', () => {
  const [site, lists] = ['site', 'lists'].map((name) => test.info().outputPath(name));
  const read = (folder, file) => JSON.parse(readFileSync(join(folder, file), 'utf8'));
  const frozen = pathOf('formats-3');
  cpSync(frozen, lists, { recursive: true, filter: (file) => !file.endsWith('site.json') });
  expect(plynomer('catalogue', lists, '--out', join(lists, 'catalogue.json'))).toMatchObject({ status: 0 });
  const { format, publishedAt, ...published } = read(frozen, 'catalogue.json');
  expect(read(lists, 'catalogue.json'), `format ${format} of ${publishedAt}`).toMatchObject(published);

  cpSync(frozen, site, { recursive: true });
  expect(plynomer('export', site)).toMatchObject({ status: 0 });
  for (const file of ['catalogue.json', 'site.json']) expect(read(site, file)).toEqual(read(frozen, file));
});

test('an owner’s folder with withdrawn.json in format 2 gives the catalogue that it gave', () => {
  const file = test.info().outputPath('catalogue.json');
  expect(plynomer('catalogue', pathOf('catalogue-4'), '--out', file)).toMatchObject({ status: 0 });
  const { lists, withdrawn } = JSON.parse(readFileSync(pathOf('catalogue-4/catalogue.json'), 'utf8'));
  expect(JSON.parse(readFileSync(file, 'utf8'))).toMatchObject({ lists, withdrawn: { entries: withdrawn.entries } });
});

test('a site of an earlier release is not changed until it is exported again', () => {
  const site = test.info().outputPath('site');
  const file = join(site, 'catalogue.json');
  mkdirSync(site);
  writeFileSync(join(site, 'embed.js'), '');
  copyFileSync(pathOf('8b537f7/catalogue-own.json'), file);
  const withdraw = () => plynomer('withdraw', site, '--offer', 'spp-regular');
  expect(withdraw()).toMatchObject({ status: 1, stderr: expect.stringContaining('First run: plynomer export') });
  expect(readFileSync(file)).toEqual(readFileSync(pathOf('8b537f7/catalogue-own.json')));
  expect([plynomer('export', site).status, withdraw().status]).toEqual([0, 0]);
  expect(JSON.parse(readFileSync(file, 'utf8'))).toMatchObject({
    format: 3,
    lists: [{ offer: 'spp-dpi' }, { offer: 'zse' }],
  });
});

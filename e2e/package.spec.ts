import { execSync, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { serveSite } from './support/site.ts';
import { expect, figure, offer, test } from './support/test.ts';

test.describe.configure({ mode: 'default', timeout: 300_000 });

let cwd;
const write = (file, text) => writeFileSync(join(cwd, file), text);
const plynomer = (args) => spawnSync(`npx --no -- plynomer ${args}`, { cwd, shell: true, encoding: 'utf8' });

test.beforeAll(() => {
  test.setTimeout(300_000);
  cwd = mkdtempSync(join(tmpdir(), 'packed-'));
  execSync(`npm pack --ignore-scripts --pack-destination "${cwd}"`, { stdio: 'pipe' });
  const [tarball] = readdirSync(cwd);
  write('package.json', '{ "private": true, "type": "module" }');
  execSync(`npm install --prefer-offline --no-audit ./${tarball}`, { cwd, stdio: 'pipe' });
});
test.afterAll(() => rmSync(cwd, { recursive: true }));

test('serves the app on loopback', async ({ page }) => {
  const server = spawn(process.execPath, ['node_modules/plynomer/lib/cli.js', '--port', '0'], { cwd });
  try {
    const [url, port] = /http:\/\/127\.0\.0\.1:(\d+)\//.exec(String(await once(server.stdout, 'data')));
    await page.goto(`${url}?kwh=15000`);
    await expect(offer(page, 'spp-dpi')).toHaveAttribute('data-gross', '1434.04');
    expect(plynomer(`--port ${port}`)).toMatchObject({ status: 1, stderr: expect.stringContaining('Choose another') });
  } finally {
    server.kill();
  }
});

test('explains itself, and refuses what it does not know', () => {
  expect(plynomer('--help')).toMatchObject({ status: 0, stdout: expect.stringContaining('plynomer export DIR') });
  for (const [args, cause] of [
    ['--port x', '--port takes'],
    ['exprot', 'no command'],
    ['export', 'one folder'],
    ['catalogue nowhere', 'nowhere'],
  ]) {
    expect(plynomer(args)).toMatchObject({ status: 1, stderr: expect.stringContaining(cause) });
  }
});

test("an owner exports the site and adds January's list, which a second export keeps", async ({ page }) => {
  const list = { ...JSON.parse(readFileSync('tariffs/zse-2025-01.json', 'utf8')), validFrom: '2027-01-01' };
  mkdirSync(join(cwd, 'lists'));
  write('lists/january.json', JSON.stringify({ ...list, validFrom: '1.1.2027' }));
  expect(plynomer('catalogue lists')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('january.json: validFrom'),
  });
  expect(existsSync(join(cwd, 'catalogue.json'))).toBe(false);

  write('lists/january.json', `\ufeff${JSON.stringify(list)}`);
  for (const args of ['export www --operator Example', 'catalogue lists --out www/catalogue.json', 'export www']) {
    expect(plynomer(args).status).toBe(0);
  }
  const site = await serveSite(join(cwd, 'www'));
  await page.goto(`${site.url}?view=about`);
  await expect(figure(page, 'prices-as-of')).toHaveAttribute('data-value', '2027-01-01');
  await expect(page.getByText('Example', { exact: true })).toBeVisible();
  site.close();
});

test("runs the manual's example in Node, with types", () => {
  const [, example] = /```ts\n(.*?)```/s.exec(readFileSync('docs/library.md', 'utf8'));
  write(
    'example.ts',
    `${example}\n// @ts-expect-error: the types must be real ones, not any\nexport const wrong: number = quotes;`,
  );
  execSync(`node "${resolve('node_modules/typescript/bin/tsc')}" --strict --module nodenext example.ts`, {
    cwd,
    stdio: 'inherit',
  });
  expect(execSync('node example.js', { cwd, encoding: 'utf8' })).toContain('spp-dpi emergency 1434.04');
});

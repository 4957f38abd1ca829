import { execSync, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { printed, workbook } from './support/files.ts';
import { releaseIn } from './support/release.ts';
import { serveSite } from './support/site.ts';
import { consumption, expect, figure, offer, test } from './support/test.ts';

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

test('previews an exported site with its headers, and ships its version and licences with it', async ({ request }) => {
  expect(plynomer('--version').stdout.trim()).toBe(JSON.parse(readFileSync('package.json', 'utf8')).version);
  expect(plynomer('export preview --operator Example').status).toBe(0);
  const server = spawn(process.execPath, ['node_modules/plynomer/lib/cli.js', 'serve', 'preview', '--port', '0'], {
    cwd,
  });
  try {
    const [url] = /http:\S+/.exec(String(await once(server.stdout, 'data')));
    const owner = await request.get(`${url}site.json`);
    expect(await owner.json()).toMatchObject({ operator: 'Example' });
    expect(owner.headers()).toMatchObject({
      'cache-control': 'no-cache',
      'content-security-policy': "default-src 'self'; object-src 'none'; base-uri 'none'",
    });
    const script = await request.get(url + releaseIn(join(cwd, 'preview')).entry);
    expect(script.headers()['cache-control']).toBe('public, max-age=31536000, immutable');
    expect(await (await request.get(`${url}notices.txt`)).text()).toContain('SheetJS');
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
    ['serve nowhere', 'holds no site'],
    ['catalogue nowhere', 'nowhere'],
    ['import nowhere.pdf', 'nowhere.pdf'],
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
  for (const args of [
    'export www --operator Example --financed-by Readers --url https://example.org/gas',
    'catalogue lists --out www/catalogue.json',
    'export www',
  ]) {
    expect(plynomer(args).status).toBe(0);
  }
  const site = await serveSite(join(cwd, 'www'));
  await page.goto(`${site.url}?view=about`);
  await expect(figure(page, 'prices-as-of')).toHaveAttribute('data-value', '2027-01-01');
  await expect(page.getByText('Example', { exact: true })).toBeVisible();
  await expect(page.getByText('Readers', { exact: true })).toBeVisible();
  await expect(page.locator('meta[property="og:image"]')).toHaveAttribute(
    'content',
    'https://example.org/gas/preview.jpg',
  );
  expect(existsSync(join(cwd, 'www/preview.jpg'))).toBe(true);
  site.close();
});

test('an owner imports January’s lists from text and a workbook, and publishes them', async ({ page }) => {
  mkdirSync(join(cwd, 'january'));
  write('one.csv', 'Tarifa;€/mes.;€/kWh\nD1;4,00;0,0850\nD2;7,30;0,0660');
  write('two.xlsx', workbook({ Ceny: { 1: ['Tarifa', '€/mes.', '€/MWh'], 2: ['T1', 4, 85], 3: ['T2', 7.3, 70] } }));
  expect(plynomer('import one.csv')).toMatchObject({ status: 3, stdout: '', stderr: expect.stringContaining('--vat') });
  for (const file of ['one.csv', 'two.xlsx']) {
    const answers = '--valid-from 2026-01-01 --vat net --component bundled --customer household';
    expect(plynomer(`import ${file} ${answers} > january/${file}.json`).status).toBe(0);
  }
  for (const args of ['export shop', 'catalogue january --out shop/catalogue.json']) {
    expect(plynomer(args).status).toBe(0);
  }
  const site = await serveSite(join(cwd, 'shop'));
  await page.goto(`${site.url}?kwh=10000`);
  // (12 × 7.30 + 10 000 × 0.066) × 1.23, and the same at 0.070
  await expect(offer(page, 'one')).toHaveAttribute('data-gross', '919.55');
  await expect(offer(page, 'two')).toHaveAttribute('data-gross', '968.75');
  site.close();
});

test.describe('every January', () => {
  const HEAD = 'Tarifa;€/mes.;€/kWh';
  const table = (title, d1, d2) => `${title} bez DPH od 1. 1. 2027\n${HEAD}\nD1;${d1}\nD2;${d2}\n`;
  const DOCUMENTS = {
    'dpi.txt':
      table('Cena obchodníka', '1,50;0,0700', '1,50;0,0600') +
      table('Cena za distribúciu', '2,50;0,0300', '6,00;0,0120') +
      'Cena za prepravu bez DPH (€/kWh)\nD1;0,0080\nD2;0,0080\nCena za skladovanie bez DPH (€/kWh)\nD1;0,0030\nD2;0,0030',
    'aided.txt': table('Konečná cena', '4,00;0,0700', '7,50;0,0520'),
    'plynko.txt': table('Cena obchodníka', '1,00;0,0600', '1,00;0,0470'),
    'plynko-aided.txt': table('Konečná cena s energopomocou', '3,50;0,0810', '7,00;0,0530'),
    'dear.txt': table('Konečná cena', '4,00;0,0950', '8,00;0,0750'),
  };
  const [DECEMBER, JANUARY] = ['2026-12-31T23:30:00+01:00', '2027-01-01T00:30:00+01:00'];

  /** Runs the installed command with its clock set. */
  function at(instant, command) {
    write(
      'clock.js',
      `const now = Date.parse('${instant}');
      globalThis.Date = class extends Date {
        constructor(...given) { super(...(given.length > 0 ? given : [now])); }
        static now() { return now; }
      };`,
    );
    const line = command.replace('npx plynomer', 'node --import ./clock.js node_modules/plynomer/lib/cli.js');
    return spawnSync(line.replaceAll('www', 'year'), { cwd, shell: true, encoding: 'utf8' });
  }

  test.use({ viewport: { width: 360, height: 740 }, hasTouch: true, isMobile: true });

  test("the manual's routine ends with a household seeing its cheapest real offer", async ({ page }) => {
    const [, routine] = /A year's work.*?```sh\n(.*?)\n```/s.exec(readFileSync('docs/updating-prices.md', 'utf8'));
    for (const [file, text] of Object.entries(DOCUMENTS)) write(file, text);
    expect(at(DECEMBER, 'npx plynomer export www').status).toBe(0);
    expect(readFileSync(join(cwd, 'year/catalogue.json')).length).toBeLessThan(100);
    const [before, after] = [DECEMBER, JANUARY].map((instant) => at(instant, 'npx plynomer status www'));
    expect(before).toMatchObject({ status: 2, stdout: expect.not.stringContaining('The aid is set only') });
    expect(after).toMatchObject({ status: 2, stdout: expect.stringContaining('The aid is set only until 2026-12-31') });

    // The second export is an upgrade, which must lose nothing.
    const more = ['npx plynomer import dear.txt --into www --supplier Drahý --term 24', 'npx plynomer export www'];
    for (const command of [...routine.split('\n'), ...more]) {
      const { status, stdout, stderr } = at(DECEMBER, command);
      expect(status, `${command}\n${stdout}${stderr}`).toBe(0);
    }
    expect(at(JANUARY, 'npx plynomer status www')).toMatchObject({
      status: 0,
      stdout: expect.stringContaining('Nothing is out of date in year on 2027-01-01'),
    });

    const site = await serveSite(join(cwd, 'year'));
    for (const instant of [DECEMBER, JANUARY]) {
      await page.clock.setFixedTime(instant);
      await page.goto(site.url);
      await consumption(page).fill('10000');
      await page.getByRole('radio', { name: 'Nie', exact: true }).check();
      // (12 × (1 + 6) + 10 000 × (0.047 + 0.012 + 0.008 + 0.003)) × 1.23, dearer than the estimate for 2026
      await expect(figure(page, 'headline')).toHaveAttribute('data-value', '964.32');
      await expect(page.locator('[data-verdict="winner"]')).toContainText('Plynko');
      // (12 × 8 + 10 000 × 0.075) × 1.23
      await expect(offer(page, 'drahy')).toHaveAttribute('data-gross', '1040.58');
      for (const id of ['regulated-average', 'spp-aided']) {
        await expect(offer(page, id)).toHaveAttribute('data-standing', 'reference');
      }
      await expect(offer(page, 'zse')).toHaveCount(0);
      const line = page.locator('[data-chart="months"] [data-series="plynko"]').first();
      await line.scrollIntoViewIfNeeded();
      await expect(line).toBeInViewport();
      await expect(page.locator('[data-month-of="plynko"][data-gross]')).toHaveCount(12);

      await page.getByRole('radio', { name: 'Áno' }).check();
      // (12 × 7.50 + 10 000 × 0.052) × 1.23
      await expect(figure(page, 'headline')).toHaveAttribute('data-value', '750.30');
      // (12 × 7 + 10 000 × 0.053) × 1.23
      await expect(offer(page, 'plynko')).toHaveAttribute('data-gross', '755.22');
      // At most one of the twelve months lies past the aid's last day, and it takes six.
      await expect(figure(page, 'without-aid')).toHaveCount(0);
    }
    site.close();
  });
});

test('imports a PDF with footnote marks, and with wrapped headings and bands', async ({ context }) => {
  const row = (cells) => `<tr><td>${cells.replaceAll(';', '<td>')}`;
  const html = `<p>Konečné ceny platné od 1. 1. 2027<table cellpadding="9" style="text-align: center">
    ${row('Tarifa;Ročný odber<br>(kWh);Mesačná platba bez<br>DPH (€/mesiac);Cena za plyn<sup>2)</sup> bez<br>DPH (€/kWh)')}
    ${row('D1;0 – 2 000;4,00;0,0850')}${row('D2;nad 2 000 –<br>18 000;7,30<sup>1)</sup>;0,0660')}
    ${row('D3<sup>1)</sup>;nad 18 000<br>– 40 000;11,00;0,0650<sup>2</sup>')}</table>`;
  write('list.pdf', await printed(context, html));
  const [{ bands, tables }] = JSON.parse(plynomer('import list.pdf').stdout).schedules;
  expect(bands.map(({ upToKwh }) => upToKwh)).toEqual(['2000', '18000', '40000']);
  expect(tables[0].rates).toEqual({
    D1: { fee: '4.00', energy: '0.0850' },
    D2: { fee: '7.30', energy: '0.0660' },
    D3: { fee: '11.00', energy: '0.0650' },
  });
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

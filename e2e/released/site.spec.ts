import { openHost, tag } from '../support/host.ts';
import { expect, test } from '../support/test.ts';
import { expectElements, namesOf } from './fixtures.ts';

const PARAMETERS = namesOf('parameters');

test('a link may have every parameter, with each of its values', async ({ page }) => {
  const rounds = Math.max(...PARAMETERS.map(([, values]) => values.length));
  for (let round = 0; round < rounds; round++) {
    const pairs = PARAMETERS.map(([name, values]) => [name, values[round % values.length]]);
    await page.goto(`?${new URLSearchParams([['unknown', 'yes'], ...pairs])}`);
    const notice = await page.getByRole('alert').filter({ hasText: 'unknown=yes' }).innerText();
    expect(notice.match(/\w+=/g), notice).toEqual(['unknown=']);
  }
});

test('each link shows its data- names', async ({ page }) => {
  for (const [link, selectors] of namesOf('pages')) {
    await page.goto(`?${link}`);
    await expectElements(page, selectors);
  }
});

test('embed.js takes every parameter as an attribute', async ({ page, site }) => {
  const values = Object.fromEntries(PARAMETERS.map(([name, [value]]) => [name, value]));
  const attributes = Object.entries(values).map(
    ([name, value]) => `data-${name.replace(/[A-Z]/g, '-$&').toLowerCase()}='${value}'`,
  );
  await openHost(page, site, tag(site, attributes.join(' ')));
  const { searchParams } = new URL(await page.locator('iframe').getAttribute('src'));
  expect(Object.fromEntries(searchParams)).toMatchObject({ ...values, embed: '1' });
});

test('a frame posts every message with its fields, and embed.js passes the result on', async ({ page, site }) => {
  await page.addInitScript(() => {
    window.heard = {};
    addEventListener('message', ({ data }) => (window.heard[data.type] = data));
    addEventListener('plynomer:result', ({ detail }) => (window.detail = detail));
  });
  await openHost(page, site, tag(site, 'data-events="1" data-kwh="15000"'));
  await expect(async () => {
    const { heard, detail } = await page.evaluate(() => ({ heard: window.heard, detail: window.detail }));
    for (const [type, fields] of namesOf('messages')) {
      for (const field of fields) expect(heard[type]).toHaveProperty(field);
    }
    expect(detail).toEqual(heard['plynomer:result'].result);
  }).toPass({ timeout: 15_000 });
});

test('a frame says that its result is narrowed, and that another screen opened', async ({ page, site }) => {
  await page.addInitScript(() => {
    window.heard = {};
    addEventListener('message', ({ data }) => (window.heard[data.type] = data));
  });
  const heard = () => page.evaluate(() => window.heard);
  await openHost(page, site, tag(site, 'data-events="1" data-show="spp-dpi"'));
  await expect.poll(heard).toMatchObject({ 'plynomer:result': { result: { narrowed: true } } });
  await page.frameLocator('iframe').locator('a[href*="view=about"]').click();
  await expect.poll(heard).toHaveProperty(['plynomer:scroll']);
});

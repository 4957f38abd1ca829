import { readFileSync } from 'node:fs';
import AxeBuilder from '@axe-core/playwright';
import { openHost, tag } from './support/host.ts';
import { consumption, expect, offer, test, unfold } from './support/test.ts';

const heightOf = (iframe) => iframe.evaluate((element) => element.clientHeight);

async function expectFit(iframe) {
  const content = () =>
    iframe
      .contentFrame()
      .locator('body')
      .evaluate((body) => body.getBoundingClientRect().height);
  await expect.poll(async () => Math.abs((await heightOf(iframe)) - (await content()))).toBeLessThan(1);
}

test('stands where its tag is, with a title, the starting values and no chrome', async ({ page, site }) => {
  const attributes = 'data-kwh="15000" data-lang="en" data-own-fixed="7.22" data-ownRate="0.0594" data-cfasync="false"';
  await openHost(page, site, `<div id="here">${tag(site, attributes)}</div>`);
  const iframe = page.locator('#here iframe');
  const frame = iframe.contentFrame();
  await expect(iframe).toHaveAttribute('title', /gas price comparison/);
  await expect(offer(frame, 'own')).toContainText('€1,202.50');
  await expect(frame.getByRole('navigation')).toHaveCount(0);
  await expect(frame.getByRole('alert')).toHaveCount(0);
});

test('two embeds grow, shrink and settle independently, and add no history', async ({ page, site }) => {
  await openHost(page, site, tag(site, 'data-kwh="560"') + tag(site, 'data-kwh="15000"'));
  const [first, second] = [page.locator('iframe').first(), page.locator('iframe').last()];
  await second.scrollIntoViewIfNeeded();
  await expect(offer(second.contentFrame(), 'spp-dpi')).toHaveAttribute('data-gross', '1434.04');
  await first.scrollIntoViewIfNeeded();
  await expectFit(first);
  const [folded, steps] = [await heightOf(first), await page.evaluate(() => history.length)];

  await unfold(first.contentFrame(), 'Ďalšie nastavenia');
  await expect.poll(() => heightOf(first)).toBeGreaterThan(folded);
  await unfold(first.contentFrame(), 'Ďalšie nastavenia');
  await expect.poll(() => heightOf(first)).toBe(folded);

  await consumption(first.contentFrame()).fill('2138');
  await first.contentFrame().getByRole('link', { name: 'O Plynomeri' }).click();
  await first.contentFrame().getByRole('link', { name: 'Porovnanie cien plynu' }).click();
  await expect(consumption(first.contentFrame())).toHaveValue('2138');
  await expect(consumption(second.contentFrame())).toHaveValue('15 000');
  await expectFit(first);
  await second.scrollIntoViewIfNeeded();
  await expectFit(second);
  expect(await page.evaluate(() => history.length)).toBe(steps);
});

test('takes a height only from its own frame and origin', async ({ page, site }) => {
  await openHost(page, site, tag(site, 'data-view="method"'));
  const iframe = page.locator('iframe');
  await expect(iframe.contentFrame().getByRole('heading', { name: 'Slovník' })).toBeAttached();
  await expectFit(iframe);
  const heights = await iframe.evaluate((element, appOrigin) => {
    const send = (source, origin) => {
      dispatchEvent(new MessageEvent('message', { source, origin, data: { type: 'plynomer:height', height: 7 } }));
      return element.clientHeight === 7;
    };
    return [
      send(window, appOrigin),
      send(element.contentWindow, location.origin),
      send(element.contentWindow, appOrigin),
    ];
  }, site.origin);
  expect(heights).toEqual([false, false, true]);
});

test('sends the result only to a host that opts in, and tells the visitor', async ({ page, site }) => {
  await page.addInitScript(() => {
    window.results = [];
    addEventListener('plynomer:result', ({ target, detail }) =>
      window.results.push({ from: target.parentNode.id, ...detail }),
    );
  });
  await openHost(page, site, `<div id="quiet">${tag(site)}</div><div id="told">${tag(site, 'data-events="1"')}</div>`);
  for (const id of ['quiet', 'told']) await consumption(page.frameLocator(`#${id} iframe`)).fill('15000');
  await expect.poll(() => page.evaluate(() => window.results.at(-1)?.kwh)).toBe('15000');
  const results = await page.evaluate(() => window.results);
  expect(results.at(-1).offers).toContainEqual({
    id: 'spp-dpi',
    standing: 'emergency',
    tariff: 'D2',
    net: '1165.89',
    gross: '1434.04',
  });
  expect(results.map(({ from }) => from)).not.toContain('quiet');
  await expect(page.frameLocator('#told iframe').getByText('dozvie vašu spotrebu')).toBeVisible();
  await expect(page.frameLocator('#quiet iframe').getByText('dozvie vašu spotrebu')).toHaveCount(0);
});

test('a plain iframe works with storage, workers and the clipboard refused, and junk parameters', async ({
  page,
  site,
}) => {
  await page.addInitScript(() => {
    const refuse = {
      get() {
        throw new DOMException('Refused', 'SecurityError');
      },
    };
    for (const name of ['localStorage', 'sessionStorage', 'caches']) Object.defineProperty(window, name, refuse);
    for (const name of ['serviceWorker', 'clipboard']) Object.defineProperty(navigator, name, refuse);
  });
  await openHost(
    page,
    site,
    `<iframe title="Gas" width="900" height="700" src="${site.url}?embed=1&kwh=%E0%A4&accent=red"></iframe>`,
  );
  const frame = page.frameLocator('iframe');
  await expect(frame.getByRole('alert')).toContainText('accent=red');
  await consumption(frame).fill('15000');
  await expect(offer(frame, 'spp-dpi')).toHaveAttribute('data-gross', '1434.04');
  await frame.getByRole('button', { name: 'Kopírovať odkaz' }).click();
  await expect(frame.getByRole('textbox', { name: 'Kopírovať odkaz' })).toHaveValue(`${site.url}?kwh=15000`);
});

for (const [theme, accent] of [
  ['light', 'ffee00'],
  ['dark', '%23001'],
]) {
  test(`the accent ${accent} stays legible on ${theme}`, async ({ page }) => {
    await page.goto(`?embed=1&events=1&theme=${theme}&accent=${accent}`);
    expect(
      await page.evaluate((name) => document.documentElement.style.getPropertyValue(name), `--accent-${theme}`),
    ).toMatch(/^rgb/);
    expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([]);
  });
}

test('the embed page previews a snippet that works on another site', async ({ page, site }) => {
  await page.goto('?view=embed');
  await page.getByLabel('Predvyplnená spotreba').fill('15 000');
  await page.getByLabel('Jazyk').selectOption('en');
  await expect(offer(page.frameLocator('iframe'), 'spp-dpi')).toContainText('about €1,430');
  await page.getByLabel('Posledná inštancia').check();
  await expect(page.locator('[data-snippet]')).toContainText('data-layout="compact" data-show="spp-dpi"');
  await openHost(page, site, await page.locator('[data-snippet]').innerText());
  await expect(offer(page.frameLocator('iframe'), 'spp-dpi')).toContainText('about €1,430');
  await expect(page.frameLocator('iframe').locator('[data-offer]')).toHaveCount(1);
});

test('a frame far below the fold waits, and the loader scrolls to a screen that opens in it', async ({
  page,
  site,
}) => {
  // As in WebKit, where a frame cannot scroll its host.
  await page.addInitScript(() => parent !== window && (Element.prototype.scrollIntoView = () => {}));
  const asked = [];
  page.on('request', (request) => request.url().includes('embed=1') && asked.push(request.url()));
  await openHost(page, site, `${'<br>'.repeat(600)}${tag(site)}${'<br>'.repeat(200)}`);
  const iframe = page.locator('iframe');
  await expect(iframe).toBeAttached();
  expect(asked).toEqual([]);
  await iframe.scrollIntoViewIfNeeded();
  await consumption(iframe.contentFrame()).fill('15000');
  await expect(offer(iframe.contentFrame(), 'spp-dpi')).toHaveAttribute('data-gross', '1434.04');
  await expectFit(iframe);
  await iframe.contentFrame().getByRole('link', { name: 'O Plynomeri' }).click();
  await expect.poll(async () => Math.round((await iframe.boundingBox()).y)).toBe(0);
});

test('under the documented sandbox an offer is saved, a file downloads and the full comparison opens', async ({
  page,
  site,
}) => {
  const [sandbox] = /sandbox="[^"]+"/.exec(readFileSync('docs/embedding.md', 'utf8'));
  const query = 'embed=1&kwh=15000&show=spp-dpi&ownFixed=7.22&ownRate=0.0594&open=own';
  await openHost(
    page,
    site,
    `<iframe title="Gas" width="900" height="700" ${sandbox} src="${site.url}?${query}"></iframe>`,
  );
  const frame = page.frameLocator('iframe');
  await frame.getByRole('button', { name: /^Uložiť/ }).click();
  await expect(offer(frame, 'own')).toHaveCount(0);
  await expect(frame.locator('[data-offer][data-gross="1202.50"]')).toBeVisible();
  await Promise.all([page.waitForEvent('download'), frame.getByRole('button', { name: 'Stiahnuť CSV' }).click()]);
  const [full] = await Promise.all([
    page.waitForEvent('popup'),
    frame.getByRole('link', { name: 'Úplné porovnanie' }).click(),
  ]);
  await expect(offer(full, 'zse')).toBeVisible();
  await expect(full).toHaveURL(`${site.url}?kwh=15000&open=own`);
});

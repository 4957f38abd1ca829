/** One short tour in the two engines that Playwright cannot drive here. It relies on public names alone. */
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { expect, test } from '@playwright/test';
import 'core-js/es/iterator/index.js';
import { extractText } from 'unpdf';
import { findFirefox, findWebKit } from '../../scripts/browser.js';
import { tag } from '../support/host.ts';
import { listen, serveSite } from '../support/site.ts';
import { startFirefox } from './firefox.ts';
import { startWebKit } from './webkit.ts';

const START_TIMEOUT_MS = 45_000;
const START_TRIES = 3;
const CONSUMPTION = 'input[name="consumption"]';
const LAST_RESORT = '[data-offer="spp-dpi"]';

/** Neither driver can set the clock, so this goes in front of the page's first script. */
const CLOCK = `{
  const shift = Date.parse('2026-12-17T10:00:00+01:00') - Date.now(), now = Date.now;
  Date = new Proxy(Date, { construct: (Real, given) => new Real(...(given.length ? given : [Date.now()])) });
  Date.now = () => now() + shift;
}`;

/** A browser now and then hangs while it starts. Nothing else is tried twice. */
async function started(start, tries = START_TRIES) {
  let browser;
  try {
    browser = await start();
    await browser.open('about:blank');
    return browser;
  } catch (error) {
    await browser?.close();
    if (tries === 1) throw error;
    console.warn(`Starting the browser again: ${error.message}`);
    return started(start, tries - 1);
  }
}

function stepsOf(browser) {
  const read = (selector, name) =>
    browser.evaluate((css, attribute) => document.querySelector(css)?.getAttribute(attribute) ?? null, selector, name);
  // A frame that is still loading refuses scripts.
  const until = (check) => expect(check).toPass({ timeout: 30_000 });
  const expectAttribute = (selector, name, value) =>
    until(async () => expect(await read(selector, name), `${selector} ${name}`).toEqual(value));
  const expectStart = () =>
    until(async () =>
      expect(await browser.evaluate(() => !document.querySelector('[data-unsupported]')), 'started').toBe(true),
    );
  async function open(url) {
    await browser.open(url);
    await expectStart();
  }
  async function retype(selector, text) {
    // WebKit lets only a click bring the focus into a frame of another origin.
    await browser.click(selector);
    await browser.evaluate((css) => document.querySelector(css).select(), selector);
    await browser.type(selector, text);
  }
  return { until, expectAttribute, expectStart, open, retype };
}

async function tour(browser, site, host, folder) {
  const { until, expectAttribute, expectStart, open, retype } = stepsOf(browser);

  await test.step('typing moves the totals and the chart', async () => {
    const chart = () =>
      browser.evaluate(() =>
        [...document.querySelectorAll('[data-chart="months"] svg')]
          .filter((svg) => svg.getBBox().width > 0 && svg.getBoundingClientRect().height > 50)
          .map((svg) => svg.parentElement.innerHTML)
          .join(''),
      );
    await open(site.url);
    await retype(CONSUMPTION, '560');
    await expectAttribute(LAST_RESORT, 'data-gross', '116.35');
    await until(async () => expect(await chart()).not.toBe(''));
    const before = await chart();
    await retype(CONSUMPTION, '15 000');
    await expectAttribute(LAST_RESORT, 'data-gross', '1434.04');
    await until(async () => expect(['', before]).not.toContain(await chart()));
  });

  await test.step('a date is typed, and picked', async () => {
    // Last resort lasts six months.
    await open(`${site.url}?view=last-resort&kwh=15000&from=2026-05-01`);
    await expectAttribute('input[name="from"]', 'value', '1. 5. 2026');
    await retype('input[name="from"]', '1.6.2026');
    await expectAttribute('[data-figure="last-day"]', 'data-value', '2026-11-30');
    await browser.click('input[name="from"] + button');
    await expectAttribute('dialog', 'open', '');
    await browser.click('dialog [data-day="2026-06-15"] button');
    await expectAttribute('[data-figure="last-day"]', 'data-value', '2026-12-14');
  });

  await test.step('a file is read', async () => {
    const months = [2000, 1800, 1400, 900, 400, 200, 200, 200, 400, 1000, 1600, 1900];
    const rows = months.map((kwh, index) => `2025-${String(index + 1).padStart(2, '0')};${kwh}`);
    writeFileSync(`${folder}/spotreba.csv`, ['Mesiac;Spotreba plynu (kWh)', ...rows].join('\n'));
    await open(`${site.url}?open=consumption`);
    await expectAttribute('[data-opens="consumption"]', 'type', 'file');
    await browser.upload('[data-opens="consumption"]', `${folder}/spotreba.csv`);
    await expectAttribute('[data-figure="own-kwh"]', 'data-value', '12000');
  });

  await test.step('an embed works on another origin', async () => {
    await browser.open(host.origin);
    // The frame has a first height of 900 px, until the app reports its own.
    await expectAttribute('iframe', 'style', expect.stringMatching(/height: (?!900px)/));
    await browser.enterFrame();
    await expectStart();
    await expectAttribute(LAST_RESORT, 'data-gross', '1434.04');
    await retype(CONSUMPTION, '560');
    await expectAttribute(LAST_RESORT, 'data-gross', '116.35');
  });

  await test.step('a link in the embed brings its start into sight', async () => {
    const frameTop = () => browser.evaluate(() => document.querySelector('iframe').getBoundingClientRect().top);
    await browser.leaveFrame();
    await browser.evaluate(() => scrollTo(0, 600));
    expect(await frameTop()).toBeLessThan(-500);
    await browser.enterFrame();
    await until(() => browser.evaluate(() => document.querySelector('a[href*="view=about"]').click()));
    await browser.leaveFrame();
    await until(async () => expect(await frameTop()).toBeCloseTo(0, -1));
  });
}

async function printing(browser, site) {
  const { expectAttribute, open } = stepsOf(browser);
  await open(`${site.url}?view=bill-check&from=2026-05-01&to=2026-10-31&tariff=2&usedKwh=2520&billed=300`);
  await expectAttribute('[data-figure="gross"]', 'data-value', '276.29');
  const [firstPage] = (await extractText(new Uint8Array(await browser.print()))).text;
  expect(firstPage).toContain('276,29');
}

async function offline(browser, site) {
  const { until, expectAttribute, open } = stepsOf(browser);
  await open(site.url);
  await until(async () =>
    expect(await browser.evaluate(() => navigator.serviceWorker.controller?.state)).toBe('activated'),
  );
  site.close();
  await open(`${site.url}?kwh=15000`);
  await expectAttribute(LAST_RESORT, 'data-gross', '1434.04');
}

for (const [name, found, start] of [
  ['Firefox', findFirefox(), startFirefox],
  ['WebKit', findWebKit(), startWebKit],
]) {
  test(`the tour in ${name}`, async () => {
    if (!found && !process.env.REQUIRE_TOUR) {
      console.warn(`The tour in ${name} was skipped: the browser is not installed. See docs/architecture.md.`);
      test.skip();
    }
    expect(found, `${name} is installed`).toBeDefined();
    const folder = test.info().outputPath();
    mkdirSync(folder, { recursive: true });
    const browser = await started(() => start(found, START_TIMEOUT_MS, folder));
    const site = await serveSite();
    site.replies['boot.js'] = (_, response) =>
      response.writeHead(200, { 'Content-Type': 'text/javascript' }).end(CLOCK + readFileSync('dist/boot.js', 'utf8'));
    const host = await listen((_, response) =>
      response
        .writeHead(200, { 'Content-Type': 'text/html; charset=utf-8' })
        .end(
          `<!doctype html><title>Host</title><body>${tag(site, 'data-kwh="15000"')}<div style="height: 3000px"></div>`,
        ),
    );
    try {
      await tour(browser, site, host, folder);
      if (name === 'Firefox') {
        await test.step("a bill check's result is on the first printed page", () => printing(browser, site));
        await test.step('it works offline', () => offline(browser, site));
      }
    } finally {
      site.close();
      host.close();
      await browser.close();
    }
  });
}

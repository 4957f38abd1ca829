import puppeteer from 'puppeteer-core';

/** Keeps the browser itself off the network. */
const PREFERENCES = {
  'network.dns.disabled': true,
  'network.proxy.type': 0,
  'network.captive-portal-service.enabled': false,
  'network.connectivity-service.enabled': false,
  'app.update.enabled': false,
  'browser.safebrowsing.malware.enabled': false,
  'browser.safebrowsing.phishing.enabled': false,
  'datareporting.policy.dataSubmissionEnabled': false,
  'toolkit.telemetry.enabled': false,
  'services.settings.server': 'data:,#remote-settings-dummy/v1',
};

/** Firefox through WebDriver BiDi. It has the same methods as `startWebKit` gives, and can print. */
export async function startFirefox(executablePath, timeout) {
  const browser = await puppeteer.launch({
    browser: 'firefox',
    executablePath,
    timeout,
    defaultViewport: { width: 1000, height: 800 },
    extraPrefsFirefox: PREFERENCES,
    env: { ...process.env, MOZ_REMOTE_SETTINGS_DEVTOOLS: '1' },
  });
  const [page] = await browser.pages();
  let scope = page;
  return {
    async open(url) {
      scope = page;
      await page.goto(url, { timeout });
    },
    evaluate: (action, ...values) => scope.evaluate(action, ...values),
    type: (selector, text) => scope.type(selector, text),
    click: (selector) => scope.click(selector),
    upload: async (selector, file) => (await scope.$(selector)).uploadFile(file),
    async enterFrame() {
      scope = await (await page.$('iframe')).contentFrame();
    },
    leaveFrame: () => void (scope = page),
    print: () => page.pdf({ format: 'a4' }),
    close: () => browser.close(),
  };
}

import AxeBuilder from '@axe-core/playwright';
import { VIEWS } from '../src/state/link/parameters.ts';
import { unfoldAll } from './support/layout.ts';
import { consumption, expect, offer, test } from './support/test.ts';

async function openWhole(page, query) {
  await page.goto(`?${query}&kwh=15000&ownFixed=7.22&ownRate=0.0594`);
  await expect(page.getByRole('heading', { level: 1 })).toBeVisible();
  await page.keyboard.press('Shift');
  await unfoldAll(page);
}

for (const view of VIEWS) {
  for (const lang of ['sk', 'en']) {
    test(`${view} in ${lang} has no axe violation in either theme, and fits 320 px`, async ({ page }) => {
      // 320 px is also a 640 px window at 200 % zoom.
      await page.setViewportSize({ width: 320, height: 700 });
      await openWhole(page, `view=${view}&lang=${lang}`);
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(320);
      expect((await new AxeBuilder({ page }).exclude('iframe').analyze()).violations).toEqual([]);
      // A theme changes nothing but colours.
      await page.emulateMedia({ colorScheme: 'dark' });
      await page.setViewportSize({ width: 640, height: 400 });
      await expect.poll(() => page.evaluate(() => document.documentElement.scrollWidth)).toBe(640);
      const colours = new AxeBuilder({ page }).exclude('iframe').withRules(['color-contrast', 'link-in-text-block']);
      expect((await colours.analyze()).violations).toEqual([]);
    });
  }
}

test('the comparison works by keyboard alone', async ({ page }) => {
  await page.goto('?kwh=1');
  for (const key of ['Tab', 'Enter', 'Tab', 'ArrowRight', 'Tab']) await page.keyboard.press(key);
  await page.keyboard.type('15000');
  await expect(offer(page, 'zse')).toHaveAttribute('data-gross', '2312.60');
  await page.getByRole('application').focus();
  await page.keyboard.press('ArrowRight');
  await expect(page.locator('[data-chart]').getByRole('status')).toContainText('február 2027');
});

test('the result is announced once, not on every keystroke', async ({ page }) => {
  await page.goto('?kwh=1');
  const region = page.locator('main > .sr-only[role="status"]');
  const said = await region.evaluateHandle((element) => {
    const texts = [];
    new MutationObserver(() => texts.push(element.textContent)).observe(element, {
      subtree: true,
      childList: true,
      characterData: true,
    });
    return texts;
  });
  await page.clock.install({ time: '2026-12-17T10:00:00+01:00' });
  await page.clock.pauseAt('2026-12-17T11:00:00+01:00');
  await consumption(page).selectText();
  for (const key of '15000') {
    await page.keyboard.press(key);
    await page.clock.runFor(400);
  }
  await page.clock.resume();
  await expect(region).toContainText('1 200–1 340 €');
  expect(await said.jsonValue()).toHaveLength(1);
});

test('nothing moves under reduced motion, and a choice shows under forced colours', async ({ page }) => {
  await page.emulateMedia({ reducedMotion: 'reduce', forcedColors: 'active' });
  await page.goto('?kwh=15000');
  await page.locator('summary').first().click();
  expect(await page.evaluate(() => document.getAnimations().length)).toBe(0);
  await expect(page.locator('label', { hasText: 'Domácnosť' })).toHaveCSS('border-top-width', '2px');
  await expect(page.locator('label', { hasText: 'Firma' }).first()).toHaveCSS('border-top-width', '0px');
});

test('forced colours keep a warning apart from a note, and frame a question that has no answer yet', async ({
  page,
}) => {
  await page.emulateMedia({ forcedColors: 'active' });
  await page.goto('?view=last-resort&customer=business&kwh=60000');
  await expect(page.locator('.border-warning').first()).toHaveCSS('border-top-width', '2px');
  await expect(page.locator('.border-l-4.border-accent').first()).toHaveCSS('border-top-width', '0px');
  await page.goto('?kwh=15000');
  await expect(page.getByRole('radiogroup', { name: /energopomoc/ })).toHaveCSS('border-top-width', '1px');
});

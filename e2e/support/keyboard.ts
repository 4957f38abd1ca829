import { expect } from './test.ts';

const MOST_TABS = 150;

/** Presses Tab, or Shift+Tab for a control above, until the control has the focus. */
async function tabTo(control) {
  await expect(control).toBeVisible();
  for (let presses = 0; presses < MOST_TABS; presses++) {
    const key = await control.evaluate((element) => {
      if (element === document.activeElement) return undefined;
      const above = element.compareDocumentPosition(document.activeElement) & Node.DOCUMENT_POSITION_FOLLOWING;
      return above ? 'Shift+Tab' : 'Tab';
    });
    if (!key) return;
    await control.page().keyboard.press(key);
  }
  throw new Error(`Tab does not reach ${control}`);
}

/** The focus is on something that is shown, and no heading skips a level. */
export async function expectOriented(page) {
  await expect(page.locator(':focus')).toBeVisible();
  const levels = await page
    .getByRole('heading')
    .evaluateAll((all) => all.map(({ tagName }) => Number(tagName.slice(1))));
  expect(
    levels.filter((level, index) => level > (levels[index - 1] ?? 0) + 1),
    levels.join(),
  ).toEqual([]);
}

export async function press(control) {
  await tabTo(control);
  await control.page().keyboard.press('Enter');
  await expectOriented(control.page());
}

export async function fill(field, text) {
  await tabTo(field);
  await field.page().keyboard.press('ControlOrMeta+A');
  await field.page().keyboard.insertText(text);
}

/** Runs in the page. A live region speaks when its text changes; only an alert speaks on being added. */
function record() {
  const said = [];
  const texts = new WeakMap();
  const look = () => {
    for (const region of document.querySelectorAll('[role="status"], [role="alert"], [aria-live]')) {
      const text = region.textContent.replace(/\s+/g, ' ').trim();
      const before = texts.get(region) ?? (region.role === 'alert' ? '' : text);
      if (text && text !== before) said.push(text);
      texts.set(region, text);
    }
  };
  look();
  new MutationObserver(look).observe(document.body, { subtree: true, childList: true, characterData: true });
  return said;
}

/** Starts to listen as a screen reader does. The function that it gives waits for words that are said just once. */
export async function listen(page) {
  const said = await page.evaluateHandle(record);
  return async function expectSaid(words) {
    await expect.poll(async () => (await said.jsonValue()).filter((text) => words.test(text))).toHaveLength(1);
    await said.evaluate((all) => all.splice(0));
  };
}

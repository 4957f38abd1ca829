import { expect } from './test.ts';

/** Sets the browser's text size, in per cent, as a visitor does in its settings. */
export async function setTextSize(page, percent) {
  const session = await page.context().newCDPSession(page);
  await session.send('Page.setFontSizes', { fontSizes: { standard: Math.round(0.16 * percent) } });
}

/** Opens every fold, those inside folds too, and waits for all that then loads. */
export async function unfoldAll(page) {
  await expect(async () => {
    const closed = await page
      .locator('details:not([open])')
      .evaluateAll((all) => all.map((fold) => (fold.open = true)));
    await page.waitForTimeout(300);
    expect(closed).toEqual([]);
    expect(await page.getByText(/Načítava sa…|Loading…/).count()).toBe(0);
  }).toPass();
}

/**
 * Runs in the page. Names each text that leaves its box, lies on another, is broken or cut off.
 * A data table may scroll, and the status bar lies over the page.
 */
function layoutFaults() {
  const SLACK = 2;
  const ARROW = 16;
  const faults = [];
  const { scrollWidth, clientWidth } = document.documentElement;
  if (scrollWidth > clientWidth) faults.push(`the page is ${scrollWidth} px wide`);

  const dialog = document.querySelector('dialog[open]');
  const lines = [];
  const walker = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT);
  while (walker.nextNode()) {
    const node = walker.currentNode;
    const parent = node.parentElement;
    const text = node.data.trim().slice(0, 40);
    const unseen =
      !parent.checkVisibility({ visibilityProperty: true }) ||
      parent.closest('.sr-only, select, textarea, title') ||
      (dialog && !dialog.contains(node));
    if (!text || unseen || parent.closest('.scroller, .status-bar')) continue;
    const range = document.createRange();
    range.selectNodeContents(node);
    const box = parent.closest('button, .button, .segment, .card, body').getBoundingClientRect();
    for (const { left, right, top, bottom, height } of range.getClientRects()) {
      if (left < box.left - SLACK || right > box.right + SLACK) faults.push(`"${text}" leaves its box`);
      // A line's box is taller than its letters.
      lines.push({ node, text, left, right, top: top + height / 4, bottom: bottom - height / 4 });
    }
    // Code, addresses and file names may break anywhere.
    for (const { 0: word, index } of node.data.matchAll(/(?<![\w./:=])(\p{L}{2,}|\d[\d\u00a0,]*\d)(?![./:=]?\w)/gu)) {
      range.setStart(node, index);
      range.setEnd(node, index + word.length);
      if (range.getClientRects().length > 1 && !parent.closest('code, pre')) faults.push(`"${word}" is broken in two`);
    }
  }
  lines.sort((a, b) => a.top - b.top);
  lines.forEach((a, index) => {
    for (const b of lines.slice(index + 1, index + 40)) {
      const across = Math.min(a.right, b.right) - Math.max(a.left, b.left);
      if (a.node !== b.node && b.top < a.bottom - SLACK && across > SLACK)
        faults.push(`"${a.text}" lies on "${b.text}"`);
    }
  });

  const pen = document.createElement('canvas').getContext('2d');
  for (const field of document.querySelectorAll('input[inputmode], select')) {
    if (!field.checkVisibility() || field.closest('.scroller')) continue;
    const { font, paddingLeft, paddingRight } = getComputedStyle(field);
    pen.font = font;
    // A list's text wraps between words, and a number does not.
    const parts = field.selectedOptions?.[0]?.text.split(' ') ?? [field.value];
    const arrow = field.selectedOptions ? ARROW : 0;
    const room = field.clientWidth - arrow - parseFloat(paddingLeft) - parseFloat(paddingRight);
    const cut = parts.find((part) => pen.measureText(part).width > room + SLACK);
    if (cut) faults.push(`"${cut}" is cut off in the field ${field.name}`);
    if (arrow && field.scrollHeight > field.clientHeight + SLACK) faults.push(`"${parts.join(' ')}" loses a line`);
  }
  return [...new Set(faults)];
}

/** At 360 px, with the browser's text at each of three sizes. */
export async function expectFitsAtAnyTextSize(page) {
  await page.setViewportSize({ width: 360, height: 740 });
  for (const percent of [100, 130, 200]) {
    await setTextSize(page, percent);
    await expect(page.locator('html')).toHaveCSS('font-size', `${Math.round(0.16 * percent)}px`);
    await expect
      .configure({ soft: true, timeout: 2000 })
      .poll(() => page.evaluate(layoutFaults), `at ${percent} %`)
      .toEqual([]);
  }
}

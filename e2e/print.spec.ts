import 'core-js/es/iterator/index.js';
import { extractText } from 'unpdf';
import { expect, offer, test } from './support/test.ts';

/** Prints, and gives the text that was unfolded when the browser laid out the paper. */
async function paperOf(page) {
  await page.evaluate(() => addEventListener('beforeprint', () => (window.paper = document.body.innerText)));
  await page.pdf();
  return page.evaluate(() => window.paper.replace(/\s+/g, ' '));
}

test('paper gets the folded rows and the months, and the screen stays as it was', async ({ page }) => {
  await page.goto('?kwh=15000');
  await expect(offer(page, 'spp-dpi')).toHaveAttribute('data-gross', '1434.04');
  await expect(page.locator('[data-month-of]').first()).toBeAttached();
  const paper = await paperOf(page);
  expect(paper).toContain('Ceny od 1. 5. 2026');
  expect(paper).toContain('október 2027');
  await expect(page.locator('details[open]')).toHaveCount(0);
});

test('the printed price lists run on to their last page', async ({ page }) => {
  await page.goto('?view=price-lists');
  await expect(page.locator('[data-price-list="zse"]')).toBeVisible();
  const { text: pages } = await extractText(new Uint8Array(await page.pdf({ format: 'A4' })));
  expect(pages.join()).toContain('ZSE pre firmy');
  expect(pages.at(-1)).toContain('Záväzný');
});

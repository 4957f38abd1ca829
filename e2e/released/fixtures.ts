import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { expect } from '../support/test.ts';

export const pathOf = (file) => fileURLToPath(new URL(file, import.meta.url));
const readJson = (file) => JSON.parse(readFileSync(pathOf(file), 'utf8'));
export const released = (file) => readJson(`3bd7c72/${file}`);

const LISTS = ['3bd7c72/names.json', '8b537f7/names.json', 'added.json'].map(readJson);

export const EXPORTS = LISTS.flatMap(({ exports }) => exports);

/** The entries of one part of every list. A key that is in several has the items of all. */
export function namesOf(part) {
  const keys = new Set(LISTS.flatMap((list) => Object.keys(list[part])));
  return [...keys].map((key) => [key, LISTS.flatMap((list) => list[part][key] ?? [])]);
}

/** Folds may load their content, and further folds, only once they are open. */
const unfoldAll = (page) => page.locator('details').evaluateAll((folds) => folds.forEach((fold) => (fold.open = true)));

export async function expectElements(page, selectors) {
  const missing = async () => {
    await unfoldAll(page);
    return page.evaluate((all) => all.filter((selector) => !document.querySelector(selector)), selectors);
  };
  await expect.poll(missing, { message: page.url() }).toEqual([]);
}

/** Each text stands in some field of the page, whatever the field is called by now. */
export async function expectTyped(page, texts) {
  const missing = async () => {
    await unfoldAll(page);
    const typed = await page.locator('input, textarea').evaluateAll((fields) => fields.map(({ value }) => value));
    return texts.filter((text) => !typed.includes(text));
  };
  await expect.poll(missing, { message: page.url() }).toEqual([]);
}

export const figures = (values) =>
  Object.entries(values).map(([name, value]) => `[data-figure="${name}"][data-value="${value}"]`);

import { expect, it } from 'vitest';

const modules = import.meta.glob(['./**/messages.ts', './**/messages/**/*.ts', '!**/*.test.ts'], { eager: true });
const all = Object.values(modules).flatMap((module) => Object.entries(module));

/** Every message's path, with its kind; an empty one counts as missing. */
function outline(node, path = '') {
  if (typeof node === 'object') return Object.entries(node).flatMap(([key, value]) => outline(value, `${path}.${key}`));
  return node === '' ? [] : [`${path}: ${typeof node}`];
}

it.each(all)('has every message of %s in both languages', (_, { sk, en }) => {
  expect(outline(sk).length).toBeGreaterThan(0);
  expect(outline(en).sort()).toEqual(outline(sk).sort());
});

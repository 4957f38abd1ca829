import { expect, it } from 'vitest';
import { without } from './english.ts';

const CODE = `export const words = defineMessages({ sk: { yes: 'áno 😀', in: { en: 'po anglicky' } }, en: { yes: 'yes' } });
export const names = { sk: 'plyn', en: 'gas' };`;
const run = (code) =>
  new Function('defineMessages', `${code.replaceAll('export ', '')} return { words, names };`)((messages) => messages);

it('takes one side out of the messages, and nothing else', () => {
  const names = { sk: 'plyn', en: 'gas' };
  expect(run(without('en', CODE))).toEqual({ words: { sk: { yes: 'áno 😀', in: { en: 'po anglicky' } } }, names });
  expect(run(without('sk', CODE))).toEqual({ words: { en: { yes: 'yes' } }, names });
});

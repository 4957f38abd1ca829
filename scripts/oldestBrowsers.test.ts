import { Linter } from 'eslint';
import { expect, it } from 'vitest';
import { oldestBrowsersRule } from './oldestBrowsers.js';

const config = {
  plugins: { browsers: { rules: { oldest: oldestBrowsersRule } } },
  rules: { 'browsers/oldest': ['error', { lookbehindIn: 'src/lists/' }] },
};
const faults = (code, file = 'src/a.js') => new Linter().verify(code, config, file).map(({ ruleId }) => ruleId);

it.each([
  'a.toSorted()',
  'a.with(0, 1)',
  'AbortSignal.timeout(1)',
  'requestIdleCallback(f)',
  '/(?<!a)b/',
  'RegExp(`(?<=${a})b`)',
])('refuses %s', (code) => expect(faults(code)).toEqual(['browsers/oldest']));

it.each(['a.findLast(f)', 'a.checkVisibility?.()', '/(?<name>a)/', 'const scheduler = 1; f(scheduler)'])(
  'allows %s',
  (code) => expect(faults(code)).toEqual([]),
);

it('allows lookbehind in the named folder', () => expect(faults('/(?<!a)b/', 'src/lists/a.js')).toEqual([]));

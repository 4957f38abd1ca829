import js from '@eslint/js';
import reactHooks from 'eslint-plugin-react-hooks';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import tseslint from 'typescript-eslint';
import { oldestBrowsersRule } from './scripts/oldestBrowsers.js';
import { floorsRule } from './scripts/floors.js';

/** From the top. A room imports only from the floors below it, types included, and never from its neighbours. */
const FLOORS = [
  ['app', 'cli', 'index.ts'],
  ['features/*'],
  ['state'],
  ['ui'],
  ['i18n'],
  ['catalogue'],
  ['input', 'tariffs'],
  ['engine'],
];

const TESTS = ['**/*.test.{ts,tsx}', 'e2e/**'];

export default defineConfig(
  { ignores: ['dist', 'lib', 'test-results', 'playwright-report'] },
  js.configs.recommended,
  tseslint.configs.recommended,
  { languageOptions: { globals: { ...globals.browser, ...globals.node } }, rules: { eqeqeq: 'error' } },
  { files: ['src/**'], ...reactHooks.configs.flat.recommended },
  {
    files: ['src/**'],
    ignores: [...TESTS, 'src/cli/**'],
    plugins: { browsers: { rules: { oldest: oldestBrowsersRule } } },
    rules: { 'browsers/oldest': ['error', { lookbehindIn: 'src/input/priceList/' }] },
  },
  {
    files: ['**/*.{ts,tsx}'],
    ignores: TESTS,
    rules: { '@typescript-eslint/explicit-module-boundary-types': 'error' },
  },
  {
    files: ['src/**'],
    ignores: TESTS,
    plugins: { plynomer: { rules: { floors: floorsRule } } },
    rules: { 'plynomer/floors': ['error', FLOORS] },
  },
  {
    files: ['src/engine/**'],
    ignores: TESTS,
    rules: {
      'no-restricted-imports': [
        'error',
        { patterns: [{ regex: '^(?!\\.|decimal\\.js$)', message: 'The engine needs no package but decimal.js.' }] },
      ],
      'no-restricted-globals': ['error', 'window', 'document', 'navigator', 'localStorage', 'process', 'Intl'],
      'no-restricted-syntax': [
        'error',
        {
          selector: "NewExpression[callee.name='Date'][arguments.length=0], [object.name='Date'][property.name='now']",
          message: 'The engine reads no clock: take `today` as an argument.',
        },
      ],
    },
  },
  {
    files: ['src/**/messages/**', 'src/**/messages.ts'],
    rules: {
      'no-restricted-imports': [
        'error',
        { patterns: [{ regex: '^react|/language\\.ts$', message: 'Messages reach the library, which has no React.' }] },
      ],
    },
  },
);

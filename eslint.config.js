import js from '@eslint/js';
import compat from 'eslint-plugin-compat';
import reactHooks from 'eslint-plugin-react-hooks';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import tseslint from 'typescript-eslint';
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

/** The oldest of docs/browsers.md. The build lowers syntax for them, but it cannot add what they lack. */
const BROWSERS = ['safari 15.4', 'ios_saf 15.4', 'chrome 109', 'edge 109', 'firefox 115'];

/** What those browsers lack and the plugin does not see: methods of a value whose type it cannot tell, and statics. */
const TOO_NEW = [
  ...['toSorted', 'toReversed', 'toSpliced', 'with'].map((property) => ({ property })),
  ...['checkVisibility', 'showPopover', 'togglePopover', 'startViewTransition', 'requestSubmit'].map((property) => ({
    property,
  })),
  { object: 'AbortSignal', allowProperties: ['abort'] },
  { object: 'URL', allowProperties: ['createObjectURL', 'revokeObjectURL'] },
  { object: 'Response', property: 'json' },
  { object: 'ReadableStream', property: 'from' },
].map((restriction) => ({ ...restriction, message: 'It is too new for the browsers of docs/browsers.md.' }));

const TESTS = ['**/*.test.{ts,tsx}', 'e2e/**'];

export default defineConfig(
  { ignores: ['dist', 'lib', 'test-results', 'playwright-report'] },
  js.configs.recommended,
  tseslint.configs.recommended,
  {
    languageOptions: { globals: { ...globals.browser, ...globals.node } },
    rules: { eqeqeq: 'error', 'no-cond-assign': ['error', 'always'] },
  },
  { files: ['src/**'], ...reactHooks.configs.flat.recommended },
  {
    files: ['src/**'],
    ignores: [...TESTS, 'src/cli/**'],
    plugins: { compat },
    settings: { browsers: BROWSERS, lintAllEsApis: true },
    rules: {
      'compat/compat': 'error',
      'no-restricted-imports': ['error', { name: 'react', importNames: ['lazy'], message: 'Use ui/lazyPart.tsx.' }],
      'no-restricted-properties': ['error', ...TOO_NEW],
      'no-restricted-syntax': [
        'error',
        { selector: 'TemplateElement[value.raw=/\\(\\?<[=!]/]', message: 'Lookbehind needs Safari 16.4.' },
      ],
    },
  },
  // Reading a price list from a document looks behind in its patterns, and so needs Safari 16.4.
  {
    files: ['src/input/priceList/**'],
    settings: { browsers: BROWSERS.map((name) => name.replace('15.4', '16.4')) },
    rules: { 'no-restricted-syntax': 'off' },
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

import { readdirSync } from 'node:fs';
import js from '@eslint/js';
import reactHooks from 'eslint-plugin-react-hooks';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import tseslint from 'typescript-eslint';

const TESTS = ['**/*.test.{ts,tsx}', 'e2e/**'];
const features = readdirSync(new URL('src/features', import.meta.url));

/** Forbids the files of one folder to import whatever the pattern matches. */
function boundary(folder, regex, message) {
  return {
    files: [`src/${folder}/**`],
    ignores: TESTS,
    rules: { 'no-restricted-imports': ['error', { patterns: [{ regex, message }] }] },
  };
}

const folders = (names) => `^(\\.\\./)+(features/)?(${names.join('|')})/`;

export default defineConfig(
  { ignores: ['dist', 'lib', 'test-results', 'playwright-report'] },
  js.configs.recommended,
  tseslint.configs.recommended,
  { languageOptions: { globals: { ...globals.browser, ...globals.node } }, rules: { eqeqeq: 'error' } },
  { files: ['src/**'], ...reactHooks.configs.flat.recommended },
  {
    files: ['**/*.{ts,tsx}'],
    ignores: TESTS,
    rules: { '@typescript-eslint/explicit-module-boundary-types': 'error' },
  },
  boundary(
    'engine',
    `${folders(['catalogue', 'input', 'i18n', 'ui', 'app', 'features', 'cli'])}|^(?!\\.|decimal\\.js$)`,
    'The engine imports nothing but itself and decimal.js.',
  ),
  {
    files: ['src/engine/**'],
    ignores: TESTS,
    rules: {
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
  boundary('i18n/messages', '^react|/language\\.ts$', 'Messages reach the library, which has no React.'),
  boundary('input', folders(['ui', 'app', 'features']), 'Readers know nothing of the screens.'),
  boundary('ui', folders(['app', 'features']), 'Shared controls know nothing of the app.'),
  features.map((feature) =>
    boundary(
      `features/${feature}`,
      folders(features.filter((other) => other !== feature)),
      'Features do not import each other: move what they share to ui, input or app.',
    ),
  ),
);

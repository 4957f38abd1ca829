import { ESLint } from 'eslint';
import { expect, it } from 'vitest';

const eslint = new ESLint();

async function faultsOf(filePath, code) {
  const [{ messages }] = await eslint.lintText(code, { filePath });
  return messages.filter(({ ruleId }) => ruleId === 'plynomer/floors').map(({ messageId }) => messageId);
}

it.each([
  ['src/features/about/a.ts', "import '../../state/embed/host.ts';"],
  ['src/features/about/a.ts', "import './messages/screen.ts';"],
  ['src/engine/prices/a.ts', "import '../basics/catalogue.ts';"],
])('lets %s %s', async (file, code) => expect(await faultsOf(file, code)).toEqual([]));

it.each([
  ['src/state/a.ts', "import '../app/App.tsx';"],
  ['src/input/a.ts', "import type { Format } from '../i18n/format.ts';"],
  ['src/input/a.ts', "export * from '../catalogue/schema.ts';"],
  ['src/ui/a.ts', "type Today = typeof import('../state/today.ts');"],
  ['src/features/about/a.ts', "import('../embed/EmbedScreen.tsx');"],
  ['src/cli/a.ts', "import '../app/App.tsx';"],
])('refuses %s %s', async (file, code) => expect(await faultsOf(file, code)).toEqual(['notBelow']));

it('refuses a folder that is on no floor', async () => {
  expect(await faultsOf('src/utils/a.ts', '')).toEqual(['unlisted']);
});

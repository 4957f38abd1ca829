import { existsSync, readdirSync } from 'node:fs';
import { delimiter, join } from 'node:path';

/**
 * The file named in an environment variable, else the first of the programs that is on PATH.
 * @param {string[]} names
 * @param {string} [variable]
 * @returns {string | undefined}
 */
function findProgram(names, variable) {
  const named = variable && process.env[variable];
  if (named && !existsSync(named)) throw new Error(`${variable}: no such file: ${named}`);
  const folders = (process.env.PATH ?? '').split(delimiter);
  return named || names.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);
}

/** Without one, Playwright uses its own download. */
export const findChromium = () =>
  findProgram(['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome.exe'], 'CHROMIUM_PATH');

export const findFirefox = () => findProgram(['firefox-esr', 'firefox', 'firefox.exe'], 'FIREFOX_PATH');

/**
 * WebKitGTK's browser, its driver, and a display to run them on.
 * @returns {{ browser: string, driver: string, xvfb: string } | undefined}
 */
export function findWebKit() {
  const [driver, xvfb] = [findProgram(['WebKitWebDriver']), findProgram(['xvfb-run'])];
  if (!driver || !xvfb) return undefined;
  const browser = ['/usr/libexec', ...readdirSync('/usr/lib').map((folder) => `/usr/lib/${folder}`)]
    .map((folder) => `${folder}/webkit2gtk-4.1/MiniBrowser`)
    .find(existsSync);
  return browser ? { browser, driver, xvfb } : undefined;
}

// Installs what is missing: the packages, with --browser a Chromium, and with --tour Firefox and WebKit.
// Runs before any package is there.
import { execSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { findChromium, findFirefox, findWebKit } from './browser.js';

/** @param {string} command */
const run = (command) => execSync(command, { stdio: 'inherit' });
/** @param {string} file */
const readJson = (file) => JSON.parse(readFileSync(file, 'utf8'));

/** @returns {boolean} */
function packagesMatchLock() {
  const { packages } = readJson('package-lock.json');
  return Object.keys({ ...packages[''].dependencies, ...packages[''].devDependencies }).every((name) => {
    const folder = `node_modules/${name}`;
    const manifest = `${folder}/package.json`;
    return existsSync(manifest) && readJson(manifest).version === packages[folder].version;
  });
}

/**
 * @param {string} packages
 * @returns {boolean}
 */
function installFromDebian(packages) {
  if (process.getuid?.() !== 0 || !existsSync('/etc/debian_version')) return false;
  try {
    run(`apt-get update -qq && DEBIAN_FRONTEND=noninteractive apt-get install -y -qq ${packages}`);
    return true;
  } catch {
    console.warn(`apt-get could not install ${packages}`);
    return false;
  }
}

if (!packagesMatchLock()) run('npm ci --include=dev --ignore-scripts');
if (process.argv.includes('--browser') && !findChromium() && !installFromDebian('chromium')) {
  run('npx playwright install chromium');
}
if (process.argv.includes('--tour') && !(findFirefox() && findWebKit())) {
  const packages = 'firefox-esr webkit2gtk-driver xvfb xauth';
  if (!installFromDebian(`--no-install-recommends ${packages}`)) throw new Error(`The tour needs ${packages}`);
}

// Installs what is missing: the packages, and with --browser a Chromium. Runs before any package is there.
import { execSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { findChromium } from './browser.js';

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

/** @returns {boolean} */
function installDebianChromium() {
  if (process.getuid?.() !== 0 || !existsSync('/etc/debian_version')) return false;
  try {
    run('apt-get update -qq && DEBIAN_FRONTEND=noninteractive apt-get install -y -qq chromium');
    return true;
  } catch {
    console.warn('Could not install the chromium package; trying the download from Playwright.');
    return false;
  }
}

if (!packagesMatchLock()) run('npm ci --include=dev --ignore-scripts');
if (process.argv.includes('--browser') && !findChromium() && !installDebianChromium()) {
  run('npx playwright install chromium');
}

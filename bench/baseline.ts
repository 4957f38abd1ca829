import { execSync } from 'node:child_process';
import { existsSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** The release that times are compared with. */
export const BASELINE = '3bd7c72';

/** Builds it from git with its own dependencies, and gives its site's folder. Its HTML is good for a year. */
export function buildBaseline(): string {
  const folder = join(tmpdir(), `plynomer-${BASELINE}-${new Date().getFullYear()}`);
  const site = join(folder, 'dist');
  if (existsSync(join(site, 'sw.js'))) return site;
  console.log(`Building ${BASELINE} in ${folder}`);
  rmSync(folder, { recursive: true, force: true });
  execSync(`git clone --quiet --no-checkout . "${folder}"`, { stdio: 'inherit' });
  const steps = [`git checkout --quiet ${BASELINE}`, 'npm ci --ignore-scripts --no-audit --silent', 'npx vite build'];
  for (const step of steps) execSync(step, { cwd: folder, stdio: 'pipe' });
  rmSync(join(folder, 'node_modules'), { recursive: true });
  return site;
}

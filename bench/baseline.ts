import { execFileSync, execSync } from 'node:child_process';
import { existsSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { dayInBratislava } from '../src/state/today.ts';

const git = (...args: string[]): string => execFileSync('git', args, { encoding: 'utf8', stdio: 'pipe' }).trim();

function hashOf(commit: string): string {
  try {
    return git('rev-parse', '--short=7', '--verify', '--end-of-options', `${commit}^{commit}`);
  } catch (cause) {
    throw new Error(`This clone has no commit "${commit}". Fetch it, or name another with --baseline.`, { cause });
  }
}

/** Builds a commit with its own dependencies, and gives its site's folder. Some builds expire, so one serves a day. */
export function buildBaseline(commit: string): string {
  const hash = hashOf(commit);
  const folder = join(tmpdir(), `plynomer-${hash}-${dayInBratislava()}`);
  const site = join(folder, 'dist');
  if (existsSync(join(site, 'sw.js'))) return site;
  console.log(`Building ${hash} in ${folder}`);
  rmSync(folder, { recursive: true, force: true });
  git('clone', '--no-checkout', '.', folder);
  git('-C', folder, 'checkout', hash);
  for (const step of ['npm ci --ignore-scripts --no-audit --silent', 'npx vite build']) {
    execSync(step, { cwd: folder, stdio: 'pipe' });
  }
  rmSync(join(folder, 'node_modules'), { recursive: true });
  return site;
}

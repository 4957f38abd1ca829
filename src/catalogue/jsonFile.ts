/** Node only. */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';

/** JSON is UTF-8, but Windows tools add a byte-order mark or write UTF-16. */
function decode(bytes: Buffer): string {
  const encoding = { fffe: 'utf-16le', feff: 'utf-16be' }[bytes.toString('hex', 0, 2)] ?? 'utf-8';
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch (cause) {
    throw new Error('not UTF-8 text; save it as UTF-8', { cause });
  }
}

/** Throws an error that names the file. */
export function readJson(folder: string, file: string): unknown {
  try {
    return JSON.parse(decode(readFileSync(join(folder, file))));
  } catch (cause) {
    throw new Error(`${file}: ${(cause as Error).message}`, { cause });
  }
}

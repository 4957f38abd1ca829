/** Everything under the app's prefix in localStorage, whichever screen or release wrote it. */
import * as z from 'zod/mini';
import { decodeJson } from '../../input/files/decode.ts';
import { KEY_PREFIX } from './keys.ts';
import { SET_ASIDE_PREFIX, setAside, STORES } from './store.ts';

/** Stored texts by their key without the prefix. They are never re-encoded, so unreadable ones survive as they are. */
export type Entries = Record<string, string>;

export const MAX_BACKUP_BYTES = 10 * 1024 * 1024;
const FORMAT = 1;
const SET_ASIDE = SET_ASIDE_PREFIX.slice(KEY_PREFIX.length);

const envelope = z.object({ plynomer: z.literal('backup'), format: z.number(), entries: z.unknown() });
const entriesSchema = z.record(z.string().check(z.regex(/^[a-z][\w:.-]{0,99}$/i)), z.string());

export type BackupProblem = 'too-large' | 'not-json' | 'not-a-backup' | 'newer-format' | 'empty';

/** The store that an entry belongs to, or was set aside from. */
export function originOf(name: string): { store: string; aside: boolean } {
  const aside = name.startsWith(SET_ASIDE);
  return { store: aside ? name.slice(SET_ASIDE.length).replace(/:\d+$/, '') : name, aside };
}

/** A store that this release does not know gets the benefit of the doubt. */
export function isReadable(name: string, text: string): boolean {
  return STORES.get(originOf(name).store)?.accepts(text) ?? true;
}

function storedKeys(): string[] {
  const keys = Array.from({ length: localStorage.length }, (_, index) => localStorage.key(index) ?? '');
  return keys.filter((key) => key.startsWith(KEY_PREFIX)).sort();
}

/** With the changes that full or blocked storage refused, so that they can be rescued into a file. */
export function savedEntries(): { entries: Entries; blocked: boolean } {
  const entries: Entries = {};
  let blocked = false;
  try {
    for (const key of storedKeys()) entries[key.slice(KEY_PREFIX.length)] = localStorage.getItem(key) ?? '';
  } catch {
    blocked = true;
  }
  for (const [name, store] of STORES) {
    const text = store.unsavedText();
    if (text === undefined) continue;
    const stored = entries[name];
    if (stored !== undefined && !store.accepts(stored)) entries[`${SET_ASIDE}${name}:0`] = stored;
    entries[name] = text;
  }
  return { entries, blocked };
}

export function toBackup(entries: Entries): string {
  return `${JSON.stringify({ plynomer: 'backup', format: FORMAT, entries }, null, 2)}\n`;
}

export function readBackup(bytes: Uint8Array): Entries | BackupProblem {
  const json = decodeJson(bytes);
  if (json === undefined) return 'not-json';
  const backup = envelope.safeParse(json).data;
  if (backup && backup.format > FORMAT) return 'newer-format';
  const entries = entriesSchema.safeParse(backup?.entries).data;
  if (!entries) return 'not-a-backup';
  return Object.keys(entries).length > 0 ? entries : 'empty';
}

/** Puts a text in its store. What stood there is set aside first, so a refused write loses nothing. */
function putInPlace(name: string, text: string): void {
  const store = STORES.get(name);
  for (const old of [localStorage.getItem(KEY_PREFIX + name), store?.unsavedText()]) {
    if (typeof old === 'string' && old !== text) setAside(name, old);
  }
  localStorage.setItem(KEY_PREFIX + name, text);
  store?.reload();
}

/** Throws what localStorage throws. */
export function importEntries(entries: Entries): void {
  for (const [name, text] of Object.entries(entries)) {
    const { store, aside } = originOf(name);
    if (aside || !isReadable(name, text)) setAside(store, text);
    else putInPlace(name, text);
  }
}

/** Swaps set-aside data with what is in use. */
export function bringBack(name: string, text: string): void {
  putInPlace(originOf(name).store, text);
  localStorage.removeItem(KEY_PREFIX + name);
}

export function eraseEverything(): void {
  try {
    for (const key of storedKeys()) localStorage.removeItem(key);
  } finally {
    for (const store of STORES.values()) store.reload();
  }
}

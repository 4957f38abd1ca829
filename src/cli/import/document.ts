/** The document that `plynomer import` reads: a file, or what an address gives. */
import { readFileSync, statSync } from 'node:fs';
import { basename } from 'node:path';
import { fileProblemMessages } from '../../i18n/messages/files.ts';
import { word } from '../../i18n/wording.ts';
import { MAX_BYTES } from '../../input/files/table.ts';

/** For the whole download, redirects included. */
const TIME_LIMIT_MS = 30_000;

export interface Document {
  bytes: Uint8Array;
  fileName: string;
  /** Where it was fetched. */
  url?: string;
}

const tooLarge = (): Error => new Error(word(fileProblemMessages.en, { code: 'file-too-large' }));

function fromFile(path: string): Document {
  const stats = statSync(path, { throwIfNoEntry: false });
  if (!stats || stats.isDirectory()) throw new Error('there is no such file.');
  if (stats.size > MAX_BYTES) throw tooLarge();
  return { bytes: readFileSync(path), fileName: basename(path) };
}

/** A server need not state the size, and states that of the compressed file, so the bytes are counted as they come. */
async function bodyOf(response: Response): Promise<Uint8Array> {
  if (Number(response.headers.get('Content-Length')) > MAX_BYTES) throw tooLarge();
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of (response.body ?? []) as AsyncIterable<Uint8Array>) {
    size += chunk.length;
    if (size > MAX_BYTES) throw tooLarge();
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

async function fromAddress(typed: string): Promise<Document> {
  if (!URL.canParse(typed)) throw new Error('that is not a valid address.');
  const url = new URL(typed);
  if (url.username || url.password) {
    throw new Error('visitors see the address as the source, so it must hold no password. Import a saved copy.');
  }
  const download = new AbortController();
  const late = new Error(`it did not arrive within ${TIME_LIMIT_MS / 1000} seconds. Import a saved copy.`);
  const timer = setTimeout(() => download.abort(late), TIME_LIMIT_MS);
  try {
    const response = await fetch(url, { signal: download.signal });
    if (!response.ok) throw new Error(`the server answered HTTP ${response.status}.`);
    return { bytes: await bodyOf(response), fileName: basename(url.pathname) || url.hostname, url: url.href };
  } catch (error) {
    // Node's own failures say only "fetch failed", and keep the reason in their cause.
    const reason = (error as Error).cause as NodeJS.ErrnoException | undefined;
    throw reason ? new Error(`it could not be fetched (${reason.code ?? reason.message}).`) : error;
  } finally {
    clearTimeout(timer);
    download.abort();
  }
}

/** Throws an error that names the document and the cause. */
export async function openDocument(place: string): Promise<Document> {
  try {
    return /^https?:\/\//i.test(place) ? await fromAddress(place) : fromFile(place);
  } catch (cause) {
    throw new Error(`${place}: ${(cause as Error).message}`, { cause });
  }
}

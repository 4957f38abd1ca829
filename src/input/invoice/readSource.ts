/** From a file or pasted text to what it says. The reading runs in workers, so the page stays responsive. */
import { bytesOf, decodeText } from '../files/decode.ts';
import { reportMissingReader } from '../files/missingReader.ts';
import { readInWorker } from '../files/readInWorker.ts';
import { type FileProblem, MAX_BYTES, type OnProgress } from '../files/table.ts';
import type { DocumentReading } from './reading.ts';
import type { Reply, Task } from './worker.ts';

export type SourceReading = DocumentReading | (FileProblem & { report?: undefined; attachment?: undefined });

/** A file says within its first characters what it is. */
const SIGNATURE_LENGTH = 1024;

/** Once aborted, it gives nothing. */
function inWorker(task: Task, signal: AbortSignal): Promise<Reply | undefined> {
  if (signal.aborted) return Promise.resolve(undefined);
  return new Promise((resolve) => {
    const worker = new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' });
    function finish(reply?: Reply): void {
      if (reply && 'code' in reply && reply.code === 'reader-failed') reportMissingReader();
      worker.terminate();
      resolve(reply);
    }
    worker.onmessage = ({ data }: MessageEvent<Reply>) => finish(data);
    worker.onerror = (event) => {
      event.preventDefault();
      finish({ code: 'reader-failed' });
    };
    signal.addEventListener('abort', () => finish());
    worker.postMessage(task);
  });
}

async function textOf(source: string | File): Promise<string | undefined> {
  const text = typeof source === 'string' ? source : decodeText(await bytesOf(source));
  return text?.slice(0, SIGNATURE_LENGTH).includes('%PDF-') ? undefined : text;
}

/** A web page and Excel's XML are markup too, and are tables. */
const isXml = (text: string): boolean => /^\s*<[?!a-z]/i.test(text) && !/<(\w+:)?(html|table)[\s>]/i.test(text);

const isSettled = (reading: Reply): boolean =>
  'points' in reading ? reading.points.every(({ confirmed }) => confirmed) : reading.code !== 'no-invoice';

/** Text is read line by line first. What is no text, or does not add up so, goes to the reader of tables and PDFs. */
export async function readSource(
  source: string | File,
  onProgress: OnProgress,
  signal: AbortSignal,
): Promise<SourceReading | undefined> {
  if (typeof source !== 'string' && source.type.startsWith('image/')) return { code: 'scanned' };
  if ((typeof source === 'string' ? source.length : source.size) > MAX_BYTES) return { code: 'file-too-large' };
  const text = await textOf(source);
  if (text && isXml(text)) return inWorker({ xml: text }, signal);
  const asText = text?.trim() ? await inWorker({ text }, signal) : undefined;
  if (signal.aborted || (asText && isSettled(asText))) return asText;
  const table = await readInWorker(source, onProgress, signal);
  if (!table?.value) return table && (asText ?? table.problem);
  const asTable = await inWorker({ rows: table.value.rows }, signal);
  return asTable && isSettled(asTable) ? asTable : (asText ?? asTable);
}

import { reportMissingReader } from './missingReader.ts';
import { MAX_BYTES, type OnProgress, type TableReading } from './table.ts';
import type { Report } from './worker.ts';

/** Reads off the main thread, so the page stays responsive. Once aborted, it gives nothing. */
export function readInWorker(
  source: string | Blob,
  onProgress: OnProgress,
  signal: AbortSignal,
): Promise<TableReading | undefined> {
  const size = typeof source === 'string' ? source.length : source.size;
  if (size > MAX_BYTES) return Promise.resolve({ problem: { code: 'file-too-large' } });
  return new Promise((resolve) => {
    const worker = new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' });
    function finish(reading?: TableReading): void {
      worker.terminate();
      if (reading?.problem?.code !== 'reader-failed') return resolve(reading);
      reportMissingReader();
      resolve(navigator.onLine ? reading : { problem: { code: 'reader-offline' } });
    }
    worker.onmessage = ({ data }: MessageEvent<Report>) => {
      // PDF.js posts messages of its own when it finds itself in a worker.
      if ('reading' in data) finish(data.reading);
      else if ('done' in data) onProgress(data.done);
    };
    worker.onerror = (event) => {
      event.preventDefault();
      finish({ problem: { code: 'reader-failed' } });
    };
    signal.addEventListener('abort', () => finish());
    worker.postMessage(source);
  });
}

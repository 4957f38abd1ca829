import { reportMissingReader } from '../files/missingReader.ts';
import type { FileProblem, OnProgress } from '../files/table.ts';
import type { Readers, Report } from './worker.ts';

type Result<Name extends keyof Readers> = Awaited<ReturnType<Readers[Name]>>;

export interface Job {
  onProgress: OnProgress;
  /** Aborted once the job is stopped or replaced. It must then change nothing. */
  signal: AbortSignal;
}

/** A reader could not be loaded or run, which is no fault of the file. */
export class ReaderFailure extends Error {
  readonly problem: FileProblem = { code: navigator.onLine ? 'reader-failed' : 'reader-offline' };
}

/** Runs a reader in a worker of its own. It rejects with a `ReaderFailure`, or as `fetch` does once it is aborted. */
export async function inWorker<Name extends keyof Readers>(
  name: Name,
  input: Parameters<Readers[Name]>[0],
  { onProgress, signal }: Job,
): Promise<Result<Name>> {
  signal.throwIfAborted();
  let worker: Worker | undefined;
  try {
    return await new Promise<Result<Name>>((resolve, reject) => {
      worker = new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' });
      worker.onerror = (event) => {
        event.preventDefault();
        reject(event);
      };
      signal.addEventListener('abort', reject);
      worker.onmessage = ({ data }: MessageEvent<Report<Result<Name>>>) => {
        // PDF.js posts messages of its own when it finds itself in a worker.
        if ('done' in data) onProgress(data.done);
        if ('result' in data) resolve(data.result);
        if ('failure' in data) reject(data.failure);
      };
      worker.postMessage({ name, input });
    });
  } catch (cause) {
    signal.throwIfAborted();
    reportMissingReader();
    throw new ReaderFailure(name, { cause });
  } finally {
    worker?.terminate();
  }
}

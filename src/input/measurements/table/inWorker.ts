import { type Filling, fillSheet } from '../table.ts';

/** Fewer take less time to read than a worker takes to start. */
const MANY_ROWS = 1000;

/** Keeps the page responsive over a long table. Where no worker can start, as in some frames, the page does the work. */
export async function fillInWorker(...task: Parameters<typeof fillSheet>): Promise<Filling> {
  if (task[0].length < MANY_ROWS) return fillSheet(...task);
  let worker: Worker | undefined;
  try {
    return await new Promise<Filling>((resolve, reject) => {
      worker = new Worker(new URL('../worker.ts', import.meta.url), { type: 'module' });
      worker.onmessage = ({ data }: MessageEvent<Filling>) => resolve(data);
      worker.onerror = reject;
      worker.postMessage(task);
    });
  } catch {
    return fillSheet(...task);
  } finally {
    worker?.terminate();
  }
}

import type { OnProgress } from '../../files/table.ts';
import type { Task } from './readMeasurements.ts';
import type { Findings } from './findings.ts';

/** Fewer take less time to read than a worker takes to start. */
const MANY_ROWS = 200;

/** Keeps the page responsive over a long table. Where no worker can start, as in some frames, the page does the work. */
export async function measurementsInWorker(task: Task, onProgress: OnProgress): Promise<Findings> {
  const inPage = async (): Promise<Findings> => (await import('./readMeasurements.ts')).readMeasurements(task);
  if (task.rows.length < MANY_ROWS) return inPage();
  let worker: Worker | undefined;
  try {
    return await new Promise<Findings>((resolve, reject) => {
      worker = new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' });
      worker.onmessage = ({ data }: MessageEvent<Findings | number>) =>
        typeof data === 'number' ? onProgress(data) : resolve(data);
      worker.onerror = reject;
      worker.postMessage(task);
    });
  } catch {
    return inPage();
  } finally {
    worker?.terminate();
  }
}

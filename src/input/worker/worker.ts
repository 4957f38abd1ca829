/** All that runs off the page's thread. Each reader is loaded when it is asked for. */
import type { OnProgress } from '../files/table.ts';

const READERS = {
  table: async () => (await import('../files/readTable.ts')).readTableFrom,
  invoice: async () => (await import('../invoice/readSource.ts')).readSource,
  measurements: async () => (await import('../measurements/table/readMeasurements.ts')).readMeasurements,
} satisfies Record<string, () => Promise<(input: never, onProgress: OnProgress) => unknown>>;

export type Readers = { [Name in keyof typeof READERS]: Awaited<ReturnType<(typeof READERS)[Name]>> };
export type Report<Result> = { done: number } | { result: Result } | { failure: string };

const report = (message: Report<unknown>): void => postMessage(message);

addEventListener('message', ({ data: { name, input } }: MessageEvent<{ name: keyof Readers; input: never }>) => {
  READERS[name]()
    .then(async (read) => report({ result: await read(input, (done) => report({ done })) }))
    .catch((error: unknown) => report({ failure: String(error) }));
});

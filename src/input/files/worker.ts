import { readTable } from './readTable.ts';
import type { TableReading } from './table.ts';

export type Report = { done: number } | { reading: TableReading };

const report = (message: Report): void => postMessage(message);

async function read(source: string | Blob): Promise<TableReading> {
  const content = typeof source === 'string' ? source : new Uint8Array(await source.arrayBuffer());
  return readTable(content, (done) => report({ done }));
}

addEventListener('message', ({ data }: MessageEvent<string | Blob>) => {
  read(data).then(
    (reading) => report({ reading }),
    () => report({ reading: { problem: { code: 'reader-failed' } } }),
  );
});

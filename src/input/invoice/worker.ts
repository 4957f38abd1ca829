import type { Row } from '../files/table.ts';
import type { DocumentReading } from './reading.ts';
import { readInvoice, rowsOfText } from './readInvoice.ts';

export type Task = { xml: string } | { text: string } | { rows: Row[] };
export type Reply = DocumentReading | { code: 'reader-failed' };

async function read(task: Task): Promise<DocumentReading> {
  if ('xml' in task) return (await import('./ubl/readUbl.ts')).readUbl(task.xml);
  return readInvoice('text' in task ? rowsOfText(task.text) : task.rows);
}

const reply = (message: Reply): void => postMessage(message);

addEventListener('message', ({ data }: MessageEvent<Task>) => {
  read(data).then(reply, () => reply({ code: 'reader-failed' }));
});

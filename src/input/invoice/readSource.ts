/** From a file or pasted text to what it says. */
import { bytesOf, decodeText } from '../files/decode.ts';
import { readTableFrom } from '../files/readTable.ts';
import { type FileProblem, MAX_BYTES, type OnProgress } from '../files/table.ts';
import type { DocumentReading } from './reading.ts';
import { readInvoice, rowsOfText } from './readInvoice.ts';

type SourceReading = DocumentReading | (FileProblem & { report?: undefined; attachment?: undefined });

/** A file says within its first characters what it is. */
const SIGNATURE_LENGTH = 1024;

async function textOf(source: string | File): Promise<string | undefined> {
  const text = typeof source === 'string' ? source : decodeText(await bytesOf(source));
  return text?.slice(0, SIGNATURE_LENGTH).includes('%PDF-') ? undefined : text;
}

/** A web page and Excel's XML are markup too, and are tables. */
const isXml = (text: string): boolean => /^\s*<[?!a-z]/i.test(text) && !/<(\w+:)?(html|table)[\s>]/i.test(text);

const isSettled = (reading: DocumentReading): boolean =>
  'points' in reading ? reading.points.every(({ confirmed }) => confirmed) : reading.code !== 'no-invoice';

/** Text is read line by line first. What is no text, or does not add up so, goes to the reader of tables and PDFs. */
export async function readSource(source: string | File, onProgress: OnProgress): Promise<SourceReading> {
  if (typeof source !== 'string' && source.type.startsWith('image/')) return { code: 'scanned' };
  if ((typeof source === 'string' ? source.length : source.size) > MAX_BYTES) return { code: 'file-too-large' };
  const text = await textOf(source);
  if (text && isXml(text)) return (await import('./ubl/readUbl.ts')).readUbl(text);
  const asText = text?.trim() ? readInvoice(rowsOfText(text)) : undefined;
  if (asText && isSettled(asText)) return asText;
  const table = await readTableFrom(source, onProgress);
  if (!table.value) return asText ?? table.problem;
  const asTable = readInvoice(table.value.rows);
  return isSettled(asTable) ? asTable : (asText ?? asTable);
}

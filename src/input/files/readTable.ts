/** Tells a file's format by its content, never by its name, and loads only the parser that it needs. */
import { decodeText } from './decode.ts';
import { MAX_BYTES, type OnProgress, type TableReading } from './table.ts';

const PICTURE = /^(\x89PNG|\xff\xd8\xff|GIF8[79]a|RIFF.{4}WEBP|.{4}ftyp(hei|mif|avif)|II\*\0|MM\0\*)/s;
/** Portals export a web page or Excel's XML under the name of a workbook. */
const isMarkup = (text: string): boolean => /^\s*</.test(text) && /<(\w+:)?table[\s>]/i.test(text);

/** Needs no worker and no browser. */
export async function readTable(source: string | Uint8Array, onProgress: OnProgress = () => {}): Promise<TableReading> {
  if (source.length > MAX_BYTES) return { problem: { code: 'file-too-large' } };
  if (typeof source === 'string') return (await import('./text.ts')).readText(source, onProgress);

  const readWorkbook = async (content: string | Uint8Array): Promise<TableReading> =>
    (await import('./workbook/read.ts')).readWorkbook(content, onProgress);
  const start = String.fromCharCode(...source.subarray(0, 1024));
  if (start.startsWith('PK\x03\x04') || start.startsWith('\xd0\xcf\x11\xe0')) return readWorkbook(source);
  if (start.includes('%PDF-')) return (await import('./pdf/read.ts')).readPdf(source, onProgress);
  if (PICTURE.test(start)) return { problem: { code: 'picture' } };
  if (start.startsWith('{\\rtf')) return { problem: { code: 'document' } };
  const text = decodeText(source);
  if (text === undefined) return { problem: { code: 'unknown-format' } };
  return isMarkup(text) ? readWorkbook(text) : readTable(text, onProgress);
}

/** A file that is too large is not even loaded. */
export async function readTableFrom(source: string | Blob, onProgress: OnProgress): Promise<TableReading> {
  if (typeof source === 'string') return readTable(source, onProgress);
  if (source.size > MAX_BYTES) return { problem: { code: 'file-too-large' } };
  return readTable(new Uint8Array(await source.arrayBuffer()), onProgress);
}

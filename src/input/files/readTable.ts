/** Tells a file's format by its content, never by its name, and loads only the parser that it needs. */
import { decodeText } from './decode.ts';
import { MAX_BYTES, type OnProgress, type TableReading } from './table.ts';

export async function readTable(source: string | Uint8Array, onProgress: OnProgress = () => {}): Promise<TableReading> {
  if (source.length > MAX_BYTES) return { problem: { code: 'file-too-large' } };
  if (typeof source === 'string') return (await import('./text.ts')).readText(source, onProgress);

  const start = String.fromCharCode(...source.subarray(0, 1024));
  if (start.startsWith('PK\x03\x04')) {
    const { readXlsx } = await import('./xlsx.ts');
    return readXlsx(source, onProgress).catch(() => ({ problem: { code: 'damaged' } }));
  }
  if (start.includes('%PDF-')) return (await import('./pdf/read.ts')).readPdf(source, onProgress);
  if (start.startsWith('\xd0\xcf\x11\xe0')) return { problem: { code: 'old-excel' } };
  const text = decodeText(source);
  return text === undefined ? { problem: { code: 'unknown-format' } } : readTable(text, onProgress);
}

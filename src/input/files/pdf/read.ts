import { getDocumentProxy, getResolvedPDFJS } from 'unpdf';
import { MAX_PAGES, type OnProgress, type Row, tableOf, type TableReading } from '../table.ts';
import { linesOf } from './lines.ts';
import type { Piece } from './pieces.ts';

type Pdf = Awaited<ReturnType<typeof getDocumentProxy>>;

const IS_OLD = !('Iterator' in globalThis);

async function piecesOn(pdf: Pdf, pageNumber: number): Promise<Piece[]> {
  const page = await pdf.getPage(pageNumber);
  // The viewport turns a rotated page upright.
  const viewport = page.getViewport({ scale: 1 });
  return (await page.getTextContent()).items.flatMap((item) => {
    if (!('str' in item)) return [];
    const [x, y] = viewport.convertToViewportPoint(item.transform[4], item.transform[5]) as [number, number];
    return { text: item.str, x, y, width: item.width, size: item.height || 1 };
  });
}

async function readPages(pdf: Pdf, onProgress: OnProgress): Promise<TableReading> {
  if (pdf.numPages > MAX_PAGES) return { problem: { code: 'too-many-pages' } };
  const pages: Row[][] = [];
  for (let page = 1; page <= pdf.numPages; page++) {
    pages.push(linesOf(await piecesOn(pdf, page)).map((cells, index) => ({ ...cells, line: index + 1, page })));
    onProgress(page / pdf.numPages);
  }
  const rows = pages.flat();
  // A scanner may stamp each page with a line, which is still no text to read.
  const hasText = pages.some((page) => page.length > 1) || rows.some(({ cells }) => /\d[.,]\d/.test(cells.join(' ')));
  return hasText ? tableOf(rows) : { problem: { code: 'scanned' } };
}

function causeOf({ name, message }: Error): 'locked' | 'damaged' | 'old-browser' | 'reader-failed' {
  if (name === 'PasswordException' || /encrypt/i.test(message)) return 'locked';
  if (/is not a function|is not defined|find variable/.test(message)) return IS_OLD ? 'old-browser' : 'reader-failed';
  return ['InvalidPDFException', 'UnknownErrorException'].includes(name) ? 'damaged' : 'reader-failed';
}

export async function readPdf(bytes: Uint8Array, onProgress: OnProgress): Promise<TableReading> {
  if (IS_OLD) await import('./iterators.ts');
  // A library that fails to load is no fault of the file, so that error is not caught below.
  await getResolvedPDFJS();
  try {
    // PDF.js takes the buffer over, so it gets a copy.
    const pdf = await getDocumentProxy(new Uint8Array(bytes), { verbosity: 0 });
    return await readPages(pdf, onProgress).finally(() => pdf.loadingTask.destroy());
  } catch (error) {
    return { problem: { code: causeOf(error as Error) } };
  }
}

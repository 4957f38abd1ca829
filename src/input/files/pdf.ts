import { getDocumentProxy } from 'unpdf';
import { linesOf, type Piece } from './pdfLines.ts';
import { MAX_PAGES, type OnProgress, type Row, tableOf, type TableReading } from './table.ts';

type Pdf = Awaited<ReturnType<typeof getDocumentProxy>>;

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
    pages.push(linesOf(await piecesOn(pdf, page)).map((cells, index) => ({ line: index + 1, cells, page })));
    onProgress(page / pdf.numPages);
  }
  const rows = pages.flat();
  return rows.length > 0 ? tableOf(rows) : { problem: { code: 'scanned' } };
}

export async function readPdf(bytes: Uint8Array, onProgress: OnProgress): Promise<TableReading> {
  try {
    // PDF.js takes the buffer over, so it gets a copy.
    const pdf = await getDocumentProxy(new Uint8Array(bytes), { verbosity: 0 });
    return await readPages(pdf, onProgress).finally(() => pdf.loadingTask.destroy());
  } catch (error) {
    if ((error as Error).name === 'PasswordException') return { problem: { code: 'locked' } };
    // A TypeError here is the library failing to load, which is no fault of the file.
    return { problem: { code: error instanceof TypeError ? 'reader-failed' : 'damaged' } };
  }
}

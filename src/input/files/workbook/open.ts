/** Hands a file to SheetJS, or tells why it is no workbook that can be read. */
import { CFB, parse_xlscfb, type ParsingOptions, read, type WorkBook } from '@e965/xlsx';
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { type FileProblem, MAX_UNPACKED_MEGABYTES } from '../table.ts';
import { markHtml } from './html.ts';
import { hiddenOdsSheets, markOds, repeatsTooOften } from './ods.ts';
import { markXls } from './xls.ts';
import { markXlsx } from './xlsx.ts';

type Opened = WorkBook | FileProblem;
type Parts = Record<string, Uint8Array>;

/** SheetJS writes into its options, so each file gets new ones. */
const options = (): ParsingOptions => ({ cellNF: true, cellFormula: false, cellHTML: false });
const xmlOf = (part: Uint8Array | undefined): string => (part ? strFromU8(part) : '');
const readParts = (parts: Parts): WorkBook => read(zipSync(parts, { level: 0 }), options());

function openXlsx(parts: Parts): Opened {
  const recalculates = /fullCalcOnLoad="(1|true)"/.test(xmlOf(parts['xl/workbook.xml']));
  for (const name of Object.keys(parts).filter((name) => /(worksheets\/[^/]+|sharedStrings)\.xml$/i.test(name))) {
    const xml = xmlOf(parts[name]);
    if (!/(worksheet>|sst>|<(\w+:)?(sst|worksheet)\b[^<>]*\/>)\s*$/.test(xml.slice(-1000))) return { code: 'damaged' };
    parts[name] = strToU8(markXlsx(xml, recalculates));
  }
  const book = readParts(parts);
  // SheetJS leaves out a sheet that it cannot parse, which only a chart may be.
  const charts = Object.keys(parts).filter((name) => /chartsheets\/[^/]+\.xml$/.test(name));
  return book.SheetNames.filter((name) => !book.Sheets[name]).length > charts.length ? { code: 'damaged' } : book;
}

function openOds(content: string, readMarked: (content: string) => WorkBook): Opened {
  if (repeatsTooOften(content)) return { code: 'too-many-rows' };
  const book = readMarked(markOds(content));
  const Sheets = hiddenOdsSheets(content).map((hidden) => ({ Hidden: hidden ? (1 as const) : (0 as const) }));
  return { ...book, Workbook: { ...book.Workbook, Sheets } };
}

function openZip(bytes: Uint8Array): Opened {
  const unzip = (wanted: RegExp): Parts => unzipSync(bytes, { filter: ({ name }) => wanted.test(name) });
  const XML = /\.(xml|rels)$/;
  const sizes = new Map<string, number>();
  unzipSync(bytes, { filter: ({ name, originalSize }) => !sizes.set(name, originalSize) });
  const has = (wanted: RegExp): boolean => [...sizes.keys()].some((name) => wanted.test(name));

  if (has(/^(word|ppt)\//)) return { code: 'document' };
  if (has(/^(xl\/workbook\.bin|Index\/.*\.iwa)$/)) return { code: 'unknown-format' };
  if (!has(/^(xl\/|META-INF\/manifest\.xml$)/)) return { code: 'archive' };
  const unpacked = [...sizes].reduce(
    (sum, [name, size]) => sum + (XML.test(name) || name === 'mimetype' ? size : 0),
    0,
  );
  if (unpacked > MAX_UNPACKED_MEGABYTES * 1024 * 1024) return { code: 'unpacks-too-large' };
  if (has(/^xl\//)) return openXlsx(unzip(XML));

  const { mimetype, 'META-INF/manifest.xml': manifest } = unzip(/^(mimetype|META-INF\/manifest\.xml)$/);
  const kind = xmlOf(mimetype ?? manifest);
  if (!kind.includes('opendocument')) return { code: 'archive' };
  if (!kind.includes('opendocument.spreadsheet')) return { code: 'document' };
  if (xmlOf(manifest).includes('encryption-data')) return { code: 'locked' };
  const parts = unzip(XML);
  if (!/document-content>\s*$/.test(xmlOf(parts['content.xml']?.subarray(-100)))) return { code: 'damaged' };
  return openOds(xmlOf(parts['content.xml']), (marked) => readParts({ ...parts, 'content.xml': strToU8(marked) }));
}

/** The container of XLS, of other old Office files, and of any new one that has a password. */
function openCompound(bytes: Uint8Array): Opened {
  // Marks are written into the stream, so it is read from a copy.
  const container = CFB.read(new Uint8Array(bytes), { type: 'array' });
  const stream = (name: string): Uint8Array | undefined => CFB.find(container, name)?.content;
  if (stream('/EncryptedPackage')) return { code: 'locked' };
  if (stream('/WordDocument') ?? stream('/PowerPoint Document')) return { code: 'document' };
  const workbook = stream('/Workbook');
  if (!workbook && !stream('/Book')) return { code: 'unknown-format' };
  if (workbook) markXls(workbook);
  return parse_xlscfb(container, options());
}

function openMarkup(text: string): Opened {
  // Without `raw`, SheetJS would read a page's "1,234" and "1.2.2026" the American way.
  const readMarked = (marked: string): WorkBook => read(marked.trim(), { ...options(), type: 'string', raw: true });
  if (text.includes('<office:document')) return openOds(text, readMarked);
  const isExcelXml = /<(\w+:)?Workbook\b/.test(text) && !/<td\b/i.test(text);
  return readMarked(isExcelXml ? text : markHtml(text));
}

export function open(content: string | Uint8Array): Opened {
  try {
    if (typeof content === 'string') return openMarkup(content);
    return content[0] === 0xd0 ? openCompound(content) : openZip(content);
  } catch (error) {
    if (/password|encrypt/i.test(String(error))) return { code: 'locked' };
    return { code: typeof content === 'string' ? 'unknown-format' : 'damaged' };
  }
}

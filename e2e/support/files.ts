import { strToU8, zipSync } from 'fflate';

const MAIN = 'xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main"';
const RELATION = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';

/** General, date, per cent, a custom per cent, and a number with a per cent sign as its label. */
const FORMATS = [0, 14, 10, 164, 165];
const CUSTOM_FORMATS =
  '<numFmt numFmtId="164" formatCode="0.0%"/><numFmt numFmtId="165" formatCode="0.0&quot; %&quot;"/>';

/** A number, a text, `{ day }`: a day number formatted as a date, `{ value, format }`: an index into FORMATS, or `{ xml }`. */
function cellXml(value, address) {
  if (value.xml) return value.xml;
  if (typeof value === 'string') return `<c r="${address}" t="inlineStr"><is><t>${value}</t></is></c>`;
  if (value.format) return `<c r="${address}" s="${value.format}"><f>A1</f><v>${value.value}</v></c>`;
  return value.day ? `<c r="${address}" s="1"><v>${value.day}</v></c>` : `<c r="${address}"><v>${value}</v></c>`;
}

function sheetXml({ merges = [], ...rows }) {
  const xml = Object.entries(rows).map(
    ([line, cells]) =>
      `<row r="${line}">${cells.map((cell, at) => cellXml(cell, 'ABCDEFGH'[at] + line)).join('')}</row>`,
  );
  const merged = merges.map((range) => `<mergeCell ref="${range}"/>`).join('');
  return `<worksheet ${MAIN}><sheetData>${xml.join('')}</sheetData>${merged && `<mergeCells>${merged}</mergeCells>`}</worksheet>`;
}

/** An XLSX file of `{ sheet name: { row number: cells, merges: ranges } }`. */
export function workbook(sheets) {
  const each = (write) =>
    Object.keys(sheets)
      .map((name, index) => write(index + 1, name))
      .join('');
  const parts = {
    '[Content_Types].xml': `<Types xmlns="http://schemas.openxmlformats.org/package/2006/content-types"><Override PartName="/xl/styles.xml" ContentType="application/vnd.openxmlformats-officedocument.spreadsheetml.styles+xml"/></Types>`,
    'xl/workbook.xml': `<workbook ${MAIN} xmlns:r="${RELATION}"><sheets>${each((id, name) => `<sheet name="${name}" sheetId="${id}" r:id="r${id}"/>`)}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': `<Relationships>${each((id) => `<Relationship Id="r${id}" Type="${RELATION}/worksheet" Target="worksheets/sheet${id}.xml"/>`)}<Relationship Id="s" Type="${RELATION}/styles" Target="styles.xml"/></Relationships>`,
    'xl/styles.xml': `<styleSheet ${MAIN}><numFmts>${CUSTOM_FORMATS}</numFmts><cellXfs>${FORMATS.map((id) => `<xf numFmtId="${id}"/>`).join('')}</cellXfs></styleSheet>`,
    ...Object.fromEntries(
      Object.values(sheets).map((rows, index) => [`xl/worksheets/sheet${index + 1}.xml`, sheetXml(rows)]),
    ),
  };
  return Buffer.from(zipSync(Object.fromEntries(Object.entries(parts).map(([name, xml]) => [name, strToU8(xml)]))));
}

/** Prints a page, as people make their PDFs. */
export async function printed(context, html) {
  const page = await context.newPage();
  await page.setContent(`<meta charset="utf-8">${html}`);
  const pdf = await page.pdf({ landscape: true });
  await page.close();
  return pdf;
}

import { CFB, utils, write } from '@e965/xlsx';
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { describe, expect, it } from 'vitest';
import { workbook } from '../../../../e2e/support/files.ts';
import { readTable } from '../readTable.ts';
import { isErrorCell } from '../table.ts';

const rowsOf = async (file) => (await readTable(file)).value.rows;
const cellsOf = async (file) => (await rowsOf(file)).map(({ cells }) => cells);
const zip = (parts) => zipSync(Object.fromEntries(Object.entries(parts).map(([name, text]) => [name, strToU8(text)])));
const SHEET = 'xl/worksheets/sheet1.xml';

function edited(file, edits) {
  const parts = unzipSync(file);
  for (const [name, edit] of Object.entries(edits))
    parts[name] = strToU8(edit(strFromU8(parts[name] ?? new Uint8Array())));
  return zipSync(parts, { level: 1 });
}

function written(bookType, sheets, Workbook) {
  const book = { SheetNames: Object.keys(sheets), Sheets: sheets, Workbook };
  return new Uint8Array(write(book, { type: 'array', bookType, bookSST: true }));
}

function compound(streams) {
  const container = CFB.utils.cfb_new();
  for (const [name, bytes] of Object.entries(streams)) CFB.utils.cfb_add(container, name, Buffer.from(bytes));
  return new Uint8Array(CFB.write(container, { type: 'buffer' }));
}

const ODS = 'application/vnd.oasis.opendocument.spreadsheet';
const ods = (styles, tables) =>
  edited(written('ods', { A: utils.aoa_to_sheet([[1]]) }), {
    'content.xml': () =>
      `<office:document-content><office:automatic-styles>${styles}</office:automatic-styles><office:body><office:spreadsheet>${tables}</office:spreadsheet></office:body></office:document-content>`,
  });
const odsText = (text) => `<table:table-cell office:value-type="string"><text:p>${text}</text:p></table:table-cell>`;
const odsTable = (cells, table = '', row = '') =>
  `<table:table table:name="T${table.length}"${table}><table:table-row${row}>${cells}</table:table-row></table:table>`;

it('gives dates as ISO days, and numbers so that they read one way only', async () => {
  const file = workbook({ List: { 3: [{ day: 46023 }, 0.1 + 0.2, 2.112, 1e-7, ' D1 '] } });
  expect((await readTable(file)).value.rows).toEqual([
    { line: 3, cells: ['2026-01-01', '0.3', '2.1120', '0.0000001', 'D1'] },
  ]);
});

it('names the sheet where several are filled', async () => {
  const { rows } = (await readTable(workbook({ Domácnosti: { 1: ['a'] }, Prázdny: {}, Firmy: { 2: ['b'] } }))).value;
  expect(rows.map(({ sheet, line }) => `${sheet} ${line}`)).toEqual(['Domácnosti 1', 'Firmy 2']);
});

it('takes 50 000 filled rows, wherever they lie, and refuses one more', async () => {
  const filled = (length) =>
    workbook({ List: Object.fromEntries(Array.from({ length }, (_, at) => [at * 20 + 1, [1]])) });
  expect((await readTable(filled(50_000))).value.rows).toHaveLength(50_000);
  expect((await readTable(filled(50_001))).problem).toEqual({ code: 'too-many-rows' });
});

it('gives a percentage as it is shown, not as the fraction behind it', async () => {
  const cells = [{ value: 0.026, format: 2 }, { value: 1.032, format: 3 }, { value: 2.6, format: 4 }, 0.026];
  expect((await readTable(workbook({ List: { 1: cells } }))).value.rows[0].cells).toEqual([
    '2.6 %',
    '103.2 %',
    '2.6',
    '0.026',
  ]);
});

it('tells an error from a text that begins like one', () => {
  expect(['#DIV/0!', '#N/A', '#NÁZOV?', '#ERR:502', '#UNCALCULATED'].every(isErrorCell)).toBe(true);
  expect(['#', '#1', '#2 Sklad', 'N/A'].some(isErrorCell)).toBe(false);
});

describe.each(['xlsx', 'biff8', 'ods'])('a workbook saved as %s', (bookType) => {
  it.each([
    [false, 46_053],
    [true, 44_591],
  ])('gives 31 January 2026 where the 1904 system is %s', async (date1904, day) => {
    const cells = [
      { t: 'n', v: day, z: 'dd/mm/yyyy' },
      { t: 'n', v: day + 6.25 / 24, z: 'dd/mm/yyyy" "hh:mm' },
    ];
    const file = written(bookType, { A: utils.aoa_to_sheet([cells]) }, { WBProps: { date1904 } });
    expect(await cellsOf(file)).toEqual([['2026-01-31', '2026-01-31 06:15']]);
  });

  it('repeats a merged cell down its rows, but not across', async () => {
    const sheet = utils.aoa_to_sheet([['Cenník'], ['D1', 1.5, 0.0434], ['D2', 9, 0.0325]]);
    sheet['!merges'] = ['A1:C1', 'B2:B4'].map(utils.decode_range);
    expect(await rowsOf(written(bookType, { A: sheet }))).toEqual([
      { line: 1, cells: ['Cenník', '', ''], spans: { 0: 3 } },
      { line: 2, cells: ['D1', '1.5', '0.0434'] },
      { line: 3, cells: ['D2', '1.5', '0.0325'], repeats: [1] },
    ]);
  });

  it('is damaged once it is cut short', async () => {
    const file = written(bookType, { A: utils.aoa_to_sheet([['a']]) });
    expect((await readTable(file.subarray(0, file.length / 2))).problem).toEqual({ code: 'damaged' });
  });
});

it.each(['xlsx', 'biff8'])('names errors and passes over hidden sheets in %s', async (bookType) => {
  const sheets = {
    Old: utils.aoa_to_sheet([[1]]),
    New: utils.aoa_to_sheet([
      [
        { t: 'e', v: 7 },
        { t: 'e', v: 42 },
      ],
    ]),
  };
  const Workbook = { Sheets: [{ Hidden: 1 }, { Hidden: 0 }] };
  expect(await rowsOf(written(bookType, sheets, Workbook))).toEqual([{ line: 1, cells: ['#DIV/0!', '#N/A'] }]);
  expect((await readTable(written(bookType, { ...sheets, New: {} }, Workbook))).problem).toEqual({
    code: 'only-hidden',
  });
});

describe('an XLSX file', () => {
  const row = (...cells) => workbook({ A: { 1: cells.map((xml) => ({ xml })) } });

  it('places cells that have no references', async () => {
    const file = edited(workbook({ A: { 1: ['a', { xml: '<c/>' }, 1], 2: ['b', 2] } }), {
      [SHEET]: (xml) => xml.replace(/ r="\w+"/g, ''),
    });
    expect(await cellsOf(file)).toEqual([
      ['a', '', '1'],
      ['b', '2', ''],
    ]);
  });

  it('names a formula without a result, but not one whose result is empty or 0', async () => {
    const file = row(
      '<c><f>1+1</f></c>',
      '<c t="n"><f>1+1</f><v/></c>',
      '<c><f t="shared" si="0"/><v></v></c>',
      '<c t="str"><f>""</f><v></v></c>',
      '<c><f>1-1</f><v>0</v></c>',
      '<c t="e"><f>A:A</f><v>#SPILL!</v></c>',
    );
    expect(await cellsOf(file)).toEqual([['#UNCALCULATED', '#UNCALCULATED', '#UNCALCULATED', '', '0', '#SPILL!']]);
  });

  it('does not believe the zeros of a workbook that waits to be calculated', async () => {
    const file = edited(row('<c><f>1+1</f><v>0</v></c>', '<c><v>0</v></c>'), {
      'xl/workbook.xml': (xml) => xml.replace('</sheets>', '$&<calcPr fullCalcOnLoad="1"/>'),
    });
    expect(await cellsOf(file)).toEqual([['#UNCALCULATED', '0']]);
  });

  it('drops raised marks and keeps m³', async () => {
    const raised = (text, mark) =>
      `<c t="inlineStr"><is><r><t>${text}</t></r><r><rPr><vertAlign val="superscript"/><sz val="9"/></rPr><t>${mark}</t></r></is></c>`;
    const file = row(raised('0,0310', '2'), raised('D7', '1)'), raised('m', '3'), raised('Cena ', 'bez DPH'));
    expect(await cellsOf(file)).toEqual([['0,0310', 'D7', 'm³', 'Cena bez DPH']]);
  });

  it('opens beside a chart sheet', async () => {
    const file = edited(workbook({ Graf: {}, Dáta: { 1: [5] } }), {
      'xl/_rels/workbook.xml.rels': (xml) =>
        xml.replace('worksheet" Target="worksheets', 'chartsheet" Target="chartsheets'),
      'xl/chartsheets/sheet1.xml': () => '<chartsheet><drawing r:id="rId1"/></chartsheet>',
    });
    expect(await rowsOf(file)).toEqual([{ line: 1, cells: ['5'] }]);
  });

  it('makes no cells of its extent', async () => {
    const far = { xml: '<c r="XFD1048576"><v>2</v></c>' };
    expect(await rowsOf(workbook({ A: { 1: [1], 2: [{ xml: '<c r="Z2" s="1"/>' }], 1_048_576: [far] } }))).toEqual([
      { line: 1, cells: ['1', '', ''] },
      { line: 1_048_576, cells: ['', '', '2'] },
    ]);
  });

  it.each([
    ['damaged', (xml) => xml.slice(0, -20)],
    ['unpacks-too-large', (xml) => xml + ' '.repeat(150 * 1024 * 1024)],
    ['too-many-columns', (xml) => xml.replace('</row>', `${'<c><v>1</v></c>'.repeat(2000)}$&`)],
  ])('is refused as %s', async (code, edit) => {
    expect((await readTable(edited(workbook({ A: { 1: [1] } }), { [SHEET]: edit }))).problem).toEqual({ code });
  });
});

describe('an ODS file', () => {
  it('drops raised marks and hidden sheets, and names errors', async () => {
    const file = ods(
      '<style:style style:name="up"><style:text-properties style:text-position="super 58%"/></style:style><style:style style:name="off"><style:table-properties table:display="false"/></style:style>',
      odsTable(odsText('old'), ' table:style-name="off"') +
        odsTable(
          odsText('0,0310<text:span text:style-name="up">2</text:span>') +
            odsText('Err:502') +
            '<table:table-cell table:formula="of:=1+1"/>' +
            '<table:table-cell office:value-type="percentage" office:value="0.026"><text:p>2,6%</text:p></table:table-cell>',
        ),
    );
    expect(await rowsOf(file)).toEqual([{ line: 1, cells: ['0,0310', '#ERR:502', '#UNCALCULATED', '2.6 %'] }]);
  });

  it('is refused where a filled row repeats past the limit', async () => {
    const file = ods('', odsTable(odsText('a'), '', ' table:number-rows-repeated="1048576"'));
    expect((await readTable(file)).problem).toEqual({ code: 'too-many-rows' });
  });
});

it('drops a raised mark in an XLS text that goes on in the next record', async () => {
  const words = (...numbers) => Buffer.from(Uint16Array.from(numbers).buffer);
  const record = (type, ...parts) => Buffer.concat([words(type, Buffer.concat(parts).length), ...parts]);
  const font = (raised) => record(0x31, words(200, 0, 0, 400, raised, 0, 0, 1), Buffer.from('A'));
  const globals = (sheetAt) =>
    Buffer.concat([
      record(0x809, words(0x600, 5, 0, 0, 0, 0, 0, 0)),
      ...[0, 0, 0, 0, 1].map(font),
      record(0x85, words(sheetAt, 0, 0, 1), Buffer.from('A')),
      record(0xfc, words(1, 0, 1, 0, 7), Buffer.from([8]), words(1), Buffer.from('0,03')),
      record(0x3c, Buffer.from([1]), Buffer.from('102', 'utf16le'), words(6, 5)),
      record(0x0a),
    ]);
  const sheet = [record(0x809, words(0x600, 16, 0, 0, 0, 0, 0, 0)), record(0xfd, words(0, 0, 0, 0, 0)), record(0x0a)];
  expect(await cellsOf(compound({ Workbook: Buffer.concat([globals(globals(0).length), ...sheet]) }))).toEqual([
    ['0,0310'],
  ]);
});

it('reads a web page that is passed off as a workbook', async () => {
  const page = '<html><table><tr><td>1.2.2026</td><td>1,234<sup>1</sup></td></tr></table></html>';
  expect(await cellsOf(Buffer.from(page))).toEqual([['1.2.2026', '1,234']]);
});

it('decodes a web page’s entities, each once', async () => {
  const cells = [
    'D&aacute;tum',
    'Ro&#269;n&#xE1; m&sup3;',
    '1&nbsp;234&#160;&euro;',
    '&lt;b&gt; &amp;lt; &#60;5',
    'R&D',
  ];
  const page = `<table><tr><td>${cells.join('</td><td>')}</td></tr></table>`;
  expect(await cellsOf(Buffer.from(page))).toEqual([['Dátum', 'Ročná m³', '1 234 €', '<b> &lt; <5', 'R&D']]);
});

it('keeps a web page’s cells that are not closed, and its spaces before bold text', async () => {
  const page = '<table><thead><tr><th>Tarifa<th>€</thead><tr><td>Tarifa <b>D1</b><td>3,90</table>';
  expect(await cellsOf(Buffer.from(page))).toEqual([
    ['Tarifa', '€'],
    ['Tarifa D1', '3,90'],
  ]);
});

it('takes the code page that a web page declares', async () => {
  const page = '<meta charset="ISO-8859-2"><table><tr><td>\xa9tvr\xbbrok</td></tr></table>';
  expect(await cellsOf(Buffer.from(page, 'latin1'))).toEqual([['Štvrťrok']]);
});

describe.each(['xlsx', 'biff8', 'xlml'])('a number format in %s', (bookType) => {
  it.each([
    ['0.00 kWh', '46053.5 kWh'],
    ['#,##0 m3', '46053.5 m3'],
    ['0\\ \\m\\³', '46053.5 m³'],
    ['General" MWh"', '46053.5 MWh'],
    ['0.0000 "€/kWh"', '46053.5 €/kWh'],
    ['Euro Currency', '46053.5 €'],
    ['#,##0.00\\ [$€-41B]', '46053.5 €'],
    ['0.00 EUR', '46053.5 €'],
    ['#,##0.00\\ _€;[Red]0', '46053.5'],
    ['0 days', '46053.5'],
    ['0.00E+00', '46053.5'],
    ['[$-41B]d\\.\\ mmmm\\ yyyy;@', '2026-01-31 12:00'],
    ['d.m.', '2026-01-31 12:00'],
    ['mmmm', '2026-01-31 12:00'],
    ['d/m h:mm:ss.000 AM/PM', '2026-01-31 12:00'],
  ])('%s gives %s', async (z, text) => {
    const file = written(bookType, { A: utils.aoa_to_sheet([[{ t: 'n', v: 46_053.5, z }]]) });
    expect(await cellsOf(file)).toEqual([[text]]);
  });
});

it.each([
  ['locked', 'an XLSX with a password', compound({ EncryptedPackage: 'x', EncryptionInfo: 'x' })],
  [
    'locked',
    'an XLS with a password',
    compound({
      Workbook: Buffer.from(`0908100000060500${'00'.repeat(12)}2f003600010001000100${'00'.repeat(48)}`, 'hex'),
    }),
  ],
  ['locked', 'an ODS with a password', zip({ mimetype: ODS, 'META-INF/manifest.xml': '<manifest:encryption-data/>' })],
  ['document', 'a DOC', compound({ WordDocument: 'x' })],
  ['document', 'a DOCX', zip({ 'word/document.xml': '' })],
  ['document', 'an ODT', zip({ mimetype: 'application/vnd.oasis.opendocument.text', 'META-INF/manifest.xml': '' })],
  ['archive', 'a zipped CSV', zip({ 'plyn.csv': 'a;1' })],
  ['unknown-format', 'an XLSB', written('xlsb', { A: utils.aoa_to_sheet([[1]]) })],
])('says %s of %s', async (code, _, file) => expect((await readTable(file)).problem).toEqual({ code }));

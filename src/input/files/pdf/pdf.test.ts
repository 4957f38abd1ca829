import { expect, it } from 'vitest';
import { readTable } from '../readTable.ts';

/** A page that draws `[text, x, y, size]` in the order given, in a font whose letters are 0.6 of its size wide. */
function pdf(pieces, trailer = '') {
  const text = pieces.map(
    ([words, x, y, size = 10]) => `BT /F ${size} Tf ${x} ${800 - y} Td (${words.replace(/[()]/g, '\\$&')}) Tj ET`,
  );
  const objects = [
    '<</Type/Catalog/Pages 2 0 R>>',
    '<</Type/Pages/Kids[3 0 R]/Count 1>>',
    '<</Type/Page/Parent 2 0 R/MediaBox[0 0 800 800]/Contents 4 0 R/Resources<</Font<</F 5 0 R>>>>>>',
    `<</Length ${text.join('\n').length}>>stream\n${text.join('\n')}\nendstream`,
    '<</Type/Font/Subtype/Type1/BaseFont/Courier/Encoding/WinAnsiEncoding>>',
  ].map((object, index) => `${index + 1} 0 obj\n${object}\nendobj\n`);
  return Buffer.from(`%PDF-1.4\n${objects.join('')}trailer\n<</Root 1 0 R${trailer}>>\n%%EOF`, 'latin1');
}

const rowsOf = async (...pieces) => (await readTable(pdf(pieces))).value.rows.map(({ cells }) => cells.join('|'));
const prices = (y) => [
  ['5,76', 300, y],
  ['0,0325', 400, y],
];
const column = (x, y, ...lines) => lines.map((text, index) => [text, x, y + 12 * index]);

it('drops small raised marks, and keeps m³', async () => {
  const line = [
    ['D7', 50, 100],
    ['1)', 62, 96, 6],
    ['0,0310', 150, 100],
    ['2', 186, 96, 6],
    ['m', 250, 100],
    ['3', 256, 96, 6],
  ];
  expect(await rowsOf(...line, ['1)', 50, 146, 6], ['Pozn.', 60, 150])).toEqual(['D7|0,0310|m³', 'Pozn.']);
});

it('keeps small text that is not raised', async () => {
  expect(await rowsOf(['5,', 50, 100], ['76', 62, 100, 6])).toEqual(['5,76']);
});

it.each([
  ['top', 100],
  ['middle', 106],
  ['bottom', 112],
])('joins a wrapped band to prices at the %s of its row', async (_, y) => {
  const band = column(100, 100, 'nad 2 138 -', '18 173');
  expect(await rowsOf(['D2', 50, y], ...band, ...prices(y))).toEqual(['D2|nad 2 138 - 18 173|5,76|0,0325']);
});

it.each([100, 106])('joins a name of two lines to its prices at %i', async (y) => {
  expect(await rowsOf(...column(50, 100, 'D2', 'Ohrev vody'), ...prices(y))).toEqual(['D2 Ohrev vody|5,76|0,0325']);
});

it('keeps wrapped cells to their rows where they are drawn last', async () => {
  const bands = [...column(100, 100, 'nad 2 138', '- 18 173'), ...column(100, 126, 'nad 18 173', '- 42 760')];
  expect(await rowsOf(['D2', 50, 106], ...prices(112), ['D3', 50, 132], ...prices(138), ...bands)).toEqual([
    'D2|nad 2 138 - 18 173|5,76|0,0325',
    'D3|nad 18 173 - 42 760|5,76|0,0325',
  ]);
});

it('joins wrapped headings, and leaves the next tier apart', async () => {
  const headings = [...column(200, 100, 'Sadzba bez', 'DPH (EUR/', 'mesiac)'), ...column(300, 106, 'Spotre-', 'ba')];
  expect(await rowsOf(['Tarifa', 50, 112], ...headings, ['leto', 200, 140], ['zima', 300, 140])).toEqual([
    'Tarifa|Sadzba bez DPH (EUR/mesiac)|Spotreba',
    'leto|zima',
  ]);
});

it('glues no rows of a table that is drawn column by column', async () => {
  expect(await rowsOf(...column(50, 100, 'marec', 'apríl', 'máj'), ...column(200, 100, '1 500', '900', '400'))).toEqual(
    ['marec|1 500', 'apríl|900', 'máj|400'],
  );
});

it.each(['Sadzba', 'sadzba'])('glues no section title to the row %j under it', async (label) => {
  expect(await rowsOf(...column(50, 100, 'Distribúcia', label), ...prices(112), ['Spolu', 50, 124])).toEqual([
    'Distribúcia',
    `${label}|5,76|0,0325`,
    'Spolu',
  ]);
});

it('leaves running text in its lines', async () => {
  expect(await rowsOf(...column(50, 100, 'Ceny platia od', 'januára'))).toEqual(['Ceny platia od', 'januára']);
});

const KEY = `<${'ab'.repeat(32)}>`;
it.each([
  ['locked', pdf([['1,5', 0, 0]], `/ID[<00><00>]/Encrypt<</Filter/Standard/V 1/R 2/P -4/O${KEY}/U${KEY}>>`)],
  ['scanned', pdf([])],
  ['damaged', pdf([]).subarray(0, 40)],
])('refuses a PDF as %s', async (code, file) => expect((await readTable(file)).problem).toEqual({ code }));

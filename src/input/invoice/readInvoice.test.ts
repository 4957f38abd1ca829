import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { readInvoice, rowsOfText } from './readInvoice.ts';
import {
  parseMeters,
  parsePeriods,
  writeMeters,
  writePeriods,
} from '../../features/bill-check/printed/linkSpelling.ts';

const sample = (name) => readFileSync(new URL(`samples/${name}.txt`, import.meta.url), 'utf8');
const reading = (text) => readInvoice(rowsOfText(text));
const read = (text) => reading(text).points[0];
const AIDED = sample('two-meters');
const CAMERA = sample('camera');

it('reads part months, two conversions and aid, and does not subtract the saving', () => {
  const { values, transcript, confirmed } = read(AIDED);
  expect(confirmed).toBe(true);
  expect(values).toEqual({
    ...{ from: '2025-10-16', to: '2026-10-15', tariff: '2', customer: 'household', protected: '1', fromSpp: '1' },
    ...{ usedKwh: '11896', billedNet: '595.10', billedVat: '136.87', billed: '731.97' },
    ...{ advances: '770.00', billedBalance: '38.03', balanceSide: 'refund' },
  });
  expect(writeMeters(transcript.meters)).toBe('7310_7690__0.939_10.801_3856,7690_8480__0.939_10.835_8040');
  expect(transcript.periods.map(({ from, lines }) => [from, lines.length])).toEqual([
    ['2025-10-16', 5],
    ['2026-01-01', 5],
  ]);
});

it('reads a business’s lines with their own VAT, and takes no network operator for the supplier', () => {
  const { values, transcript } = read(sample('bakery'));
  expect(values).toMatchObject({
    from: '2026-01-01',
    to: '2026-06-30',
    tariff: '3',
    customer: 'business',
    billed: '1998.20',
  });
  expect(values.fromSpp).toBeUndefined();
  expect(transcript.periods[0].lines.map(({ component, per }) => `${component} ${per}`).join()).toBe(
    'trader mwh,trader month,distribution month,distribution mwh,transport mwh,excise mwh,other once',
  );
});

it('reads a camera’s text, in cents and with no base of VAT', () => {
  const { values, transcript } = read(CAMERA);
  expect(values).toEqual({
    from: '2025-12-01',
    to: '2026-11-30',
    tariff: '2',
    customer: 'household',
    usedKwh: '12000',
    billed: '964.32',
  });
  expect(writePeriods(transcript.periods)).toBe(
    '_,bundled_month_12_7_84.00;2025-12-01_2025-12-31,bundled_kwh_2000_0.05_100.00;2026-01-01_2026-11-30,bundled_kwh_10000_0.06_600.00',
  );
});

it('counts no summary twice, adds two rates of VAT, and takes no last resort for the supplier', () => {
  const { values, transcript } = read(sample('summary-first'));
  expect(values).toMatchObject({
    tariff: '1',
    usedKwh: '920',
    billedNet: '101.69',
    billedVat: '21.89',
    advances: '99.00',
  });
  expect([values.fromSpp, transcript.periods.flatMap(({ lines }) => lines).length]).toEqual([undefined, 10]);
});

it('leaves an amount empty that does not multiply out and was not billed', () => {
  const { transcript, confirmed } = read(CAMERA.replace('600,00', '660,00'));
  expect([confirmed, transcript.periods[2].lines[0].amount]).toEqual([true, '']);
});

it('keeps readings whose difference was printed wrongly', () => {
  const text = `Stav 100 Stav 1 200 Odber 1 124 m3 Koeficient 1,000 Teplo 10,676 Energia 12 000 kWh\n${CAMERA}`;
  expect(writeMeters(read(text).transcript.meters)).toBe('100_1200__1.000_10.676_12000');
});

it('confirms nothing without a total', () => {
  expect(read(CAMERA.replace('964,32', '')).confirmed).toBe(false);
});

it.each(['Nárok si overte na energopomoc.sk 0,5', 'Kompenzovaná cena sa neuplatnila', 'Energopomoc 0,00 €'])(
  'takes “%s” for no aid',
  (row) => {
    const { values, confirmed } = read(`${CAMERA}\n${row}`);
    expect([confirmed, values.protected]).toEqual([true, undefined]);
  },
);

it('quotes each value’s line, and nothing that tells whose invoice it is', () => {
  const invoice = reading(AIDED.replace('Preplatok', 'Meno Priezvisko Preplatok'));
  expect(invoice.points[0].sources.billedBalance).toMatchObject({ line: 25, text: 'Preplatok 38,03 €' });
  expect(JSON.stringify(invoice)).not.toMatch(/Meno|Priezvisko|Ulica|6300123456|SKSPPDIS|20418877/);
});

it('refuses what is no invoice, or too long for one', () => {
  expect(reading('Dobrý deň, 12. 3. prídeme o 8:30.').code).toBe('no-invoice');
  expect(reading('a'.repeat(200_001))).toEqual({ code: 'invoice-too-long' });
  expect(reading('1,5\n'.repeat(3001))).toEqual({ code: 'invoice-too-long' });
});

it('takes no two subtotals for a base and its VAT', () => {
  const lines = 'Plyn 1 000 kWh 0,1000 100,00\nSpolu 100,00\nSpotrebná daň 1 000 kWh 0,00132 11,32\nSpolu 11,32';
  expect(read(`${lines}\n111,32 25,60 136,92`).values).toMatchObject({ billedNet: '111.32', billed: '136.92' });
});

it('takes no row’s number for a quantity', () => {
  const rows =
    'Plyn|1.|2 000 kWh|0,0500|100,00|Preprava|1.|2 000 kWh|0,0035|11,00|Spolu|11,00|Základ dane 111,00|DPH 25,53|136,53';
  expect(writePeriods(read(rows.replaceAll('|', '\n')).transcript.periods)).toBe(
    '_,trader_kwh_2000_0.05_100.00,transport_kwh_2000_0.0035_11.00',
  );
});

it('takes apart only the links that it could have written', () => {
  const lines = '2026-01-01_,trader_kwh__0.05_;_,other_once___-10';
  expect(writePeriods(parsePeriods(lines))).toBe(lines);
  expect(['_,gas_kwh__1_', '2026-02-30_', '_,trader_kwh_1e9__'].map(parsePeriods)).toEqual([
    undefined,
    undefined,
    undefined,
  ]);
  expect(parseMeters('1_2')).toBeUndefined();
});

describe('a year that spans 1 January, in the rarer layouts', () => {
  const [OLD, NEW] = ['1.10.2025 – 31.12.2025', '1.1.2026 – 30.9.2026'];
  const LINES = [
    ['Dodávka – stála platba', OLD, '3 mes.', '1,50', '4,50'],
    ['Dodávka – za odber', OLD, '5 000 kWh', '0,0300', '150,00'],
    ['Distribúcia – stála platba', OLD, '3 mes.', '5,47', '16,41'],
    ['Distribúcia – za odber', OLD, '5 000 kWh', '0,0105', '52,50'],
    ['Dodávka – stála platba', NEW, '9 mes.', '1,50', '13,50'],
    ['Dodávka – za odber', NEW, '9 000 kWh', '0,0450', '405,00'],
    ['Distribúcia – stála platba', NEW, '9 mes.', '5,72', '51,48'],
    ['Distribúcia – za odber', NEW, '9 000 kWh', '0,0110', '99,00'],
    ['Skladovanie', NEW, '9 000 kWh', '0,0025', '22,50'],
  ];
  const TOTALS = 'Základ dane 814,89\nDPH 23 % 187,42\nSpolu s DPH 1 002,31';
  const invoice = (rows, totals = TOTALS) =>
    read(['Fakturačné obdobie 1.10.2025 – 30.9.2026', ...rows.flat(), totals].join('\n'));
  const of = (days) => LINES.filter((line) => line[1] === days);
  const undated = ([label, , ...figures]) => [label, ...figures].join(' ');
  const column = (at, lines = LINES) => lines.map((line) => line[at]);
  const sorted = ({ periods }) => [...periods].sort((a, b) => a.from.localeCompare(b.from));

  it.each([
    ['no dates', LINES.map(undated)],
    ['the later year first', [...of(NEW), ...of(OLD)].map(undated)],
    ['years for headings', ['2025', of(OLD).map(undated), '2026', of(NEW).map(undated)]],
    [
      'periods side by side',
      [
        `Položka | ${OLD} | ${NEW}`,
        of(NEW).map((line, at) => [line[0], ...(of(OLD)[at]?.slice(2) ?? []), ...line.slice(2)].join(' | ')),
      ],
    ],
    [
      'a caption for each figure',
      LINES.map(([l, d, q, r, a]) => `${l}\nObdobie: ${d}\nMnožstvo: ${q}\nJednotková cena: ${r}\nSuma bez DPH: ${a}`),
    ],
    [
      'the kWh once for each period',
      [OLD, NEW].flatMap((days) => [
        `${days}: ${of(days)[1][2]}`,
        ...of(days).map(([l, , , r, a]) => `${l} ${r} ${a} €`),
      ]),
    ],
    [
      'one column after another',
      ['Položka', 'Obdobie', 'Množstvo', 'Cena', 'Suma'].flatMap((head, at) => [head, ...column(at)]),
    ],
    ['columns with no headings or dates', [0, 3, 2, 4].map((at) => column(at))],
  ])('is read with %s', (_, rows) => {
    const { confirmed, transcript, values } = invoice(rows);
    expect([confirmed, values.usedKwh]).toEqual([true, '14000']);
    expect(writePeriods(sorted(transcript))).toBe(
      '2025-10-01_2025-12-31,trader_month_3_1.5_4.50,trader_kwh_5000_0.03_150.00,' +
        'distribution_month_3_5.47_16.41,distribution_kwh_5000_0.0105_52.50;' +
        '2026-01-01_2026-09-30,trader_month_9_1.5_13.50,trader_kwh_9000_0.045_405.00,' +
        'distribution_month_9_5.72_51.48,distribution_kwh_9000_0.011_99.00,storage_kwh_9000_0.0025_22.50',
    );
  });

  it('asks about a table that was copied by columns and has a wrong line', () => {
    const lines = LINES.map((line) => line.map((cell) => cell.replace('99,00', '109,00')));
    const { confirmed, values } = invoice(
      [0, 1, 2, 3, 4].map((at) => column(at, lines)),
      '824,89\n189,72\n1 014,61',
    );
    expect([confirmed, values.billed]).toEqual([false, '1014.61']);
  });

  it('leaves out the lines that only explain the aid', () => {
    const aid = [
      'Cena dodávky bez energopomoci 9 MWh 60,00 540,00',
      'Kompenzovaná cena 9,000 MWh 45,00 €/MWh 405,00 €',
    ];
    const { confirmed, transcript, values } = invoice([...LINES.map((line) => line.join(' ')), ...aid]);
    expect([confirmed, transcript.periods.flatMap(({ lines }) => lines).length, values.protected]).toEqual([
      true,
      9,
      '1',
    ]);
  });

  it('reads totals that stand before their labels', () => {
    const totals = '814,89 € Základ\n187,42 € DPH 23 %\n1 002,31 € Spolu\n935,00 € Preddavky\n67,31 € Nedoplatok';
    expect(invoice(LINES.map(undated), totals).values).toMatchObject({ advances: '935.00', billedBalance: '67.31' });
  });

  it('parts two undated years that bill the same kWh', () => {
    const rows = [
      'Plyn 3 mes. 7,00 21,00',
      'Plyn 6 000 kWh 0,0500 300,00',
      'Plyn 9 mes. 7,00 63,00',
      'Plyn 6 000 kWh 0,0500 300,00',
    ];
    expect(invoice(rows, 'Základ dane 684,00\nDPH 157,32\nSpolu 841,32').values.usedKwh).toBe('12000');
  });

  it('gives no days to fees that do not meet at 1 January', () => {
    const rows = LINES.map(undated).map((row) => row.replace(/^(.*) (3|9) mes\. 1,50 .*/, '$1 6 mes. 1,50 9,00'));
    const { transcript } = invoice(
      rows.filter((row) => !/^Distribúcia – st/.test(row)),
      '747,00 171,81 918,81',
    );
    expect(transcript.periods.map(({ from }) => from)).toEqual(['']);
  });

  it.each([
    'Preddavky 23 % -760,16 -174,84 -935,00\nRozdiel 23 % 54,73 12,58 67,31',
    'Zaplatené preddavky 760,16 174,84 935,00',
    'Preddavky\n760,16 €\n174,84 €\n935,00 €',
  ])('takes the advances with VAT from %j', (payments) => {
    expect(invoice(LINES.map(undated), `${TOTALS}\n${payments}`).values).toMatchObject({
      billed: '1002.31',
      advances: '935.00',
    });
  });

  it.each(['  ', ' ', '\n'])('reads totals and payments under their headings, parted by %j', (gap) => {
    const totals = 'Základ dane  DPH  Spolu  Preddavky  Nedoplatok\n814,89  187,42  1 002,31  935,00  67,31'.replaceAll(
      '  ',
      gap,
    );
    expect(invoice(LINES.map(undated), totals).values).toMatchObject({
      billed: '1002.31',
      advances: '935.00',
      billedBalance: '67.31',
    });
  });
});

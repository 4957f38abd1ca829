/** One small settlement, with each thing that may stand around its lines. */
import { describe, expect, it } from 'vitest';
import { readInvoice, rowsOfText } from './readInvoice.ts';
import { writePeriods } from './transcript.ts';

const HEAD = 'Vyúčtovanie plynu\nFakturačné obdobie 1.1.2026 – 31.10.2026';
const LINES = 'Stála platba\t10 mes.\t7,00\t70,00\nOdobratý plyn\t10 000 kWh\t0,0530\t530,00';
const TOTALS = 'Základ dane\t600,00\nDPH 23 %\t138,00\nSpolu s DPH\t738,00';
const PAID = 'Zaplatené preddavky\t-700,00';
const reading = (...rows) => readInvoice(rowsOfText(rows.join('\n')));
const read = (...rows) => reading(HEAD, ...rows).points[0];
const after = (...rows) => read(LINES, TOTALS, ...rows).values;
const lastLine = (...rows) =>
  writePeriods(read(...rows).transcript.periods)
    .split(',')
    .at(-1);

describe('the balance', () => {
  it.each([
    ['what is demanded, not what fits', 'Rozdiel\t38,00\nNedoplatok\t128,00', '128.00 pay +0'],
    ['an overpayment that should be none', 'Preplatok\t38,00', '38.00 refund +0'],
    [
      'the sum after an older debt',
      'Nedoplatok\t38,00\nFaktúra č. 7100001122 po splatnosti\t50,00\nCelkom k úhrade\t88,00',
      '88.00 pay +50.00',
    ],
    ['after an older credit with no sign', 'Preplatok z roku 2025\t50,00\nNa vrátenie\t12,00', '12.00 refund +-50.00'],
    [
      'with the first new advance',
      'Nedoplatok\t38,00\nPreddavok na nové obdobie\t70,00\nSpolu na úhradu\t108,00',
      '108.00 pay +70.00',
    ],
    [
      'not explained by small print',
      'Nedoplatok\t41,50\nZa každú písomnú upomienku vám budeme účtovať poplatok 3,50 €.',
      '41.50 pay +0',
    ],
    ['not last year’s', 'Nedoplatok\t38,00\nPorovnanie s minulým rokom\nSpolu s DPH\t1 518,36', '38.00 pay +0'],
  ])('is %s', (_, rows, expected) => {
    const { billed, advances, billedBalance, balanceSide, billedOther = 0 } = after(PAID, rows);
    expect([billed, advances, `${billedBalance} ${balanceSide} +${billedOther}`]).toEqual([
      '738.00',
      '700.00',
      expected,
    ]);
  });

  it('is held against the total where nothing was paid ahead', () => {
    expect(after('Suma na úhradu 828,00')).toMatchObject({
      billed: '738.00',
      advances: '0.00',
      billedBalance: '828.00',
    });
  });

  it('takes advances that are printed as a product', () => {
    expect(after('Uhradené zálohy\t10 x 70,00\t700,00', 'Nedoplatok 38,00').advances).toBe('700.00');
  });

  it('takes a bare total above the advances for the invoice’s', () => {
    expect(read(LINES, TOTALS.replace(' s DPH', ''), 'Preddavky 700,00').values.billed).toBe('738.00');
  });

  it('puts back advances that were taken off the base', () => {
    const { values } = read(
      LINES,
      'Spolu bez DPH\t600,00\nPreddavky bez DPH\t-500,00\nZáklad dane\t100,00\nDPH\t23,00\nNa úhradu\t123,00',
    );
    expect(values).toMatchObject({
      billedVat: '138.00',
      billed: '738.00',
      advances: '615.00',
      billedBalance: '123.00',
    });
  });
});

describe('a line', () => {
  it.each([
    [
      'with its VAT beside it',
      'Bonus\t10,00-\t23\t2,30-\t12,30-',
      '590,00\t135,70\t725,70',
      'other_once_1_-10.00_-10.00',
    ],
    ['in per cent', 'Zľava\t530,00\t10 %\t-53,00', '547,00\t125,81\t672,81', 'other_once_1_-53.00_-53.00'],
    ['that is exempt', 'Poistenie\t10 mes.\t2,00\toslob.\t20,00', '620,00\t138,00\t758,00', 'addon_month_10_2_20.00_0'],
    [
      'that is no gas',
      'Program Stromy\t10 000 kWh\t0,0010\t10,00',
      '610,00\t140,30\t750,30',
      'addon_kwh_10000_0.001_10.00',
    ],
  ])('%s is accounted for', (_, line, totals, expected) => {
    expect(lastLine(LINES, line, totals)).toBe(expected);
  });

  it('may count days against a monthly rate', () => {
    // 17 of January's 31 days, and February.
    const fee = 'Stála platba\t15.1.2026 – 28.2.2026\t45 dní\t6,20 €/mes.\t9,60';
    expect(lastLine(LINES.split('\n')[1], fee, '539,60\t124,11\t663,71')).toBe('bundled_month_1.548387_6.2_9.60');
  });

  it('with a rate per m³ is asked about', () => {
    expect(read('Plyn 400 m3 0,6500 260,00', 'Základ dane 260,00\nDPH 59,80\nSpolu 319,80').confirmed).toBe(false);
  });
});

describe('the aid', () => {
  it.each([
    ['Cena ÚRSO 67,20 €/MWh, kompenzovaná cena 53,00 €/MWh', '1'],
    ['Cena ÚRSO\tKompenzovaná cena\tÚspora\n67,20\t53,00\t14,20', '1'],
    ['Cena ÚRSO\tKompenzovaná cena\n53,00\t38,80', undefined],
    ['Cena ÚRSO 53,00 €/MWh, kompenzovaná cena 38,80 €/MWh, úspora 14,20 €/MWh', undefined],
    ['O kompenzovanej cene podľa zákona č. 260/2025 sa dozviete na energopomoc.sk', undefined],
  ])('in %j is %s', (note, aided) => {
    expect(after(note).protected).toBe(aided);
  });

  it('has ended where only earlier lines bill its rate', () => {
    const lines =
      'Plyn\t1.1.2026 – 30.4.2026\t5 000 kWh\t0,0400\t200,00\nPlyn\t1.5.2026 – 31.10.2026\t8 000 kWh\t0,0500\t400,00';
    expect(read(lines, TOTALS, 'Kompenzovaná cena 40,00 €/MWh').values.protected).toBe('0');
  });
});

describe('the year ahead', () => {
  it.each([
    ['Zmluvné ročné množstvo: 190 000 kWh', '190000'],
    ['Dohodnuté množstvo na rok 2026: 190,500 MWh', '190500'],
    ['Predpokladaná ročná spotreba (kWh)\t14.300', '14300'],
    ['Priemerná ročná spotreba v rovnakej tarife: 10 000 kWh', undefined],
  ])('has in %j %s kWh', (row, kwh) => {
    expect(after(row).printedYearKwh).toBe(kwh);
  });

  it.each([
    ['Rozpis platieb na nasledujúce obdobie: 11 x 95,00 EUR', '95.00', '11'],
    ['Nový mesačný preddavok 95 €', '95', undefined],
    [
      'Nové preddavky\n15.1.2027\t77,24\t17,76\t95,00\n15.4.2027\t77,24\t17,76\t95,00\n15.7.2027\t77,24\t17,76\t95,00',
      '95.00',
      '3',
    ],
    ['Nové preddavky\n15.1.2027\t195,00\n15.2.2027\t160,00\n15.3.2027\t120,00\n15.4.2027\t70,00', undefined, undefined],
  ])('has in %j an advance of %s', (rows, amount, count) => {
    const { nextAdvance, nextAdvanceCount } = after(rows);
    expect([nextAdvance, nextAdvanceCount]).toEqual([amount, count]);
  });
});

describe('the kind of document', () => {
  it.each([
    ['other-goods', 'Faktúra za teplo', LINES.replace('Odobratý plyn', 'Variabilná zložka')],
    ['other-goods', 'Faktúra', 'Mobilný paušál\t1 mes.\t600,00\t600,00'],
    ['credit-note', 'Ťarchopis č. 12', LINES],
  ])('is %s under “%s”', (code, title, lines) => {
    expect(reading(title, lines, TOTALS).code).toBe(code);
  });

  it('is several points where each has totals of its own', () => {
    const { kind, points } = reading(
      ...[1, 2].flatMap((point) => [HEAD, `POD SKSPPDIS00000000000${point}`, LINES, TOTALS]),
    );
    expect([kind, points.map(({ values }) => [values.billed, values.restNet])]).toEqual([
      'several-points',
      [
        ['738.00', undefined],
        ['738.00', undefined],
      ],
    ]);
  });

  it('is several points under plain headings, where one could not have so many months', () => {
    const totals = 'Základ dane 1 200,00\nDPH 276,00\nSpolu 1 476,00';
    expect(reading(HEAD, 'Prevádzka Nitra', LINES, 'Prevádzka Levice', LINES, totals).points).toHaveLength(2);
  });

  it('is one point whose meter was replaced', () => {
    const meters = [
      'Plynomer 1\nPlyn 1.1.2026 – 15.3.2026 6 000 kWh 0,0530 318,00',
      'Plynomer 2\nPlyn 15.3.2026 – 31.10.2026 4 000 kWh 0,0530 212,00',
    ];
    expect(reading(HEAD, ...meters, LINES.split('\n')[0], TOTALS).points.map(({ values }) => values.usedKwh)).toEqual([
      '10000',
    ]);
  });

  it('is one point whose table goes on over a page', () => {
    const [fee, gas] = LINES.split('\n');
    expect(
      reading(HEAD, 'Odberné miesto: Ulica 1', fee, 'Odberné miesto: Ulica 1 (pokračovanie)', gas, TOTALS).kind,
    ).toBe('settlement');
  });
});

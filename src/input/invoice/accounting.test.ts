/** One small settlement, with each thing that may stand around its lines. */
import { describe, expect, it } from 'vitest';
import { readInvoice, rowsOfText } from './readInvoice.ts';
import { writePeriods } from '../../features/bill-check/printed/linkSpelling.ts';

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
    ['the row that closes the table', 'Rozdiel\t38,00\nDlžná suma\t128,00', '128.00 undefined +0'],
    [
      'what a sentence demands',
      'Vážený pán, podľa tohto vyúčtovania prosím doplaťte 128,00 € do konca mesiaca.',
      '128.00 pay +0',
    ],
    ['not explained by a list of fees', 'Nedoplatok\t41,50\nSadzobník\nPoplatok za upomienku\t3,50', '41.50 pay +0'],
    ['not explained by rounding of whole euros', 'Zaokrúhlenie\t9,00\nNedoplatok\t47,00', '47.00 pay +0'],
    ['held to a bonus that was left out of it', 'Vernostný bonus\t-15,00\nNedoplatok\t38,00', '38.00 pay +-15.00'],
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

  it.each([
    ['Nové preddavky\n15.1.2027\t95,00\n15.4.2027\t95,00\n15.7.2027\t95,00', '2027-01-15,2027-04-15,2027-07-15'],
    [
      'Nové preddavky na obdobie 1.1.2027 – 31.12.2027\n15.1.2027\t95,00\n15.5.2027\t95,00\n15.9.2027\t95,00',
      '2027-01-15,2027-05-15,2027-09-15',
    ],
    ['Nové preddavky: 11 x 95,00 EUR, prvý splatný 15.1.2027', undefined],
    ['Nové preddavky\njanuár 2027\t95,00\nfebruár 2027\t95,00\nmarec 2027\t95,00', undefined],
  ])('has in %j the due days %s', (rows, days) => {
    expect(after(rows).nextAdvanceDays).toBe(days);
  });
});

describe('the kind of document', () => {
  it.each([
    ['other-goods', 'Faktúra za teplo', LINES.replace('Odobratý plyn', 'Variabilná zložka')],
    ['other-goods', 'Faktúra', 'Mobilný paušál\t1 mes.\t600,00\t600,00'],
    ['other-goods', 'Faktúra', LINES.replace('Odobratý plyn', 'Nabíjanie vozidiel')],
    ['other-goods', 'Faktúra', LINES.replace('Odobratý plyn', 'Teplo zo zemného plynu')],
    ['credit-note', 'Dobropis č. 12', LINES],
    ['credit-note', 'Ťarchopis č. 12', 'Odobratý plyn\t10 000 kWh\t0,0600\t600,00'],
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

describe('a fee with no monthly rate beside its months', () => {
  const GAS = 'Odobratý plyn\t10 000 kWh\t0,0530\t530,00';

  it.each([
    ['months at a yearly rate', 'Stála platba\t10 mes.\t84,00 €/rok\t70,00', 'bundled_month_10_7_70.00'],
    ['days at a yearly rate', 'Stála platba\t304 dní\t84,00 €/rok\t70,00', 'bundled_month_10_7_70.00'],
    ['a piece for each month', 'Mesačný poplatok\t10 ks\t7,00\t70,00', 'bundled_month_10_7_70.00'],
    ['a sum, which stays a part of the price', 'Stála platba\t70,00', 'bundled_once_1_70.00_70.00'],
    ['a service, which is no part of it', 'Obnovenie distribúcie\t70,00', 'other_once_1_70.00_70.00'],
  ])('is read from %s', (_, fee, expected) => {
    expect(lastLine(GAS, fee, TOTALS)).toBe(expected);
  });
});

it('counts gas that is priced by the m³ as pieces', () => {
  const lines = 'Stála platba\t10 mes.\t7,00\t70,00\nZemný plyn\t1 000 m³\t0,5300 €/m³\t530,00';
  expect(lastLine(lines, TOTALS)).toBe('trader_once_1000_0.53_530.00');
});

describe.each(['\t', '\n'])('with %j between cells', (gap) => {
  const laid = (...rows) => rows.join('\n').replaceAll('\t', gap);
  const OTHER = 'Stála platba\t10 mes.\t7,00\t70,00\nOdobratý plyn\t2 000 kWh\t0,0530\t106,00';
  const OTHER_TOTALS = 'Základ dane\t176,00\nDPH 23 %\t40,48\nSpolu s DPH\t216,48';
  const pointsOf = (...rows) => reading(HEAD, laid(...rows)).points.map(({ values }) => values);

  it.each([
    'Poistenie (oslobodené od DPH)\t10 mes.\t2,00\t20,00',
    'Poistenie\t10 mes.\t2,00 €\t20,00 €\toslob.',
    'Poistenie\t10 mes.\t2,00\t20,00\t0 %',
  ])('keeps %j exempt where the total taxes it', (line) => {
    const totals = 'Základ dane\t620,00\nDPH 23 %\t142,60\nSpolu s DPH\t762,60';
    expect(lastLine(laid(LINES, line, totals))).toBe('addon_month_10_2_20.00_0');
  });

  it('gives an add-on the rate of its own printed base', () => {
    const totals = 'Sadzba\tZáklad\tDPH\n23 %\t600,00\t138,00\n5 %\t40,00\t2,00\nSpolu s DPH\t780,00';
    expect(lastLine(laid(LINES, 'Časopis\t2 ks\t20,00\t40,00', totals))).toBe('other_once_2_20_40.00_5');
  });

  it('adds an item whose label cites the law', () => {
    const rows = laid(LINES, TOTALS, 'Poistenie (podľa § 37)\t24,00', 'Spolu\t762,00', PAID, 'Nedoplatok\t62,00');
    expect(read(rows).values).toMatchObject({ billed: '762.00', billedBalance: '62.00' });
  });

  it('accounts for an add-on that is taxed apart and in no common total', () => {
    const addOn = 'Asistencia\t10 mes.\t3,00\t30,00\nZáklad dane\t30,00\nDPH 23 %\t6,90\nSpolu s DPH\t36,90';
    expect(read(laid(LINES, TOTALS, addOn, PAID, 'Nedoplatok\t74,90')).values.billedOther).toBe('36.90');
  });

  it('tells points apart where the same lines begin again', () => {
    const totals = 'Základ dane\t776,00\nDPH 23 %\t178,48\nSpolu s DPH\t954,48';
    expect(pointsOf('Dom', LINES, 'Chalupa', OTHER, totals)).toMatchObject([{ usedKwh: '10000' }, { usedKwh: '2000' }]);
  });

  it('adds up points that are taxed each by itself', () => {
    const rows = ['Odberné miesto 1', LINES, TOTALS, 'Odberné miesto 2', OTHER, OTHER_TOTALS];
    expect(pointsOf(...rows, 'Spolu za obe miesta\t954,48', PAID, 'Nedoplatok\t254,48')).toMatchObject([
      { billedNet: '776.00', billed: '954.48', restNet: '176.00', restVat: '40.48' },
      { billedNet: '776.00', billed: '954.48', restNet: '600.00', restVat: '138.00' },
    ]);
  });

  it('holds no point to what all of them leave to pay', () => {
    const first = ['Odberné miesto 1', LINES, TOTALS, PAID, 'Nedoplatok\t38,00'];
    const second = ['Odberné miesto 2', OTHER, OTHER_TOTALS, 'Zaplatené preddavky\t-200,00', 'Nedoplatok\t16,48'];
    expect(pointsOf(...first, ...second, 'Celkom na úhradu\t54,48')).toMatchObject([
      { billedBalance: '38.00' },
      { billedBalance: '16.48', from: '2026-01-01' },
    ]);
  });
});

it('names the captions of a balance where only spaces part them', () => {
  expect(after('Fakturované Preddavky Nedoplatok', '738,00 700,00 58,00').billedBalance).toBe('58.00');
});

it('takes the yearly kWh that follow the yearly m³', () => {
  expect(after('Objednané ročné množstvo 1 216 m³ / 13 000 kWh').printedYearKwh).toBe('13000');
});

it.each([
  ['Doklad o oprave základu dane', ''],
  ['Dobropis', `${PAID}\nNedoplatok\t38,00`],
  ['Rozpis preddavkov a vyúčtovanie', `${PAID}\nNedoplatok\t38,00`],
])('checks a whole settlement that calls itself “%s”', (title, balance) => {
  expect(reading(title, HEAD, LINES, TOTALS, balance).kind).toBe('settlement');
});

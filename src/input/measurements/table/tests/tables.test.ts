import { describe, expect, it } from 'vitest';
import { bundledCatalogue } from '../../../../catalogue/bundled.ts';
import { dayAfter, dotted, firstOf, GENITIVES, lines, MONTHS, outcomeWith, range, ROMAN, WEEKDAYS } from './support.ts';

const outcomeOf = (source, press) => outcomeWith(bundledCatalogue.profiles, source, press);
const said = async (text, press) => (await outcomeOf(text, press)).said;

/** From January: 12 800 in all. */
const KWH = [2100, 1800, 1500, 900, 450, 250, 200, 200, 400, 1100, 1700, 2200];
/** On the first of each month from December 2025: 1 280 m³, which are 13 683 kWh. */
const STATES = [12345, 12565, 12775, 12955, 13105, 13195, 13240, 13265, 13285, 13305, 13345, 13455, 13625];
const byMonth = (row) => KWH.map((kwh, at) => row(MONTHS[at], kwh, at));
const byReading = (row) =>
  STATES.map((state, at) => row(dotted(firstOf(at)), state, at ? state - STATES[at - 1] : '', at));
const LOGGER = 'entity_id,state,last_changed';
const logged = (state, time) => `sensor.plynomer,${state},${time}:00.000Z`;
const SLOT = 15 * 60_000;
const slots = (length, row, start = '2025-12-01T00:00Z', step = SLOT) =>
  range(length).map((at) => row(new Date(Date.parse(start) + at * step).toISOString().slice(0, 16), at));

describe('a year of 1 200 m³ is 12 828 kWh', () => {
  it.each([
    [
      'with several readings a day',
      [
        'Dátum a čas;Stav (m3)',
        '1.12.2025 07:00;8000,0',
        '15.1.2026 21:45;8315,9',
        '15.1.2026 06:30;8310,2',
        '1.12.2026 07:00;9200,0',
      ],
    ],
    [
      'after 70 rows without a reading',
      [
        'Dátum;Stav (m3)',
        ...range(70).map((at) => `${dotted(dayAfter(at - 70))};`),
        '1.12.2025;2000',
        '1.12.2026;3200',
      ],
    ],
    ['with two-digit years', ['Dátum;Stav (m3)', '1.12.25;2000', '15.3.26;2650', '20.7.26;2860', '1.12.26;3200']],
    ['from a note with dashes and units', ['1.12.2025 - 2000 m3', '15.3.2026 – 2650 m³', '1.12.2026 - 3200 m3']],
    ['with a comma after the time', ['Time,Reading m3', '2025-12-01 06:00,4000', '2026-12-01 06:00,5200']],
    [
      'from opening and closing readings',
      ['Od;Do;Počiatočný stav (m3);Konečný stav (m3)', '1.12.2025;1.3.2026;4000;4650', '1.3.2026;1.12.2026;4650;5200'],
    ],
    [
      'from the one period of an invoice',
      ['Od;Do;Stav od;Stav do;Rozdiel (m3)', '1.12.2025;30.11.2026;4000;5200;1200'],
    ],
    [
      'from periods with no headings',
      ['1.12.2025;28.2.2026;4000;4650', '1.3.2026;31.5.2026;4650;4900', '1.6.2026;30.11.2026;4900;5200'],
    ],
    [
      'from periods of two meters',
      ['Od;Do;Počiatočný stav;Konečný stav', '1.12.2025;1.6.2026;4000;4800', '1.6.2026;1.12.2026;0;400'],
    ],
    ['from periods in one cell', ['Obdobie;Spotreba m3', '1.12.2025 - 28.2.2026;650', '1. 3. – 30. 11. 2026;550']],
    ['by quarter', ['Obdobie;Odber [m³]', 'Q1 2025;550', 'Q2 2025;150', 'Q3 2025;60', 'Q4 2025;440']],
    ['by year', ['Rok;Spotreba (m3)', '2024;1300', '2025;1200']],
    [
      'in kubíky',
      [
        'Mesiac;Spotreba (kubíky)',
        ...[230, 190, 150, 90, 45, 25, 20, 20, 35, 95, 140, 160].map((m3, at) => `${MONTHS[at]};${m3}`),
      ],
    ],
    [
      'where the meter’s number changes',
      [
        'Dátum;Číslo plynomera;Stav (m3)',
        '1.12.2025;771;2000',
        '1.6.2026;771;2800',
        '1.6.2026;905;7400',
        '1.12.2026;905;7800',
      ],
    ],
    [
      'with the kind of each reading',
      [
        'Dátum;Typ odpočtu;Stav (m3)',
        '1.12.2025;fyzický;2000',
        '1.3.2026;samoodpočet;2600',
        '1.6.2026;samoodpočet;2800',
        '1.12.2026;fyzický;3200',
      ],
    ],
    [
      'under facts about the customer',
      [
        'Číslo plynomera;123456',
        'Export;18.12.2026',
        'Dátum;Stav;MJ',
        '1.12.2025;2000;m3',
        '1.12.2026;3200;m3',
        'Cena za kWh;0,06',
      ],
    ],
    [
      'beside a table of water',
      ['Dátum;Voda (m3);;Dátum;Plyn (m3)', '1.1.2026;500;;1.12.2025;2000', '1.7.2026;550;;1.12.2026;3200'],
    ],
    [
      'with rows prepared for days to come',
      ['Dátum;Stav (m3)', '1.12.2025;2000', '1.12.2026;3200', '1.1.2027;0', '1.2.2027;'],
    ],
    ['with a year written once', ['Rok;Dátum;Stav (m3)', '2025;1.12.;2000', ';1.3.;2600', ';1.7.;2850', ';1.12.;3200']],
    [
      'under “Odpočet”',
      ['Dátum odpočtu;Odpočet (m3);Dátum faktúry', '1.12.2025;2000;10.12.2025', '1.12.2026;3200;12.12.2026'],
    ],
    [
      'among many more gaps',
      [
        LOGGER,
        ...range(366).map(
          (at) => `sensor.gas,${{ 0: 5000, 365: 6200 }[at] ?? 'unknown'},${dayAfter(at).toISOString()}`,
        ),
      ],
    ],
    ['in seconds since 1970', ['timestamp,gas_m3', '1764547200,2000', '1796083200,3200']],
    ['beside a far cell', [`Dátum\tStav${'\t'.repeat(900)}x`, '1.12.2025\t2000', '1.12.2026\t3200']],
  ])('%s', async (_, rows) => expect(await said(lines(rows))).toBe(12828));

  it.each(['unavailable', '0.0'])('past a logger’s %j, and says so', async (state) => {
    const rows = [
      logged(5000, '2025-12-01T00:00'),
      logged(5800, '2026-06-01T03:00'),
      logged(state, '2026-06-01T03:05'),
    ];
    const outcome = await outcomeOf(
      lines(LOGGER, rows, logged(5801, '2026-06-02T03:00'), logged(6200, '2026-12-01T00:00')),
    );
    expect([outcome.said, outcome.remarks]).toEqual([12828, ['no-unit', 'passed-over']]);
  });

  it.each([
    ['two houses', ['dom;1.12.2025;100', 'chata;1.12.2025;4000', 'dom;1.12.2026;900', 'chata;1.12.2026;5200']],
    [
      'numbered meters',
      ['Dátum;Plynomer;Stav', '1.12.2025;1;100', '1.12.2025;2;4000', '1.12.2026;1;900', '1.12.2026;2;5200'],
    ],
    ['unnamed columns', ['1.12.2025;10;4000', '1.12.2026;20;5200']],
    [
      'a column that only is not water',
      ['Dátum;Stav (m3);Stav vodomera (m3)', '1.12.2025;4000;500', '1.12.2026;5200;600'],
    ],

    ['readings headed as usage', ['Dátum;Spotreba (m3)', '1.12.2025;4000', '1.12.2026;5200']],
    [
      'dates that may start or end a period',
      ['Dátum;Spotreba (m3)', '1.3.2026;650', '1.6.2026;250', '1.9.2026;60', '1.12.2026;240'],
    ],
  ])('after one press, with %s', async (_, rows) => {
    expect([await said(lines(rows)), await said(lines(rows), 12828)]).toEqual(['choice', 12828]);
  });

  it.each([
    [
      'among meters in one column',
      ['Meradlo;Dátum;Stav', 'voda;1.12.2025;200', 'voda;1.12.2026;300', 'plyn;1.12.2025;4000', 'plyn;1.12.2026;5200'],
    ],
    [
      'under a table of water',
      [
        'Voda',
        'Dátum;Stav',
        '1.12.2025;500',
        '1.12.2026;600',
        'Plyn',
        'Dátum;Stav',
        '1.12.2025;4000',
        '1.12.2026;5200',
      ],
    ],
    [
      'where either order of day and month gives that year',
      ['Date;Reading m3', '01/12/2025;4000', '01/06/2026;4800', '01/12/2026;5200'],
    ],
    ['where decimals would leave one m³ a year', ['Dátum;Stav (m3)', '1.12.2025;4.000', '1.12.2026;5.200']],
  ])('unasked %s', async (_, rows) => expect(await said(lines(rows))).toBe(12828));
});

describe('a diary of readings is 13 683 kWh', () => {
  it.each([
    [
      'beside its differences',
      'Denník;;\nDátum;Stav plynomera (m?);Spotreba (m?)',
      (day, state, used) => `${day};${state};${used}`,
    ],
    [
      'beside the water meter',
      'Dátum;Plynomer (m3);Stav vodomera (m3)',
      (day, state, _, at) => `${day};${state};${500 + at * 8}`,
    ],
    [
      'beside temperatures and costs',
      'Č.;Dátum;Teplota;Stav m3;Dni;Spotreba/deň;Suma',
      (day, state, used, at) =>
        `${at + 1};${day};${at - 3};${state};30;${used && (used / 30).toFixed(1)};${used * 0.75}`,
    ],
    ['under a merged heading', ';Plyn;Voda\nDátum;m3;m3', (day, state, _, at) => `${day};${state};${500 + at * 8}`],
    [
      'with weekdays',
      'Dátum;Stav (m3)',
      (_, state, __, at) =>
        `${WEEKDAYS[firstOf(at).getUTCDay()]}, 1. ${GENITIVES[(at + 11) % 12]} ${at ? 2026 : 2025};${state}`,
    ],
    ['by month', 'Mesiac;Stav (m3)', (_, state, __, at) => `${MONTHS[(at + 11) % 12]} ${at ? 2026 : 2025};${state}`],
  ])('%s', async (_, heading, row) => expect(await said(lines(heading, byReading(row), 'Spolu;;1280'))).toBe(13683));

  it('and takes no unit from the title', async () => {
    const outcome = await outcomeOf(
      lines(
        'Plyn, tarifa D2 (do 18 173 kWh)',
        'Dátum;Stav plynomera',
        byReading((day, state) => `${day};${state}`),
      ),
    );
    expect([outcome.said, outcome.remarks]).toEqual([13683, ['no-unit']]);
  });

  it('with January’s 210 m³ in January', async () => {
    const { year } = await outcomeOf(
      lines(
        'Dátum;Plynomer (m3);Spotreba (m3)',
        byReading((...cells) => cells.slice(0, 3).join(';')),
      ),
    );
    expect([year.yearlyKwh.toNumber(), year.months[0].kwh.round().toNumber()]).toEqual([13683, 2245]);
  });

  it('where twelve readings and their differences give the thirteenth', async () => {
    expect(
      await said(lines('Dátum;Stav (m3);Spotreba (m3)', byReading((...cells) => cells.slice(0, 3).join(';')).slice(1))),
    ).toBe(13683);
  });

  it('where only the kWh beside closing readings cover the first period', async () => {
    expect(
      await said(
        lines('Od;Do;Stav (m3);Spotreba (kWh)', '1.12.2025;28.2.2026;12955;6521', '1.3.2026;30.11.2026;13625;7162'),
      ),
    ).toBe(13683);
  });

  it('where each closing reading is dated by its period’s last day', async () => {
    const outcome = await outcomeOf(
      lines('Od;Do;Stav plynomera (m3);Spotreba (m3)', '1.12.2025;1.3.2026;12955;610', '1.3.2026;1.12.2026;13625;670'),
    );
    expect([outcome.said, ...outcome.diary.rows.map(({ date, value }) => `${date} ${value}`)]).toEqual([
      13683,
      '1. 12. 2025 12345',
      '1. 3. 2026 12955',
      '1. 12. 2026 13625',
    ]);
  });
});

describe('a table of readings', () => {
  it('becomes a year, past its title, empty rows and rollover', async () => {
    const outcome = await outcomeOf(
      lines(
        'Odpočty plynomera (vymyslený príklad)',
        '',
        'Dátum;Stav plynomera (m3);Poznámka',
        '1.1.2026;99 410,250;',
        '1. 2. 2026;99 671,100;samoodpočet',
        '15.3.2026;99 968,000;',
        '1.7.2026;00 212,400;počítadlo sa pretočilo',
        ';;',
        '1.10.2026;00 288,900;',
        '1.12.2026;00 565,000;',
      ),
    );
    // 1 155 m³ × 10.69 ÷ 82.5 %
    expect([outcome.amounts, outcome.remarks, outcome.said]).toEqual([[260.85, 296.9, 244.4, 76.5, 276.1], [], 14966]);
  });

  it.each([
    ['newest first', lines('2026-03-15\t1300', '2026-02-01\t1100', '2026-01-01\t1000')],
    ['with spaces only', lines('1. 1. 2026 1 000', '1.2.2026 1 100 m³', '1. 3. 2026', '15. marca 2026: 1300')],
    ['with Excel’s days', lines('46023;1000', '46054;1100', '46096;1300')],
    ['with the figure first', lines('STAV;DÁTUM', '1000;46023', '1100;46054', '1300;46096')],
    ['with slashes that one date settles', lines('01/01/2026;1000', '01/02/2026;1100', '15/03/2026;1300')],
    ['across the page', lines('Dátum;1.1.2026;1.2.2026;15.3.2026', 'Stav;1000;1100;1300')],
    [
      'beside other figures',
      lines(
        'Č.;Dátum;Číslo plynomera;Stav;Spotreba',
        '1;1.1.2026;77;1000;',
        '2;1.2.2026;77;1100;100',
        '3;15.3.2026;77;1300;200',
        'Spolu;;;;300',
      ),
    ],
    [
      'with a meter replaced in a day',
      lines('1.1.2026;500', '1.2.2026;600', '1.2.2026;7000;nový plynomer', '1.3.2026;7200'),
    ],
    ['with the note by the old meter', lines('1.1.2026;500', '1.2.2026;600;výmena', '3.2.2026;0', '1.3.2026;200')],
  ])('is read %s', async (_, text) => expect((await outcomeOf(text)).amounts).toEqual([100, 200]));

  it.each([
    ['a day that does not exist', '30.2.2026;1100', 'bad-date'],
    ['a day still to come', '1.2.2062;1100', 'future'],
    ['a word for a figure', '1.2.2026;asi sto', 'not-a-number'],
    ['a reading that fell', '1.2.2026;900', 'fell'],
    ['a misread digit', '1.2.2026;91100', 'stray'],
  ])('gives no result, and names the row, for %s', async (_, row, code) => {
    expect(await outcomeOf(lines('Dátum;Stav', '1.1.2026;1000', row, '1.3.2026;1300'))).toMatchObject({
      said: code,
      line: 3,
    });
  });

  it('does not take a mistyped first date for a title', async () => {
    expect(await outcomeOf(lines('32.1.2026;1', '1.2.2026;2', '1.3.2026;3'))).toMatchObject({
      said: 'bad-date',
      line: 1,
    });
  });

  it('asks about a jump, and takes a note of a new meter with the day between missing', async () => {
    const table = (note) =>
      lines('Dátum;Stav (m3);', '1.12.2025;2000;', '31.5.2026;2800;', `1.6.2026;7400;${note}`, '1.12.2026;7800;');
    expect(await outcomeOf(table(''))).toMatchObject({ said: 'too-high', line: 4 });
    const { year } = await outcomeOf(table('nový plynomer'));
    expect([year.measuredKwh.toNumber(), year.measuredDays]).toEqual([12828, 364]);
  });

  it('is a whole year between an invoice’s dates, and so still in D2', async () => {
    const { said, year } = await outcomeOf(lines('Dátum;Stav (m3)', '1.12.2025;4000', '30.11.2026;5700'));
    expect([said, year.share]).toEqual([18173, undefined]);
  });

  it.each([
    [
      'a counter without a unit that counts as kWh would',
      lines('Dátum;Stav', '1.12.2025;4000', '1.12.2026;16800'),
      'choice',
    ],
    [
      'a first reading of 0 that doubles the winter',
      lines('Dátum;Stav (m3)', '1.12.2025;0', '1.3.2026;1900', '1.6.2026;2150', '1.12.2026;2450'),
      'too-high',
    ],
    ['more than a home can burn', lines('Dátum;Stav (m3)', '1.12.2025;4000', '1.12.2026;52000'), 'year-too-high'],
    ['next to nothing', lines('Dátum;Stav (kWh)', '1.12.2025;40', '1.12.2026;52,8'), 'choice'],
  ])('asks about %s', async (_, text, code) => expect(await said(text)).toBe(code));

  it('is offered by both orders of day and month, where they differ', async () => {
    const { said, findings } = await outcomeOf(lines('Date;Reading m3', '02/01/2026;4000', '07/08/2026;4600'));
    expect([said, findings.choices.slice(0, 2).map(({ filled }) => filled.diary.rows[0].date)]).toEqual([
      'choice',
      ['2. 1. 2026', '1. 2. 2026'],
    ]);
  });

  it('may be of a counter that is reset each night', async () => {
    const rows = slots(8760, (time, at) => `${time};${at % 24}`, undefined, 4 * SLOT);
    expect(await said(lines('Čas;Stav (kWh)', rows))).toBe(365 * 23);
  });

  it('is cut down to its latest year, and a reading a month of the one before, when it has ten', async () => {
    const outcome = await outcomeOf(
      lines(
        'Dátum;Stav plynomera (m3)',
        range(3650).map((at) => `${dotted(dayAfter(at - 3649, '2026-12-01'))};${1000 + 3 * at}`),
      ),
    );
    expect([outcome.said, outcome.diary.rows.length, outcome.remarks]).toEqual([11705, 366 + 12, ['latest-year']]);
  });

  it('passes over a logger’s slips, and ends with its last hour', async () => {
    const state = (at) => (at === 2400 ? 99999 : at === 4800 ? 17 : 1000 + at);
    const outcome = await outcomeOf(
      lines(
        'Čas;Stav (kWh)',
        slots(8760, (time, at) => `${time};${state(at)}`, undefined, 4 * SLOT),
      ),
    );
    expect([outcome.said, outcome.remarks]).toEqual([8759, ['passed-over']]);
  });
});

describe('a table of months is 12 800 kWh', () => {
  const fromJuly = (row) => range(12).map((at) => row(MONTHS[(at + 6) % 12], KWH[(at + 6) % 12], at));
  const HEADING = 'Mesiac;Spotreba (kWh)';
  it.each([
    ['by name', [HEADING, ...byMonth((month, kwh) => `${month};${kwh}`), 'Spolu;12800']],
    ['above a total with no name', [HEADING, ...byMonth((month, kwh) => `${month};${kwh}`), ';12800']],
    ['in alphabetical order', [HEADING, ...byMonth((month, kwh) => `${month};${kwh}`).sort()]],
    ['under a year', ['Mesiac;2025', ...byMonth((month, kwh) => `${month};${kwh} kWh`)]],
    ['by number', byMonth((_, kwh, at) => `${at + 1}\t${kwh} kWh`)],
    ['with spaces only', ['Mesiac Spotreba v kWh', ...byMonth((month, kwh) => `${month} ${kwh}`)]],
    ['across the page', [`;${MONTHS.join(';')};Spolu`, `kWh;${KWH.join(';')};12800`]],
    ['by date', ['Dátum;Spotreba kWh', ...byMonth((_, kwh, at) => `1.${at + 1}.2025;${kwh}`)]],
    [
      'in Roman numerals, beside prices',
      [`${HEADING};Cena`, ...byMonth((_, kwh, at) => `${ROMAN[at]}.25;${kwh};${kwh * 0.07} €`)],
    ],
    ['as jan.25', [HEADING, ...byMonth((month, kwh) => `${month.slice(0, 3)}.25;${kwh}`)]],
    ['with dots for thousands', [HEADING, ...byMonth((month, kwh) => `${month};${kwh.toLocaleString('de')}`)]],
    ['with exponents', [HEADING, ...byMonth((month, kwh) => `${month};${kwh.toExponential(3)}`)]],
    ['in GJ', ['Mesiac;Spotreba (GJ)', ...byMonth((month, kwh) => `${month};${(kwh * 0.0036).toFixed(2)}`)]],
    [
      'beside the same in m³',
      ['Mesiac;m3;kWh', ...byMonth((month, kwh) => `${month};${Math.round(kwh / 10.5)};${kwh}`)],
    ],
    [
      'with each year written once',
      [`Rok;${HEADING}`, ...fromJuly((month, kwh, at) => `${{ 0: 2025, 6: 2026 }[at] ?? ''};${month};${kwh}`)],
    ],
    [
      'with each year on a line of its own',
      [HEADING, ...fromJuly((month, kwh, at) => `${{ 0: '2025;\n', 6: '2026;\n' }[at] ?? ''}${month};${kwh}`)],
    ],
    ['over two years', ['Rok;Mesiac;kWh', '2024;12;999', ...byMonth((_, kwh, at) => `2025;${at + 1};${kwh}`)]],
    [
      'with a column for each year',
      [
        'Mesiac;2025 (kWh);2026 (kWh)',
        ...byMonth((month, kwh, at) => (at < 11 ? `${month};${kwh + 50};${kwh}` : `${month};${kwh};`)),
      ],
    ],
    [
      'without the months to come',
      [
        HEADING,
        ...range(25).map((at) => `${firstOf(at).toISOString().slice(0, 10)};${at < 12 ? KWH[(at + 11) % 12] : 0}`),
      ],
    ],
    [
      'without the half of December so far',
      [HEADING, '12/2025;2200', ...byMonth((_, kwh, at) => `${at + 1}/2026;${at < 11 ? kwh : 1150}`)],
    ],
  ])('%s', async (_, rows) => {
    const { said, year } = await outcomeOf(lines(rows));
    expect([said, year?.months.map(({ kwh }) => kwh.toNumber())]).toEqual([12800, KWH]);
  });

  it.each([
    ['a bare column', lines(KWH)],
    ['a bare row', KWH.join('\t')],
  ])('as %s, once its unit is chosen', async (_, text) => {
    expect(await said(text)).toBe('choice');
    expect(await outcomeOf(text, 12800)).toMatchObject({ said: 12800, remarks: ['from-january'] });
  });
});

describe('a table of usage', () => {
  it('may be in thousands of m³', async () => {
    expect(
      await said(
        lines(
          'Mesiac;Spotreba (tis. m3)',
          byMonth((month, kwh) => `${month};${String(kwh / 1000).replace('.', ',')}`),
        ),
      ),
    ).toBe(136832);
  });

  it('may be of three months that rise', async () => {
    expect((await outcomeOf(lines('Mesiac;kWh', '2026-01;1000', '2026-02;2000', '2026-03;3000'))).amounts).toEqual([
      1000, 2000, 3000,
    ]);
  });

  it('may rise through each week, but is asked about if it rises through each day', async () => {
    // 52 × (30 + 31 + … + 36) + 30
    expect(
      await said(
        lines(
          'Dátum;Spotreba (kWh)',
          range(365).map((at) => `${dotted(dayAfter(at))};${30 + (at % 7)}`),
        ),
      ),
    ).toBe(12042);
    expect(
      await said(
        lines(
          'Čas;Spotreba (kWh)',
          slots(720, (time, at) => `${time};${at % 24}`, undefined, 4 * SLOT),
        ),
      ),
    ).toBe('choice');
  });

  it.each([
    ['each day', range(1460).map((at) => `${dotted(dayAfter(at >> 2))} ${5 + 6 * (at % 4)}:59;${6 * (1 + (at % 4))}`)],
    ['each month', range(365).map((at) => `${dotted(dayAfter(at))};${24 * dayAfter(at).getUTCDate()}`)],
  ])('is asked about, and unwound, where a counter restarts %s', async (_, rows) => {
    const text = lines('Čas;Spotreba (kWh)', rows);
    expect([await said(text), await said(text, 8760)]).toEqual(['choice', 8760]);
  });

  it.each([
    [
      'kWh/h',
      range(17_520).map((at) => `${dotted(dayAfter(Math.floor(at / 48)))} ${(at % 48) >> 1}:${at % 2 ? 30 : '00'};1`),
    ],
    ['kWh/h', range(365).map((at) => `${dotted(dayAfter(at))};1`)],
    ['kWh za deň', MONTHS.map((month) => `${month} 2025;24`)],
  ])('in %s is multiplied by how long a row lasts', async (unit, rows) => {
    const { said, remarks } = await outcomeOf(lines(`Obdobie;Spotreba ${unit}`, rows));
    expect([said, remarks.includes('rate')]).toEqual([8760, true]);
  });

  it('counts no subtotal again, but names a row that only looks like one', async () => {
    const quarters = MONTHS.flatMap((month, at) => [
      `${month} 2025;730`,
      ...(at % 3 === 2 ? [`Q${(at + 1) / 3};2190`] : []),
    ]);
    const text = lines('Mesiac;Spotreba kWh', quarters, 'Rok 2025;8760');
    expect([await said(text), await said(text.replace('Q2;2190', 'Q2;2500'))]).toEqual([8760, 'choice']);
  });

  it('is summed over its days', async () => {
    // 121 × 6 + 244 × 1.5 = 1 092 m³
    expect(
      await said(
        lines(
          'Dátum;Spotreba (m3)',
          range(365).map((at) => `${dotted(dayAfter(at))};${at < 121 ? 6 : '1,5'}`),
        ),
      ),
    ).toBe(11673);
  });

  it.each([
    ['quarter-hours', 35_040, '2025-12-01T00:00Z', SLOT, (time) => `${time};0,25`],
    ['hours stamped by their end', 8760, '2025-12-01T01:00Z', 4 * SLOT, (time) => `${time};1`],
    ['hours of gas days', 8760, '2025-12-01T06:00Z', 4 * SLOT, (time) => `${time};1`],
    ['hours in UTC', 8760, '2025-11-30T23:00Z', 4 * SLOT, (time) => `${time}Z;1`],
    ['hours in a column of their own', 8760, '2025-12-01T00:00Z', 4 * SLOT, (time) => `${time.replace('T', ';')};1`],
  ])(
    'is summed over a year of %s',
    async (_, length, start, step, row) => {
      const rows = slots(length, row, start, step);
      const { said, year } = await outcomeOf(lines(rows[0].split(';').length > 2 ? 'Deň;Čas;kWh' : 'Čas;kWh', rows));
      expect([said, year?.period]).toEqual([8760, { from: '2025-12-01', to: '2026-11-30' }]);
    },
    60_000,
  );

  const withMonth = (index, row) =>
    lines(
      'Mesiac;kWh',
      byMonth((month, kwh, at) => (at === index ? row : `${month} 2025;${kwh}`)),
    );
  it.each([
    [withMonth(0, 'január 2025;#DIV/0!'), { said: 'not-a-number', index: 0 }],
    [withMonth(6, 'júl 2025;2000'), { said: 'too-high', index: 6 }],
    [withMonth(1, 'február 2025;180'), { said: 'too-low', index: 1 }],
    [withMonth(3, 'apríl 2015;900'), { said: 'choice', remarks: expect.arrayContaining(['misplaced']) }],
    [withMonth(11, 'december 2052;2200'), { said: 'choice', remarks: ['planned'] }],
    [lines('Mesiac;kWh', '11/2026;1700', '12/2026;900'), { said: 'choice', remarks: ['running-month'] }],
    [lines(1, 2, 3), { said: 'not-twelve' }],
    [lines('Mesiac;kWh', 'janár;2100', 'február;1800'), { said: 'bad-date', line: 2 }],
    [lines('Mesiac;kWh', 'január;2100', 'január;1800'), { said: 'overlap', line: 3 }],
    [lines('Od;Do;kWh', '1.1.2026;31.3.2026;5000', '1.3.2026;31.5.2026;2000'), { said: 'overlap', line: 3 }],
    ['dobrý deň', { said: 'no-figures' }],
  ])('gives no result for %j', async (text, outcome) => expect(await outcomeOf(text)).toMatchObject(outcome));

  it('takes a mistyped month for the one that its neighbours leave, and says so', async () => {
    expect(await outcomeOf(withMonth(1, 'febuár 2025;1800'))).toMatchObject({ said: 12800, remarks: ['placed'] });
  });

  it('counts a figure that is merged over June to August once', async () => {
    const rows = byMonth((month, kwh, at) => ({
      line: at + 2,
      cells: [`${month} 2025`, String(at >= 5 && at <= 7 ? 650 : kwh)],
      repeats: at === 6 || at === 7 ? [1] : [],
    }));
    expect(await said([{ line: 1, cells: ['Mesiac', 'kWh'] }, ...rows])).toBe(12800);
  });

  it('lets a house that only heats stand still all summer', async () => {
    expect(
      await said(
        lines(
          'Mesiac;kWh',
          byMonth((month, kwh) => `${month};${kwh < 500 ? 0 : kwh}`),
        ),
      ),
    ).toBe(11300);
  });
});

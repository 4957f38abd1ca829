import { describe, expect, it } from 'vitest';
import { bundledCatalogue } from '../../../../catalogue/bundled.ts';
import { dayAfter, dotted, firstOf, lines, MONTHS, outcomeWith, range, ROMAN } from './support.ts';

const outcomeOf = (source, press) => outcomeWith(bundledCatalogue.profiles, source, press);
const sum = (values) => values.reduce((total, value) => total + (value ?? 0), 0);

/** m³ from January. December 2025 to November 2026 have 1 400, which are 14 966 kWh. */
const USED = {
  2024: [281, 236, 170, 118, 52, 31, 22, 25, 47, 99, 188, 262],
  2025: [270, 221, 181, 104, 58, 27, 24, 23, 41, 108, 176, 249],
  2026: [258, 214, 167, 96, 49, 26, 21, 22, 39, 94, 165],
};
const LATEST = 14966;
/** 2025 has 1 482 m³. */
const OF_2025 = 15842;
const YEARS = [2024, 2025, 2026];
const ALL = YEARS.flatMap((year) => USED[year]);
const used = (year, month) => USED[year][month] ?? '';
const stateAt = (year, month) => 7310 + sum(ALL.slice(0, (year - 2024) * 12 + month));
const money = (amount) => amount.toFixed(2).replace('.', ',');
const cost = (m3) => (m3 === '' ? '' : money(m3 * 0.71 + 8.4));
const kwh = (m3) => (m3 === '' ? '' : Math.round(m3 * 10.69));
const other = (at) => 180 + ((at * 37) % 23);
const water = (at) => 9 + (at % 4);
const row = (...cells) => cells.flat(Infinity).join(';');
const byMonth = (cellsOf) => MONTHS.map((name, month) => row(cellsOf(name, month)));
/** The latest twelve months. */
const latest = (cellsOf) =>
  ALL.slice(23).map((m3, at) =>
    row(cellsOf({ month: `${((at + 11) % 12) + 1}/${at ? 2026 : 2025}`, m3, before: ALL[11 + at], at })),
  );
/** Their thirteen readings. */
const readings = (cellsOf) =>
  range(13).map((at) =>
    row(cellsOf({ day: dotted(firstOf(at)), state: stateAt(2025, 11 + at), m3: at ? ALL[22 + at] : '', at })),
  );
const ofSheets = (sheets) =>
  Object.entries(sheets).flatMap(([sheet, rows]) =>
    rows.map((text, at) => ({ sheet, line: at + 1, cells: text.split(';') })),
  );
const ofYear = (year) => USED[year].map((m3, month) => row(MONTHS[month], m3));
const SEASON = [6, 7, 8, 9, 10, 11, 0, 1, 2, 3, 4, 5];
const inSeason = (year, month) => USED[year + Number(month < 6)]?.[month] ?? '';

describe('years that are kept apart are joined, and the latest twelve months need no choice', () => {
  it.each([
    [
      'in columns under a title',
      [
        'Spotreba zemného plynu v m³',
        'Mesiac;2024;2025;2026',
        ...byMonth((name, at) => [name, YEARS.map((year) => used(year, at))]),
      ],
    ],
    [
      'newest first',
      ['Plyn [m3];2026;2025;2024', ...byMonth((name, at) => [name, used(2026, at), used(2025, at), used(2024, at)])],
    ],
    [
      'with worded headings',
      [
        'Mesiac;Rok 2025 (m3);Spotreba v roku 2026 (m3)',
        ...byMonth((_, at) => [at + 1, used(2025, at), used(2026, at)]),
      ],
    ],
    [
      'over their units',
      [
        ';2025;;2026;',
        'Mesiac;m3;€;m3;€',
        ...byMonth((name, at) => [name, [2025, 2026].flatMap((year) => [used(year, at), cost(used(year, at))])]),
      ],
    ],
    [
      'with units under them',
      ['Mesiac;2025;2026', ';m³;m³', ...byMonth((_, at) => [`${ROMAN[at]}.`, used(2025, at), used(2026, at)])],
    ],
    [
      'beside their sum and mean',
      [
        'm3;2024;2025;2026;Spolu;Priemer',
        ...byMonth((name, at) => {
          const all = YEARS.map((year) => used(year, at));
          return [name, all, sum(all.filter(Boolean)), 100 + at * at];
        }),
        row(
          'Spolu',
          YEARS.map((year) => sum(USED[year])),
        ),
      ],
    ],
    [
      'with zeros to come',
      ['Plyn m3;2025;2026;2027', ...byMonth((name, at) => [name, used(2025, at), used(2026, at) || 0, 0])],
    ],
    [
      'in rows',
      [
        row('Rok (m3)', MONTHS, 'Spolu'),
        ...YEARS.map((year) =>
          row(
            year,
            range(12).map((at) => used(year, at)),
            sum(USED[year]),
          ),
        ),
      ],
    ],
    [
      'in rows of numbered months',
      [
        'Gas use in m3',
        row(
          'Year',
          range(12).map((at) => at + 1),
        ),
        ...YEARS.map((year) => row(year, USED[year])),
      ],
    ],
    [
      'in rows under two utilities',
      [
        row('', MONTHS),
        'Elektrina kWh',
        ...YEARS.map((year) =>
          row(
            year,
            USED[year].map((_, at) => other(at + year)),
          ),
        ),
        'Plyn m3',
        ...YEARS.map((year) => row(year, USED[year])),
      ],
    ],
    [
      'in blocks under each other',
      YEARS.flatMap((year) => [
        `Plyn ${year}`,
        'Mesiac;Spotreba m3',
        ...ofYear(year),
        row('Spolu', sum(USED[year])),
        '',
      ]),
    ],
    ['in blocks, the newest on top', [2026, 2025].flatMap((year) => [`${year};m3`, ...ofYear(year), ''])],
    [
      'in blocks that run across',
      YEARS.flatMap((year) => [
        row(year, MONTHS),
        row('Plyn m3', USED[year]),
        row(
          'Záloha',
          USED[year].map(() => 80),
        ),
      ]),
    ],
    [
      'in blocks side by side',
      [
        '2025;;;2026;',
        'Mesiac;m3;;Mesiac;m3',
        ...byMonth((name, at) => [name, used(2025, at), '', name, used(2026, at)]),
      ],
    ],
    [
      'by season',
      [
        'Mesiac;Plyn 24/25 m3;Plyn 25/26 m3;Plyn 26/27 m3',
        ...SEASON.map((at) =>
          row(
            MONTHS[at],
            YEARS.map((year) => inSeason(year, at)),
          ),
        ),
      ],
    ],
    [
      'by season, with dashes',
      ['m³;2025-2026;2026-2027', ...SEASON.map((at) => row(MONTHS[at], inSeason(2025, at), inSeason(2026, at) || '-'))],
    ],
    [
      'as this year and last',
      ['Mesiac;Minulý rok m3;Tento rok m3', ...byMonth((name, at) => [name, used(2025, at), used(2026, at)])],
    ],
    [
      'as readings by month',
      ['Stav plynomera;2025;2026', ...byMonth((name, at) => [name, stateAt(2025, at), stateAt(2026, at)])],
    ],
    [
      'as readings on days without a year',
      ['Dátum;Stav 2025;Stav 2026', ...byMonth((_, at) => [`1.${at + 1}.`, stateAt(2025, at), stateAt(2026, at)])],
    ],
    [
      'as diaries side by side',
      [
        'Dátum;Stav;Rozdiel;Dátum;Stav;Rozdiel',
        ...byMonth((_, at) =>
          [2025, 2026].flatMap((year) => [
            `1.${at + 1}.${year}`,
            stateAt(year, at),
            stateAt(year, at) - stateAt(year, at - 1),
          ]),
        ),
      ],
    ],
    [
      'as readings that each open with the last of the year before',
      [2025, 2026].flatMap((year) => [
        `Rok ${year}`,
        'Mesiac;Stav m3',
        row('Prenos', stateAt(year, 0)),
        ...USED[year].map((_, at) => row(MONTHS[at], stateAt(year, at + 1))),
      ]),
    ],
    [
      'with each date after its reading',
      [
        'Stav;Dátum;;Stav;Dátum',
        ...byMonth((_, at) => [2025, 2026].map((year) => [stateAt(year, at), `1.${at + 1}.${year}`, ''])),
      ],
    ],
  ])('%s', async (_, rows) => expect(await outcomeOf(lines(rows))).toMatchObject({ said: LATEST }));

  it.each([
    [
      'named by their years',
      { 'Plyn 2026': ['Mesiac;m3', ...ofYear(2026)], 'Plyn 2025': ['Mesiac;Spotreba (m³)', ...ofYear(2025)] },
    ],
    [
      'titled by their years',
      {
        Hárok1: ['Rok 2025', 'Mesiac;m3', ...ofYear(2025)],
        Hárok2: ['Rok 2026', 'Mesiac;m3', ...ofYear(2026)],
        Ceny: ['Sadzba;0,07', 'Paušál;8,40'],
      },
    ],
    [
      'among those of water',
      Object.fromEntries(
        [2025, 2026].flatMap((year) => [
          [`voda ${year}`, ['Mesiac;m3', ...byMonth((name, at) => [name, 7 + (at % 3)]).slice(0, 11)]],
          [`plyn ${year}`, ['Mesiac;m3', ...ofYear(year)]],
        ]),
      ),
    ],
  ])('in sheets %s', async (_, sheets) => expect(await outcomeOf(ofSheets(sheets))).toMatchObject({ said: LATEST }));

  it.each([
    [
      'in two columns',
      'Dátum;Pôvodný merač;Nový merač',
      ({ day, state, at }) => [day, at <= 4 ? state : '', at >= 4 ? state - stateAt(2026, 3) + 2 : ''],
    ],
    [
      'in columns by their numbers',
      'Dátum;Plynomer 40217 (m3);Plynomer 88310 (m3)',
      ({ day, state, at }) => [day, at <= 7 ? state : '', at >= 7 ? state + 20000 : ''],
    ],
    [
      'with a row that has no date',
      'Dátum;Stav',
      ({ day, state, at }) => [day, at <= 4 ? state : state - stateAt(2026, 3), at === 4 ? '\nnový plynomer;0' : ''],
    ],
  ])('as are an old and a new meter %s', async (_, heading, cellsOf) => {
    expect(await outcomeOf(lines(heading, readings(cellsOf)))).toMatchObject({ said: LATEST });
  });
});

describe('a column that arithmetic or its label explains is not asked about', () => {
  const running = (values, at) => sum(values.slice(0, at + 1));
  it.each([
    [
      'parts of a total',
      [
        'Mesiac;Kúrenie (m3);Ohrev vody (m3);Sporák (m3);Celkom (m3)',
        ...latest(({ month, m3, at }) => [month, m3 - 15 - (at % 3), 11 + (at % 3), 4, m3]),
      ],
    ],
    [
      'a total that holds electricity',
      [
        'Mesiac;Plyn kWh;Elektrina kWh;Spolu kWh',
        ...latest(({ month, m3, at }) => [month, money(m3 * 10.69), other(at), money(m3 * 10.69 + other(at))]),
      ],
    ],
    [
      'a column with no telling name',
      ['Mesiac;Plyn m3;Babka', ...latest(({ month, m3, at }) => [month, m3, other(at)])],
    ],
    [
      'kWh that are a steady share of the m³',
      ['Mesiac;Kotol kWh;m3', ...latest(({ month, m3 }) => [month, kwh(m3 * 0.9), m3])],
    ],
    [
      'last year’s figures',
      ['Month;Same month last year (kWh);Gas (m3)', ...latest(({ month, m3, before }) => [month, kwh(before), m3])],
    ],
    [
      'a total since January',
      [
        'Mesiac;Od začiatku roka;m3',
        ...[2025, 2026].flatMap((year) =>
          USED[year].map((m3, at) => row(`${MONTHS[at]} ${year}`, running(USED[year], at), m3)),
        ),
      ],
    ],
    [
      'a total that never starts anew',
      ['Mesiac;Plyn m3;Kumulatívne m3', ...latest(({ month, m3, at }) => [month, m3, running(ALL.slice(23), at)])],
    ],
    [
      'a balance that adds up',
      [
        'Dátum;Plynomer;Minuté;Náklad;Preddavok;Účet',
        ...readings(({ day, state, m3, at }) => [
          day,
          state,
          m3,
          cost(m3),
          at ? 200 : '',
          at ? money(200 * at - running(ALL.slice(23), at - 1) * 0.71 - 8.4 * at) : '',
        ]),
      ],
    ],
    [
      'a meter’s readings since the start',
      [
        'Dátum;Stav;Od začiatku;kWh',
        ...readings(({ day, state, m3 }) => [day, state, state - stateAt(2025, 11), kwh(m3)]),
      ],
    ],
    [
      'usage until the next reading',
      ['Dátum;Stav m3;Odber', ...readings(({ day, state, at }) => [day, state, ALL[23 + at] ?? ''])],
    ],
    [
      'the differences of another utility',
      [
        'Dátum;Voda;Rozdiel;Plyn;Rozdiel',
        ...readings(({ day, state, m3, at }) => [day, 500 + at * at, at ? 2 * at - 1 : '', state, m3]),
      ],
    ],
    [
      'numbers of rows, meters and states',
      ['n;ts;device;v;ok', ...readings(({ day, state, at }) => [at + 1, day, 40217733, state, 1])],
    ],
    [
      'a formula’s result under a missing reading',
      [
        'Mesiac;Stav;Spotreba m3',
        ...[2025, 2026].flatMap((year) =>
          byMonth((name, at) => [
            `${name} ${year}`,
            used(year, at) && stateAt(year, at + 1),
            used(year, at) || -stateAt(year, at),
          ]),
        ),
      ],
    ],
    [
      'rows in kWh and in euros',
      [
        'Obdobie;Jednotka;Hodnota',
        ...latest(({ month, m3 }) => [month, 'm3', `${m3}\n;kWh;${money(m3 * 10.69)}\n;EUR;${cost(m3)}`]),
      ],
    ],
    [
      'an opening and a closing reading each month',
      [
        'Mesiac;Stav na začiatku;Stav na konci;Rozdiel;Koeficient;Energia kWh',
        ...latest(({ month, m3, at }) => [month, stateAt(2025, 11 + at), stateAt(2025, 12 + at), m3, '10,69', kwh(m3)]),
      ],
    ],
  ])('such as %s', async (_, rows) => expect(await outcomeOf(lines(rows))).toMatchObject({ said: LATEST }));

  it('and a total since January gives its months by itself', async () => {
    const rows = [2025, 2026].flatMap((year) =>
      USED[year].map((_, at) => row(`${at + 1}/${year}`, running(USED[year], at))),
    );
    expect(await outcomeOf(lines('Mesiac;Spolu m3', rows))).toMatchObject({ said: LATEST });
  });

  it('but can still be chosen, if it may be gas', async () => {
    const rows = latest(({ month, m3, at }) => [month, m3 - 10 - (at % 2), 10 + (at % 2), m3, cost(m3)]);
    const { corrections } = await outcomeOf(lines('Mesiac;Kúrenie m3;Varenie m3;Spolu m3;Cena', rows));
    // 1 274 and 126 m³
    expect(corrections).toEqual([13619, 1347]);
  });
});

describe('what nothing explains is offered, the right year among it', () => {
  it.each([
    ['costs without a name', ['Mesiac;m3;', ...latest(({ month, m3 }) => [month, m3, cost(m3)])]],
    [
      'one part beside its total',
      ['Mesiac;Plyn na kúrenie m3;Spolu m3', ...latest(({ month, m3, at }) => [month, m3 - water(at), m3])],
    ],
    [
      'a price in the heading',
      ['Mesiac;Spotreba m3 (cena 0,71 €/m3);Spolu', ...latest(({ month, m3 }) => [month, m3, cost(m3)])],
    ],
    [
      'a sum of the last twelve months',
      [
        'Mesiac;m3;Za 12 mesiacov m3',
        ...ALL.slice(12).map((m3, at) =>
          row(`${(at % 12) + 1}/${at < 12 ? 2025 : 2026}`, m3, sum(ALL.slice(at + 1, at + 13))),
        ),
      ],
    ],
    [
      'what is left of a limit',
      ['Mesiac;m3;Zostáva', ...latest(({ month, m3, at }) => [month, m3, 1600 - sum(ALL.slice(23, 24 + at))])],
    ],
    [
      'a dot for thousands in only some rows',
      [
        'Dátum;Stav',
        ...readings(({ day, state, at }) => [day, at % 4 ? String(state).replace(/\d{3}$/, '.$&') : state]),
      ],
    ],
    ['a comparison in kWh', ['Mesiac;m3;Predtým kWh', ...latest(({ month, m3, before }) => [month, m3, kwh(before)])]],
    [
      'two columns that add up to a third',
      ['Mesiac;Teraz m3;Menej o;Predtým m3', ...latest(({ month, m3, before }) => [month, m3, before - m3, before])],
    ],
    [
      'parts without their total',
      [
        'Mesiac;Plyn kúrenie m3;Teplá voda m3',
        ...latest(({ month, m3, at }) => [month, m3 - 15 - (at % 2), 15 + (at % 2)]),
      ],
    ],
    ['a steady share', ['Mesiac;Plyn;Kotol m3', ...latest(({ month, m3 }) => [month, m3, Math.round(m3 * 0.8)])]],
    [
      'two houses under each other',
      [
        'Mesiac;m3',
        'Chata',
        ...latest(({ at }) => [MONTHS[(at + 11) % 12], other(at)]),
        'Dom',
        ...latest(({ m3, at }) => [MONTHS[(at + 11) % 12], m3]),
      ],
    ],
    ['months by number, with no unit', ALL.map((m3, at) => `${(at % 12) + 1} ${m3}`)],
    ['a total that differs from its rows', ['Mesiac;m3', ...latest(({ month, m3 }) => [month, m3]), 'Spolu;1500']],
  ])('such as %s', async (_, rows) => {
    const { said, offered } = await outcomeOf(lines(rows));
    expect([said, offered]).toEqual(['choice', expect.arrayContaining([LATEST])]);
  });

  it('such as months beside a summary of the years, each told by its sheet', async () => {
    const summary = ['Rok;m3', ...YEARS.map((year) => row(year, sum(USED[year])))];
    const { offered, findings } = await outcomeOf(
      ofSheets({ 2025: ['Mesiac;m3', ...ofYear(2025)], 2026: ['Mesiac;m3', ...ofYear(2026)], Prehľad: summary }),
    );
    expect([offered, findings.choices.slice(0, 2).map(({ sheet }) => sheet)]).toEqual([
      [LATEST, OF_2025],
      ['2026', 'Prehľad'],
    ]);
  });

  it('such as heating beside the same cooking every month', async () => {
    const { said, offered } = await outcomeOf(
      lines(
        'Mesiac;Kúrenie m3;Varenie',
        latest(({ month, m3 }) => [month, m3 - 9, 9]),
      ),
    );
    expect([said, offered]).toEqual(['choice', expect.arrayContaining([LATEST])]);
  });

  it('and an absurd year never alone', async () => {
    const { said, offered } = await outcomeOf(
      lines(
        'Mesiac;kWh',
        latest(({ month, m3 }) => [month, money(m3 * 0.01)]),
      ),
    );
    expect([said, offered]).toEqual(['choice', expect.arrayContaining([14, 14000])]);
  });

  it('with the cells of its twelve months marked in a shortened table', async () => {
    const rows = ALL.map((m3, at) => row(`${(at % 12) + 1}/${2024 + Math.floor(at / 12)}`, m3, other(at)));
    const { choices, excerpts } = (await outcomeOf(lines('Mesiac;Dom m3;Byt m3', rows))).findings;
    const shown = excerpts[0].rows.map((it) =>
      it?.cells.map(({ text, mark = '' }) => `${text}${mark === '' ? '' : `#${mark}`}`).join(' '),
    );
    expect(choices.map(({ name, marks }) => [name, marks])).toEqual([
      ['Dom m3', [0]],
      ['Byt m3', [1]],
    ]);
    expect(shown).toEqual([
      'Mesiac Dom m3 Byt m3',
      '1/2024 281 180',
      '2/2024 236 194',
      undefined,
      '12/2025 249#0 180#1',
      '1/2026 258#0 194#1',
      undefined,
      '10/2026 94#0 182#1',
      '11/2026 165#0 196#1',
    ]);
  });
});

describe('a summer that the table has is not estimated', () => {
  const withSummer = (summer, ...below) =>
    lines('Rok 2025;Plyn (m3);', ofYear(2025).slice(0, 5), summer, ofYear(2025).slice(9), below);
  it.each([
    ['as a run of months', withSummer(['VI. – VIII.;74', 'september;41'])],
    ['as a list of months', withSummer(['jún + júl;51', 'august a september;64'])],
    ['under a name of its own', withSummer(['leto;115'])],
    ['in September, by the total', withSummer(['jún;', 'júl;', 'august;', 'september;115'], 'Celkom;1482')],
    ['in June, by the total', withSummer(['jún;74;až do augusta', 'september;41'], ';1482')],
    [
      'by quarter',
      lines(
        'Štvrťrok;m3',
        'január-marec 2025;672',
        'apríl-jún 2025;189',
        'júl-september 2025;88',
        'október-december 2025;533',
      ),
    ],
    [
      'with its subtotals',
      lines(
        '2025;m3',
        ofYear(2025).slice(0, 6),
        '1. polrok;861',
        ofYear(2025).slice(6),
        '2. polrok;621',
        'Za rok;1482',
        'Priemer;123,5',
      ),
    ],
    [
      'in halves side by side',
      lines(
        'Plyn 2025',
        'Mesiac;m3;Mesiac;m3',
        range(6).map((at) => row(ofYear(2025)[at], ofYear(2025)[at + 6])),
      ),
    ],
  ])('%s', async (_, text) => {
    const { said, year } = await outcomeOf(text);
    expect([said, year?.share]).toEqual([OF_2025, undefined]);
  });

  it('nor are dashes that the total counts as nothing', async () => {
    // 1 408 m³
    expect(await outcomeOf(withSummer(['jún;–', 'júl;–', 'august;–', 'september;41'], 'Spolu;1408'))).toMatchObject({
      said: 15051,
      remarks: ['total-agrees'],
    });
  });

  it.each([
    ['dashes with no total', withSummer(['jún;-', 'júl;-', 'august;-', 'september;115'])],
    ['a note with no total', withSummer(['jún;', 'júl;', 'august;', 'september;115;od mája'])],
    ['a total that holds more than its rows', withSummer(['september;41'], 'Spolu;1482')],
  ])('and is one of two choices, with %s', async (_, text) => {
    const { said, offered } = await outcomeOf(text);
    expect([said, offered.length, offered[0]]).toEqual(['choice', 2, OF_2025]);
  });

  it('but a total does not prove that February was nothing', async () => {
    const text = lines(
      '2025;m3',
      ofYear(2025).map((it, at) => (at === 1 ? 'február;' : it)),
      'Spolu;1261',
    );
    expect((await outcomeOf(text)).said).toBe('choice');
  });
});

describe('the year is not held back', () => {
  const history = (change) => [
    'Dátum;Stav',
    ...range(36).map((at) => change(`1.${(at % 12) + 1}.${2024 + Math.floor(at / 12)}`, stateAt(2024, at), at)),
  ];
  it.each([
    ['by an old date that does not exist', history((day, state, at) => row(at === 3 ? '31.4.2024' : day, state))],
    ['by an old reading that fell', history((day, state, at) => row(day, at === 9 ? 812 : state))],
    ['by an old word', history((day, state, at) => row(day, at === 20 ? 'nebol som doma' : state))],
    [
      'by an old month that is there twice',
      ['Mesiac;m3', '3/2024;170', '3/2024;118', 'xx;52', ...latest(({ month, m3 }) => [month, m3])],
    ],
    [
      'by remarks beside readings',
      history((day, state, at) =>
        row(
          day,
          { 25: `${state}*`, 27: `cca ${state}`, 30: `${state} odpočet SPP`, 35: `${state} (fotka 2.12.)` }[at] ??
            state,
        ),
      ),
    ],
    [
      'by remarks beside dates',
      history((day, state, at) => row({ 23: `${day} (vyúčtovanie)`, 35: `stav k ${day}` }[at] ?? day, state)),
    ],
    [
      'by a line of text',
      history((day, state, at) => row(day, state) + (at === 28 ? '\nodstávka vody\nservis kotla;nový horák' : '')),
    ],
    [
      'by an opening row',
      [
        'Mesiac;Plynomer',
        row('východiskový', stateAt(2025, 11)),
        ...latest(({ month, at }) => [month, stateAt(2025, 12 + at)]),
      ],
    ],
    [
      'by an opening row with a date',
      [
        'Mesiac;Plynomer',
        row('30.11.2025', stateAt(2025, 11)),
        ...latest(({ month, at }) => [month, stateAt(2025, 12 + at)]),
      ],
    ],
    [
      'by sums under the readings',
      ['Dátum;Stav', ...readings(({ day, state }) => [day, state]), 'Rozdiel;1400', 'x 10,69;14966', 'Cena 2026;0,071'],
    ],
    [
      'by zeros that a spreadsheet cut',
      ['Dátum;Stav', '1.12.2025;9.6', '1.3.2026;10.321', '1.9.2026;10.7', '1.12.2026;11'],
    ],
    [
      'by German months',
      [
        'Monat;Verbrauch Gas m³',
        ...latest(({ m3, at }) => [
          firstOf(at).toLocaleString('de', { month: 'long', year: 'numeric', timeZone: 'UTC' }),
          m3,
        ]),
      ],
    ],
    [
      'by a word before a reading, or brackets',
      history((day, state, at) => row(day, { 26: `približne ${state}`, 35: `(${state})` }[at] ?? state)),
    ],
    [
      'by runs of months among the sums below',
      [
        ...readings(({ day, state }) => [day, state]).filter((_, at) => at % 4 === 0),
        '',
        'rozdiel;1400',
        'január-marec;639',
      ],
    ],
    [
      'by quarterly pairs of readings',
      [
        'Dátum;Starý stav;Nový stav',
        ...[2, 5, 8, 11].map((at) => row(`1.${at + 1}.2026`, stateAt(2026, at - 3), stateAt(2026, at))),
      ],
    ],
  ])('%s', async (_, rows) => expect(await outcomeOf(lines(rows))).toMatchObject({ said: LATEST }));

  it('by an hour’s opening and closing readings', async () => {
    const hour = (at) => new Date(Date.UTC(2025, 11, 1, at)).toISOString().slice(0, 16);
    const rows = range(8760).map((at) => row(hour(at), (500 + at / 10).toFixed(1), (500.1 + at / 10).toFixed(1), 0.1));
    // 876 m³
    expect(await outcomeOf(lines('Time;Start reading;End reading;Volume m3', rows))).toMatchObject({ said: 9364 });
  });

  it('by a day’s opening and closing readings', async () => {
    const rows = range(365).map((at) => row(dotted(dayAfter(at)), 900 + 4 * at, 904 + 4 * at, 4, 43));
    // 365 × 43 kWh, as billed
    expect(await outcomeOf(lines('Deň;Ráno;Večer;m3;kWh', rows))).toMatchObject({ said: 15695 });
  });

  it.each([
    ['Slovakia', 1],
    ['Britain', 0],
    ['Finland', 2],
    ['the west of the Atlantic', -5],
  ])('by the change of clocks in %s', async (_, winter) => {
    const [spring, autumn] = [Date.parse('2026-03-29T01:00Z'), Date.parse('2026-10-25T01:00Z')];
    const rows = range(8760).map((hour) => {
      const instant = Date.parse('2025-12-01T00:00Z') + (hour - winter) * 3_600_000;
      const offset = winter + Number(instant >= spring && instant < autumn);
      const clock = new Date(instant + offset * 3_600_000).toISOString().slice(0, 19);
      return `${clock}${offset < 0 ? '-' : '+'}0${Math.abs(offset)}:00;${1 + (hour % 2)}`;
    });
    const { said, year } = await outcomeOf(lines('Start;kWh', rows));
    expect([said, year.period]).toEqual([13140, { from: '2025-12-01', to: '2026-11-30' }]);
  });
});

describe('the rest of a page', () => {
  const closing = (at) => stateAt(2025, at + 1);
  it.each([
    ['may give the unit under the table', ['Mesiac;2025', ...ofYear(2025), '', 'Všetko v m3']],
    ['may give the unit by the total', ['Mesiac;2025', ...ofYear(2025), 'Spolu m3;1482', 'kWh;15842']],
    [
      'may have the opening reading above the heading',
      [row('Počiatočný stav', closing(-1)), '2025;Stav', ...byMonth((name, at) => [name, closing(at)])],
    ],
    [
      'may name the opening reading by its year',
      ['2025;Stav', row(2024, closing(-1)), ...byMonth((name, at) => [name, closing(at)])],
    ],
    [
      'may end with a closing reading',
      ['2025;Stav', ...byMonth((name, at) => [name, closing(at - 1)]), row('Koniec roka', closing(11))],
    ],
    [
      'may keep months as days, but for a run',
      [
        'Mesiac;m3',
        ...USED[2025].flatMap((m3, at) =>
          at === 5 ? 'jún – august 2025;74' : at === 6 || at === 7 ? [] : `1.${at + 1}.2025;${m3}`,
        ),
      ],
    ],
    [
      'may have months in a language that we do not know',
      [
        'Miesiąc;m3',
        ...USED[2025].map((m3, at) =>
          row(firstOf(at + 1).toLocaleString('pl', { month: 'long', timeZone: 'UTC' }), m3),
        ),
      ],
    ],
    [
      'may write the units beside the figures, in turn',
      [
        'Mesiac;Plyn',
        ...USED[2025].flatMap((m3, at) => [
          `${at + 1}/2025;${m3} m3`,
          `${at + 1}/2025;${at ? kwh(m3) : 15842 - sum(USED[2025].slice(1).map(kwh))} kWh`,
        ]),
      ],
    ],
    [
      'may say that the gas was off',
      [
        '2025;m3',
        ...ofYear(2025).map((it, at) => ({ 5: 'jún;vypnuté', 6: 'júl;↓', 7: 'august;74' })[at] ?? it),
        'Spolu;1482',
      ],
    ],
  ])('%s', async (_, rows) => expect(await outcomeOf(lines(rows))).toMatchObject({ said: OF_2025 }));

  it('may repeat the heading on every page', async () => {
    const rows = range(365).map(
      (at) => `${at % 2 ? '' : `Strana ${at / 2 + 1}\nDeň;m3\n`}${row(dotted(dayAfter(at)), 4)}`,
    );
    expect(await outcomeOf(lines(rows))).toMatchObject({ said: 15607 });
  });

  it('may sum up each month beside the days, which are offered first', async () => {
    const rows = range(365).map((at) => {
      const [day, endsMonth] = [dayAfter(at), dayAfter(at + 1).getUTCDate() === 1];
      return row(dotted(day), 4, endsMonth ? 4 * day.getUTCDate() : '');
    });
    // 1 460 m³
    expect((await outcomeOf(lines('Deň;m3;Za mesiac', rows))).offered[0]).toBe(15607);
  });

  it.each([
    [
      'a new meter whose start is not written',
      [
        'Dátum;Plynomer 1;Plynomer 2',
        ...readings(({ day, state, at }) => [day, at <= 4 ? state : '', at > 4 ? state - stateAt(2026, 3) : '']),
      ],
    ],
    [
      'an old meter that stays in its column',
      [
        'Dátum;Starý stav;Druhý stav',
        ...readings(({ day, state }) => [
          day,
          Math.min(state, stateAt(2026, 3)),
          Math.max(0, state - stateAt(2026, 3)),
        ]),
      ],
    ],
  ])('is offered with %s', async (_, rows) => {
    const { said, offered } = await outcomeOf(lines(rows));
    expect([said, offered]).toEqual(['choice', expect.arrayContaining([LATEST])]);
  });
});

describe('what households add to their tables', () => {
  const inParts = (heading) => [heading, ...latest(({ month, m3, at }) => [month, m3 - water(at), water(at), m3])];
  const twoYears = (heading) => [heading, ...byMonth((name, at) => [name, used(2025, at), used(2026, at)])];
  const afterExchange = (state) => state - stateAt(2026, 3);
  /** October 2025 to May 2026 have 1 317 m³, and the summer after them 108. */
  const heatingSeason = [9, 10, 11, 0, 1, 2, 3, 4].map((month) => row(MONTHS[month], inSeason(2025, month)));

  it.each([
    ['water within a total of gas', inParts('Mesiac;Plyn kúrenie m3;Voda m3;Plyn spolu m3')],
    ['water beside heating and their total', inParts('Mesiac;Kúrenie m3;Voda m3;Spolu m3')],
    ['parts in German', inParts('Monat;Gas Heizen m3;Warmwasser m3;Gesamt m3')],
    ['parts in Hungarian', inParts('Hónap;Fűtés m3;Meleg víz m3;Összesen m3')],
    ['last year beside a column of another name', twoYears('Mesiac;Vlani m3;Teraz m3')],
    ['last year, abbreviated', twoYears('Mesiac;min. rok m3;m3')],
    ['last year in Hungarian', twoYears('Hónap;Előző év m3;Idén m3')],
    ['last year without a unit', ['Plyn 2026', ...twoYears('Mesiac;Rok 2025;Spotreba m3')]],
    [
      'last year beside months of this one',
      ['Mesiac;2025;m3', ...byMonth((_, at) => [`${at + 1}/2026`, used(2025, at), used(2026, at)])],
    ],
    [
      'a difference that names both years',
      [
        'm3;2025;2026;rozdiel 2025/2026',
        ...byMonth((name, at) => [
          name,
          used(2025, at),
          used(2026, at),
          at < 11 ? Math.abs(used(2026, at) - used(2025, at)) : '',
        ]),
      ],
    ],
    [
      'pairs of readings, and two in the month of an exchange',
      [
        'Mesiac;Stav od;Stav do;m3',
        ...latest(({ month, m3, at }) => {
          const start = at > 3 ? afterExchange(stateAt(2025, 11 + at)) + 67 : stateAt(2025, 11 + at);
          return at === 3 ? `${row(month, start, start + 100, 100)}\n${month};0;67;67` : [month, start, start + m3, m3];
        }),
      ],
    ],
    ['short years', twoYears('Plyn m3;r. 25;r. 26')],
    ['years with an apostrophe', twoYears("Mesiac;m3 '25;m3 '26")],
    [
      'payments by years below',
      [
        ...twoYears('Plyn m3;2025;2026'),
        '',
        'Platby;2025;2026',
        ...byMonth((name, at) => [name, other(at), at < 11 ? other(at + 1) : '']),
      ],
    ],
    [
      'seasons from September, listed from January',
      [
        'm3;2024/25;2025/26;2026/27',
        ...byMonth((name, at) => [name, YEARS.map((year) => USED[year + Number(at < 8)]?.[at] ?? '')]),
      ],
    ],
    [
      'a formula that makes the first reading usage',
      ['Dátum;Stav;Spotreba', ...readings(({ day, state, m3 }) => [day, state, m3 || state])],
    ],
    [
      'a month with a row for each meter',
      [
        'Mesiac;m3;Pozn.',
        ...latest(({ month, m3, at }) => (at === 3 ? `${month};100;\n${month};67;nový plynomer` : [month, m3, ''])),
      ],
    ],
    [
      'usage by the old and the new meter',
      [
        'Mesiac;Spotreba starý m3;Spotreba nový m3',
        ...latest(({ month, m3, at }) => [month, at === 3 ? [100, 67] : at < 3 ? [m3, ''] : ['', m3]]),
      ],
    ],
    [
      'a note with a number beside usage',
      ['Mesiac;m3', ...latest(({ month, m3, at }) => [month, at === 7 ? `${m3} - dovolenka 2 týždne` : m3])],
    ],
    ['lines with a dash and the difference', readings(({ day, state, m3 }) => `${day} - ${state} m3 (+${m3 || 0})`)],
    ['lines with a word before the reading', readings(({ day, state }) => `${day}: stav ${state} m3`)],
  ])('gives the year unasked with %s', async (_, rows) => {
    expect((await outcomeOf(lines(rows))).said).toBe(LATEST);
  });

  it.each([
    [
      'a settlement among the readings',
      [
        'Dátum;Stav',
        ...readings(({ day, state, at }) => (at === 6 ? `${day};${state}\nvyúčtovanie 2025/26;1425` : [day, state])),
      ],
    ],
    [
      'two meters in one cell',
      [
        'Dátum;Stav',
        ...readings(({ day, state, at }) => [day, at === 4 ? `${state} / 0` : at < 4 ? state : afterExchange(state)]),
      ],
    ],
    [
      'notes with numbers beside readings',
      [
        'Dátum;Stav',
        ...readings(({ day, state, at }) => [
          day,
          at === 12 ? `nahlásené do SPP: ${state}` : at === 0 ? `${state} o 18:00` : state,
        ]),
      ],
    ],
    ['a summer below the heating season', ['Sezóna 2025/26;m3', ...heatingSeason, 'leto;108']],
    ['a summer above it', ['Sezóna 2025/26;m3', 'leto;108', ...heatingSeason]],
  ])('asks about the row with %s', async (_, rows) => {
    expect(await outcomeOf(lines(rows))).toMatchObject({ said: expect.any(String), line: expect.any(Number) });
  });

  it.each([
    [
      'a figure every second month',
      ['Mesiac;m3', ...latest(({ month, m3, at }) => [month, at % 2 ? m3 + ALL[22 + at] : ''])],
      LATEST,
    ],
    [
      'years of two digits',
      ['Plyn m3;24;25', ...byMonth((name, at) => [name, used(2024, at), used(2025, at)])],
      OF_2025,
    ],
    [
      'prices beside the table',
      [
        'Mesiac;m3;;Cena;0,7',
        ...ofYear(2025).map((it, at) => `${it};;${['Paušál;8', 'Za rok;1482', 'V kWh;15842'][at] ?? ';'}`),
      ],
      OF_2025,
    ],
    ['a figure every quarter', ['Mesiac;m3', '2/2026;721', '5/2026;312', '8/2026;69', '11/2026;298'], LATEST],
    [
      'February written into March',
      ['2025;m3', ...byMonth((name, at) => [name, at === 1 ? '' : at === 2 ? 402 : used(2025, at)])],
      OF_2025,
    ],
    ['only the heating season and its total', ['Sezóna 2025/26;m3', ...heatingSeason, 'spolu;1317'], 14079],
    [
      'two meters read in one month',
      [
        'Mesiac;Starý;Nový',
        ...range(13).map((at) => {
          const state = stateAt(2025, 11 + at);
          const fresh = afterExchange(state) + 60;
          return row(
            dotted(firstOf(at - 1)).slice(2),
            at === 4 ? [state - 60, fresh] : at < 4 ? [state, ''] : ['', fresh],
          );
        }),
      ],
      LATEST,
    ],
    [
      'a heading that mentions last year',
      ['Mesiac;Spotreba m3 (oproti vlani);Vlani m3', ...latest(({ month, m3, before }) => [month, m3, before])],
      LATEST,
    ],
  ])('offers the year with %s', async (_, rows, year) => {
    const { said, offered } = await outcomeOf(lines(rows));
    expect([said, offered]).toEqual(['choice', expect.arrayContaining([year])]);
  });
});

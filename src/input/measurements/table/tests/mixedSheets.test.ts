import { describe, expect, it } from 'vitest';
import { bundledCatalogue } from '../../../../catalogue/bundled.ts';
import { readTable } from '../../../files/readTable.ts';
import { COUNTER, GAS, OTHER_UTILITY, USAGE, wordsOf } from '../words.ts';
import { dotted, firstOf, lines, outcomeWith, range } from './support.ts';

const outcomeOf = (source, press) => outcomeWith(bundledCatalogue.profiles, source, press);
const row = (...cells) => cells.flat().join(';');

/** From December 2025: 1 000 m³, which are 10 690 kWh. */
const USED = [170, 190, 150, 120, 70, 30, 20, 10, 20, 30, 70, 120];
const YEAR = 10690;
const usedBefore = (at) => USED.slice(0, at).reduce((sum, m3) => sum + m3, 0);
const other = (at) => 400 + ((at * 37) % 53);
const monthAt = (at) => dotted(firstOf(at)).slice(2);
const byMonth = (heading, cellsOf) =>
  lines(
    heading,
    USED.map((m3, at) => row(monthAt(at), cellsOf(m3, at))),
  );
const byReading = (heading, cellsOf) =>
  lines(
    heading,
    range(13).map((at) => row(dotted(firstOf(at)), cellsOf(3000 + usedBefore(at), at))),
  );

it('reads the worked table of the docs', async () => {
  const rows = [
    '1.12.2025;3000;;700',
    '1.4.2026;3630;6300;1900',
    '1.8.2026;3760;1300;2600',
    '1.12.2026;4000;2400;4100',
  ];
  const { said, remarks, corrections } = await outcomeOf(lines('Dátum;Plynomer;Spotreba (kWh);Štarty kotla', rows));
  expect([said, remarks, corrections]).toEqual([10000, ['unused'], expect.arrayContaining([10690, 36346])]);
  expect((await outcomeOf(lines('Dátum;Plynomer;Spotreba (kWh);Plynomer chata', rows))).said).toBe('choice');
});

describe('the one series that is labelled as gas is taken', () => {
  it('from a budget, and the other rows are named', async () => {
    const months = range(12);
    const { said, findings } = await outcomeOf(
      lines(
        row('Rozpočet', months.map(monthAt)),
        row(
          'Dôchodok',
          months.map((at) => 900 + other(at)),
        ),
        row('Lieky', months.map(other)),
        row('Spotreba plynu (m3)', USED),
      ),
    );
    expect([said, findings.choices[0].remarks]).toEqual([YEAR, [{ code: 'unused', names: ['Dôchodok', 'Lieky'] }]]);
  });

  it.each([
    [
      'beside a boiler’s counters',
      byReading('Dátum;Plynomer;Štarty;Hodiny', (state, at) => [state, 700 + at * 310, 90 + at * at]),
    ],
    ['under a title of gas', `Plyn\n${byReading('Dátum;Stav;Štarty', (state, at) => [state, 700 + at * 310])}`],
    [
      'beside other fuels and their total',
      byMonth('Mesiac;Plyn m3;Drevo m3;Spolu m3;Pelety kg', (m3, at) => [
        m3,
        2 + (at % 3),
        m3 + 2 + (at % 3),
        other(at),
      ]),
    ],
    [
      'beside a guess at the months to come',
      lines(
        byMonth('Mesiac;Plyn m3;Tip', (m3) => [m3, '']),
        '1.2027;;180',
        '2.2027;;140',
      ),
    ],
    [
      'between rows of payments',
      byReading('Dátum;Plynomer', (state, at) => `${state}${at < 12 ? '\nposlané;95' : ''}`),
    ],
    ['beside what was paid for it', byMonth('Mesiac;Plyn;Spotreba plynu m3', (m3, at) => [other(at), m3])],
    [
      'by m³ and kWh that agree',
      byMonth('Mesiac;m3;kWh;Teplo (GJ)', (m3, at) => [m3, (m3 * 10.69).toFixed(1), 3 + (at % 4)]),
    ],
  ])('%s', async (_, text) => expect((await outcomeOf(text)).said).toBe(YEAR));

  it('in the unit that a column gives for the whole row', async () => {
    const text = byReading('start;id;unit;name;state;sum', (state, at) => [
      'sensor.gas',
      'kWh',
      'dom',
      state,
      usedBefore(at) - 990,
    ]);
    expect((await outcomeOf(text)).said).toBe(1000);
  });

  it('and what it passed over can still be chosen', async () => {
    const text = byMonth('Mesiac;Plyn m3;Chata m3', (m3) => [m3, m3 / 2]);
    expect([(await outcomeOf(text)).said, (await outcomeOf(text, 5345)).said]).toEqual([YEAR, 5345]);
  });
});

describe('doubt remains among the series that could each be the gas', () => {
  it.each([
    [
      'two of them, and their sum',
      byMonth('Mesiac;Plyn dom m3;Plyn chata m3;Lieky', (m3, at) => [m3, m3 / 2, other(at)]),
      [YEAR, 5345, 16035],
    ],
    ['no sum of what may not be gas', byMonth('Mesiac;Dom m3;Chata m3', (m3) => [m3, m3 / 2]), [YEAR, 5345]],
    [
      'no sum under a title of gas either',
      `Plyn\n${byMonth('Mesiac;Dom m3;Babka', (m3) => [m3, m3 / 2])}`,
      [YEAR, 5345, 500],
    ],
    ['a total that may hold it', byMonth('Mesiac;Plyn dom m3;Spolu m3', (m3) => [m3, m3 * 1.5]), [YEAR, 16035]],
    ['at most three', byMonth('Mesiac;A m3;B m3;C m3;D m3', (m3) => [m3, m3 / 2, m3 * 4, m3 * 7]), [YEAR, 5345, 42760]],
  ])('%s', async (_, text, offered) => expect(await outcomeOf(text)).toMatchObject({ said: 'choice', offered }));

  it('such as two sheets with one label, whose sum comes last and names both', async () => {
    const sheetOf = async (sheet, last) => {
      const { value } = await readTable(lines('Dátum;Plynomer', '1.12.2025;3000', `1.12.2026;${last}`));
      return value.rows.map((it) => ({ ...it, sheet }));
    };
    const { offered, findings } = await outcomeOf([...(await sheetOf('Dom', 4000)), ...(await sheetOf('Chata', 3500))]);
    expect(offered).toEqual([YEAR, 5345, 16035]);
    expect(findings.choices[2]).toMatchObject({ name: 'Plynomer', sheet: 'Dom + Chata' });
  });

  it('such as more of them than are worked out', async () => {
    const flats = range(13).map((at) => `Plyn byt ${'abcdefghijklm'[at]} m3`);
    const text = byMonth(row('Mesiac', flats), (m3) => flats.map((_, at) => (at < 12 ? m3 + at / 10000 : m3 * 2)));
    expect((await outcomeOf(text)).said).toBe('choice');
  });

  it('such as a later year without the label', async () => {
    const text = lines(
      'Mesiac;Plyn m3;Teraz',
      range(24).map((at) => row(monthAt(at - 12), at < 12 ? [USED[at] * 2, ''] : ['', USED[at - 12]])),
    );
    expect(await outcomeOf(text)).toMatchObject({ said: 'choice', offered: expect.arrayContaining([YEAR]) });
  });
});

describe('billed kWh win over m³ at our own factor', () => {
  it.each([
    [
      'beside readings',
      byReading('Dátum;Stav plynomera;Spotreba (kWh)', (state, at) => [state, at ? USED[at - 1] * 10 : '']),
    ],
    ['beside m³', byMonth('Mesiac;Plyn m3;kWh', (m3) => [m3, m3 * 10])],
    [
      'on an invoice',
      lines(
        'Od;Do;Stav od;Stav do;m3;Koeficient;kWh',
        '1.12.2025;31.12.2025;3000;3170;170;0,94;1700',
        '1.1.2026;30.11.2026;3170;4000;830;0,94;8300',
      ),
    ],
    [
      'on an invoice whose columns run backwards',
      lines(
        'kWh;m3;Stav do;Stav od;Do;Od',
        '1700;170;3170;3000;31.12.2025;1.12.2025',
        '8300;830;4000;3170;30.11.2026;1.1.2026',
      ),
    ],
  ])('%s', async (_, text) => expect((await outcomeOf(text)).said).toBe(10000));

  it('but not where they cover only a part of the year', async () => {
    const text = byReading('Dátum;Stav plynomera;kWh', (state, at) => [
      state,
      at > 0 && at < 9 ? USED[at - 1] * 10 : '',
    ]);
    expect((await outcomeOf(text)).said).toBe(YEAR);
  });
});

it('takes a flat’s red digits for decimals first, and never for kWh', async () => {
  // 12 × 4.501 = 54.012 m³
  const text = byReading('Dátum;Plyn', (_, at) => (412.336 + at * 4.501).toFixed(3).replace('.', ','));
  const { offered } = await outcomeOf(text);
  expect([offered[0], offered.includes(54012)]).toEqual([577, false]);
});

it('does not take them for thousands unasked, however little the flat burns', async () => {
  // 8 m³
  const text = lines('Dátum;Plyn (m3)', '1.12.2025;412,336', '1.12.2026;420,340');
  expect(await outcomeOf(text)).toMatchObject({ said: 'choice', offered: expect.arrayContaining([85]) });
});

describe('no year is offered', () => {
  const inFrench = (at) => firstOf(at).toLocaleString('fr', { month: 'long', year: 'numeric', timeZone: 'UTC' });
  it.each([
    [
      'from utilities that add up',
      byMonth('Mesiac;Elektrina;Plyn;Voda;Spolu', (m3, at) => [60, m3, 20 + (at % 3), m3 + 80 + (at % 3)]),
      'money',
    ],
    ['from gas that adds up with the rent', byMonth('Mesiac;Spolu;Nájom;Plyn', (m3) => [m3 + 300, 300, m3]), 'money'],
    ['from euros', byMonth('Mesiac;Plyn (€);Elektrina kWh', (m3, at) => [m3, other(at)]), 'money'],
    [
      'from electricity alone',
      byReading('Dátum;Elektromer VT (kWh);NT (kWh)', (state, at) => [state, 700 + at * 310]),
      'other-utility',
    ],
    [
      'from the two dates among readings that are dated by feasts',
      lines(
        'Kedy;Plynomer',
        '1.1.2026;3000',
        'Hromnice;3190',
        'fašiangy;3340',
        'Veľká noc;3460',
        '1.5.2026;3530',
        'hody;3640',
      ),
      'unread-dates',
    ],
    ['from a water meter alone', lines('Dátum;Vodomer (m3)', '1.12.2025;400', '1.12.2026;520'), 'other-utility'],
    ['from megajoules', byMonth('month;usage_mj', (m3) => m3 * 38), 'foreign-unit'],
    ['from a unit beside each figure', byMonth('Month;Gas', (m3) => `${m3} therms`), 'foreign-unit'],
    ['from a unit in the title', `Gas in ccf\n${byMonth('Month;Used', (m3) => m3)}`, 'foreign-unit'],
    [
      'from the few months that look like ours',
      lines(
        'Mois;Gaz m3',
        range(13).map((at) => row(inFrench(at - 1), USED.at(at - 1))),
      ),
      'unread-dates',
    ],
    [
      'from rows with no date that we know',
      lines('Kuukausi;m3', 'tammikuu;190', 'helmikuu;150', 'maaliskuu;120'),
      'unread-dates',
    ],
  ])('%s', async (_, text, code) => expect((await outcomeOf(text)).said).toBe(code));
});

it.each([
  [COUNTER, ['Stav', 'stav2025', 'Zählerstand', 'gasMeter'], ['Novostavba', 'Stavba', 'Zostava', 'Parameter']],
  [GAS, ['Plyn', 'plynomeru', 'sensor.gas_total', 'Gasverbrauch'], ['Uplynulo', 'Gastrolístky', 'Gazdovstvo']],
  [USAGE, ['Spotreba', 'usage_m3'], ['Spotrebiče', 'Spotrebná daň']],
  [OTHER_UTILITY, ['Voda', 'Strom'], ['Stromová 5', 'Závod']],
])('finds whole words only, in list %#', (words, found, others) => {
  expect([...found, ...others].filter((text) => words.test(wordsOf(text)))).toEqual(found);
});

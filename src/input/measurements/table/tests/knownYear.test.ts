import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { bundledCatalogue } from '../../../../catalogue/bundled.ts';
import { dayAfter, dotted, firstOf, GENITIVES, lines, MONTHS, outcomeWith, range, ROMAN, WEEKDAYS } from './support.ts';

const outcomeOf = (source, press) => outcomeWith(bundledCatalogue.profiles, source, press);
const two = (number) => String(number).padStart(2, '0');

describe('a known year, however it is written', () => {
  /** Whole m³ a day, from December. */
  const SEASONS = {
    heating: [8, 9, 8, 6, 4, 2, 1, 1, 1, 2, 4, 6],
    cooking: Array(12).fill(1),
    winter: [8, 9, 8, 6, 3, 0, 0, 0, 0, 0, 3, 6],
  };
  const DAYS = {
    dotted,
    spaced: (date) => dotted(date).replaceAll('.', '. '),
    short: (date) => dotted(date).replace(/20(\d\d)$/, '$1'),
    iso: (date) => date.toISOString().slice(0, 10),
    utc: (date) => date.toISOString(),
    timed: (date) => `${dotted(date)} 6:30`,
    worded: (date) =>
      `${WEEKDAYS[date.getUTCDay()]} ${date.getUTCDate()}. ${GENITIVES[date.getUTCMonth()]} ${date.getUTCFullYear()}`,
    american: (date) => `${date.getUTCMonth() + 1}/${date.getUTCDate()}/${date.getUTCFullYear()}`,
    british: (date) => `${two(date.getUTCDate())}/${two(date.getUTCMonth() + 1)}/${date.getUTCFullYear()}`,
  };
  const MONTH_SPELLINGS = [
    (month) => MONTHS[month],
    (month, year) => `${MONTHS[month].toUpperCase()} ${year}`,
    (month, year) => `${MONTHS[month].slice(0, 3)}.${year % 100}`,
    (month, year) => `${ROMAN[month]}/${year}`,
    (month, year) => `${two(month + 1)}/${year % 100}`,
    (month, year) => `${year}-${two(month + 1)}`,
    (month, year) => `${month + 1}.${year}`,
  ];
  /** So many of the unit are one of the year's own, and so many kWh are one of those. */
  const UNITS = [
    ...['m3', 'm³', 'kubíky'].map((name) => ({ name, scale: 1 })),
    { name: 'tis. m3', scale: 0.001 },
    { name: 'kWh', scale: 10, kwh: 10 },
    { name: 'MWh', scale: 0.01, kwh: 10 },
    { name: 'GJ', scale: 0.036, kwh: 10 },
  ];
  const NUMBERS = [
    (text) => text,
    (text) => text.replace('.', ','),
    (text) => text.replace('.', ',').replace(/^(\d+)(\d{3})\b/, '$1\u00a0$2'),
    (text) => text.replace(/^(\d+)(\d{3})\b/, '$1,$2'),
  ];
  const pick = (values) => fc.constantFrom(...values);
  const table = fc.record({
    season: pick(Object.keys(SEASONS)),
    size: fc.integer({ min: 1, max: 2 }),
    weather: fc.array(fc.integer({ min: 2, max: 3 }), { minLength: 17, maxLength: 17 }),
    start: fc.integer({ min: 1000, max: 80_000 }),
    layout: pick(['counter', 'diary', 'ends', 'usage', 'periods', 'months']),
    step: pick(['day', 'week', 'month', 'quarter']),
    days: pick(Object.keys(DAYS)),
    months: pick(range(MONTH_SPELLINGS.length)),
    unit: pick(UNITS),
    numbers: pick(range(NUMBERS.length)),
    separator: pick([';', '\t', ',']),
    beside: pick(['', 'Voda (m3)', 'Cena (€)', 'Teplota', 'Poznámka']),
    flags: fc.record(
      Object.fromEntries(['english', 'title', 'total', 'reversed', 'swapped'].map((it) => [it, fc.boolean()])),
    ),
  });
  const GLITCHES = {
    zero: (cells) => (cells.value = 0),
    digit: (cells) => (cells.value = cells.value * 100 + 900 * cells.scale),
    gap: (cells) => (cells.value = 'unavailable'),
    error: (cells) => (cells.value = '#REF!'),
    word: (cells) => (cells.value = 'asi sto'),
    blank: (cells) => (cells.value = ''),
    date: (cells) => (cells.label = `${cells.label}q`),
    twice: (cells) => (cells.twice = true),
  };

  function write(
    { season, size, weather, start, layout, step, days, months, unit, numbers, separator, beside, flags },
    glitch,
  ) {
    const daily = range(365).map(
      (at) => SEASONS[season][(dayAfter(at).getUTCMonth() + 1) % 12] * size * weather[at % 17],
    );
    const monthly = range(13).map((at) => (firstOf(at) - firstOf(0)) / 86_400_000);
    const every = layout === 'months' ? 'month' : layout === 'usage' && step !== 'day' ? 'month' : step;
    const cuts = {
      day: range(366),
      week: [...range(52).map((at) => at * 7), 365],
      month: monthly,
      quarter: monthly.filter((_, at) => at % 3 === 0),
    }[every];
    const state = (cut) => daily.slice(0, cut).reduce((sum, m3) => sum + m3, start);
    const day = (cut) => DAYS[days](dayAfter(cut));
    const counter = layout === 'counter' || layout === 'diary';
    const rows = (counter ? cuts : cuts.slice(0, -1)).map((cut, at) => {
      const [date, next] = [dayAfter(cut), cuts[at + 1]];
      return {
        label: layout === 'months' ? MONTH_SPELLINGS[months](date.getUTCMonth(), date.getUTCFullYear()) : day(cut),
        value: (counter ? state(cut) : state(next) - (layout === 'ends' ? 0 : state(cut))) * unit.scale,
        before: { periods: () => [day(next - 1)], ends: () => [day(next), state(cut) * unit.scale] }[layout]?.() ?? [],
        after: layout === 'diary' ? [at ? (state(cut) - state(cuts[at - 1])) * unit.scale : ''] : [],
        other: beside && (beside === 'Poznámka' ? (at % 5 ? '' : 'dovolenka') : 300 + ((at * 7) % 11)),
        scale: unit.scale,
      };
    });
    const glitched = glitch && rows[glitch.at % rows.length];
    const lost = glitched?.value;
    if (glitched) GLITCHES[glitch.kind](glitched);
    const [date, reading, used, from, to] = flags.english
      ? ['Date', 'Gas meter', 'Gas used', 'From', 'To']
      : ['Dátum', 'Stav plynomera', 'Spotreba plynu', 'Od', 'Do'];
    const named = (heading) => `${heading} (${unit.name})`;
    const heading = {
      counter: [date, named(reading)],
      diary: [date, named(reading), named(used)],
      ends: [from, to, named(`${reading} ${from}`), named(`${reading} ${to}`)],
      usage: [date, named(used)],
      periods: [from, to, named(used)],
      months: [flags.english ? 'Month' : 'Mesiac', named(used)],
    }[layout];
    const body = rows.flatMap((row) =>
      Array(row.twice ? 2 : 1).fill([
        row.label,
        ...row.before,
        row.value,
        ...row.after,
        ...(beside ? [row.other] : []),
      ]),
    );
    if (flags.reversed) body.reverse();
    const all = [
      [...heading, ...(beside ? [beside] : [])],
      ...body,
      ...(flags.total ? [['Spolu', ...heading.slice(2).map(() => ''), (state(365) - start) * unit.scale]] : []),
    ];
    const spelled = (cell) => (typeof cell === 'number' ? NUMBERS[numbers](String(Number(cell.toFixed(6)))) : cell);
    const quoted = (cell) => (cell.includes(separator) ? `"${cell}"` : cell);
    const text = all.map((cells) =>
      (flags.swapped && beside ? [cells.at(-1), ...cells.slice(0, -1)] : cells)
        .map(spelled)
        .map(quoted)
        .join(separator),
    );
    const m3 = state(365) - start;
    const kwh = unit.kwh ? m3 * unit.kwh : Math.floor((m3 * 1069 + 40) / 100);
    return {
      text: lines(flags.title ? ['Plyn, tarifa D2 (do 18 173 kWh)', ''] : [], text),
      kwh,
      lost: (lost / unit.scale) * (unit.kwh ?? 10.69),
    };
  }

  /** Only what no reader could know may be asked: "01/02/2026", and "1,234". */
  const mayAsk = ({ days, numbers, unit }) =>
    ['american', 'british'].includes(days) || numbers === 3 || unit.name === 'GJ';
  const RUNS = { seed: 20261218, numRuns: 400 };

  it('gives that year, with no other question', async () => {
    const property = fc.asyncProperty(table, async (choices) => {
      const { text, kwh } = write(choices);
      const { said, offered } = await outcomeOf(text);
      expect(said === 'choice' && mayAsk(choices) ? offered : [said], text.slice(0, 600)).toContain(kwh);
    });
    await fc.assert(property, RUNS);
  }, 300_000);

  it('with one glitch, gives that year, a question, or an estimate that is labelled', async () => {
    const glitches = fc.record({
      kind: pick(Object.keys(GLITCHES)),
      at: fc.oneof(fc.nat(400), pick([0, 11, 12, 364])),
    });
    const property = fc.asyncProperty(table, glitches, async (choices, glitch) => {
      const { text, kwh, lost } = write(choices, glitch);
      const { said, year } = await outcomeOf(text);
      if (typeof said === 'string' || said === kwh) return;
      // Usage of 0 on one day, or in summer, may be true. Nothing can tell it from a glitch.
      const summer = choices.layout === 'periods' && choices.step === 'quarter' && glitch.at % 4 === 2;
      if (glitch.kind === 'zero' && (summer || lost < kwh / 8))
        return void expect(Math.abs(kwh - lost - said)).toBeLessThan(2);
      // Nor can anything tell a first reading of 0 from a new meter's, if the counter was low.
      if (glitch.kind === 'zero' && lost < kwh && Math.abs(kwh + lost - said) < 2) return;
      // Daily readings without their first or last are a year less one day apart, which counts as whole.
      if (choices.step === 'day' && ['gap', 'blank'].includes(glitch.kind) && !year.share) {
        return void expect(kwh - said).toBeLessThan(kwh / 100);
      }
      expect(['gap', 'blank', 'date', 'zero'], `${said} for ${kwh}\n${text.slice(0, 600)}`).toContain(glitch.kind);
      expect(year.share, `${said} for ${kwh}\n${text.slice(0, 600)}`).toBeDefined();
    });
    await fc.assert(property, RUNS);
  }, 300_000);
});

describe('a known year among distractors', () => {
  const pick = (...values) => fc.constantFrom(...values);
  const SEASON = [240, 205, 160, 95, 45, 22, 18, 19, 35, 90, 160, 220];
  /** January 2024 to November 2026. */
  const LENGTH = 35;
  const sum = (values) => values.reduce((total, value) => total + value, 0);
  const euros = (amount) => amount.toFixed(2).replace('.', ',');
  const share = (m3, at) => Math.min(m3 - 1, 9 + (at % 4));

  /** Each gives its columns, as a choice of headings and a cell for each month. Some headings tell nothing. */
  const DISTRACTORS = {
    parts: (used) => [
      [['Plyn kúrenie m3', 'Heating (m3)', 'Prízemie m3'], (at) => used[at] - share(used[at], at)],
      [['Varenie m3', 'Hot water (m3)', 'Poschodie'], (at) => share(used[at], at)],
    ],
    onePart: (used) => [[['Z toho kúrenie m3', 'Gas for heating m3', 'Kotol'], (at) => used[at] - share(used[at], at)]],
    lastYear: (used) => [[['Vlani m3', 'Gas last year', 'Pre porovnanie m3'], (at) => used[at - 12] ?? '']],
    lastYearKwh: (used) => [
      [
        ['Spotreba minulý rok kWh', 'Previous year kWh', 'kWh predtým'],
        (at) => (at < 12 ? '' : Math.round(used[at - 12] * 10.69)),
      ],
    ],
    kwh: (used) => [[['kWh', 'Energy', 'Prepočet'], (at) => euros(used[at] * 10.69)]],
    cost: (used) => [[['Cena', 'Gas €', 'Za plyn'], (at) => euros(used[at] * 0.68 + 7.5)]],
    balance: (used) => [
      [['Záloha', 'Paid', 'Platím'], (at) => (at < 24 ? 90 : 95)],
      [['Zostatok', 'Difference', 'Rozdiel'], (at) => euros((at < 24 ? 90 : 95) - used[at] * 0.68 - 7.5)],
    ],
    yearToDate: (used) => [
      [['Spolu za rok m3', 'Year to date', 'Stav'], (at) => sum(used.slice(at - (at % 12), at + 1))],
    ],
    id: () => [[['POD', 'Meter no', 'value'], () => 410998877]],
    numbering: () => [[['P. č.', '#', 'i'], (at) => at + 1]],
    zeros: () => [[['Korekcia m3', 'type', 'x'], () => 0]],
    electricity: () => [[['Elektrina kWh', 'Power (kWh)', 'ZSE kWh'], (at) => 210 + ((at * 29) % 41)]],
    water: () => [[['Vodomer m3', 'Water', 'Studňa m3'], (at) => 300 + 9 * at + (at % 3)]],
    weather: (used) => [[['Teplota', 'Degree days', 'Vonku'], (at) => Math.round(21 - used[at] / 14)]],
  };

  const table = fc.record({
    weather: fc.array(fc.integer({ min: 85, max: 115 }), { minLength: LENGTH, maxLength: LENGTH }),
    first: pick(0, 12, 23),
    layout: pick('down', 'across', 'blocks', 'sideBySide', 'yearColumns', 'sheets'),
    figures: pick('usage', 'readings', 'both'),
    heading: pick('Spotreba m3', 'Plyn (m³)', 'Spolu m3', 'm3'),
    distractors: fc.uniqueArray(pick(...Object.keys(DISTRACTORS)), { maxLength: 4 }),
    wording: pick(0, 1, 2),
    order: fc.array(fc.nat(99), { minLength: 10, maxLength: 10 }),
    totals: fc.boolean(),
  });

  function write({ weather, first, layout, figures, heading, distractors, wording, order, totals }) {
    const used = weather.map((percent, at) => Math.round((SEASON[at % 12] * percent) / 100));
    const start = figures === 'readings' ? Math.min(first, 22) : first;
    const columns = [
      ...(figures === 'readings' ? [] : [[heading, (at) => used[at], true]]),
      ...(figures === 'usage' ? [] : [['Stav na konci m3', (at) => 5230 + sum(used.slice(0, at + 1))]]),
      ...distractors.flatMap((name) => DISTRACTORS[name](used)).map(([names, cell]) => [names[wording], cell]),
    ]
      .map((column, at) => ({ column, place: order[at] }))
      .sort((a, b) => a.place - b.place)
      .map(({ column }) => column);
    const names = columns.map(([name]) => name);
    const cellsAt = (at) => columns.map(([, cell]) => (at >= start && at < LENGTH ? cell(at) : ''));
    const totalOver = (months) => columns.map(([, cell, adds]) => (adds ? sum(months.map(cell)) : ''));
    const months = range(LENGTH).slice(start);
    const years = [0, 1, 2].filter((year) => year * 12 + 11 >= start);
    const monthsOf = (year) => months.filter((at) => Math.floor(at / 12) === year);
    const dated = (at) => `${(at % 12) + 1}/${2024 + Math.floor(at / 12)}`;
    const block = (some, label) => [
      ['Mesiac', ...names],
      ...some.map((at) => [label(at), ...cellsAt(at)]),
      ...(totals ? [['Spolu', ...totalOver(some)]] : []),
    ];
    const named = (year) => block(monthsOf(year), (at) => MONTHS[at % 12]);
    const blank = ['Mesiac', ...names].map(() => '');
    const sheets = {
      down: () => [block(months, dated)],
      across: () => [blank.map((_, column) => block(months, dated).map((cells) => cells[column]))],
      blocks: () => [years.flatMap((year) => [[`Rok ${2024 + year}`, ''], ...named(year)])],
      sideBySide: () => [
        range(14).map((line) => years.flatMap((year) => [...(block(monthsOf(year), dated)[line] ?? blank), ''])),
      ],
      yearColumns: () => [
        [
          ['', ...years.flatMap((year) => names.map((_, at) => (at ? '' : 2024 + year)))],
          ['Mesiac', ...years.flatMap(() => names)],
          ...MONTHS.map((name, month) => [name, ...years.flatMap((year) => cellsAt(year * 12 + month))]),
          ...(totals ? [['Spolu', ...years.flatMap((year) => totalOver(monthsOf(year)))]] : []),
        ],
      ],
      sheets: () => years.map(named),
    }[layout]();
    const rows = sheets.flatMap((grid, at) =>
      grid
        .map((cells, line) => ({
          line: line + 1,
          cells: cells.map(String),
          sheet: layout === 'sheets' ? String(2024 + years[at]) : undefined,
        }))
        .filter(({ cells }) => cells.some(Boolean)),
    );
    return { rows, kwh: Math.floor((sum(used.slice(-12)) * 1069 + 40) / 100) };
  }

  it('is the result, or one of the choices', async () => {
    const property = fc.asyncProperty(table, async (choices) => {
      const { rows, kwh } = write(choices);
      const { said, offered } = await outcomeOf(rows);
      const text = rows.map(({ cells }) => cells.join(';')).join('\n');
      // The table's own kWh are not rounded as an invoice rounds them.
      const right = (said === 'choice' ? offered : [said]).some((year) => Math.abs(year - kwh) < 1);
      expect(right, `${said} ${offered} for ${kwh}\n${text}`).toBe(true);
      // Only parts, or a heading that tells nothing, leave a doubt.
      const clear = choices.wording < 2 && !choices.distractors.some((name) => ['parts', 'onePart'].includes(name));
      const amongUtilities = ['water', 'electricity'].some((name) => choices.distractors.includes(name));
      if (clear && !amongUtilities) expect(said, `${offered}\n${text}`).not.toBe('choice');
    });
    await fc.assert(property, { seed: 20261219, numRuns: 250 });
  }, 300_000);
});

import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { utils, write } from '@e965/xlsx';
import { afterAll, describe, expect, it } from 'vitest';
import { priceListSchema } from '../../catalogue/schema.ts';
import { bundledCatalogue, compare, totalOf } from '../../index.ts';
import { importList } from './importList.ts';

const folder = mkdtempSync(join(tmpdir(), 'import-'));
afterAll(() => rmSync(folder, { recursive: true }));

const added = (tables, tariff, kind) =>
  +tables.reduce((sum, { rates }) => sum + Number(rates[tariff][kind] ?? 0), 0).toFixed(8);

async function run(content, flags = '') {
  const file = join(folder, 'Plynko 2027.txt');
  writeFileSync(file, content);
  const outcome = await importList([file, ...flags.split(' ').filter(Boolean)]);
  const list = outcome.stdout ? priceListSchema.parse(JSON.parse(outcome.stdout)) : undefined;
  const each = (write) => list?.schedules.flatMap(({ bands, tables }) => bands.map((band) => write(band, tables)));
  return {
    ...outcome,
    list,
    asked: [...outcome.stderr.matchAll(/Answer with (--[\w-]+)/g)].map(([, flag]) => flag).join(' '),
    prices: each(({ tariff }, all) => `${tariff} ${added(all, tariff, 'fee')} ${added(all, tariff, 'energy')}`)?.join(
      ', ',
    ),
    limits: each(({ upToKwh }) => upToKwh),
  };
}

const ALL = '--valid-from 2026-11-05 --vat net --component bundled --customer household';
const TITLE = 'Konečná cena bez DPH, účinná od 1. 10. 2026';
const HEAD = 'Tarifa;€/mes.;€/kWh';
const FIGURES = ['3,60;0,0870', '7,10;0,0640', '10,90;0,0620'];
const rows = (...names) => names.map((name, index) => `${name};${FIGURES[index]}`).join('\n');
const table = (...names) => `${TITLE}\n${HEAD}\n${rows(...names)}`;
const across = (...names) =>
  `${TITLE}\nTarifa;${names.join(';')}\nStála platba (€/mes.);3,60;7,10;10,90\nPlyn (€/kWh);0,0870;0,0640;0,0620`;
const stacked = (text) => text.replaceAll(';', '\n');
const PLAIN = table('D1', 'D2', 'D3');
const D = 'D1 3.6 0.087, D2 7.1 0.064, D3 10.9 0.062';
const M = D.replaceAll('D', 'M');

describe('a joint label prices households and businesses alike', () => {
  it.each(['D#/M#', 'M# / D#', 'd#/m#', 'D# a M#', 'D# (M#)', 'D/M#'])('%s', async (form) => {
    const names = ['1', '2', '3'].map((group) => form.replaceAll('#', group));
    for (const text of [table(...names), across(...names), stacked(table(...names))]) {
      expect((await run(text)).prices).toBe(`${D}, ${M}`);
    }
  });
});

describe('a tariff with no D or M', () => {
  it.each(['T#', 'Tarifa #', 'Tarifná skupina č. #', 'Sadzba #', '#'])('%s is of the customer named', async (form) => {
    const names = ['1', '2', '3'].map((group) => form.replace('#', group));
    expect((await run(`Plyn pre malé podniky\n${table(...names)}`, ALL)).prices).toBe(M);
    expect((await run(`Odberatelia mimo domácnosti\n${across(...names)}`)).prices).toBe(M);
    expect((await run(`Plyn pre domácnosti\n${table(...names)}`)).prices).toBe(D);
  });

  it.each(['', 'Domácnosti Firmy Kontakt\n', 'Ceny pre firmy nájdete inde.\n'])(
    'is asked about under %j',
    async (top) => {
      const text = top + table('T1', 'T2', 'T3');
      expect(await run(text)).toMatchObject({ status: 3, stdout: '', asked: '--customer' });
      expect((await run(text, '--customer business')).prices).toBe(M);
    },
  );

  it('may be of another customer in each table', async () => {
    const text = `Domácnosti\n${table('T1')}\nFirmy\n${table('T1').replace('3,60', '4,60')}`;
    expect((await run(text)).prices).toBe('D1 3.6 0.087, M1 4.6 0.087');
  });
});

describe('one cell a line', () => {
  it.each([
    ['row after row', PLAIN],
    ['with names and bands', table('D1;Varím;do 2 138 kWh', 'D2;Ohrievam;do 18 173 kWh', 'D3;Kúrim;do 42 760 kWh')],
    ['with tariffs across', across('D1', 'D2', 'D3')],
    ['column after column', `${TITLE};${HEAD};D1;D2;D3;3,60;7,10;10,90;0,0870;0,0640;0,0620`],
    [
      'with units as headings, and VAT as rows',
      'Konečná cena;Platí od;1.10.2026;€/mesiac;D1;D2;D3;bez DPH;3,60;7,10;10,90;s DPH;4,43;8,73;13,41;' +
        '€/MWh;bez DPH;87;64;62;s DPH;107,01;78,72;76,26',
    ],
  ])('%s', async (_, text) => expect((await run(stacked(text))).prices).toBe(D));
});

describe('rows under a heading of totals', () => {
  const parts = (trader) => `Platí od 1. 10. 2026
Zloženie celkovej mesačnej platby (€/mes.) bez DPH;D1;D2
Distribúcia;2,30;5,90
${trader};1,30;1,30
Zloženie celkovej ceny (€/kWh) bez DPH;D1;D2
Distribúcia;0,0290;0,0110
Preprava;0,0080;0,0080
${trader};0,0500;0,0470`;
  const TOTAL = 'D1 3.6 0.087, D2 7.2 0.066';

  it.each(['Obch. činnosť', 'Marža', 'Služby dodávateľa', 'Dodávka plynu'])('are components, with %j', async (name) => {
    for (const text of [parts(name), stacked(parts(name))]) {
      const { prices, list, stderr } = await run(text, ALL);
      expect(prices).toBe(TOTAL);
      expect(list.schedules[0].tables.map(({ component }) => component)).toEqual([
        'trader',
        'distribution',
        'transport',
      ]);
      expect(stderr).toContain('no separate price for: storage');
    }
  });

  it('are never the whole price for want of a known name, even if a flag says so', async () => {
    expect((await run(parts('Naša časť'))).asked).toBe('--component');
    expect(await run(parts('Naša časť'), ALL)).toMatchObject({ status: 3, stdout: '' });
    expect((await run(parts('Naša časť'), '--component trader')).prices).toBe(TOTAL);
  });

  it('are inside the row above when they say "z toho"', async () => {
    expect((await run(`${across('D1', 'D2', 'D3')}\nz toho preprava;0,0080;0,0080;0,0080`)).prices).toBe(D);
  });

  it('may print one price for all tariffs, which is asked about', async () => {
    const text = parts('Marža').replace('0,0080;0,0080', '0,0080;');
    expect((await run(text, ALL)).asked).toBe('--blanks');
    expect((await run(text, '--blanks same')).prices).toBe(TOTAL);
  });
});

describe('a merged price', () => {
  const merged = (text, range, bookType) => {
    const cells = text.split('\n').map((row) => row.split(';').map((it) => Number(it.replace(',', '.')) || it || null));
    const sheet = { ...utils.aoa_to_sheet(cells), '!merges': [utils.decode_range(range)] };
    return write(utils.book_new(sheet, 'Ceny'), { type: 'buffer', bookType });
  };
  const DOWN = PLAIN.replace(/7,10|10,90/g, '');
  const ONE_FEE = 'D1 3.6 0.087, D2 3.6 0.064, D3 3.6 0.062';

  it.each(['xlsx', 'xls', 'ods'])('in %s is that of each tariff that it covers', async (format) => {
    expect((await run(merged(DOWN, 'B3:B5', format))).prices).toBe(ONE_FEE);
    expect((await run(merged(across('D1', 'D2', 'D3').replace('7,10;10,90', ';'), 'B3:D3', format))).prices).toBe(
      ONE_FEE,
    );
  });

  it('leaves blanks in text, which are asked about', async () => {
    expect((await run(DOWN)).asked).toBe('--blanks');
    expect((await run(DOWN, '--blanks same')).prices).toBe(ONE_FEE);
    expect(await run(DOWN, '--blanks missing')).toMatchObject({ status: 1, stderr: expect.stringContaining('D2.fee') });
  });
});

describe('bands', () => {
  const four = (day) =>
    `Konečná cena bez DPH od ${day}\n${HEAD}\nD1;1,70;0,0520\nD2;4,10;0,0360\nD3;6,50;0,0330\nD4;30,00;0,0450`;
  const RULE = '\n5.2. Pri odbere nad 68 575 kWh sa celá spotreba účtuje v tarife D4.';
  const OLD = ['2110', '17935', '68575', null];

  it('are the four old ones until 2016, and today’s groups from 2017', async () => {
    expect((await run(four('31. 12. 2016'))).limits).toEqual(OLD);
    expect((await run(four('1. 1. 2017'))).limits).toEqual(['2138', '18173', '42760', '69485']);
  });

  it('are the old ones on any day where the text names one of their limits', async () => {
    const { limits, list } = await run(four('1. 1. 2018') + RULE);
    expect(limits).toEqual(OLD);
    expect(list.rules).toEqual({ reprice: { aboveKwh: '68575', tariff: 'D4', clause: '5.2' } });
  });

  // 12 × 6.50 + 50 000 × 0.033, and 12 × 30 + 80 000 × 0.045
  it.each([
    ['50000', '1728.00'],
    ['80000', '3960.00'],
  ])('of an old list price %s kWh at %s', async (yearlyKwh, net) => {
    const { list } = await run(four('1. 1. 2015') + RULE);
    const [quote] = compare({ ...bundledCatalogue, lists: [list] }, { today: '2026-12-17', yearlyKwh }).quotes;
    expect(totalOf(quote, 'net').low.toFixed(2)).toBe(net);
  });

  const DESCRIBED = `${table('M1', 'M2', 'M3')}
M1: odberné miesto s ročným
odberom od 0 do 2 000 kWh (od 0 m3 do 190 m3)
M2: odber nad 2 000 kWh (190 m3) do 18 000 kWh (1,7 tis. m3)
M3: odber nad 18 000 kWh do 70 000 kWh, čiže 6 550 m³`;

  it.each([
    ['sentences', DESCRIBED],
    ['capitals', DESCRIBED.toUpperCase()],
    ['lower case', DESCRIBED.toLowerCase()],
    [
      'a sentence that breaks before the unit',
      DESCRIBED.replace('od 0 do 2 000 kWh (od 0 m3', '(od 0\nm3) do 2 000 kWh ('),
    ],
    [
      'a column beside one in m3',
      table('M1;190;2000', 'M2;1680;18000', 'M3;6550;70000').replace('Tarifa', 'Tarifa;Odber m3;Odber kWh'),
    ],
    ['a row under tariffs across', across('M1', 'M2', 'M3\nSpotreba (kWh);0 – 2 000;2 001 – 18 000;18 001 – 70 000')],
  ])('are read from %s, where m3 is no tariff', async (_, text) => {
    expect(await run(text)).toMatchObject({ prices: M, limits: ['2000', '18000', '70000'] });
  });
});

it.each([
  ['kWh', '2.000', '18.000', '13 Dec 2026'],
  ['kWh', '2000.0', '18000.0', '46369'],
  ['MWh', '2,0', '18', '13. 12. 2026'],
])('takes no price from the columns of limits in %s (%s, %s) and of days (%s)', async (unit, first, second, day) => {
  const text = `€/kWh;€/mes.;Platí od;Ročný odber (${unit});Tarifa\n0,0870;3,60;${day};${first};D1\n0,0640;7,10;${day};${second};D2`;
  expect(await run(text, ALL)).toMatchObject({
    prices: 'D1 3.6 0.087, D2 7.1 0.064',
    limits: ['2000', '18000'],
    list: { validFrom: '2026-12-13' },
  });
});

it.each([
  ['7,10', '7,101)'],
  ['D2', 'D21)'],
  ['0,0640', '0,06401'],
  ['0,0640', '0,0640¹'],
])('reads %s with a footnote mark, as %s', async (bare, marked) => {
  expect((await run(`${PLAIN.replace(bare, marked)}\n1) Platí pri e-faktúre.`)).prices).toBe(D);
});

describe('questions', () => {
  const BARE = `${HEAD}\n${rows('T1', 'T2', 'T3')}`;
  const NO_STORAGE = `Platí od 1. 10. 2026
Cena obchodníka\n${HEAD}\nD2;1,30;0,0470
Cena za distribúciu\n${HEAD}\nD2;5,90;0,0110
Cena za prepravu (€/kWh)\nD2;0,0080`;

  it('are all named at once, with no list', async () => {
    expect(await run(BARE)).toMatchObject({
      status: 3,
      stdout: '',
      asked: '--component --vat --customer --valid-from',
    });
    expect(await run(BARE, ALL)).toMatchObject({ status: 0, prices: D, list: { validFrom: '2026-11-05' } });
  });

  it('on VAT are one for all tables', async () => {
    const text = `${NO_STORAGE}\nCena za skladovanie (€/kWh)\nD2;0,0030`;
    expect((await run(text)).asked).toBe('--vat');
    expect((await run(text, '--vat net')).prices).toBe('D2 7.2 0.069');
    // 7.20 ÷ 1.23 and 0.069 ÷ 1.23
    expect((await run(text, '--vat gross')).prices).toBe('D2 5.85365854 0.05609756');
  });

  it('on the component are one for households and businesses', async () => {
    const text = `${HEAD}\n${rows('D1', 'D2', 'D3')}\n${HEAD}\n${rows('M1', 'M2', 'M3')}`;
    expect((await run(text, ALL)).prices).toBe(`${D}, ${M}`);
  });

  it('on missing storage are answered by saying whether the prices are whole', async () => {
    expect((await run(NO_STORAGE, '--vat net')).asked).toBe('--network');
    expect((await run(NO_STORAGE, ALL)).prices).toBe('D2 7.2 0.066');
    expect(await run(NO_STORAGE, '--vat net --component trader')).toMatchObject({
      prices: 'D2 7.2 0.066',
      list: { schedules: [{ plusNetwork: true }] },
      stderr: expect.stringContaining('network charges come on top'),
    });
  });

  it('on the first day are open when the only date is of something else', async () => {
    const text = `Konečná cena bez DPH\n${HEAD}\n${rows('D1')}\nNové obchodné podmienky platia od 1. apríla 2027.`;
    expect(await run(text)).toMatchObject({ status: 3, asked: '--valid-from' });
  });

  it('on two products, or on a unit, are answered for one table or column', async () => {
    const two = `${PLAIN}\nFlexi\n${table('D1').replace('3,60', '5,00')}`;
    expect((await run(two, ALL)).asked).toBe('--table');
    expect((await run(two, '--table 2=unused')).prices).toBe(D);
    const noUnits = `${TITLE}\nD1 3,60 87,00`;
    expect((await run(noUnits, ALL)).asked).toBe('--table');
    expect((await run(noUnits, '--table 1.1=month --table 1.2=mwh')).prices).toBe('D1 3.6 0.087');
  });

  it('that are not open leave the document as it is, and say so', async () => {
    const flags = ['--valid-from 2020-01-01', '--component trader', '--vat gross', '--customer business'];
    const { stdout, stderr } = await run(PLAIN, flags.join(' '));
    expect(stdout).toBe((await run(PLAIN)).stdout);
    expect(stderr).toContain(`Not used, because the document itself settles it: ${flags.join(', ')}.`);
  });

  it('on VAT are not open for a column that the title speaks for', async () => {
    const text = `${TITLE}\nStála platba (€/mes.)\nD1 – D2;3,60\nSadzba (€/kWh)\nD1;0,0870\nD2;0,0640`;
    expect((await run(text, '--vat gross')).prices).toBe('D1 3.6 0.087, D2 3.6 0.064');
  });

  it('on fees without VAT beside rates with it are not answered for both by one flag', async () => {
    const text = 'Konečná cena\nbez DPH s DPH\nTarifa €/mes. €/kWh\nD1 3,60 0,1230';
    expect((await run(text, ALL)).asked).toBe('--table');
    expect((await run(text, `${ALL} --table 1.1=net --table 1.2=gross`)).prices).toBe('D1 3.6 0.1');
  });
});

it('names the offer after the file, the name or the flag, and a bundled one as before', async () => {
  expect((await run(PLAIN)).list).toMatchObject({ offer: 'plynko-2027', name: 'Plynko 2027' });
  expect((await run(PLAIN, '--name Zelený')).list).toMatchObject({ offer: 'zeleny', name: 'Zelený' });
  expect((await run(PLAIN, '--offer spp-dpi')).list).toMatchObject({ kind: 'last-resort', supplier: 'SPP' });
});

describe('who may buy an offer, and on what terms', () => {
  const audiences = ({ list }) => list.schedules.map((it) => [it.onlyProtected, it.excludesProtected]);

  it('stay as in the bundled estimate, so the aided list does not win without aid', async () => {
    const { list } = await run(PLAIN.replace('1. 10. 2026', '1. 1. 2027'), '--offer spp-aided');
    expect(list).toMatchObject({ format: 2, kind: 'regular', regulated: true, supplier: 'SPP', name: 'SPP' });
    const standing = (aided) =>
      compare({ ...bundledCatalogue, lists: [list] }, { today: '2027-01-05', yearlyKwh: 10000, protected: aided })
        .quotes[0].standing;
    expect([standing(true), standing(false)]).toEqual(['available', 'reference']);
  });

  it('stay as in the bundled list, but for a rule that changes the price', async () => {
    const zse = await run(table('M1', 'M2'), '--offer zse');
    expect(audiences(zse)).toEqual([[undefined, true]]);
    expect(zse.list).toMatchObject({ supplier: 'ZSE Energia', rules: { minimumTerm: { months: 12, clause: '4.9' } } });
    expect(zse.list.source.url).toBeUndefined();
    expect((await run(PLAIN, '--offer spp-regular')).list).not.toHaveProperty('rules');
  });

  it('are given by flags', async () => {
    const flags =
      '--supplier Plynko --regulated --aided-only --term 24 --source Cenník --source-url https://example.org/c';
    const outcome = await run(PLAIN, `${flags} --clause feeWaiver=4.2`);
    expect(outcome.list).toMatchObject({
      offer: 'plynko',
      supplier: 'Plynko',
      regulated: true,
      source: { title: 'Cenník', url: 'https://example.org/c' },
      rules: { minimumTerm: { months: 24 }, feeWaiver: { clause: '4.2' } },
    });
    expect(audiences(outcome)).toEqual([[true, undefined]]);
    expect(outcome.stderr).toContain('Supplier Plynko; regulated; for 24 months or more; https://example.org/c');
    expect(outcome.stderr).toContain('household with aid only');
  });

  it('are taken back by flags', async () => {
    const open = await run(PLAIN, '--offer spp-aided --for-all --no-regulated');
    expect([open.list.regulated, ...audiences(open)]).toEqual([false, [false, false]]);
    const { rules } = (await run(table('M1'), '--offer zse --term 0 --clause oneOffFee=none')).list;
    expect(Object.keys(rules).sort()).toEqual(['feeWaiver', 'localNetworks', 'overBandSurcharge', 'tariffChange']);
  });
});

it('dates a list anew only when told that it holds again', async () => {
  expect((await run(PLAIN, '--again-from 2027-01-01')).list.validFrom).toBe('2027-01-01');
});

it.each([
  '--source-url example.org',
  '--source-url javascript:alert(1)',
  '--term 1.5',
  '--kind estimate',
  '--clause reprice=1',
  '--aided-only --unaided-only',
  '--again-from 2026-09-30',
  '--sets-network',
])('refuses the term %s', async (flags) => {
  await expect(run(PLAIN, flags)).rejects.toThrow(flags.split(' ')[0]);
});

it('reads its own output', async () => {
  const { stdout } = await run(PLAIN);
  expect((await run(stdout, ALL)).stdout).toBe(stdout);
});

it.each([
  ['Dobrý deň', '', 'no prices'],
  [PLAIN.replace('0,0640', '#REF!'), '', 'Row 4'],
  [PLAIN.replace('D2', 'DZ'), '', 'Row 4'],
  [PLAIN, '--offer Veľký', 'offer'],
])('prints no list from %j %s', async (text, flags, cause) => {
  expect(await run(text, flags)).toMatchObject({ status: 1, stdout: '', stderr: expect.stringContaining(cause) });
});

it.each(['--vat yes', '--valid-from 01/02/2027', '--table 9=trader', '--table 1=cheap'])(
  'refuses %s',
  async (flags) => {
    await expect(run(PLAIN, flags)).rejects.toThrow(flags.split(' ')[0]);
  },
);

import { describe, expect, it } from 'vitest';
import { bundledCatalogue as catalogue } from '../../catalogue/bundled.ts';
import { readTable } from '../files/readTable.ts';
import { assemble } from './assemble/assemble.ts';
import { findPrices } from './find/find.ts';

const find = async (text) => findPrices((await readTable(text)).value.rows, catalogue.taxes);

/** `all` answers for every column at once. */
async function read(text, { all, ...answers } = {}) {
  const findings = await find(text);
  const columns = findings.tables.map((table) => table.columns.map(() => all));
  const day = findings.days[0] ?? '2026-12-17';
  const assembly = assemble(findings, { columns, ...answers }, { catalogue, day, cite: () => 'here' });
  const [schedule] = assembly.schedules;
  const lineOf = ({ rates }) =>
    Object.entries(rates)
      .map(([tariff, { fee = 0, energy }]) => `${tariff} ${+fee} ${+energy}`)
      .join(', ');
  return {
    ...assembly,
    obstacle: assembly.obstacle?.code,
    codes: assembly.remarks.map(({ code }) => code),
    prices: schedule && Object.fromEntries(schedule.tables.map((table) => [table.component, lineOf(table)])),
    cap: schedule?.cap && lineOf(schedule.cap),
    limits: schedule?.bands.map(({ upToKwh }) => upToKwh),
  };
}

const whole = { all: { role: 'bundled' } };
const HEAD = 'Tarifa;€/mes. bez DPH;€/kWh bez DPH';
const PRICES = 'D1 4 0.085, D2 7.3 0.066';

// With 23 % VAT, 4.00 is 4.92, 7.30 is 8.98, 0.0850 is 0.1046 and 0.0660 is 0.0812.
it.each([
  ['under one heading', 'Tarifa;Ročný odber (MWh);;Celková cena bez DPH;\n;od;do;EUR/mesiac;EUR/MWh'],
  ['each under its own', 'Celková cena bez DPH\nTarifa;Od (MWh);Do (MWh);EUR/mesiac;EUR/MWh'],
])('takes limits in MWh %s, and the excise in a note, for no prices', async (_, header) => {
  const rows = 'D1;0;2,5;4,00;85,00\nD2;2,5;18,25;7,30;66,00';
  for (const note of ['Pripočítava sa spotrebná daň 1,32 €/MWh.', 'Ceny sú bez spotrebnej dane (1,32 €/MWh).']) {
    const { obstacle, prices, limits } = await read(`${header}\n${rows}\n${note}`);
    expect([obstacle, prices, limits]).toEqual([undefined, { bundled: PRICES }, ['2500', '18250']]);
  }
});

it.each([
  ['Tarifa;Poplatok;;Plyn\n;2026;2027;€/kWh\nD1;3,80;4,00;0,0850', ['Poplatok 2026', 'Poplatok 2027', 'Plyn €/kWh']],
  ['Tarifa stará nová\nD1 0,0800 0,0850', ['Tarifa stará nová', 'Tarifa stará nová']],
  ['Tarifa;D1;D2\nPaušál;4,00;7,30', ['Paušál']],
])('keeps the heading of each column of %j, for a question about it', async (text, headings) => {
  const { tables } = await find(text);
  expect(tables.flatMap(({ columns }) => columns.map(({ heading }) => heading))).toEqual(headings);
});

describe('reads the same two tariffs', () => {
  it.each([
    [
      'with a bare "s DPH" after each column',
      'Tarifa\tFixná bez DPH (€/mes.)\ts DPH\tSadzba bez DPH (€/kWh)\ts DPH\nD1\t4,00\t4,92\t0,0850\t0,1046\nD2\t7,30\t8,98\t0,0660\t0,0812',
    ],
    [
      'with VAT first',
      'Tarifa s DPH bez DPH\n€/mes. €/kWh €/mes. €/kWh\nD1 4,92 0,1046 4,00 0,0850\nD2 8,98 0,0812 7,30 0,0660',
    ],
    [
      'under merged header cells',
      ';bez DPH;;s DPH;\nTarifa;€/mes.;€/kWh;€/mes.;€/kWh\nD1;4;0,085;4,92;0,1046\nD2;7,3;0,066;8,98;0,0812',
    ],
    ['with no header at all', 'D1 4,00 4,92 0,0850 0,1046\nD2 7,30 8,98 0,0660 0,0812'],
    ['in €/MWh before the fee', 'Ceny bez DPH\nTarifa EUR/MWh EUR/mesiac\nD1 85,00 4,00\nD2 66,00 7,30'],
    [
      'in €/MWh, net and with VAT',
      'Tarifa Stála platba (€/mes.) Plyn (€/MWh)\nbez DPH s DPH bez DPH s DPH\nD1 4,00 4,92 85,00 104,55\nD2 7,30 8,98 66,00 81,18',
    ],
    ['in cents and by the year', 'Tarifa;€/rok bez DPH;ct/kWh bez DPH\nD1;48;8,5\nD2;87,60;6,6'],
    ['in English', 'Tariff,Fee excl. VAT (EUR/month),Rate excl. VAT (EUR per kWh)\nD1,4.00,0.085\nD2,7.30,0.066'],
    ['in lower case, with product names', `${HEAD}\nplyn d1 varím;4,00;0,0850\nplyn d2 ohrievam;7,30;0,0660`],
    [
      'with tariffs across',
      'Ceny bez DPH\tD1\tD2\nFixná sadzba (€/mes.)\t4,00\t7,30\nSadzba za plyn (€/kWh)\t0,0850\t0,0660',
    ],
    [
      'with tariffs across, net and with VAT',
      'D1 D2\nbez DPH s DPH bez DPH s DPH\nFixná sadzba €/mes. 4,00 4,92 7,30 8,98\nSadzba €/kWh 0,0850 0,1046 0,0660 0,0812',
    ],
    ['with each cell on its own line', 'Tarifa\n€/mes. bez DPH\n€/kWh bez DPH\nD1\n4,00\n0,0850\nD2\n7,30\n0,0660'],
    ['all on one line', 'Ceny bez DPH: Tarifa €/mes. €/kWh D1 4,00 0,0850 D2 7,30 0,0660'],
    [
      'with units beside the figures',
      'D1: 4,00 €/mes. a 0,0850 €/kWh\nD2: 7,30 €/mes. a 0,0660 €/kWh\nCeny sú uvedené bez DPH.',
    ],
    ['with VAT in brackets', 'Tarifa €/mes. €/kWh\nD1 4,00 (4,92) 0,0850 (0,1046)\nD2 7,30 (8,98) 0,0660 (0,0812)'],
    [
      'with VAT on a row of its own',
      'Tarifa €/mes. €/kWh\nD1 bez DPH 4,00 0,0850\ns DPH 4,92 0,1046\nD2 bez DPH 7,30 0,0660\ns DPH 8,98 0,0812',
    ],
    [
      'with VAT in a second table',
      'Bez DPH\nD1 4,00 0,0850\nD2 7,30 0,0660\nVrátane 23 % DPH\nD1 4,92 0,1046\nD2 8,98 0,0812',
    ],
    [
      'after a line that starts with m³',
      'D1 do 200\nm³ ročne\nFixná sadzba bez DPH 4,00 €/mes.\nSadzba bez DPH 0,0850 €/kWh\nD2\nFixná sadzba bez DPH 7,30 €/mes.\nSadzba bez DPH 0,0660 €/kWh',
    ],
    ['with the tariff last', '€/kWh bez DPH;€/mes. bez DPH;Tarifa\n0,0850;4,00;D1\n0,0660;7,30;D2'],
    ['with the tariff last, and round fees', 'Č.;€/kWh bez DPH;€/mes. bez DPH;Tarifa\n1;0.085;4;D1\n2;0.066;7.3;D2'],
    ['with the tariff last, as a product', '€/kWh bez DPH;€/mes. bez DPH;Produkt\n0.085;4;D1\n0.066;7.3;D2'],
    ['with the tariff last, and units', 'Bez DPH\n0,085 €/kWh;4 €/mes.;D1\n0,066 €/kWh;7,3 €/mes.;D2'],
    ['after the numbers of clauses', `Bod;${HEAD}\n1.1;D1;4;0,085\n1.2;D2;7,3;0,066`],
    ['in scientific notation', `${HEAD}\nD1;4,00E+00;8,50E-02\nD2;7,30E+00;6,60E-02`],
    ['across a page break', 'Ceny bez DPH, €/mes. a €/kWh\nD1 4,00 0,0850\nStrana 1 z 2\nPlynko, a.s.\nD2 7,30 0,0660'],
    [
      'in a section each',
      'Tarifa D1\nbez DPH s DPH\nMesačný poplatok 4,00 4,92\nCena za kWh 0,0850 0,1046\nTarifa D2\nbez DPH s DPH\nMesačný poplatok 7,30 8,98\nCena za kWh 0,0660 0,0812\nSpotrebná daň 0,00132 €/kWh',
    ],
    [
      'among clauses',
      `1.1. Tarify D1 a D2 sa menia podľa bodu 4.3.\n${HEAD}\nD1;4,00;0,0850\nD2;7,30;0,0660\n2.1 Pre D2 platí bod 6.5\nUpomienka stojí 5,00 €.`,
    ],
  ])('%s', async (_, text) => {
    const { prices, codes } = await read(text, whole);
    expect(prices).toEqual({ bundled: PRICES });
    expect(codes.filter((code) => /row|differs|derived/.test(code))).toEqual([]);
  });
});

describe('components', () => {
  const PARTS = {
    trader: 'M1 1.5 0.05, M2 1.5 0.048',
    distribution: 'M1 2.2 0.03, M2 5.8 0.011',
    transport: 'M1 0 0.007, M2 0 0.007',
  };
  const TRADER = 'Cena za dodávku plynu bez DPH\nM1 1,50 0,0500\nM2 1,50 0,0480';
  const NETWORK =
    'Cena za distribúciu bez DPH\nM1 2,20 0,0300\nM2 5,80 0,0110\nCena za prepravu bez DPH (€/kWh)\nM1 – M2 0,0070';
  const WIDE = 'M1;1,50;0,0500;2,20;0,0300;0,0070;3,70;0,0870\nM2;1,50;0,0480;5,80;0,0110;0,0070;7,30;0,0660';
  const UNITS = 'Tarifa;€/mes.;€/kWh;€/mes.;€/kWh;€/kWh;€/mes.;€/kWh';

  it.each([
    ['one table each', `${TRADER}\n${NETWORK}\nCelková cena bez DPH\nM1 3,70 0,0870\nM2 7,30 0,0660`],
    ['side by side in a sheet', `Ceny bez DPH\n;Dodávka;;Distribúcia;;Preprava;Spolu;\n${UNITS}\n${WIDE}`],
    [
      'side by side in plain text',
      `Ceny bez DPH\nDodávka Distribúcia Preprava Spolu\n${UNITS}\n${WIDE}`.replaceAll(';', ' '),
    ],
    [
      'one row each',
      'Tarifa;Zložka;€/mes. bez DPH;€/kWh bez DPH\nM1;obchodník;1,50;0,05\nM1;distribúcia;2,20;0,03\nM1;preprava;0;0,007\nM1;spolu;3,70;0,087\nM2;obchodník;1,50;0,048\nM2;distribúcia;5,80;0,011\nM2;preprava;0;0,007\nM2;spolu;7,30;0,066',
    ],
  ])('are told from their total: %s', async (_, text) => {
    const { prices, codes } = await read(text);
    expect(prices).toEqual(PARTS);
    expect(codes).toContain('totals-agree');
  });

  it('yield to the one column that is their sum, when none is named', async () => {
    const { prices } = await read(`Ceny bez DPH\n${UNITS}\n${WIDE}`);
    expect(prices).toEqual({ bundled: 'M1 3.7 0.087, M2 7.3 0.066' });
  });

  it('are questioned when they do not add up to the total', async () => {
    const text = `${TRADER}\n${NETWORK}\nCelková cena bez DPH\nM1 3,70 0,0870\nM2 7,30 0,0690`;
    expect((await read(text)).questions).toMatchObject([{ code: 'prefer', tariff: 'M2' }]);
    expect((await read(text)).prices).toBeUndefined();
    expect((await read(text, { prefer: 'parts' })).prices).toEqual(PARTS);
    expect((await read(text, { prefer: 'total' })).prices).toEqual({ bundled: 'M1 3.7 0.087, M2 7.3 0.069' });
  });

  it('get storage only if the visitor says that it comes on top', async () => {
    const text = `${TRADER}\n${NETWORK}`;
    expect((await read(text)).questions).toEqual([{ code: 'network', components: ['storage'] }]);
    expect((await read(text, { network: 'included' })).prices).toEqual(PARTS);
    expect((await read(text, { network: 'included' })).schedules[0].plusNetwork).toBeUndefined();
    expect(await read(text, { network: 'add' })).toMatchObject({ prices: PARTS, schedules: [{ plusNetwork: true }] });
  });

  it('leave a trader’s price to be completed when it is priced, and say with what', async () => {
    const { prices, schedules, remarks } = await read(TRADER.replace('plynu', 'plynu bez distribúcie a prepravy,'));
    expect(prices).toEqual({ trader: PARTS.trader });
    expect(schedules[0].plusNetwork).toBe(true);
    expect(remarks).toContainEqual({
      code: 'network-added',
      components: ['distribution', 'transport', 'storage'],
      year: 2026,
      held: '2026-05-01',
    });
  });

  it('keep a cap apart from the price that it limits', async () => {
    const text = 'Obchodník bez DPH\nD1 1,50 0,0500\nStrop ceny obchodníka bez DPH\nD1 1,50 0,0300';
    expect(await read(text)).toMatchObject({ prices: { trader: 'D1 1.5 0.05' }, cap: 'D1 1.5 0.03' });
  });

  it('make no list without the trader’s part', async () =>
    expect((await read(NETWORK)).obstacle).toBe('no-full-price'));
});

describe('asks', () => {
  it.each([
    ['whether a table is the whole price', `${HEAD}\nD1;4,00;0,0850`, 'role'],
    ['what "dodávka" means when it stands alone', `Cena za dodávku plynu\n${HEAD}\nD1;4,00;0,0850`, 'role'],
    [
      'when a footnote takes the network out of a full price',
      `Združená dodávka\n${HEAD}\nD1;4,00;0,0850\nCeny nezahŕňajú distribúciu.`,
      'role',
    ],
    ['about VAT where nothing tells', 'Celková cena\nTarifa €/mes. €/kWh\nD1 4,00 0,0850', 'vat'],
    ['about a rate of 85 €/kWh', `Celková cena\n${HEAD}\nD1;4,00;85,00`, 'measure'],
    ['about units that size cannot tell', 'Celková cena bez DPH\nD1 4,00 8,50', 'measure'],
  ])('%s', async (_, text, part) => {
    const { obstacle, tables } = await read(text);
    expect(obstacle).toBe(part === 'measure' ? 'open-columns' : 'open-questions');
    expect(tables[0].columns.at(-1)[part]).toBeUndefined();
  });

  it('which of two products is meant', async () => {
    const text = `Istota\n${HEAD}\nD1;4,00;0,0850\nD2;7,30;0,0660\nFlexi\n${HEAD}\nD1;5,00;0,0800\nD2;8,00;0,0600`;
    expect((await read(text, whole)).obstacle).toBe('rivals');
    const columns = ['unused', 'bundled'].map((role) => [{ role }, { role }]);
    expect((await read(text, { columns })).prices).toEqual({ bundled: 'D1 5 0.08, D2 8 0.06' });
  });

  it('whether excise is in the rates, and takes it out', async () => {
    const text = `${HEAD}\nM1;4,00;0,0850\nCeny sú vrátane spotrebnej dane.`;
    expect((await read(text, whole)).questions).toEqual([{ code: 'excise' }]);
    expect((await read(text, { ...whole, excise: 'included' })).prices.bundled).toBe('M1 4 0.08368');
  });
});

describe('VAT', () => {
  it.each([
    ['platný od 1. 1. 2024', 'D1 4,80 0,0960'],
    ['platný od 1. 1. 2025', 'D1 4,92 0,0984'],
    ['platný od 1. 1. 2009, DPH 19 %', 'D1 4,76 0,0952'],
  ])('is taken off at the rate of a list %s', async (title, row) => {
    const { prices, codes } = await read(`Cenník ${title}\nCeny s DPH\n${row}`, whole);
    expect(prices.bundled).toBe('D1 4 0.08');
    expect(codes).toContain('net-derived');
  });

  it.each([
    'Tarifa;€/mes. s DPH;€/kWh bez DPH\nD1;4,92;0,0850\nD2;9,84;0,0660',
    'Tarifa Poplatok s DPH (€/mes.) Plyn bez DPH (€/kWh)\nD1 4,92 0,0850\nD2 9,84 0,0660',
    'Tarifa;Mesačný poplatok s DPH;Cena za kWh bez DPH\nD1;4,92;0,0850\nD2;9,84;0,0660',
    'Tarifa;D1;D2\n€/mes. s DPH;4,92;9,84\n€/kWh bez DPH;0,0850;0,0660',
  ])('is taken off only the prices that are said to have it, in %j', async (text) => {
    expect((await read(text, whole)).prices).toEqual({ bundled: 'D1 4 0.085, D2 8 0.066' });
  });

  it('is asked about where its two words may stand over other columns', async () => {
    expect((await read('bez DPH s DPH\nTarifa €/mes. €/kWh\nD1 4,00 0,0850', whole)).obstacle).toBe('open-columns');
  });

  it('points to the row where the two prices disagree', async () => {
    const { remarks } = await read(
      'Tarifa €/mes. bez DPH €/mes. s DPH €/kWh bez DPH €/kWh s DPH\nD1 4,00 4,92 0,0850 0,1046\nD2 7,30 8,98 0,0860 0,0812',
      whole,
    );
    expect(remarks.filter(({ code }) => code === 'vat-differs')).toMatchObject([{ tariff: 'D2', place: { line: 3 } }]);
  });
});

describe('a damaged row', () => {
  it.each(['D2 7,30', 'D2 #DIV/0! 0,0660', 'D2 7,3O 0,0660', 'D2 7,30 0,06 60'])(
    '%j is named, and its prices are left empty',
    async (row) => {
      const { remarks, schedules } = await read(`Bez DPH\nD1 4,00 0,0850\n${row}\nD3 11,00 0,0650`, whole);
      expect(remarks).toContainEqual(expect.objectContaining({ code: 'odd-row', place: { line: 3 }, text: row }));
      expect(schedules[0].tables[0].rates.D2).toEqual({ fee: '', energy: '' });
    },
  );

  it.each(['Dl 4,00 0,0850\nD2 7,30 0,0660', 'D1 4,00 0,0850\nDZ 7,30 0,0660'])(
    'is not passed over in %j',
    async (rows) => expect((await read(`Bez DPH\n${rows}`, whole)).codes.join()).toMatch(/(unread|odd)-row/),
  );
});

describe('band limits', () => {
  it.each([
    ['D1 0 – 2 110 4,00 0,0850\nD2 2 111 – 17 935 7,30 0,0660', ['2110', '17935']],
    ['D1;0;2110;4,00;0,0850\nD2;2111;17935;7,30;0,0660', ['2110', '17935']],
    ['D1;2027/01/15;4,00;0,0850\nD2;2027/01/15;7,30;0,0660', ['2138', '18173']],
    ['D1;2027;4,00;0,0850\nD2;2027;7,30;0,0660', ['2138', '18173']],
    ['D1;46402;4,00;0,0850\nD2;46402;7,30;0,0660', ['2138', '18173']],
    ['D1 do 2,11 MWh 4,00 0,0850\nD2 nad 2,11 MWh 7,30 0,0660', ['2110', null]],
    ['D1 do 200 m³ 4,00 0,0850\nD2 do 1 700 m3 7,30 0,0660', ['2138', '18173']],
    ['D1 0 - 200 4,00 0,0850\nD2 201 - 1700 7,30 0,0660', ['2138', '18173']],
    ['D1 je pre odber do 2\n110 kWh.\nD2 je pre odber nad 2 110 kWh.\nD1 4,00 0,0850\nD2 7,30 0,0660', ['2110', null]],
  ])('of %j are %j', async (rows, limits) => {
    expect(await read(`Ceny bez DPH\n${rows}`, whole)).toMatchObject({ limits, prices: { bundled: PRICES } });
  });
});

describe('bands without names', () => {
  const TITLE = 'Ceny pre domácnosti bez DPH';

  it.each([
    ['Odber (kWh);€/mes.;€/kWh\ndo 2 138;4,00;0,0850\nnad 2 138 do 18 173;7,30;0,0660', ['2138', '18173']],
    ['0 – 2 000 kWh 4,00 0,0850\n2 001 – 20 000 kWh 7,30 0,0660', ['2000', '20000']],
    ['Od;Do;€/mes.;€/kWh\n0;2138;4;0,085\n2139;18173;7,3;0,066', ['2138', '18173']],
    ['do 2,5 MWh;4,00;0,0850\nnad 2,5 MWh;7,30;0,0660', ['2500', null]],
    ['Od;Do;€/mes.;€/kWh\n0;2000;4;0,085\n2001;20000;7,3;0,066', ['2000', '20000']],
    ['€/mes.;€/kWh;Odber (kWh)\n4,00;0,0850;do 2 000\n7,30;0,0660;do 20 000', ['2000', '20000']],
    ['do 2 000 kWh\n4,00\n0,0850\nnad 2 000 kWh\n7,30\n0,0660', ['2000', null]],
    ['Odber (m3);€/mes.;€/kWh\ndo 200;4,00;0,0850\n200 - 1 700;7,30;0,0660', ['2138', '18173']],
    [';do 2 000 kWh;do 20 000 kWh\n€/mes.;4,00;7,30\n€/kWh;0,0850;0,0660', ['2000', '20000']],
  ])('are tariffs in %j', async (rows, limits) => {
    const list = await read(`${TITLE}\n${rows}`, whole);
    expect(list).toMatchObject({ limits, prices: { bundled: PRICES } });
    expect(list.codes).toContain('tariffs-by-limits');
  });

  it('take their group from a usual limit', async () => {
    const { prices } = await read(`${TITLE}\n2 139 – 18 173;7,30;0,0660\n18 174 – 42 760;11,00;0,0650`, whole);
    expect(prices).toEqual({ bundled: 'D2 7.3 0.066, D3 11 0.065' });
  });

  it('are left alone beside named tariffs', async () => {
    const text = `${HEAD}\nD1;4,00;0,0850\nD2;7,30;0,0660\nVernostná zľava\ndo 5 000 kWh;2,50\nnad 5 000 kWh;5,00`;
    expect((await read(text, whole)).prices).toEqual({ bundled: PRICES });
  });

  it('are not years, or amounts used', async () => {
    expect(await find('Rok;€/mes.;€/kWh\n2025;4,00;0,0850\n2026;7,30;0,0660')).toEqual({ code: 'no-prices' });
    expect(await find('Spotreba (kWh);Cena\n1200;80,50\n2400;150,20')).toEqual({ code: 'no-prices' });
  });
});

it.each([
  ['Platný od februára 2027', ['2027-02-01']],
  ['Platný od 1.2.27', ['2027-02-01']],
  ['Ceny platia podľa bodu 4.3.12', []],
  ['Platný od 1. 2. 2027 do 31. 12. 2027', ['2027-02-01']],
  ['Účinnosť nadobúda dňom 1. februára 2027. Ruší sa cenník platný od 1. 1. 2026.', ['2027-02-01']],
  ['Platnosť od;46419', ['2027-02-01']],
  ['Tarifa;Platí od;€/mes.;€/kWh\nD2;1.2.2027;7,30;0,0660', ['2027-02-01']],
  ['Valid from 01/02/2027', ['2027-02-01', '2027-01-02']],
  ['Platí od 1.2.2027. Cena za distribúciu platí od 1.1.2027.', ['2027-02-01', '2027-01-01']],
  ['Cenník od 1. 2. 2027', ['2027-02-01']],
  ['Cenník Plynko\nplatný od\n1. 2. 2027', ['2027-02-01']],
  ['Cenník podľa rozhodnutia úradu, platný od 1. 2. 2027', ['2027-02-01']],
  ['Cenník platný od 1. 2. 2027 nahrádza cenník platný od 1. 1. 2026', ['2027-02-01']],
  ['Príloha k obchodným podmienkam s účinnosťou od 1.2.2027', ['2027-02-01']],
  ['Cenník platí od 1. 2. 2027\nObchodné podmienky platia od 1. 3. 2027', ['2027-02-01']],
  ['Obchodné podmienky dodávky plynu platné od 1. 3. 2027', []],
  ['Nové obchodné podmienky\nPlatné od 1. 3. 2027', []],
  ['Ceny sú podľa vyhlášky účinnej od 1. 7. 2024', []],
  ['Cenník elektriny platný od 1. 3. 2027', []],
  ['Cenník doplnkových služieb platný od 1. 3. 2027', []],
  ['Predchádzajúci cenník platil od 1. 1. 2026', []],
  ['Nový cenník platný od 1. 3. 2027 nájdete na webe', []],
  ['Sadzba DPH 23 % platí od 1. 1. 2025', []],
  ['Otváracie hodiny platné od 1. 3. 2027', []],
  ['Plyn dodávame od 1. 3. 2012', []],
  ['Vytlačené 5. 12. 2026. Ponuka platí do 31. 1. 2027.', []],
])('takes from %j the first days %j', async (title, days) => {
  expect((await find(`${title}\nD1 4,00 0,0850`)).days).toEqual(days);
});

it('refuses a text with no tariffs, and one with thousands', async () => {
  expect(await find('Dátum;Stav (m3)\n1.1.2026;99 410,25')).toEqual({ code: 'no-prices' });
  expect(await find('D1 4,00 0,0850\n'.repeat(5000))).toEqual({ code: 'too-many-prices' });
});

it('says that a price per m³ is not one per kWh', async () => {
  const list = 'Tarifa;€/mes. bez DPH;€/m3 bez DPH\nD1;3,70;0,8445\nD2;7,30;0,7055';
  expect((await read(list, whole)).obstacle).toBe('no-energy-rate');
});

/** Invented invoices in random layouts. The figures expected are worked out here, in whole cents and by no product code. */
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { bundledCatalogue } from '../../catalogue/bundled.ts';
import { auditInvoice } from '../../engine/invoice/printed/audit.ts';
import { invoiceOf } from '../../features/bill-check/printed/sheetTexts.ts';
import { readInvoice, rowsOfText } from './readInvoice.ts';

const pick = (...values) => fc.constantFrom(...values);
const between = (min, max) => fc.noBias(fc.integer({ min, max }));

const INVOICES = fc.record({
  m3: between(450, 1450),
  start: between(0, 40_000),
  correction: between(900, 1010),
  calorific: between(10_550, 10_950),
  traderRate: between(2500, 6500),
  share: between(25, 60),
  years: pick(1, 2, 2),
  whole: pick(false, false, false, true),
  business: pick(false, false, true),
  fee: pick(0, 0, 250, -1000),
  advances: between(40, 130),
  fault: pick('', '', 'arithmetic', 'vat', 'conversion'),
  slip: between(100, 6000),
  slipAt: between(0, 20),
});

const LAYOUTS = fc.record({
  gap: pick('  ', '\t', ' ', '\n', ';', ' | '),
  diacritics: fc.boolean(),
  columns: pick(
    'ldqra',
    'ldrqa',
    'lqrad',
    'dlqra',
    'ldaqr',
    'lqdra',
    'qrald',
    'ldqura',
    'lduqra',
    'nldqra',
    'ldqrva',
    'ldqratg',
  ),
  sections: pick('none', 'period', 'component'),
  energy: pick('kwh', 'kwh', 'mwh', 'kwh-mwh'),
  units: pick('all', 'quantity', 'none'),
  thousands: pick(' ', ' ', '\u00a0', '', '.'),
  point: pick(',', ',', ',', '.'),
  dates: pick('short', 'padded', 'spaced', 'columns'),
  labels: pick(0, 1, 2),
  meter: pick('table', 'list', 'none'),
  totals: pick('list', 'table', 'top'),
  signs: fc.boolean(),
});

const LABELS = {
  trader: ['Cena za dodávku plynu', 'Služby obchodníka', 'Komodita'],
  bundled: ['Cena za plyn', 'Združená dodávka plynu', 'Dodávka plynu'],
  distribution: ['Cena za distribúciu plynu', 'Služby spojené s distribúciou', 'Distribúcia'],
  transport: ['Cena za prepravu plynu', 'Služby súvisiace s prepravou', 'Preprava'],
  storage: ['Cena za skladovanie plynu', 'Služby súvisiace so skladovaním', 'Skladovanie'],
  excise: ['Spotrebná daň', 'Spotrebná daň zo zemného plynu', 'Spotrebná daň z plynu'],
  fee: ['fixná zložka', 'Fixná mesačná sadzba', 'stály plat'],
  energy: ['variabilná zložka', 'Sadzba za odobratý plyn', 'za odber'],
};

/** Rates are in hundred-thousandths of a euro. */
function billOf(invoice, kwh) {
  const { traderRate, share, years, whole, business } = invoice;
  const first = Math.round((kwh * share) / 100);
  const periods =
    years === 1
      ? [
          {
            days: [
              [1, 1, 2026],
              [30, 11, 2026],
            ],
            months: 11,
            kwh,
            year: 2026,
          },
        ]
      : [
          {
            days: [
              [1, 8, 2025],
              [31, 12, 2025],
            ],
            months: 5,
            kwh: first,
            year: 2025,
          },
          {
            days: [
              [1, 1, 2026],
              [31, 7, 2026],
            ],
            months: 7,
            kwh: kwh - first,
            year: 2026,
          },
        ];
  const lines = periods.flatMap(({ days, months, kwh, year }) => {
    const old = year === 2025;
    const rates = whole
      ? { bundled: [old ? 697_000 : 722_000, traderRate + (old ? 1300 : 2000)] }
      : {
          trader: [150_000, traderRate - (old ? 400 : 0)],
          distribution: old ? [547_000, 1050] : [572_000, 1100],
          transport: [0, old ? 286 : 688],
          storage: [0, old ? 0 : 272],
        };
    return Object.entries({ ...rates, excise: [0, business ? 132 : 0] }).flatMap(([component, [fee, energy]]) =>
      [
        { component, days, kind: 'fee', quantity: months, rate: fee },
        { component, days, kind: 'energy', quantity: kwh, rate: energy },
      ].filter(({ rate }) => rate > 0),
    );
  });
  return lines.map((line) => ({ ...line, cents: Math.floor((line.quantity * line.rate + 500) / 1000) }));
}

const netOf = (lines, fee) => lines.reduce((total, { cents }) => total + cents, fee);
const vatOf = (net, percent = 23) => Math.floor((net * percent + 50) / 100);

function worked(invoice) {
  const { m3, correction, calorific, fault, slip, slipAt, fee } = invoice;
  const corrected = Math.floor((m3 * correction + 500) / 1000);
  const kwh = Math.floor((corrected * calorific + 400) / 1000);
  const printedKwh = kwh + (fault === 'conversion' ? 40 + (slip % 900) : 0);
  const lines = billOf(invoice, printedKwh);
  if (fault === 'arithmetic') lines[slipAt % lines.length].cents += slip;
  const net = netOf(lines, fee);
  const vat = fault === 'vat' ? vatOf(net, slipAt % 2 ? 20 : 25) : vatOf(net);
  const due = netOf(billOf(invoice, kwh), fee);
  return { corrected, kwh, printedKwh, lines, net, vat, gross: net + vat, due: due + vatOf(due) };
}

function written(invoice, layout) {
  const { gap, columns, sections, energy, units, point, labels } = layout;
  const { corrected, printedKwh, lines, net, vat, gross } = worked(invoice);
  const thousands = point === '.' && layout.thousands === '.' ? ',' : layout.thousands;
  const number = (value, decimals = 0) => {
    const [whole, part] = value.toFixed(decimals).split('.');
    return whole.replace(/\B(?=(\d{3})+$)/g, thousands) + (part ? point + part : '');
  };
  const money = (cents) => number(cents / 100, 2) + (units === 'all' ? ' €' : '');
  const day = (parts) =>
    parts
      .map((it) => String(it).padStart(layout.dates === 'padded' ? 2 : 1, '0'))
      .join(layout.dates === 'spaced' ? '. ' : '.');
  const period = (days) => days.map(day).join(layout.dates === 'columns' ? gap : ' – ');
  const row = (...cells) => cells.filter(Boolean).join(gap);

  function lineRow({ component, days, kind, quantity, rate, cents }, index) {
    const [unit, rateUnit] =
      kind === 'fee' ? ['mes.', 'mes.'] : [energy === 'mwh' ? 'MWh' : 'kWh', energy === 'kwh' ? 'kWh' : 'MWh'];
    const own = LABELS[kind][labels];
    const cells = {
      n: `${index + 1}.`,
      l: sections === 'component' ? own : `${LABELS[component][labels]} – ${own}`,
      d: sections !== 'period' && period(days),
      q:
        (unit === 'MWh' ? number(quantity / 1000, 3) : number(quantity)) +
        (units === 'none' || columns.includes('u') ? '' : ` ${unit}`),
      u: unit,
      r:
        (rateUnit === 'MWh' ? number(rate / 100, 2) : number(rate / 1e5, kind === 'fee' ? 4 : 5)) +
        (units === 'all' ? ` €/${rateUnit}` : ''),
      a: money(cents),
      v: '23 %',
      t: money(vatOf(cents)),
      g: money(cents + vatOf(cents)),
    };
    return row(...[...columns].map((column) => cells[column]));
  }
  const headingOf = (line) => (sections === 'period' ? `Obdobie ${period(line.days)}` : LABELS[line.component][labels]);
  const table =
    sections === 'none'
      ? lines.map(lineRow)
      : [...new Set(lines.map(headingOf))].flatMap((heading) => {
          const own = lines.filter((line) => headingOf(line) === heading);
          return [heading, ...own.map(lineRow), row('Spolu', money(netOf(own, 0)))];
        });

  const meter = [
    ['Počiatočný stav', number(invoice.start)],
    ['Konečný stav', number(invoice.start + invoice.m3)],
    ['Nameraný odber (m3)', number(invoice.m3)],
    ['Objemové prepočítavacie číslo', number(invoice.correction / 1000, 3)],
    ['Prepočítaný odber (m3)', number(corrected)],
    ['Spaľovacie teplo (kWh/m3)', number(invoice.calorific / 1000, 3)],
    ['Dodané množstvo energie (kWh)', number(printedKwh)],
  ];
  const totals = [
    ['Základ dane', money(net)],
    ['DPH 23 %', money(vat)],
    ['Spolu s DPH', money(gross)],
  ];
  const as = (shape, pairs) =>
    shape === 'table' ? [0, 1].map((at) => row(...pairs.map((it) => it[at]))) : pairs.map((it) => row(...it));
  const paid = invoice.advances * 1100;
  const text = [
    'Vyúčtovacia faktúra č. 7100004821',
    'Dodávateľ: Vymyslená Energia, a. s., IČO 12 345 678',
    'Odberateľ: Meno Priezvisko, Ulica 12, 058 01 Obec',
    row('Dátum vystavenia:', '7.12.2026', 'Dátum splatnosti:', '21.12.2026'),
    row('Fakturačné obdobie:', period([lines[0].days[0], lines.at(-1).days[1]])),
    row('Tarifa:', invoice.business ? 'M2' : 'D2'),
    ...(layout.totals === 'top' ? as('list', totals) : []),
    ...(layout.meter === 'none' ? [] : as(layout.meter, meter)),
    row('Položka', 'Obdobie', 'Množstvo', 'Jednotková cena', 'Suma bez DPH'),
    ...table,
    ...(invoice.fee ? [row(invoice.fee > 0 ? 'Poplatok za upomienku' : 'Vernostná zľava', money(invoice.fee))] : []),
    ...(layout.totals === 'top' ? [] : as(layout.totals, totals)),
    row('Zaplatené preddavky', money(layout.signs ? -paid : paid)),
    row(gross > paid ? 'Nedoplatok' : 'Preplatok', money(layout.signs ? gross - paid : Math.abs(gross - paid))),
    `Rozpis preddavkov na nasledujúce obdobie: 11 x ${money(9500)} = ${money(104_500)}`,
  ].join('\n');
  return layout.diacritics ? text : text.normalize('NFD').replace(/\p{M}/gu, '');
}

function checked(text) {
  const read = readInvoice(rowsOfText(text));
  const printed = read.confirmed && invoiceOf(read.values, read.sheet);
  if (!printed) return undefined;
  const { customer, tariff } = read.values;
  const audit = auditInvoice(
    bundledCatalogue,
    { today: '2026-12-17', yearlyKwh: 0, customer, tariff: tariff && Number(tariff) },
    printed,
  );
  return { audit, read };
}

const CASES = fc
  .sample(fc.tuple(INVOICES, LAYOUTS), { seed: 12, numRuns: 200 })
  // With no readings printed, nothing shows a wrong conversion.
  .filter(([{ fault }, { meter }]) => fault !== 'conversion' || meter !== 'none');

it('gives the right figures or a question, and seldom a question', () => {
  let questions = 0;
  for (const [invoice, layout] of CASES) {
    const text = written(invoice, layout);
    const { audit, read } = checked(text) ?? {};
    if (!audit) {
      questions++;
      continue;
    }
    const { kwh, due, lines } = worked(invoice);
    const names = (all) => all.map(({ component, year }) => `${component} ${year}`).sort();
    expect
      .soft(
        {
          kwh: audit.kwh?.toNumber(),
          gross: audit.gross?.toFixed(2),
          findings: audit.faults?.map(({ kind }) => kind),
          advances: read.values.advances,
          converted: read.sheet.meters.length,
          lines: names(
            audit.lines.filter(({ per }) => per !== 'once').map((it) => ({ ...it, year: it.to.slice(0, 4) })),
          ),
        },
        JSON.stringify([invoice, layout]),
      )
      .toEqual({
        kwh,
        // The right kWh of two periods are known only in proportion, which may move one kWh between them.
        gross:
          invoice.fault === 'conversion' &&
          invoice.years === 2 &&
          audit.gross
            .minus(due / 100)
            .abs()
            .lte(0.15)
            ? audit.gross.toFixed(2)
            : (due / 100).toFixed(2),
        findings: invoice.fault ? [invoice.fault] : [],
        advances: (invoice.advances * 11).toFixed(2),
        converted: layout.meter === 'none' ? 0 : 1,
        lines: names(lines.map((it) => ({ ...it, year: it.days[1][2] }))),
      });
    expect(JSON.stringify(read)).not.toMatch(/Meno|Priezvisko|Ulica|7100004821|345 678/);
  }
  expect(questions).toBeLessThanOrEqual(CASES.length / 50);
}, 120_000);

it('asks when a priced line is lost', () => {
  for (const [invoice, layout] of CASES.filter(([, { gap }]) => gap !== '\n').slice(0, 80)) {
    const rows = written(invoice, layout).split('\n');
    const priced = rows.filter((row) => /zlo.ka|sadzba|st.ly plat|za odber/i.test(row));
    const text = rows.filter((_, index) => index !== rows.indexOf(priced[invoice.slipAt % priced.length])).join('\n');
    expect.soft(checked(text)?.audit.gross, JSON.stringify([invoice, layout])).toBeUndefined();
  }
}, 120_000);

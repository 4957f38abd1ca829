/** Invented invoices in random layouts. The figures expected are worked out here, in whole cents and by no product code. */
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { bundledCatalogue } from '../../catalogue/bundled.ts';
import { auditInvoice } from '../../engine/invoice/printed/audit.ts';
import { latestRates } from '../../engine/invoice/printed/latestRates.ts';
import { invoiceOf } from '../../features/bill-check/printed/transcriptTexts.ts';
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
  prices: pick('one', 'new-year', 'new-year', 'spring'),
  // Each price period is a section with its own dates, readings and lines.
  sectioned: pick(false, false, true),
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
  product: pick('', '', '', 'Bonus', 'Servis Plus', 'Úspora', 'Istota 6%', 'Kredit', 'Nový Domov', 'Teplo', 'Poistka'),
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

const span = (...days) => days.map((day) => day.split('.').map(Number));
const PERIODS = {
  one: [{ days: span('1.1.2026', '30.11.2026'), months: 11 }],
  'new-year': [
    { days: span('1.8.2025', '31.12.2025'), months: 5 },
    { days: span('1.1.2026', '31.7.2026'), months: 7 },
  ],
  spring: [
    { days: span('1.1.2026', '30.4.2026'), months: 4 },
    { days: span('1.5.2026', '30.11.2026'), months: 7 },
  ],
};

function sharedOut({ prices, share }, total) {
  const first = Math.round((total * share) / 100);
  return prices === 'one' ? [total] : [first, total - first];
}

/** Rates are in hundred-thousandths of a euro. `taken` has the kWh of each period. */
function billOf({ traderRate, prices, whole, business }, taken) {
  const lines = PERIODS[prices].flatMap(({ days, months }, at) => {
    const kwh = taken[at];
    const old = days[1][2] === 2025;
    const earlier = at < taken.length - 1 ? 400 : 0;
    const rates = whole
      ? { bundled: [old ? 697_000 : 722_000, traderRate + 2000 - earlier] }
      : {
          trader: [150_000, traderRate - earlier],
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
const vatOf = (net, percent = 23) => Math.sign(net) * Math.floor((Math.abs(net) * percent + 50) / 100);

function worked(invoice) {
  const { m3, correction, calorific, fault, slip, slipAt, fee } = invoice;
  const volumes = invoice.sectioned ? sharedOut(invoice, m3) : [m3];
  const meters = volumes.map((volume, at) => {
    const corrected = Math.floor((volume * correction + 500) / 1000);
    const kwh = Math.floor((corrected * calorific + 400) / 1000);
    const printed = kwh + (fault === 'conversion' && at === 0 ? 40 + (slip % 900) : 0);
    return { start: invoice.start + at * volumes[0], volume, corrected, kwh, printed };
  });
  const taken = (side) => (invoice.sectioned ? meters.map((it) => it[side]) : sharedOut(invoice, meters[0][side]));
  const kwh = taken('kwh').reduce((a, b) => a + b);
  const lines = billOf(invoice, taken('printed'));
  if (fault === 'arithmetic') lines[slipAt % lines.length].cents += slip;
  const net = netOf(lines, fee);
  const vat = fault === 'vat' ? vatOf(net, slipAt % 2 ? 20 : 25) : vatOf(net);
  const due = netOf(billOf(invoice, taken('kwh')), fee);
  return { meters, kwh, lines, net, vat, gross: net + vat, due: due + vatOf(due) };
}

function printer(layout) {
  const { gap, columns, sections, energy, units, point, labels, product } = layout;
  const labelOf = (component) =>
    [LABELS[component][labels], (component === 'trader' || component === 'bundled') && product]
      .filter(Boolean)
      .join(' ');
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

  function lineRow({ component, days, kind, quantity, rate, cents, name, percent = 23 }, index) {
    const [unit, rateUnit] =
      kind === 'fee' ? ['mes.', 'mes.'] : [energy === 'mwh' ? 'MWh' : 'kWh', energy === 'kwh' ? 'kWh' : 'MWh'];
    const own = LABELS[kind][labels];
    const cells = {
      n: `${index + 1}.`,
      l: name ?? (sections === 'component' ? own : `${labelOf(component)} – ${own}`),
      d: sections !== 'period' && !layout.undated && period(days),
      q:
        (unit === 'MWh' ? number(quantity / 1000, 3) : number(quantity)) +
        (units === 'none' || columns.includes('u') ? '' : ` ${unit}`),
      u: unit,
      r:
        (rateUnit === 'MWh' ? number(rate / 100, 2) : number(rate / 1e5, kind === 'fee' ? 4 : 5)) +
        (units === 'all' ? ` €/${rateUnit}` : ''),
      a: money(cents),
      v: `${percent} %`,
      t: money(vatOf(cents, percent)),
      g: money(cents + vatOf(cents, percent)),
    };
    return row(...[...columns].map((column) => cells[column]));
  }
  const headingOf = (line) =>
    sections === 'period' ? `Obdobie ${period(line.days)}` : (line.heading ?? labelOf(line.component));
  const table = (lines) =>
    sections === 'none'
      ? lines.map(lineRow)
      : [...new Set(lines.map(headingOf))].flatMap((heading) => {
          const own = lines.filter((line) => headingOf(line) === heading);
          return [heading, ...own.map(lineRow), row('Spolu', money(netOf(own, 0)))];
        });
  const as = (shape, pairs) =>
    shape === 'table' ? [0, 1].map((at) => row(...pairs.map((it) => it[at]))) : pairs.map((it) => row(...it));
  const finished = (rows) => {
    const text = rows.flat().join('\n');
    return layout.diacritics ? text : text.normalize('NFD').replace(/\p{M}/gu, '');
  };
  const heads = row('Položka', 'Obdobie', 'Množstvo', 'Jednotková cena', 'Suma bez DPH');
  return { number, money, day, period, row, as, finished, table: (lines) => [heads, ...table(lines)] };
}

function meterRows({ start, volume, corrected, printed }, invoice, layout) {
  const { number, as } = printer(layout);
  const meter = [
    ['Počiatočný stav', number(start)],
    ['Konečný stav', number(start + volume)],
    ['Nameraný odber (m3)', number(volume)],
    ['Objemové prepočítavacie číslo', number(invoice.correction / 1000, 3)],
    ['Prepočítaný odber (m3)', number(corrected)],
    ['Spaľovacie teplo (kWh/m3)', number(invoice.calorific / 1000, 3)],
    ['Dodané množstvo energie (kWh)', number(printed)],
  ];
  return layout.meter === 'none' ? [] : as(layout.meter, meter);
}

/** The readings and the lines of one supply point. `lines` may hold more than its gas. */
function detailRows(invoice, layout, lines) {
  const { meters } = worked(invoice);
  if (!invoice.sectioned) return [...meterRows(meters[0], invoice, layout), ...printer(layout).table(lines)];
  const { period, table } = printer({ ...layout, undated: true, sections: layout.sections.replace('period', 'none') });
  return PERIODS[invoice.prices].flatMap(({ days }, at) => [
    `Obdobie ${period(days)}`,
    ...meterRows(meters[at], invoice, layout),
    ...table(lines.filter((line) => line.days === days)),
  ]);
}

function written(invoice, layout) {
  const { money, period, row, as, finished } = printer(layout);
  const { lines, net, vat, gross } = worked(invoice);
  const totals = [
    ['Základ dane', money(net)],
    ['DPH 23 %', money(vat)],
    ['Spolu s DPH', money(gross)],
  ];
  const paid = invoice.advances * 1100;
  return finished([
    'Vyúčtovacia faktúra č. 7100004821',
    'Dodávateľ: Vymyslená Energia, a. s., IČO 12 345 678',
    'Odberateľ: Meno Priezvisko, Ulica 12, 058 01 Obec',
    row('Dátum vystavenia:', '7.12.2026', 'Dátum splatnosti:', '21.12.2026'),
    row('Fakturačné obdobie:', period([lines[0].days[0], lines.at(-1).days[1]])),
    row('Tarifa:', invoice.business ? 'M2' : 'D2'),
    ...(layout.totals === 'top' ? as('list', totals) : []),
    detailRows(invoice, layout, lines),
    ...(invoice.fee ? [row(invoice.fee > 0 ? 'Poplatok za upomienku' : 'Vernostná zľava', money(invoice.fee))] : []),
    ...(layout.totals === 'top' ? [] : as(layout.totals, totals)),
    row('Zaplatené preddavky', money(layout.signs ? -paid : paid)),
    row(gross > paid ? 'Nedoplatok' : 'Preplatok', money(layout.signs ? gross - paid : Math.abs(gross - paid))),
    `Rozpis preddavkov na nasledujúce obdobie: 11 x ${money(9500)} = ${money(104_500)}`,
  ]);
}

const checked = (text) => audited(readInvoice(rowsOfText(text)).points?.[0]);

function audited(read) {
  const printed = read?.confirmed && invoiceOf(read.values, read.transcript);
  if (!printed) return undefined;
  const { customer, tariff } = read.values;
  const audit = auditInvoice(
    bundledCatalogue,
    { today: '2026-12-17', customer, tariff: tariff && Number(tariff) },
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
    const { kwh, due, lines, meters } = worked(invoice);
    const names = (all) => all.map(({ component, lastMonth }) => `${component} ${lastMonth}`).sort();
    expect
      .soft(
        {
          kwh: audit.kwh?.toNumber(),
          gross: audit.gross?.toFixed(2),
          findings: audit.faults?.map(({ kind }) => kind),
          advances: read.values.advances,
          converted: read.transcript.meters.length,
          lines: names(
            audit.lines
              .filter(({ per }) => per !== 'once')
              .map((it) => ({ ...it, lastMonth: Number(it.to.slice(5, 7)) })),
          ),
        },
        JSON.stringify([invoice, layout]),
      )
      .toEqual({
        kwh,
        // The right kWh of two periods are known only in proportion, which may move one kWh between them.
        gross:
          invoice.fault === 'conversion' &&
          invoice.prices !== 'one' &&
          audit.gross
            .minus(due / 100)
            .abs()
            .lte(0.15)
            ? audit.gross.toFixed(2)
            : (due / 100).toFixed(2),
        findings: invoice.fault ? [invoice.fault] : [],
        advances: (invoice.advances * 11).toFixed(2),
        converted: layout.meter === 'none' ? 0 : meters.length,
        lines: names(lines.map((it) => ({ ...it, lastMonth: it.days[1][1] }))),
      });
    expect(JSON.stringify(read)).not.toMatch(/Meno|Priezvisko|Ulica|7100004821|345 678/);
  }
  expect(questions).toBeLessThanOrEqual(CASES.length / 50);
}, 120_000);

it('carries over a price that gives the last period again', () => {
  for (const [given, layout] of CASES) {
    const invoice = { ...given, fault: '' };
    const { audit } = checked(written(invoice, layout)) ?? {};
    if (!audit) continue;
    const { fee, energy } = latestRates(bundledCatalogue.taxes, audit) ?? {};
    const { days, months } = PERIODS[invoice.prices].at(-1);
    const last = worked(invoice).lines.filter((line) => line.days === days && line.component !== 'excise');
    const rebuilt = fee * months + energy * last.find(({ kind }) => kind === 'energy').quantity;
    // Each line is rounded by half a cent at most.
    expect
      .soft(Math.abs(rebuilt * 100 - netOf(last, 0)), JSON.stringify([invoice, layout]))
      .toBeLessThanOrEqual(last.length / 2);
  }
}, 120_000);

it('asks when a priced line is lost', () => {
  for (const [invoice, layout] of CASES.filter(([, { gap }]) => gap !== '\n').slice(0, 80)) {
    const rows = written(invoice, layout).split('\n');
    const priced = rows.filter((row) => /zlo.ka|sadzba|st.ly plat|za odber/i.test(row));
    const text = rows.filter((_, index) => index !== rows.indexOf(priced[invoice.slipAt % priced.length])).join('\n');
    expect.soft(checked(text)?.audit.gross, JSON.stringify([invoice, layout])).toBeUndefined();
  }
}, 120_000);

const DOCUMENTS = fc.record({
  kind: pick(
    ...['settlement', 'settlement', 'settlement', 'settlement', 'both-fuels', 'several-points'],
    ...['electricity', 'credit-note', 'advance-schedule', 'summary'],
  ),
  wording: pick(0, 1, 2),
  addOn: pick('', '', 'taxed', 'exempt', 'exempt-after-vat', 'discount'),
  further: fc.subarray(['interest', 'rounding', 'debt', 'credit']),
  asides: fc.subarray(['last-year', 'schedule', 'payments', 'small-print', 'slip']),
  summaryFirst: fc.boolean(),
  overcharge: pick(0, 0, 0, 9000),
  losesPayment: pick(false, false, true),
});

const WORDS = {
  settlement: ['Vyúčtovacia faktúra za zemný plyn', 'Faktúra – daňový doklad', 'Ročné vyúčtovanie spotreby plynu'],
  'both-fuels': ['Vyúčtovanie elektriny a plynu', 'Faktúra za energie', 'Spoločná faktúra'],
  electricity: ['Vyúčtovanie za elektrinu', 'Faktúra', 'Faktúra za elektrickú energiu'],
  'credit-note': ['Dobropis k faktúre', 'Opravný daňový doklad', 'Faktúra'],
  'advance-schedule': ['Predpis preddavkových platieb', 'Dohoda o platbách za plyn', 'Oznámenie zákazníkovi'],
  point: [
    (n) => `POD: SKSPPDIS00000000000${n}`,
    (n) => `Odberné miesto č. 410022${n}`,
    (n) => `Miesto spotreby: Ulica ${n}`,
  ],
  taxed: ['Asistenčná služba', 'Balík Istota mesačne', 'Program Čistý vzduch'],
  exempt: ['Poistenie platieb', 'Poistenie domácnosti – mesačný poplatok', 'Poistná ochrana'],
  discount: ['Zľava za elektronickú faktúru', 'Vernostná zľava', 'Bonus za inkaso'],
  advances: ['Zaplatené preddavky', 'Odpočet záloh', 'Prijaté platby'],
  interest: ['Úrok z omeškania', 'Zmluvná pokuta', 'Náklady na upomínanie'],
  rounding: ['Zaokrúhlenie', 'Centové vyrovnanie', 'Zaokrúhlenie'],
  debt: ['Nedoplatok z predchádzajúceho obdobia', 'Neuhradené faktúry po splatnosti', 'Starší dlh'],
  credit: ['Preplatok z minulého obdobia', 'Darčeková poukážka', 'Započítaný kredit'],
  pay: ['Nedoplatok', 'Spolu na úhradu', 'Zostáva doplatiť'],
  refund: ['Preplatok', 'Suma na vrátenie', 'Preplatok celkom'],
  lastYear: ['Porovnanie s minulým rokom', 'História spotreby', 'Vývoj vašich nákladov'],
  schedule: ['Rozpis platieb na ďalšie obdobie', 'Nové preddavky', 'Platobný kalendár'],
};
const FURTHER = { interest: 137, rounding: -2, debt: 4815, credit: -2000 };

const priced = (line) => ({
  ...line,
  cents: Math.sign(line.rate) * Math.floor((Math.abs(line.quantity * line.rate) + 500) / 1000),
});

function electricityLines({ days, quantity }) {
  return [
    { name: 'Stála platba za odberné miesto', kind: 'fee', quantity, rate: 150_000 },
    { name: 'Silová elektrina', kind: 'energy', quantity: 2494, rate: 7270 },
    { name: 'Distribúcia – variabilná zložka', kind: 'energy', quantity: 2494, rate: 1300 },
    { name: 'Tarifa za systémové služby', kind: 'energy', quantity: 2494, rate: 630 },
  ].map((line) => priced({ ...line, days, heading: 'Položky', percent: 19 }));
}

/** A whole document, and what each of its points must carry into the comparison. */
function documentOf(given, layout, { kind, wording, addOn, further, asides, summaryFirst, overcharge, losesPayment }) {
  const { number, money, day, period, row, as, finished, table } = printer(layout);
  const say = (what) => WORDS[what][wording];
  const invoice = { ...given, fault: '', fee: 0 };
  const second = {
    ...invoice,
    m3: 1950 - invoice.m3,
    start: invoice.start + 777,
    traderRate: invoice.traderRate + 111,
  };
  const points = kind === 'electricity' ? [] : kind === 'several-points' ? [invoice, second] : [invoice];
  const gas = worked(invoice).lines;
  const fee = gas.filter((line) => line.kind === 'fee').at(-1);
  const extraOf = (what, rate, percent) =>
    priced({ ...fee, name: say(what), heading: 'Ostatné položky', rate, percent });
  const extra =
    {
      taxed: [extraOf('taxed', 249_000)],
      exempt: [extraOf('exempt', 199_000, 0)],
      discount: [extraOf('discount', -50_000)],
    }[kind === 'settlement' && addOn] ?? [];
  const afterVat = kind === 'settlement' && addOn === 'exempt-after-vat' ? 2388 : 0;
  const power = kind === 'electricity' || kind === 'both-fuels' ? electricityLines(fee) : [];
  const sign = kind === 'credit-note' ? -1 : 1;
  const linesOf = (point) =>
    worked(point).lines.map((it) => ({ ...it, quantity: it.quantity * sign, cents: it.cents * sign }));
  const all = [...points.flatMap(linesOf), ...extra, ...power];
  const baseAt = (rate) =>
    netOf(
      all.filter(({ percent = 23 }) => percent === rate),
      0,
    );
  const [net, vat] = [netOf(all, 0), vatOf(baseAt(23)) + vatOf(baseAt(19), 19)];
  const gross = net + vat + afterVat;
  const paid = invoice.advances * (losesPayment ? 1000 : 1100);
  const demand = further.reduce((total, item) => total + FURTHER[item], gross - paid) + overcharge;
  const days = [gas[0].days[0], gas.at(-1).days[1]];
  const monthly = (text) => Array.from({ length: 11 }, (_, at) => row(day([15, at + 1, text.year]), text.amount));
  const aside = (name, rows) => (asides.includes(name) ? rows : []);

  const tariff = row('Tarifa:', invoice.business ? 'M2' : 'D2');
  const head = [
    `${(WORDS[kind] ?? WORDS.settlement)[wording]} č. 7100004821`,
    'Dodávateľ: Vymyslená Energia, a. s., IČO 12 345 678',
    'Odberateľ: Meno Priezvisko, Ulica 12, 058 01 Obec',
    row('Fakturačné obdobie:', period(days)),
  ];
  const totals = as(layout.totals === 'table' && !afterVat ? 'table' : 'list', [
    ['Základ dane', money(net)],
    ['DPH', money(vat)],
    ...(afterVat ? [[say('exempt'), money(afterVat)]] : []),
    ['Spolu s DPH', money(gross)],
  ]);
  const balance = [
    row('Fakturovaná suma s DPH', money(gross)),
    row(say('advances'), money(layout.signs ? -paid : paid)),
    ...further.map((item) => row(say(item), money(FURTHER[item]))),
    row(say(demand < 0 ? 'refund' : 'pay'), money(layout.signs ? demand : Math.abs(demand))),
    ...aside('schedule', [say('schedule'), row('Splatnosť', 'Suma'), ...monthly({ year: 2027, amount: money(9700) })]),
    ...aside('slip', ['Poštový poukaz', row('Suma:', money(Math.abs(demand)))]),
  ];
  const detail = [
    'Podrobný rozpis',
    ...(kind === 'both-fuels' ? ['Zemný plyn'] : []),
    ...points.flatMap((point, at) => [
      say('point')(at + 1),
      tariff,
      ...detailRows(point, layout, [...linesOf(point), ...extra]),
    ]),
    ...(power.length > 0
      ? ['Elektrina', row('Číslo elektromera', '7730412'), 'Distribučná sadzba: D1', ...table(power)]
      : []),
    ...(baseAt(0) ? ['Poistenie je oslobodené od DPH'] : []),
    ...totals,
  ];
  const tail = [
    ...aside('payments', [
      'Prehľad prijatých platieb',
      ...monthly({ year: 2026, amount: money(invoice.advances * 100) }),
      row('Spolu', money(invoice.advances * 1100)),
    ]),
    ...aside('last-year', [
      say('lastYear'),
      row('Obdobie', 'Spotreba (kWh)', 'Náklady s DPH'),
      row(
        period([
          [1, 1, 2024],
          [31, 12, 2024],
        ]),
        number(15_222),
        money(gross + 61_234),
      ),
    ]),
    ...aside('small-print', [
      'Za každú upomienku vám podľa platného cenníka služieb budeme účtovať poplatok 90,00 €.',
      'Ak máte nárok na energopomoc, kompenzovaná cena 19,90 €/MWh sa vám uplatní automaticky.',
      'Ponúkame vám aj elektrinu za výhodné ceny, viac sa dozviete na našej zákazníckej linke.',
    ]),
  ];
  const forecast = [
    'Predpokladaná ročná spotreba 14 300 kWh',
    tariff,
    ...table(gas),
    ...totals,
    say('schedule'),
    ...monthly({ year: 2027, amount: money(9700) }),
  ];
  const body =
    { summary: balance, 'advance-schedule': forecast }[kind] ??
    (summaryFirst ? [...balance, ...detail] : [...detail, ...balance]);

  const carriedOf = (point) => {
    const last = [...worked(point).lines, ...extra.filter(({ rate }) => rate < 0)].filter(
      ({ days, component }) => days === fee.days && component !== 'excise',
    );
    const rateOf = (wanted) => last.reduce((total, { kind, rate }) => total + (kind === wanted ? rate : 0), 0) / 1e5;
    return { kwh: worked(point).kwh, fee: rateOf('fee'), energy: rateOf('energy'), year: 2026, demand: demand / 100 };
  };
  return {
    text: finished([head, body, kind === 'advance-schedule' ? [] : tail]),
    carried: points.map(carriedOf),
    gross,
  };
}

it('names each kind of document, finds nothing in a correct one, and carries over its own price and year', () => {
  const cases = fc.sample(fc.tuple(INVOICES, LAYOUTS, DOCUMENTS), { seed: 19, numRuns: 250 });
  let questions = 0;
  for (const [invoice, layout, document] of cases) {
    const { text, carried, gross } = documentOf(invoice, layout, document);
    const { code, kind, points, report } = readInvoice(rowsOfText(text));
    const which = JSON.stringify([invoice, layout, document]);
    expect(report).not.toMatch(/Meno|Priezvisko|Ulica|Obec|7100004821|345 678|058 01|SKSPPDIS|410022/);
    if (kind === 'summary' && document.kind === kind) {
      expect.soft(points[0].values.billed, which).toBe((gross / 100).toFixed(2));
      continue;
    }
    if (points?.some(({ confirmed }) => !confirmed)) {
      questions++;
      continue;
    }
    const results = points?.map((point) => {
      const { audit } = audited(point) ?? {};
      const rates = audit?.lines && latestRates(bundledCatalogue.taxes, audit);
      return {
        ...{
          kwh: audit?.kwh?.toNumber(),
          fee: rates?.fee.toNumber(),
          energy: rates?.energy.toNumber(),
          year: rates?.year,
        },
        ...{ demand: audit?.demand?.toNumber(), aid: point.values.protected, nextAdvance: point.values.nextAdvance },
        faults: audit?.faults?.map((fault) => `${fault.code} ${fault.amount}`),
      };
    });
    const lost = document.losesPayment && document.asides.includes('payments');
    const faults = [document.overcharge && 'balance 90', lost && `payments ${invoice.advances}`].filter(Boolean);
    const nextAdvance = document.kind === 'settlement' && document.asides.includes('schedule') ? '97.00' : undefined;
    const checkable = ['settlement', 'both-fuels', 'several-points'].includes(document.kind);
    expect.soft({ kind: code ?? kind, results }, which).toEqual({
      kind: document.kind,
      results: checkable ? carried.map((it) => ({ ...it, faults, nextAdvance })) : undefined,
    });
  }
  expect(questions).toBeLessThanOrEqual(cases.length / 50);
}, 240_000);

/** A reading stands only if it proves itself. Where none does, it is a finding on labelled figures, or else a question. */
import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { bundledCatalogue } from '../../catalogue/bundled.ts';
import { auditInvoice } from '../../engine/invoice/printed/audit.ts';
import { latestRates } from '../../engine/invoice/printed/latestRates.ts';
import { invoiceOf } from '../../features/bill-check/printed/transcriptTexts.ts';
import { readInvoice, rowsOfText } from './readInvoice.ts';

const HEAD = 'Vyúčtovanie plynu\nFakturačné obdobie 1.1.2026 – 31.10.2026';
const LINES = 'Stála platba\t10 mes.\t7,00\t70,00\nOdobratý plyn\t10 000 kWh\t0,0530\t530,00';
const TOTALS = 'Základ dane\t600,00\nDPH 23 %\t138,00\nSpolu s DPH\t738,00';
const SPRING = 'Stála platba\t4 mes.\t7,00\t28,00\nOdobratý plyn\t7 000 kWh\t0,0500\t350,00';
const AUTUMN = 'Stála platba\t6 mes.\t7,00\t42,00\nOdobratý plyn\t3 000 kWh\t0,0600\t180,00';
const [EARLY, LATE] = ['1.1.2026 – 30.4.2026', '1.5.2026 – 31.10.2026'];
const meter = (start, end, kwh, correction = 'prepočítavacie číslo 1,000') =>
  `Počiatočný stav ${start} m3, konečný stav ${end} m3, spotreba ${end - start} m3\n${correction}, spaľovacie teplo 10,000, energia ${kwh} kWh`;

const read = (...rows) => readInvoice(rowsOfText([HEAD, ...rows].join('\n'))).points[0];

/** The price that is carried over and each finding, or what is asked about. */
function outcome(...rows) {
  const { values, transcript, confirmed } = read(...rows);
  const audit = auditInvoice(bundledCatalogue, { today: '2026-12-17' }, invoiceOf(values, transcript));
  if (!confirmed) return `asks about ${audit.doubt}`;
  const { fee, energy } = latestRates(bundledCatalogue.taxes, audit) ?? {};
  return [`${fee} + ${energy}`, ...audit.faults.map(({ code, amount }) => `${code} ${amount.toFixed(2)}`)].join(', ');
}

describe('the days', () => {
  it.each([
    ['a heading above each section', [EARLY, meter(100, 800, 7000), SPRING, LATE, meter(800, 1100, 3000), AUTUMN]],
    ['a subtotal under each section', [SPRING, `Spolu za ${EARLY}\t378,00`, AUTUMN, `Spolu za ${LATE}\t222,00`]],
    ['the readings alone', [EARLY, meter(100, 800, 7000), LATE, meter(800, 1100, 3000), SPRING, AUTUMN]],
    ['the later section first', [LATE, AUTUMN, EARLY, SPRING]],
    ['the days of the readings', ['Stav k 1.1.2026', SPRING, 'Stav k 30.4.2026', AUTUMN]],
    ['the first day of the new price', [SPRING, 'Ceny platné od 1.5.2026', AUTUMN]],
    [
      'sections that are each called the billed period',
      [`Fakturačné obdobie ${EARLY}`, SPRING, `Fakturačné obdobie ${LATE}`, AUTUMN],
    ],
    [
      'sections, with one fee under the last',
      [EARLY, SPRING.split('\n')[1], LATE, AUTUMN.split('\n')[1], LINES.split('\n')[0]],
    ],
  ])('are given by %s', (_, rows) => {
    expect(outcome(...rows, TOTALS)).toBe('7 + 0.06');
  });

  it.each([
    ['nothing tells when the price changed', [SPRING, AUTUMN]],
    ['some have no price', ['1.1.2026 – 31.3.2026', SPRING, LATE, AUTUMN]],
  ])('are asked about where %s', (_, rows) => {
    expect(outcome(...rows, TOTALS)).toBe('asks about days');
  });

  it.each(['Pôvodná cena', 'Pred zmenou ceny', 'Ceny platné do 31.5.2026'])(
    'of two equal periods are turned round by “%s” above the second',
    (heading) => {
      const [late, early] = [AUTUMN, SPRING].map((lines) => lines.replace(/\d mes.\t7,00\t\d+/, '5 mes.\t7,00\t35'));
      expect(outcome('Nová cena od 1.6.2026', late, heading, early, TOTALS)).toBe('7 + 0.06');
    },
  );

  it('are asked about where a fee is counted in units that we do not know', () => {
    expect(outcome(LINES.replace('10 mes.\t7,00', '2 polroky\t35,00'), TOTALS)).toBe('asks about days');
  });

  it('are a finding where the invoice prints a month twice', () => {
    const [fee, gas] = ['Stála platba\t7 mes.\t7,00\t49,00', AUTUMN.split('\n')[1]];
    expect(outcome(EARLY, SPRING, '1.4.2026 – 31.10.2026', fee, gas, '607,00\t139,61\t746,61')).toBe(
      '7 + 0.06, overlap 8.61',
    );
  });
});

describe('the gas', () => {
  it.each([
    ['more than was metered is a finding', meter(100, 1000, 9000), '7 + 0.053, billed-kwh 65.19'],
    ['far more than was metered is a question', meter(100, 500, 4000), 'asks about kwh'],
    ['more than a figure that may be another is a question', 'Spotreba 9 000 kWh', 'asks about kwh'],
    ['a figure that bears the lines out comes first', 'Spotreba 9 000 kWh\nDodaná energia 10 000 kWh', '7 + 0.053'],
    [
      'a correction number that was not applied is a finding',
      meter(100, 1100, 10000, 'prepočítavacie číslo 0,950'),
      '7 + 0.053, conversion 32.60',
    ],
  ])('%s', (_, stated, expected) => {
    expect(outcome(stated, LINES, TOTALS)).toBe(expected);
  });

  it.each(['Poplatok za SMS 0,98 €', 'Zaokrúhlenie 0,95', 'Úrok 1,04'])(
    'takes no “%s” for the correction number',
    (stray) => {
      const rows = [
        'Počiatočný stav 100, konečný stav 1100, spotreba 1000 m3',
        'Spaľovacie teplo 10,000 kWh/m3, energia 10 000 kWh',
      ];
      expect(outcome(...rows, stray, LINES, TOTALS)).toBe('7 + 0.053');
    },
  );

  it.each([
    // 100 m³ of 1 000 are a tenth of 530 € and its VAT.
    ['one meter', 'Plynomer 4410123', '7 + 0.06, readings 65.19'],
    ['a meter with another number', 'Plynomer 5520456', '7 + 0.06'],
    ['a meter that was replaced', 'Výmena plynomera', '7 + 0.06'],
  ])('is held to readings that follow on, for %s', (_, second, expected) => {
    const first = [EARLY, 'Plynomer 4410123', meter(100, 800, 7000), SPRING];
    expect(outcome(...first, LATE, second, meter(700, 1000, 3000), AUTUMN, TOTALS)).toBe(expected);
  });
});

it('holds no conversion against some of many rows of readings', () => {
  const rows = Array.from({ length: 10 }, (_, at) => `${2000 + at * 93}\t${2093 + at * 93}\t93`);
  const conversion = 'Spolu 930 m3, objemové číslo 1,000, spaľovacie teplo 10,753 kWh/m3, 10 000 kWh';
  expect(outcome('Počiatočný stav\tKonečný stav\tm3', ...rows, conversion, LINES, TOTALS)).toBe('7 + 0.053');
});

it('takes no amount beside a single factor for a correction number', () => {
  const rows = ['Počiatočný stav 100, konečný stav 1100, spotreba 1000 m3', 'Prepočítavací koeficient 10,000', '0,98'];
  expect(outcome(...rows, LINES, TOTALS)).toBe('7 + 0.053');
});

it.each([
  ['follow on', '2800\t3100', '7 + 0.053'],
  ['are of a new meter', '0\t300', '7 + 0.053'],
  ['overlap', '2700\t3000', '7 + 0.053, conversion 65.19'],
])('takes rows of readings with one conversion together, where they %s', (_, second, expected) => {
  const rows = ['Počiatočný stav\tKonečný stav\tm3', `${EARLY}\t2100\t2800\t700`, `${LATE}\t${second}\t300`];
  const conversion = 'Spolu 1000 m3, objemové číslo 1,000, spaľovacie teplo 10,000 kWh/m3, 10 000 kWh';
  expect(outcome(...rows, conversion, LINES, TOTALS)).toBe(expected);
});

describe('a product’s name', () => {
  it.each([
    ['in every label', 'Plyn Bonus – stála platba', 'Plyn Bonus – odber'],
    ['before every label', 'Servis Plus – stála platba', 'Servis Plus – odber plynu'],
    ['that is another fuel’s', 'Teplo domova – stála platba', 'Teplo domova – odber'],
    ['in the fee alone', 'Mesačný poplatok Servis', 'Odobratý plyn'],
    ['in the gas alone', 'Stála platba', 'Dodávka plynu Úspora'],
  ])('changes nothing %s', (_, fee, gas) => {
    expect(outcome(LINES.replace('Stála platba', fee).replace('Odobratý plyn', gas), TOTALS)).toBe('7 + 0.053');
  });

  it.each([
    ['a discount with no sign', 'Bonus za inkaso\t10 mes.\t1,00\t10,00', '590,00\t135,70\t725,70', '6 + 0.053'],
    ['a service', 'Servis kotla\t10 mes.\t1,00\t10,00', '610,00\t140,30\t750,30', '7 + 0.053'],
  ])('does not hide %s of the same name', (_, line, totals, expected) => {
    expect(outcome(LINES.replace('Odobratý plyn', 'Plyn Servis Bonus'), line, totals)).toBe(expected);
  });
});

describe('the payments', () => {
  const days = ['15.2.2026', '15.5.2026', '15.8.2026'];
  const list = (row) => ['Prijaté platby', ...days.map(row)].join('\n');
  const deducting = (rows, sum = '-700,00') =>
    outcome(LINES, TOTALS, `Zaplatené preddavky ${sum}`, 'Nedoplatok 38,00', rows);

  it.each([
    ['11 × 70,00 € -700,00 €'],
    ['11x70,00 -700,00'],
    ['-700,00 (11 platieb po 70 €)'],
    ['70,00 € × 11\t700,00'],
    ['11\t70,00\t700,00'],
    ['5 × 70,00 + 7 × 60,00 -700,00'],
    ['5 × 77,00 + 7 × 55,00 -700,00'],
  ])('are more than is deducted in %j', (row) => {
    expect(deducting('', row)).toBe('7 + 0.053, payments 70.00');
  });

  it.each([
    ['rows', list((day) => `${day}\t350,00`)],
    ['rows with VAT', list((day) => `${day}\t284,55\t65,45\t350,00`)],
    ['rows with their sum', `${list((day) => `${day}\t350,00`)}\nSpolu\t1 050,00`],
    ['rows with words', list((day) => `${day}\tBankový prevod\t350,00 €`)],
    [
      'rows under captions',
      list((day) => `${day}\t6300000417\t350,00`).replace('\n', '\nDátum úhrady\tVS\tSuma v EUR\n'),
    ],
    ['rows with the amount first', list((day) => `350,00 €\t${day}`)],
    ['rows that each say what they are', days.map((day) => `Prijatá platba ${day} 350,00`).join('\n')],
    ['rows under a plain heading', list((day) => `${day}\t350,00`).replace('Prijaté platby', 'Prehľad platieb')],
    ['one row', `Prijaté platby\nDátum\t${days.join('\t')}\nSuma\t350,00\t350,00\t350,00`],
  ])('are more than is deducted in a list of %s', (_, rows) => {
    expect(deducting(rows)).toBe('7 + 0.053, payments 350.00');
  });

  it.each([
    ['one was returned', 'Prijaté platby\n15.2.2026\t700,00\n15.3.2026\t50,00\n15.4.2026\t-50,00'],
    ['one came after the period', 'Prijaté platby\n15.2.2026\t350,00\n15.5.2026\t350,00\n15.11.2026\t350,00'],
    ['a list is of the next year', 'Prehľad platieb\n15.1.2027\t90,00\n15.2.2027\t90,00'],
    ['more were due than paid', 'Predpísané preddavky 11 × 70,00'],
    ['the next year has more', 'Nové preddavky 11 × 70,00'],
    ['a column says what was due', list((day, at) => `${day}\t350,00\t${at < 2 ? '350,00' : '0,00'}`)],
    ['one is marked unpaid', list((day, at) => `${day}\t350,00\t${at < 2 ? 'uhradené' : 'neuhradené'}`)],
  ])('are as deducted where %s', (_, rows) => {
    expect(deducting(rows)).toBe('7 + 0.053');
  });
});

describe('a dead end keeps the three figures', () => {
  const THREE = { from: '2026-01-01', to: '2026-10-31', usedKwh: '10000', billed: '738.00' };

  it.each([
    ['a summary page', ['Spotreba plynu 10 000 kWh', 'Zemný plyn 738,00', 'Preddavky -700,00', 'Nedoplatok 38,00']],
    ['a summary page with readings', [meter(100, 1100, 10000), 'Predpokladaná ročná spotreba 14 000 kWh', TOTALS]],
    ['a summary of two periods', ['Spotreba 7 000 kWh', 'Spotreba 3 000 kWh', 'Spotreba spolu 10,000 MWh', TOTALS]],
    ['prices per m³', [meter(100, 1100, 10000), 'Zemný plyn 1 000 m³ 0,6000 €/m³ 600,00', TOTALS]],
    ['a line that was lost', [meter(100, 800, 7000), SPRING, meter(800, 1100, 3000), TOTALS]],
  ])('of %s', (_, rows) => {
    expect(read(...rows).values).toMatchObject(THREE);
  });

  it('but takes no kWh from lines that do not add up', () => {
    expect(read(SPRING, TOTALS).values.usedKwh).toBeUndefined();
  });
});

it('reads the example of docs/readers.md as that page says', () => {
  const page = readFileSync(new URL('../../../docs/readers.md', import.meta.url), 'utf8');
  expect(outcome(/## Invoices.*?```text\n(.*?)```/s.exec(page)[1])).toBe('7 + 0.06, payments 70.00');
});

describe('the price carried over', () => {
  it('is no rate where the aid is billed as one sum', () => {
    const totals = 'Základ dane\t500,00\nDPH 23 %\t115,00\nSpolu s DPH\t615,00';
    expect(outcome(LINES, 'Adresná energopomoc\t-100,00', totals)).toBe('undefined + undefined');
  });

  it('has a fee that bears the name of the product', () => {
    const lines = LINES.replace('Stála platba', 'Servis Plus – mesačný poplatok');
    expect(outcome('Produkt: Servis Plus', lines, TOTALS)).toBe('7 + 0.053');
  });
});

describe('payments of 600 €', () => {
  const deducted = (advances) => `Uhradené zálohy\t${advances},00\nNedoplatok\t${738 - advances},00`;
  const list = (count) => Array.from({ length: count }, (_, month) => `15.${month + 1}.2026\t100,00`);

  it.each([
    ['two products in one row', ['Uhradené zálohy: 6 × 50,00 € a 4 × 75,00 €']],
    ['a list with one sent back', ['Prijaté platby', ...list(7), '22.8.2026\tVrátená platba\t100,00']],
  ])('are added up from %s', (_, rows) => {
    expect(outcome(LINES, TOTALS, deducted(600), ...rows)).toBe('7 + 0.053');
    expect(outcome(LINES, TOTALS, deducted(525), ...rows)).toBe('7 + 0.053, payments 75.00');
  });
});

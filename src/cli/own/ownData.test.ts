import {
  copyFileSync,
  cpSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { compare } from '../../engine/comparison/compare.ts';
import { writeCatalogue } from '../catalogue.ts';
import { importList } from '../import/importList.ts';
import { status } from '../status/status.ts';
import { setAid } from './aid.ts';
import { setDaysOfRest } from './daysOfRest.ts';
import { openOwnData } from './ownData.ts';
import { setTax } from './tax.ts';
import { withdraw } from './withdraw.ts';

let root, build, folder;

function siteAt(path, script = 'index-1.js') {
  mkdirSync(join(path, 'assets'), { recursive: true });
  for (const file of ['embed.js', `assets/${script}`]) writeFileSync(join(path, file), '');
  return path;
}

beforeEach(() => {
  vi.useFakeTimers({ toFake: ['Date'], now: new Date('2026-12-17T10:00:00+01:00') });
  root = mkdtempSync(join(tmpdir(), 'owner-'));
  build = siteAt(join(root, 'build'));
  folder = join(root, 'own');
  mkdirSync(folder);
});
afterEach(() => {
  vi.useRealTimers();
  rmSync(root, { recursive: true });
});

const run = (command, flags = '') => command([folder, ...flags.split(' ').filter(Boolean)], build);
const inUse = () => openOwnData(folder).catalogue;
const statusOn = (day) => run(status, `--on ${day}`);
const problems = (day) =>
  statusOn(day).lines.flatMap((line) => /^- ([\w-]+:|The \w+|There are no network)/.exec(line)?.[1] ?? []);
const quoteOf = (id, input) =>
  compare(inUse(), { today: '2027-01-05', yearlyKwh: 10000, ...input }).quotes.find(({ offer }) => offer.id === id);

const HEAD = 'Tarifa;€/mes.;€/kWh';
const whole = (day, tariff = 'D') =>
  `Konečná cena bez DPH od ${day}\n${HEAD}\n${tariff}1;4,00;0,0850\n${tariff}2;7,30;0,0660`;
const TRADER = `Cena obchodníka bez DPH od 1. 1. 2027\n${HEAD}\nD1;1,00;0,0500\nD2;1,00;0,0400`;
const PARTS = `${TRADER}
Cena za distribúciu bez DPH\n${HEAD}\nD1;2,50;0,0300\nD2;6,00;0,0120
Cena za prepravu bez DPH (€/kWh)\nD1;0,0080\nD2;0,0080
Cena za skladovanie bez DPH (€/kWh)\nD1;0,0030\nD2;0,0030`;

async function add(text, flags) {
  const file = join(root, 'cennik.txt');
  writeFileSync(file, text);
  const outcome = await importList([file, '--into', folder, ...flags.split(' ')]);
  expect(outcome).toMatchObject({ status: 0, stdout: '' });
  return outcome.stderr;
}

describe.each([
  ['a folder of lists', () => {}],
  ['an exported site', () => siteAt(folder)],
])('in %s', (_, prepare) => {
  beforeEach(() => void prepare());

  it('the status names what a new year outdates, and following it ends in 0', async () => {
    expect(problems('2026-05-31')).toEqual(['zse:']);
    expect(problems('2026-12-31')).toEqual(['spp-dpi:', 'zse:']);
    expect(statusOn('2027-01-01').exitCode).toBe(2);
    const estimates = ['regulated-average:', 'spp-aided:'];
    expect(problems('2027-01-01')).toEqual(['The aid', 'There are no network', ...estimates, 'spp-dpi:', 'zse:']);
    run(setAid, '--until 2027-12-31 --source Law');
    await add(PARTS, '--offer spp-dpi');
    expect(problems('2027-01-01')).toEqual([...estimates, 'zse:']);
    await add(whole('1. 1. 2027'), '--supplier Plynko');
    expect(problems('2027-01-01')).toEqual(['spp-aided:', 'zse:']);
    await add(whole('1. 1. 2027'), '--offer spp-aided');
    run(withdraw, '--offer zse');
    expect(statusOn('2027-01-31').exitCode).toBe(0);
    expect(problems('2027-02-01')).toEqual(['spp-dpi:']);
  });

  it('the end of the aid leaves no aided price to mend, and caps nobody', () => {
    run(setAid, '--ended 2027-01-01 --source Law');
    expect(problems('2027-01-01')).toEqual(['There are no network', 'regulated-average:', 'spp-dpi:', 'zse:']);
    expect(quoteOf('spp-aided', { protected: true }).standing).toBe('reference');
  });

  it('the aid goes on with new figures, and keeps those that are not given', () => {
    run(
      setAid,
      '--until 2027-06-30 --limit 2050 --income-months 2025-07..2026-06 --source Law --source-url https://example.org/',
    );
    expect(inUse().aid.periods[1]).toEqual({
      validFrom: '2027-01-01',
      until: '2027-06-30',
      source: { title: 'Law', url: 'https://example.org/' },
      assessedOn: '11-27',
      income: {
        limit: '2050',
        weights: { firstAdult: '1', overFourteen: '0.7', child: '0.5' },
        months: { from: '2025-07', to: '2026-06' },
      },
    });
    expect([problems('2027-06-30')[0], problems('2027-07-01')[0]]).toEqual(['There are no network', 'The aid']);
  });

  it("a trader's price takes the network tariffs of its year, though they come after it", async () => {
    await add(TRADER, '--offer plynko');
    expect(await add(PARTS, '--offer spp-dpi')).toContain('network tariffs complete');
    // 12 × (1 + 6) + 10 000 × (0.04 + 0.012 + 0.008 + 0.003)
    expect(quoteOf('plynko').bill.net.toFixed(2)).toBe('714.00');
  });

  it('another list sets the network tariffs only when told to', async () => {
    await add(PARTS, '--offer plynko');
    expect(problems('2027-01-01')).toContain('There are no network');
    await add(PARTS, '--offer plynko --sets-network');
    expect(problems('2027-01-01')).not.toContain('There are no network');
    await expect(add(TRADER, '--offer other --sets-network')).rejects.toThrow('prints no network tariffs');
  });

  it("a list keeps the terms of the owner's earlier one, also past a year that changed one", async () => {
    await add(whole('1. 1. 2026'), '--offer plynko --name Plynko --supplier Plyn --aided-only --term 24');
    await add(whole('1. 1. 2027'), '--offer plynko --term 12');
    await add(whole('1. 1. 2028'), '--offer plynko');
    expect(inUse().lists.find(({ validFrom }) => validFrom === '2028-01-01')).toMatchObject({
      name: 'Plynko',
      supplier: 'Plyn',
      regulated: true,
      rules: { minimumTerm: { months: 12 } },
      schedules: [{ onlyProtected: true }],
    });
  });

  it('a list is replaced only under an id that is spelled out', async () => {
    await add(whole('1. 1. 2027'), '--name Plynko');
    await expect(add(TRADER, '--name Plynko')).rejects.toThrow('Give --offer plynko');
    expect(await add(TRADER, '--offer plynko')).toContain('replaces your list');
    expect(inUse().lists.filter(({ offer }) => offer === 'plynko')).toMatchObject([{ format: 3 }]);
  });

  it('a new VAT holds from its day, for bills and for lists printed with VAT', async () => {
    run(setTax, '--valid-from 2027-01-01 --vat 25 --source Law');
    await add(`Konečná cena s DPH od 1. 1. 2027\n${HEAD}\nD1;5,00;0,1000\nD2;10,00;0,0750`, '--offer plynko');
    // 12 × 8 + 10 000 × 0.06, and a quarter more
    expect([quoteOf('plynko').bill.net.toFixed(2), quoteOf('plynko').bill.gross.toFixed(2)]).toEqual([
      '696.00',
      '870.00',
    ]);
    expect(statusOn('2026-12-31').lines.join()).toContain('VAT is 23%');
    run(withdraw, '--vat 2027-01-01');
    expect(statusOn('2027-01-01').lines.join()).toContain('VAT is 23%');
    run(setTax, '--valid-from 2027-01-01 --vat 24% --excise 0,002 --source Law');
    expect(statusOn('2027-01-01').lines.join()).toContain('VAT is 24% and excise €0.0020/kWh');
  });

  it('a withdrawal hides a later import, says so, and can be undone', async () => {
    const days = () => inUse().lists.flatMap((list) => (list.offer === 'zse' ? list.validFrom : []));
    run(withdraw, '--offer zse');
    expect(await add(whole('1. 1. 2027', 'M'), '--offer zse')).toContain('--offer zse --undo');
    expect(days()).toEqual([]);
    run(withdraw, '--offer zse --undo');
    run(withdraw, '--offer zse --valid-from 2027-01-01');
    expect(days()).toEqual(['2025-01-01']);
    await add(whole('1. 1. 2027', 'M'), '--offer zse');
    expect(days()).toEqual(['2025-01-01', '2027-01-01']);
  });

  it('days of rest are confirmed year by year', () => {
    expect(problems('2029-01-01')).toContain('The days');
    run(setDaysOfRest, '--year 2029 --add 11-17 --remove 05-08 --source Law');
    run(setDaysOfRest, '--year 2030 --remove 11-17 --source Law');
    expect([...problems('2029-01-01'), ...problems('2030-01-01')]).not.toContain('The days');
    const exceptIn = (date) => inUse().daysOfRest.yearly.find((day) => day.date === date).exceptIn;
    expect([exceptIn('05-08'), exceptIn('11-17')]).toEqual([
      [2026, 2029],
      [2025, 2026, 2027, 2028, 2030],
    ]);
  });

  it.each([
    ['Give --until DAY', setAid, '--source Law'],
    ['--source TITLE', setAid, '--until 2027-12-31'],
    ['--ended cannot go with --until', setAid, '--ended 2027-01-01 --until 2027-12-31 --source Law'],
    ['--income-months takes', setAid, '--until 2027-12-31 --limit 2000 --source Law'],
    ['--weights takes', setAid, '--until 2027-12-31 --weights 1,0,7,0,5 --income-months 2025-07..2026-06 --source Law'],
    ['--until cannot come before', setAid, '--until 2027-01-31 --valid-from 2027-02-01 --source Law'],
    ['--assessed-on takes', setAid, '--until 2027-12-31 --assessed-on 27-11 --source Law'],
    ['--vat takes a percentage', setTax, '--valid-from 2027-01-01 --vat 0.25 --source Law'],
    ['--excise takes €/kWh', setTax, '--valid-from 2027-01-01 --excise 1.32 --source Law'],
    ['--valid-from takes a day', setTax, '--vat 25 --source Law'],
    ['--year takes', setDaysOfRest, '--year 29 --source Law'],
    ['--offer zse', withdraw, '--offer zes'],
    ['There is: --offer zse --valid-from 2025-01-01', withdraw, '--offer zse --valid-from 2026-01-01'],
    ['There is: nothing', withdraw, '--offer zse --undo'],
    ['no excise at all', withdraw, '--excise 2011-01-01'],
    ['--on takes a day', status, '--on January'],
  ])('nothing is written, with the message %j', (message, command, flags) => {
    const before = readdirSync(folder);
    expect(() => run(command, flags)).toThrow(message);
    expect(readdirSync(folder)).toEqual(before);
  });
});

it("the status is of the release's own data, today, if nothing else is given", () => {
  const { exitCode, lines } = status([], build);
  expect([exitCode, lines[0]]).toEqual([2, 'Out of date in this release on 2026-12-17:']);
  expect(lines.at(-1)).toContain('--on 2027-01-01');
});

it("an earlier release's site is to be exported again, and a change keeps what it published", () => {
  siteAt(folder, 'index-0.js');
  copyFileSync('e2e/released/8b537f7/catalogue-only.json', join(folder, 'catalogue.json'));
  expect(problems('2027-01-01')).toEqual(['The site', 'The aid', 'zse:']);
  const before = openOwnData(folder).publication.publishedAt;
  run(setTax, '--valid-from 2027-01-01 --vat 25 --source Law');
  expect(inUse().lists.map(({ offer }) => offer)).toEqual(['spp-dpi', 'zse']);
  // The clock here is behind that file's.
  expect(openOwnData(folder).publication.publishedAt > before).toBe(true);
});

describe('plynomer catalogue', () => {
  const out = () => join(root, 'catalogue.json');
  const publish = (flags = '') => run(writeCatalogue, `--out ${out()} ${flags}`).join('\n');
  const published = () => JSON.parse(readFileSync(out(), 'utf8'));
  const zse = (fields) =>
    JSON.stringify({ ...JSON.parse(readFileSync('tariffs/zse-2025-01.json', 'utf8')), ...fields });

  it('writes no copy of the bundled data, unless only those lists are to be shown', () => {
    cpSync('tariffs', folder, { recursive: true });
    publish();
    expect(Object.keys(published())).toEqual(['format', 'publishedAt']);
    publish('--only');
    expect(published()).toMatchObject({ only: true, lists: { length: 6 } });
  });

  it('takes a folder with no list, and names what the replaced file held besides', () => {
    copyFileSync('e2e/released/8b537f7/catalogue-own.json', out());
    expect(() => publish()).toThrow('there is no price list');
    run(setTax, '--valid-from 2027-01-01 --vat 25 --source Law');
    expect(publish()).toMatch(
      /\(vat\) from 2027-01-01\n.*also held:\n {2}spp-dpi from 2027-01-01 .*\n {2}zse from 2026-01-01/,
    );
    expect(() => publish('--only')).toThrow('no price list at all');
  });

  it('still takes a list called aid.json, and never writes over it', () => {
    writeFileSync(join(folder, 'aid.json'), zse({ offer: 'aid' }));
    expect(publish()).toContain('aid from 2025-01-01');
    expect(() => run(setAid, '--ended 2027-01-01 --source Law')).toThrow('holds something else');
  });

  it('warns of a list that forgot who may buy it, until it is imported into the folder', async () => {
    const text = zse({ validFrom: '2027-01-01' }).replace('"excludesProtected":true,', '');
    writeFileSync(join(folder, 'new.json'), text);
    expect(publish()).toContain('does not say who may buy it');
    await add(text, '--offer zse');
    expect([publish().includes('who may buy'), readdirSync(folder)]).toEqual([false, ['new.json']]);
  });
});

it("status remarks on a list whose source is only a file's name", () => {
  const list = JSON.parse(readFileSync('tariffs/zse-2025-01.json', 'utf8'));
  const remarksOn = (title) => {
    writeFileSync(join(folder, 'list.json'), JSON.stringify({ ...list, validFrom: '2026-12-01', source: { title } }));
    return run(status).lines.filter((line) => line.includes('as the source'));
  };
  expect(remarksOn('plynko.txt')).toEqual([expect.stringContaining('Remark: zse: visitors read "plynko.txt"')]);
  expect(remarksOn('Cenník ZSE')).toEqual([]);
});

/** One offer holds a supplier's prices for four kinds of customer, and a document changes only those that it prices. */
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterEach, beforeEach, describe, expect, it } from 'vitest';
import { compare } from '../../engine/comparison/compare.ts';
import { setAid } from '../own/aid.ts';
import { openOwnData } from '../own/ownData.ts';
import { withdraw } from '../own/withdraw.ts';
import { status } from '../status/status.ts';
import { importList } from './importList.ts';

let root, folder;

beforeEach(() => {
  root = mkdtempSync(join(tmpdir(), 'offer-'));
  folder = join(root, 'own');
  mkdirSync(join(root, 'build', 'assets'), { recursive: true });
  mkdirSync(folder);
});
afterEach(() => rmSync(root, { recursive: true }));

const document = (title, letter, rate, note = '') =>
  `Cenník ${title}\nKonečná cena bez DPH od 1. 1. 2027\nTarifa;€/mes.;€/kWh\n${letter}1;5,00;${rate}\n${letter}2;5,00;${rate}\n${note}`;
const HOME = document('pre domácnosti', 'D', '0,0700');
const AIDED = document('pre domácnosti s energopomocou', 'D', '0,0500');
const FIRM = document('pre firmy', 'M', '0,0800');
const CAPPED = document('pre vybraných zraniteľných odberateľov', 'M', '0,0600');

function attempt(text, flags) {
  writeFileSync(join(root, 'list.txt'), text);
  return importList([join(root, 'list.txt'), '--into', folder, ...flags.split(' ')]);
}

async function add(text, flags = '--offer plynko') {
  const { status, stderr } = await attempt(text, flags);
  expect(status, stderr).toBe(0);
  return stderr;
}

const BUYERS = ['household', 'business'].flatMap((customer) =>
  [false, true].map((aided) => ({ customer, protected: aided, exciseExempt: true })),
);
const quotesOf = (id = 'plynko') =>
  BUYERS.map((buyer) =>
    compare(openOwnData(folder).catalogue, { ...buyer, today: '2027-01-05', yearlyKwh: 10000 }).quotes.find(
      ({ offer }) => offer.id === id,
    ),
  );
/** For a household, an aided one, a business and a protected one: 60 € of fees, and 10 000 × the rate. */
const nets = (id) =>
  quotesOf(id).map(({ standing, certainty, bill }) =>
    standing === 'available' ? `${certainty === 'upper-bound' ? '≤' : ''}${bill.net.toFixed(0)}` : '-',
  );
const statusLines = () => status([folder, '--on', '2027-01-05'], join(root, 'build')).lines.join('\n');

describe.each([
  ['a folder of lists', () => {}],
  ['an exported site', () => writeFileSync(join(folder, 'embed.js'), '')],
])('in %s', (_, prepare) => {
  beforeEach(() => void prepare());

  it.each([
    ['usual', [HOME, AIDED, FIRM, CAPPED]],
    ['reverse', [CAPPED, FIRM, AIDED, HOME]],
  ])('four documents in the %s order make one offer', async (_, documents) => {
    for (const text of documents) await add(text, '--offer plynko --regulated');
    expect(nets()).toEqual(['760', '560', '860', '660']);
  });

  it('a correction replaces its own kind alone, and the summary says so', async () => {
    for (const text of [HOME, AIDED, FIRM]) await add(text, '--offer plynko --regulated');
    const summary = await add(AIDED.replaceAll('0,0500', '0,0450'));
    expect(nets()).toEqual(['760', '510', '860', '≤860']);
    expect(summary).toContain('It prices households with aid.');
    expect(summary).toContain('replaces your list of the same day for households with aid.');
    expect(summary).toContain('prices for households without aid and businesses stay as they are.');
  });

  it('a document for one kind leaves the other half of a list for two', async () => {
    await add(`${HOME}\n${FIRM}`);
    await add(HOME.replaceAll('0,0700', '0,0750'));
    expect(nets()).toEqual(['810', '810', '860', '860']);
    await add(`${HOME}\n${FIRM}`);
    expect(nets()).toEqual(['760', '760', '860', '860']);
    expect(readdirSync(folder).filter((file) => file.endsWith('.json'))).toHaveLength(1);
  });

  it('an aided list for households leaves protected businesses their estimate, with a remark', async () => {
    setAid([folder, '--until', '2027-12-31', '--source', 'Law']);
    await add(AIDED, '--offer spp-aided');
    const [, aided, , capped] = quotesOf('spp-aided');
    expect([aided.certainty, capped.certainty, capped.standing]).toEqual(['list', 'estimate', 'available']);
    expect(statusLines()).toMatch(/Remark: spp-aided: an estimate for 2026 .* for protected businesses\./);
  });

  it('a regulated offer with no aided price is a remark, until it has one', async () => {
    await add(HOME, '--offer plynko --supplier Plynko --regulated');
    expect(nets()).toEqual(['760', '≤760', '-', '-']);
    expect(statusLines()).toContain('Remark: plynko: Plynko has no price for households with aid');
    await add(AIDED);
    expect(statusLines()).not.toContain('plynko');
  });

  it('one kind can be withdrawn, and a new list brings back no other', async () => {
    for (const text of [HOME, AIDED, FIRM]) await add(text, '--offer plynko --regulated');
    withdraw([folder, '--offer', 'plynko', '--for', 'aided-household']);
    expect(nets()).toEqual(['760', '≤760', '860', '≤860']);
    withdraw([folder, '--offer', 'plynko', '--for', 'aided-household', '--undo']);
    withdraw([folder, '--offer', 'plynko', '--valid-from', '2027-01-01']);
    await add(HOME);
    expect(nets()).toEqual(['760', '≤760', '-', '-']);
    expect(() => withdraw([folder, '--offer', 'plynko', '--for', 'protected-business'])).toThrow('--for business');
  });
});

it('writes format 4 only once format 3 cannot hold the lists', async () => {
  writeFileSync(join(folder, 'embed.js'), '');
  const format = () => JSON.parse(readFileSync(join(folder, 'catalogue.json'), 'utf8')).format;
  await add(HOME);
  expect(format()).toBe(3);
  await add(FIRM);
  expect(format()).toBe(4);
});

describe('a document that speaks of aid', () => {
  it.each(['s energopomocou', 's adresnou energetickou pomocou', '– kompenzovaná cena'])(
    'is aided by its title “%s”, and does not win without aid',
    async (words) => {
      expect(await add(document(`pre domácnosti ${words}`, 'D', '0,0500'))).toContain('prices with state aid');
      expect(nets()).toEqual(['-', '560', '-', '-']);
    },
  );

  it('is without aid by its title, under an offer that had only aided prices too', async () => {
    await add(document('pre domácnosti bez energopomoci', 'D', '0,0700'), '--offer spp-aided');
    expect(nets('spp-aided')[0]).toBe('760');
    expect(quotesOf('spp-aided')[1].certainty).toBe('estimate');
  });

  it.each([
    document('pre domácnosti', 'D', '0,0500', 'Ceny zohľadňujú energopomoc.'),
    document('pre domácnosti s energopomocou aj bez nej', 'D', '0,0500'),
  ])('is asked about where its title does not settle it', async (text) => {
    const asked = await attempt(text, '--offer plynko');
    expect(asked).toMatchObject({ status: 3, stderr: expect.stringContaining('--aid with|without') });
    await add(text, '--offer plynko --aid without --regulated');
    expect(nets()).toEqual(['560', '≤560', '-', '-']);
    await add(text, '--offer other --aided-only');
    expect(nets('other')).toEqual(['-', '560', '-', '-']);
  });
});

it('takes a silent list as aided on the owner’s word', async () => {
  expect(await add(document('pre domácnosti', 'D', '0,0500'), '--offer plynko --aid with')).not.toContain('Not used');
  expect(nets()).toEqual(['-', '560', '-', '-']);
});

it('takes a silent list as the price without aid if it is plainly dearer than that year’s aided one', async () => {
  await add(AIDED, '--offer spp-aided');
  await add(document('pre domácnosti', 'D', '0,0520'), '--offer spp-aided');
  expect(nets('spp-aided').slice(0, 2)).toEqual(['-', '580']);
  await add(HOME, '--offer spp-aided');
  expect(nets('spp-aided').slice(0, 2)).toEqual(['760', '580']);
  expect(statusLines()).not.toContain('who may buy');
});

it('gives last year’s list the terms of this year’s, where that came first', async () => {
  await add(HOME, '--offer plynko --supplier Plynko --regulated');
  expect(await add(HOME.replace('2027', '2026'))).toMatch(/^Plynko: [^]*Supplier Plynko; regulated/);
});

it('gives a household list under zse its supplier, and neither the business name nor its term', async () => {
  await add(HOME, '--offer zse');
  const [home, , firm] = quotesOf('zse');
  expect(home.list).toMatchObject({ name: 'ZSE Energia', supplier: 'ZSE Energia' });
  expect([home.list.rules, firm.list.validFrom]).toEqual([undefined, '2025-01-01']);
  expect(statusLines()).toMatch(/zse: its newest list for businesses is from 2025-01-01[^]*--offer zse --for business/);
});

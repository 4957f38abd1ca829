import { describe, expect, it } from 'vitest';
import { bundledCatalogue } from '../../catalogue/bundled.ts';
import { standardBands } from '../consumption/bands.ts';
import { aidEndBy } from '../prices/aid.ts';
import { typedOffer } from '../prices/offer.ts';
import { compare, withOtherAnswer } from './compare.ts';

const source = { title: 'Invented' };
const bands = standardBands('household').slice(0, 3);
const table = (component, fee, energy) => ({
  component,
  rates: Object.fromEntries(bands.map(({ tariff }) => [tariff, { fee, energy }])),
});
const list = (offer, validFrom, energy, schedule) => ({
  ...{ format: 3, offer, kind: 'regular', name: offer, validFrom, source },
  schedules: [{ customer: 'household', bands, tables: [table('bundled', '8', energy)], ...schedule }],
});
const withLists = (lists, more) => ({ ...bundledCatalogue, lists: [...bundledCatalogue.lists, ...lists], ...more });
const run = (catalogue, input, own) => compare(catalogue, { today: '2026-12-17', yearlyKwh: 15000, ...input }, own);
const find = ({ quotes }, id) => quotes.find(({ offer }) => offer.id === id);
const ranked = ({ ranking }) => ranking.map(({ offer }) => offer.id);
const own = (terms) => typedOffer({ id: 'own', name: 'Own', fee: '7.22', energy: '0.055', ...terms });

describe('a list for January that is published in December', () => {
  const catalogue = withLists([list('new', '2027-01-01', '0.09'), list('old', '2026-01-01', '0.05')]);

  it.each(['2026-12-17', '2027-01-02', '2027-12-17'])(
    'is the only price on %s, although the old ones are lower',
    (today) => {
      const comparison = run(catalogue, { today });
      // (96 + 1 350) × 1.23
      expect([ranked(comparison), comparison.verdict.quote.bill.gross.toFixed(2)]).toEqual([['new'], '1778.58']);
      expect(find(comparison, 'regulated-average')).toMatchObject({
        standing: 'reference',
        referenceReason: 'earlier-year',
      });
    },
  );
  it('does not count for months that start before it', () => {
    expect(ranked(run(catalogue, { start: '2026-12' }))).toEqual(['old', 'regulated-average']);
  });
  it('does not count where an earlier price day is chosen', () => {
    expect(find(run(catalogue, { prices: '2026-12-17' }), 'new').reason.code).toBe('not-in-force');
  });
  it('displaces nothing for a customer who cannot buy it', () => {
    expect(ranked(run(catalogue, { customer: 'business' }))).toEqual(['zse']);
    expect(ranked(run(catalogue, { yearlyKwh: 50000 }))).toEqual(['regulated-average']);
  });
  it('leaves typed rates with no year in the contest', () => {
    expect(ranked(run(catalogue, {}, [own()]))).toEqual(['own', 'new']);
  });
});

it.each([
  [2025, ['regulated-average']],
  [2026, ['own', 'regulated-average']],
])('lets an invoice’s rates of %i compete as %j', (year, ids) => {
  expect(ranked(run(bundledCatalogue, {}, [own({ year })]))).toEqual(ids);
});

describe('the aided estimate', () => {
  const unaided = list('new', '2027-01-01', '0.09');
  const ended = {
    format: 1,
    periods: [...bundledCatalogue.aid.periods, { validFrom: '2027-01-01', ended: true, source }],
  };

  it('stays beside real lists without aid', () => {
    expect(ranked(run(withLists([unaided]), { protected: true }))).toEqual(['spp-aided', 'new']);
  });
  it('gives way to a real aided list', () => {
    const aided = list('aided', '2027-01-01', '0.08', { onlyProtected: true });
    expect(ranked(run(withLists([unaided, aided]), { protected: true }))).toEqual(['aided', 'new']);
    expect(ranked(run(withLists([unaided, aided])))).toEqual(['new']);
  });
  it('gives way to data that says the aid has ended, and so does last resort’s cap', () => {
    const comparison = run(withLists([], { aid: ended }), { protected: true });
    expect([ranked(comparison), find(comparison, 'spp-aided').referenceReason]).toEqual([
      ['regulated-average'],
      'aid-ended',
    ]);
    expect(find(comparison, 'spp-dpi').bill.gross.toFixed(2)).toBe('1434.04');
  });
  it('takes with it an invoice’s price that had the aid in it', () => {
    const after = (terms) =>
      ranked(run(withLists([], { aid: ended }), { protected: true }, [own({ regulated: true, ...terms })]));
    expect([after({ year: 2026 }), after({ year: 2027 })]).toEqual([
      ['regulated-average'],
      ['own', 'regulated-average'],
    ]);
  });
  it('holds until that day', () => {
    expect(ranked(run(withLists([], { aid: ended }), { protected: true, start: '2026-12' }))).toEqual(['spp-aided']);
  });
  it('has the cheapest price without aid as its other answer', () => {
    const other = (catalogue) => withOtherAnswer(catalogue, run(catalogue, { protected: true })).verdict.quote.bill;
    expect([other(bundledCatalogue), other(withLists([unaided]))].map(({ gross }) => gross.toFixed(2))).toEqual([
      '1202.82',
      '1778.58',
    ]);
  });
  it.each([
    ['2026-12-31', undefined],
    ['2027-01-01', '2026-12-31'],
  ])('is, for months up to %s, set only until %s', (to, until) => {
    expect(aidEndBy(bundledCatalogue.aid, to)?.lastDay).toBe(until);
  });
});

describe('a trader’s list', () => {
  const traders = (validFrom) =>
    list('trader', validFrom, '', { plusNetwork: true, tables: [table('trader', '1.50', '0.0507')] });
  const schedules = [{ customer: 'household', bands, tables: [table('distribution', '6.50', '0.0293')] }];
  const tariffs = [
    ...bundledCatalogue.network.tariffs,
    { name: 'Network', validFrom: '2027-01-01', source, schedules },
  ];
  const priced = (it, more) => {
    const { bill, notices } = find(run(withLists([it], more)), 'trader');
    return [bill.gross.toFixed(2), notices.find(({ code }) => code === 'network-added').outdated];
  };

  it('takes last year’s network tariffs, and says so, until its own are published', () => {
    expect(priced(traders('2027-01-01'))).toEqual(['1434.04', true]);
    // (96 + 1 200) × 1.23
    expect(priced(traders('2027-01-01'), { network: { format: 1, tariffs } })).toEqual(['1594.08', false]);
  });
  it('keeps those of its own year after that', () => {
    expect(priced(traders('2026-06-01'), { network: { format: 1, tariffs } })).toEqual(['1434.04', false]);
  });
  it('does the same where an earlier release copied the tables into it', () => {
    const may = bundledCatalogue.lists.find(({ validFrom }) => validFrom === '2026-05-01');
    const copied = {
      ...may,
      offer: 'trader',
      kind: 'regular',
      validFrom: '2027-01-01',
      networkFrom: { name: may.name, validFrom: may.validFrom },
    };
    expect(priced(copied, { network: { format: 1, tariffs } })).toEqual(['1594.08', false]);
  });
});

describe('a typed whole price', () => {
  const quote = (terms) => find(run(bundledCatalogue, {}, [own(terms)]), 'own');

  // D2: distribution's fee is 5.72, and the aided price's low end 0.0289 + 0.0110 + 0.00315.
  it.each([
    [{ fee: '5.71' }, true],
    [{ fee: '5.72' }, false],
    [{ energy: '0.04304' }, true],
    [{ energy: '0.04305' }, false],
    [{ fee: '1.50', traderOnly: false }, false],
    [{ fee: '1.50', traderOnly: true }, false],
  ])('of %j may lack the network charges: %s', (terms, doubted) => {
    expect(quote(terms).withNetwork !== undefined).toBe(doubted);
  });
  it('has both totals, and does not win on the lower', () => {
    const doorstep = { fee: '5', energy: '0.04' };
    const { bill, withNetwork } = quote(doorstep);
    // 660 × 1.23; (660 + 68.64 + 165 + 112.95 + 40.80) × 1.23
    expect([bill.gross.toFixed(2), withNetwork.bill.gross.toFixed(2)]).toEqual(['811.80', '1288.29']);
    expect(run(bundledCatalogue, {}, [own(doorstep)]).verdict.kind).toBe('too-close');
  });
});

describe('last resort', () => {
  const dpi = (input) => find(run(bundledCatalogue, input), 'spp-dpi');
  const unsure = (input) => dpi(input).notices.some(({ code }) => code === 'dpi-month');

  it('is sure only for a start in its list’s own month, or with the rate from the notice', () => {
    const may = { today: '2026-05-10', start: '2026-05' };
    expect([may, { ...may, start: '2026-06' }, {}, { dpiRate: '0.088' }].map(unsure)).toEqual([
      false,
      true,
      true,
      false,
    ]);
  });
  it('takes the told rate in place of the trader’s, under the same cap', () => {
    // 1 165.89 + 15 000 × (0.088 − 0.0507)
    expect(dpi({ dpiRate: '0.088' }).bill.net.toFixed(2)).toBe('1725.39');
    expect(dpi({ dpiRate: '0.088', protected: true }).bill.net.toFixed(2)).toBe('838.89');
  });
});

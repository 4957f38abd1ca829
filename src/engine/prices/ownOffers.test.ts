import { describe, expect, it } from 'vitest';
import { bundledCatalogue } from '../../catalogue/bundled.ts';
import { sum } from '../basics/money.ts';
import { compare } from '../comparison/compare.ts';
import { typedOffer } from './offer.ts';

const { lists } = bundledCatalogue;
const today = '2026-12-17';
const typed = (terms) => typedOffer({ id: 'own', name: 'Own', fee: '1.50', energy: '0.0507', ...terms });
const run = (offer, input, points) => compare(bundledCatalogue, { today, yearlyKwh: 15000, ...input }, [offer], points);
const find = ({ quotes }, id) => quotes.find(({ offer }) => offer.id === id);
const quote = (offer, input, points) => find(run(offer, input, points), offer.id);
const codes = ({ notices }) => notices.map(({ code }) => code);

describe('the trader’s part alone', () => {
  const bare = typed({ networkFrom: lists });

  it.each([
    ['household', '1434.04'],
    ['business', '1461.72'],
  ])('comes to last resort’s total for a %s, given its trader rates', (customer, gross) => {
    const { bill, notices } = quote(bare, { customer });
    expect(bill.gross.toFixed(2)).toBe(gross);
    expect(notices).toContainEqual(expect.objectContaining({ code: 'network-added', validFrom: '2026-05-01' }));
  });
  it('does not win against a full price', () => {
    expect(run(bare).ranking[0].offer.id).toBe('regulated-average');
  });
  it('cites the list that each network charge comes from', () => {
    const { lines } = quote(bare).bill;
    expect(lines.find(({ component }) => component === 'storage').citations[0].validFrom).toBe('2026-05-01');
  });
  it('gets no state cap, which is last resort’s own', () => {
    expect(quote(bare, { protected: true }).bill.gross.toFixed(2)).toBe('1434.04');
  });
  it('has no price where the network charges are unknown', () => {
    expect(quote(bare, { yearlyKwh: 641401 }).reason.code).toBe('no-network-charges');
  });
  it('says in the next year that they may be outdated', () => {
    expect(quote(bare, { today: '2027-01-01' }).notices[0]).toMatchObject({ code: 'network-added', outdated: true });
  });
});

describe('a typed offer', () => {
  it('bills a bonus and a fee once, although VAT changes in the year', () => {
    const { bill } = quote(typed({ once: ['-50', '10'] }), { prices: 'history', start: '2024-07' });
    const once = bill.lines.filter(({ kind }) => kind === 'once');
    expect(once.map(({ amount, vatRate }) => `${amount} at ${vatRate}`)).toEqual(['-50 at 0.2', '10 at 0.2']);
  });
  it.each([
    ['59', true],
    ['0.59', true],
    ['0.0059', true],
    ['0.059', false],
  ])('at %s €/kWh is doubted: %s', (energy, doubted) => {
    expect(codes(quote(typed({ energy }))).includes('implausible-rate')).toBe(doubted);
  });
});

describe('a list that starts after the price date', () => {
  const zse = lists.find(({ offer }) => offer === 'zse');
  const imported = (validFrom) => ({ id: 'mine', lists: [{ ...zse, validFrom }], own: 'imported' });

  it.each(['2027-01-02', '2027-12-31'])('is priced, with a notice, if imported and in force from %s', (day) => {
    const priced = quote(imported(day), { customer: 'business' });
    expect([priced.bill.net.toFixed(2), codes(priced).includes('starts-later')]).toEqual(['1880.16', true]);
  });
  it('has no price if it starts after the months compared', () => {
    expect(quote(imported('2028-01-01')).reason.code).toBe('not-in-force');
  });
  it('leaves its gap on the prices of each day', () => {
    expect(quote(imported('2027-04-01'), { prices: 'history' }).months).toHaveLength(9);
  });
  it('is announced on the catalogue offer that it will replace', () => {
    const catalogue = { ...bundledCatalogue, lists: [...lists, { ...zse, validFrom: '2027-01-02' }] };
    const { list, notices } = find(compare(catalogue, { today, yearlyKwh: 15000 }), 'zse');
    expect([list.validFrom, notices.at(-1)]).toEqual(['2025-01-01', { code: 'newer-list', firstDay: '2027-01-02' }]);
  });
});

describe('several supply points', () => {
  const business = { customer: 'business' };

  it('each have their own band and fee', () => {
    const { bill, tariff, months } = find(run(typed(), business, [{ yearlyKwh: 15000 }, { yearlyKwh: 1000 }]), 'zse');
    // 2 × 1 880.16, and M1: 18.00 + 97.05 + 26.16 + 29.70 + 5.61 + 4.48 + 1.32
    expect([bill.net.toFixed(2), tariff]).toEqual(['3942.64', 'M2, M1']);
    // VAT is rounded on each bill: 2 × 2 312.60 + 224.25
    expect([bill.gross, sum(months.map(({ gross }) => gross))].map(String)).toEqual(['4849.45', '4849.45']);
  });
  it('do not inherit the agreed tariff of the first', () => {
    expect(find(run(typed(), { ...business, tariff: 3 }, [{ yearlyKwh: 1000 }]), 'zse').tariff).toBe('M3, M1');
  });
  it.each([
    [85000, ['regulated-price-on-request']],
    [85001, []],
    [640000, []],
    [641401, ['individual-prices']],
  ])('with 15 000 and %i kWh are advised %j', (yearlyKwh, advice) => {
    expect(run(typed(), business, [{ yearlyKwh }]).advice).toEqual(advice);
  });
  it('have no total if one has no price', () => {
    const { bill, reason, months } = find(run(typed(), business, [{ yearlyKwh: 700000 }]), 'zse');
    expect([bill, reason.code, months]).toEqual([null, 'no-band', []]);
  });
  it('share one bonus', () => {
    const { bill } = quote(typed({ once: ['-50'] }), { ...business, exciseExempt: true }, [{ yearlyKwh: 15000 }]);
    expect(bill.net.toFixed(2)).toBe('1507.00'); // 2 × 778.50 − 50
  });
});

it('says where an imported list got its network charges, and how old they are', () => {
  const networkFrom = { name: 'Lender', validFrom: '2026-05-01' };
  const list = { ...bundledCatalogue.lists.find(({ offer }) => offer === 'zse'), offer: 'mine', networkFrom };
  const { quotes } = compare(bundledCatalogue, { today: '2027-01-02', yearlyKwh: 15000 }, [
    { id: 'mine', lists: [list], own: 'imported' },
  ]);
  expect(quotes.find(({ offer }) => offer.id === 'mine').notices).toContainEqual({
    code: 'network-added',
    ...networkFrom,
    outdated: true,
  });
});

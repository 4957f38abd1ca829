import { expect, it } from 'vitest';
import { bundledCatalogue } from '../../../catalogue/bundled.ts';
import { compare, narrow } from '../../../engine/comparison/compare.ts';
import { typedOffer } from '../../../engine/prices/offer.ts';
import { en } from '../../../i18n/format.ts';
import { resultOf } from '../result/result.ts';
import { spokenVerdict, verdictOf } from './verdictText.ts';

const mine = (energy, terms) =>
  typedOffer({ id: 'own', name: 'Mine', fee: '7.22', energy, traderOnly: false, ...terms });

function verdict(input, own = [], { aidUnknown, currentId, show = [], catalogue = bundledCatalogue } = {}) {
  const comparison = narrow(
    compare(catalogue, { today: '2026-12-17', yearlyKwh: 21000, current: currentId, ...input }, own),
    show,
  );
  const result = resultOf(catalogue, comparison, { shown: 'gross', format: en, aidAnswered: !aidUnknown });
  const text = verdictOf(result);
  return { ...text, said: spokenVerdict(text, result).replaceAll('\u00a0', ' ') };
}

// At 21 000 kWh the aided range is 1 243.86–1 427.26, and the average's 1 672.64–1 856.03.
it('gives an aided household its range, and no cents', () => {
  expect(verdict({ protected: true }).said).toMatch(
    /^If the aid goes on: €1,240–€1,430\. If the aid ends: €1,670–€1,860\. Our estimate/,
  );
});

it('gives both amounts until aid is answered', () => {
  expect(verdict({}, [], { aidUnknown: true }).said).toMatch(
    /^With energopomoc: €1,240–€1,430\. Without energopomoc: €1,670–€1,860\./,
  );
});

it('judges an offer both ways until aid is answered', () => {
  // (86.64 + 1 050) × 1.23 = 1 398.07: inside the aided range, and 274.57 below the average's
  expect(verdict({}, [mine('0.05')], { aidUnknown: true }).sentences).toEqual([
    expect.stringMatching(/^With energopomoc: .*too close to call\. The prices on your invoice would settle it/),
    expect.stringMatching(
      /^Without energopomoc: The offer you entered costs at least €274 a year less than “Regular supply/,
    ),
  ]);
});

it('gives a saving to the cent between two exact prices', () => {
  // (86.64 + 1 680) × 1.23 = 2 172.97, less 1 398.07
  const now = mine('0.08', { id: 'now', name: 'Now' });
  expect(verdict({}, [mine('0.05'), now], { currentId: 'now' }).said).toBe(
    'Now: €2,172.97. Mine: €1,398.07. The second offer costs €774.90 a year less than your contract.',
  );
});

it('does not ask for the invoice of someone whose own price is their current one', () => {
  const { said } = verdict({ protected: true }, [mine('0.05')], { currentId: 'own' });
  expect(said).toMatch(/^Mine: €1,398\.07\..*A supplier’s own price list would settle it\.$/);
});

it('tells a small business of the regulated price first, and does not tempt it with last resort', () => {
  const { said, age } = verdict({ customer: 'business', yearlyKwh: 15000 });
  expect(said).toMatch(/^A business .*regulated price.*1 Mar 2027\. As a guide: household price: €1,220–.*€2,312\.60/);
  expect(said).not.toMatch(/last resort/i);
  expect(age.text).toContain('prices of 2025, which may be outdated');
});

it('gives a yardstick and the next step where we hold no price', () => {
  // (12 × 65.10 + 95 000 × 0.06975) × 1.23
  expect(verdict({ yearlyKwh: 95000 }).said).toMatch(/^As a guide: last resort: about €9,110\..*Compare the price/);
});

it.each([
  [{ start: '2026-01' }, ''],
  [{ start: '2026-02' }, 'These are 2026 prices; we do not know those of 2027. Energopomoc is set for 2026 only.'],
  [{ today: '2027-01-02' }, expect.stringMatching(/^The prices are from an earlier year \(2026\).*for 2026 only\.$/)],
])('says for %j how the prices stand to the months', (input, text) => {
  expect(verdict({ protected: true, ...input }).age.text).toEqual(text);
});

it('warns of the surcharge beside a tariff below the band', () => {
  expect(verdict({ customer: 'business', tariff: 1 }).warnings.join()).toContain('surcharge');
});

it('asks about a price that looks like the trader’s part alone, and does not call it cheaper', () => {
  const doorstep = mine('0.04', { fee: '5', traderOnly: undefined });
  const { said, aidRisk } = verdict({ yearlyKwh: 15000, protected: true }, [doorstep]);
  expect(said).toContain('Does it include distribution');
  expect(said).toContain('ends your energopomoc');
  expect([/less than/.test(said), aidRisk.says]).toEqual([false, 'nothing']);
});

it.each([
  ['0.04', 'counted'], // 1 139.77 is below the aided range
  ['0.05', 'worth'],
])('says one thing about the aid beside an offer at %s', (energy, says) => {
  expect(verdict({ protected: true }, [mine(energy)]).aidRisk.says).toBe(says);
});

it('does not warn that the contract which the visitor has would end the aid', () => {
  expect(verdict({ protected: true }, [mine('0.05')], { currentId: 'own' }).aidRisk).toBeUndefined();
});

it('does not call last year’s rates cheaper', () => {
  const { said, oldPrice } = verdict({}, [mine('0.05', { year: 2025 })], { currentId: 'own' });
  expect([/less than/.test(said), oldPrice]).toEqual([false, expect.stringContaining('prices of 2025')]);
  expect(verdict({}, [mine('0.05', { year: 2026 })]).oldPrice).toBeUndefined();
});

it('says once in January that the visitor’s price and all the others are last year’s', () => {
  const { oldPrice, age } = verdict({ today: '2027-01-02' }, [mine('0.05', { year: 2026 })], { currentId: 'own' });
  expect([oldPrice, age.text]).toEqual([expect.stringContaining('2026'), '']);
});

it('gives a whole year without aid once six of the months lie past its last day', () => {
  const ifEnds = (start) => verdict({ protected: true, start }).amounts.find(({ name }) => name === 'without-aid');
  expect(ifEnds('2026-06')).toBeUndefined();
  expect(ifEnds('2026-07').value.toFixed(2)).toBe('1672.64');
});

it('leads with the price from an invoice, names it once, and guesses at no aid above it', () => {
  const { amounts, said } = verdict({}, [mine('0.08', { year: 2026 })], { currentId: 'own', aidUnknown: true });
  expect(amounts.map(({ name }) => name)).toEqual(['current', 'headline']);
  expect(said).toMatch(
    /^Mine: €2,172\.97\. Without energopomoc: €1,670–€1,860\. Without energopomoc: .* your contract/,
  );
  expect(said.split('Mine')).toHaveLength(2);
});

it('warns of the winner’s next list where that starts within the months compared', () => {
  const zse = bundledCatalogue.lists.find(({ offer }) => offer === 'zse');
  const warningsWith = (validFrom) =>
    verdict({ customer: 'business' }, [], { catalogue: { ...bundledCatalogue, lists: [zse, { ...zse, validFrom }] } })
      .warnings;
  expect([warningsWith('2027-12-31'), warningsWith('2028-01-01')]).toEqual([
    [expect.stringContaining('newer list')],
    [],
  ]);
});

it('claims no lack of prices that the catalogue holds', () => {
  const zse = bundledCatalogue.lists.find(({ offer }) => offer === 'zse');
  const lists = [...bundledCatalogue.lists, { ...zse, validFrom: '2027-01-01', regulated: true }];
  const more = { catalogue: { ...bundledCatalogue, lists } };
  expect(verdict({ customer: 'business' }, [], more).said).not.toMatch(/no regulated list|Yardstick/);
  expect(verdict({}, [], more).age.text).toBe('These are 2026 prices.');
});

const NARROWED = 'Only selected offers are shown; another may be cheaper.';

it('calls no offer cheaper in a narrowed comparison, and keeps the amount with aid and the warnings', () => {
  const { sentences, amounts, doubted } = verdict({}, [mine('0.03', { traderOnly: undefined })], {
    aidUnknown: true,
    show: ['own'],
  });
  expect(sentences).toEqual([NARROWED]);
  expect(amounts[0].quote.offer.id).toBe('spp-aided');
  expect(doubted.offer.id).toBe('own');
});

it('does not call a selection all that we hold', () => {
  const said = (show, more) => verdict({}, [], { show, ...more }).sentences;
  expect(said(['zse', 'spp-dpi'])).toEqual([NARROWED, 'None of them is open to you.']);
  expect(said(['spp-aided'], { aidUnknown: true })[1]).toBe('Without energopomoc, none of them is open to you.');
  expect(verdict({ customer: 'business', yearlyKwh: 200000 }, [], { show: ['zse'] }).sentences).toEqual([NARROWED]);
});

it('tells a small business of the regulated price and its yardstick, whatever is shown', () => {
  const { lead, amounts } = verdict({ customer: 'business', yearlyKwh: 40000 }, [], { show: ['zse'] });
  expect([lead, amounts[0].quote.offer.id]).toEqual([expect.stringContaining('regulated price'), 'regulated-average']);
});

it.each([[['nobody']], [['own']], [bundledCatalogue.lists.map(({ offer }) => offer)]])(
  'is not narrowed by %j',
  (show) => {
    expect(verdict({}, [], { show }).sentences).not.toContain(NARROWED);
  },
);

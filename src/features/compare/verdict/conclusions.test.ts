/** What must hold of the answer for any market, customer and day. Expected totals are worked out here, by hand's rules. */
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { bundledCatalogue } from '../../../catalogue/bundled.ts';
import { advanceOutlook } from '../../../engine/advance/outlook.ts';
import { addDays, addMonths, monthsFrom } from '../../../engine/basics/calendar.ts';
import { Decimal } from '../../../engine/basics/money.ts';
import { compare } from '../../../engine/comparison/compare.ts';
import { standardBands } from '../../../engine/consumption/bands.ts';
import { expectedInvoice } from '../../../engine/invoice/invoice.ts';
import { lastResort } from '../../../engine/lastResort/lastResort.ts';
import { offersOf, typedOffer } from '../../../engine/prices/offer.ts';
import { en } from '../../../i18n/format.ts';
import { spokenOutlook } from '../advance/sentence.ts';
import { cardData } from '../offers/cardData.ts';
import { resultOf } from '../result/result.ts';
import { spokenVerdict, verdictOf } from './verdictText.ts';

const source = { title: 'Invented' };
const FEE = '8';
const NAMES = ['Alfa', 'Beta', 'Gama', 'Delta'];
const KINDS = {
  household: { customer: 'household' },
  aided: { customer: 'household', onlyProtected: true },
  business: { customer: 'business' },
  protected: { customer: 'business', onlyProtected: true },
};
const AID = {
  unset: [],
  'goes on': [{ validFrom: '2027-01-01', until: '2027-12-31', source }],
  'ends in January': [{ validFrom: '2027-01-01', ended: true, source }],
  'ends in April': [
    { validFrom: '2027-01-01', until: '2027-12-31', source },
    { validFrom: '2027-04-01', ended: true, source },
  ],
};
const LAST_MONTH_OF_AID = {
  unset: '2026-12',
  'goes on': '2027-12',
  'ends in January': '2026-12',
  'ends in April': '2027-03',
};
const AID_ENDS_ON = { 'ends in January': '2027-01-01', 'ends in April': '2027-04-01' };

const rate = (min, max) => fc.integer({ min, max }).map((it) => new Decimal(it).div(10_000).toFixed());
const maybe = (arbitrary) => fc.option(arbitrary, { nil: undefined, freq: 2 });
const supplier = fc.record({
  year: fc.constantFrom(2027, 2027, 2027, 2026),
  regulated: fc.constantFrom(true, true, false),
  household: rate(450, 800),
  aided: maybe(rate(380, 449)),
  business: maybe(rate(600, 900)),
  protected: maybe(rate(400, 599)),
});
const markets = fc.record({
  aid: fc.constantFrom(...Object.keys(AID)),
  suppliers: fc.array(supplier, { maxLength: NAMES.length }).map((all) =>
    all.map((it, index) => ({
      ...it,
      ...(!it.regulated && { aided: undefined, protected: undefined }),
      id: NAMES[index].toLowerCase(),
      name: NAMES[index],
    })),
  ),
});
const visitors = fc.record({
  today: fc.constantFrom('2026-06-10', '2026-12-20', '2026-12-31', '2027-01-01', '2027-01-02', '2027-08-15'),
  customer: fc.constantFrom('household', 'household', 'business'),
  protected: fc.constantFrom(true, true, false, undefined),
  yearlyKwh: fc.integer({ min: 500, max: 60_000 }),
  current: maybe(fc.constantFrom('alfa', 'beta', 'own')),
  own: maybe(fc.record({ energy: rate(440, 800), year: maybe(fc.constantFrom(2026, 2027)) })),
});

function listOf({ id, name, regulated }, kind, validFrom, energy) {
  const bands = standardBands(KINDS[kind].customer);
  const rates = Object.fromEntries(bands.map(({ tariff }) => [tariff, { fee: FEE, energy }]));
  const schedules = [{ ...KINDS[kind], bands, tables: [{ component: 'bundled', rates }] }];
  return { format: 2, offer: id, kind: 'regular', name, supplier: name, regulated, validFrom, source, schedules };
}

function catalogueOf({ aid, suppliers }, more = []) {
  const lists = suppliers.flatMap((it) =>
    Object.keys(KINDS).flatMap((kind) => (it[kind] ? listOf(it, kind, `${it.year}-01-01`, it[kind]) : [])),
  );
  return {
    ...bundledCatalogue,
    lists: [...bundledCatalogue.lists, ...lists, ...more],
    aid: { format: 1, periods: [...bundledCatalogue.aid.periods, ...AID[aid]] },
  };
}

function answerFor(catalogue, { own, ...visitor }) {
  const offers = own ? [typedOffer({ id: 'own', name: 'Mine', fee: FEE, traderOnly: false, ...own })] : [];
  const viewing = { shown: 'gross', format: en, aidAnswered: visitor.protected !== undefined };
  const result = resultOf(catalogue, compare(catalogue, visitor, offers), viewing);
  const text = verdictOf(result);
  const said = [spokenVerdict(text, result), text.oldPrice, text.age.text].join(' ');
  return { result, ...text, said };
}

const startOf = ({ today }) => addMonths(today.slice(0, 7), 1);
const hasAid = ({ aid }, visitor) => Boolean(visitor.protected) && !(AID_ENDS_ON[aid] <= `${startOf(visitor)}-01`);

/** Twelve fees, the gas and a business's excise, each to the cent, and 23 % on their sum. */
function yearAt(energy, { customer, yearlyKwh }) {
  const line = (price) => new Decimal(price).times(yearlyKwh).toDecimalPlaces(2);
  const net = line(energy)
    .plus(12 * FEE)
    .plus(customer === 'business' ? line('0.00132') : 0);
  return net.plus(net.times('0.23').toDecimalPlaces(2)).toFixed(2);
}

/** The rate that the supplier bills this visitor. `atMost` where they keep an aid whose price is not published. */
function billedBy(it, { customer }, aided) {
  const [plain, withAid] = customer === 'household' ? [it.household, it.aided] : [it.business, it.protected];
  if (aided && withAid) return { energy: withAid };
  return plain && { energy: plain, atMost: aided && it.regulated };
}

const isInForce = ({ year }, visitor) => year <= Number(startOf(visitor).slice(0, 4));
const yearOfQuote = ({ offer, list }) => (offer.own ? offer.year : Number(list.validFrom.slice(0, 4)));
const supplierOf = ({ suppliers }, { offer }) => suppliers.find(({ id }) => id === offer.id);
const isAtMost = (market, visitor, quote) =>
  Boolean(supplierOf(market, quote) && billedBy(supplierOf(market, quote), visitor, hasAid(market, visitor))?.atMost);
const totals = ({ quotes }) => Object.fromEntries(quotes.map(({ offer, bill }) => [offer.id, bill?.gross.toFixed(2)]));
const holds = (...property) => fc.assert(fc.property(...property), { seed: 1930, numRuns: 300 });

const SAVING = /costs (at least )?€([\d,.]+) a year less than/;

describe('a headline is a row', () => {
  it('prices each supplier by the list for this kind of customer', () => {
    holds(markets, visitors, (market, visitor) => {
      const { result } = answerFor(catalogueOf(market), visitor);
      for (const it of market.suppliers.filter((one) => isInForce(one, visitor))) {
        const billed = billedBy(it, visitor, hasAid(market, visitor));
        if (billed) expect(totals(result)[it.id], it.id).toBe(yearAt(billed.energy, visitor));
      }
    });
  });

  it('gives as each amount an offer’s total, for this answer about aid or the other', () => {
    holds(markets, visitors, (market, visitor) => {
      const catalogue = catalogueOf(market);
      const { amounts } = answerFor(catalogue, visitor);
      for (const { name, quote, value } of amounts.filter(({ name }) => name !== 'yardstick')) {
        const answer = { 'with-aid': true, 'without-aid': false }[name] ?? visitor.protected;
        const rows = totals(answerFor(catalogue, { ...visitor, protected: answer }).result);
        expect(value.toFixed(2), name).toBe(rows[quote.offer.id]);
      }
    });
  });

  it('gives a business the cheapest regulated household list of the year as its yardstick', () => {
    holds(markets, visitors, (market, any) => {
      const visitor = { ...any, customer: 'business', protected: false, today: '2027-01-02' };
      const rates = market.suppliers.filter((it) => it.regulated && it.year === 2027).map((it) => it.household);
      const yardstick = answerFor(catalogueOf(market), visitor).amounts.find(({ name }) => name === 'yardstick');
      if (yardstick && rates.length > 0) expect(yardstick.value.toFixed(2)).toBe(yearAt(rates.sort()[0], visitor));
    });
  });
});

describe('like with like', () => {
  /** Both can be bought, the dearer one's price is known, and they are of one year. */
  function isFairPair(market, visitor, cheaper, dearer) {
    const [one, other] = [yearOfQuote(cheaper), yearOfQuote(dearer)];
    const open = [cheaper, dearer].every(({ standing }) => standing === 'available');
    return open && !isAtMost(market, visitor, dearer) && (!one || !other || one === other);
  }

  it('claims only the gap between two totals that this customer would pay', () => {
    holds(markets, visitors, fc.boolean(), (market, any, aided) => {
      const visitor = { ...any, protected: aided };
      const { result, said } = answerFor(catalogueOf(market), visitor);
      const [, atLeast, claimed] = SAVING.exec(said) ?? [];
      if (!claimed) return;
      const { quote } = result.verdict;
      const gaps = result.ranking
        .filter((other) => isFairPair(market, visitor, quote, other))
        .map((other) => (other.range?.low ?? other).bill.gross.minus((quote.range?.high ?? quote).bill.gross))
        .map((gap) => (atLeast && gap.gte(1) ? gap.floor() : gap).toNumber());
      expect(gaps, said).toContain(Number(claimed.replaceAll(',', '')));
    });
  });

  it('puts a saving on a row only against a current offer that is such a total', () => {
    holds(markets, visitors, (market, visitor) => {
      const { result } = answerFor(catalogueOf(market), visitor);
      for (const quote of result.quotes.filter((it) => Number(cardData(it, result)['data-saving']) > 0)) {
        expect(isFairPair(market, visitor, quote, result.current), quote.offer.id).toBe(true);
      }
    });
  });

  it('names no winner, and no saving, to someone whose own aided price is unknown', () => {
    holds(markets, visitors, (market, any) => {
      const visitor = { ...any, protected: true, current: 'alfa' };
      const { result, said } = answerFor(catalogueOf(market), visitor);
      if (!result.current?.bill || !isAtMost(market, visitor, result.current)) return;
      expect(result.verdict.kind).not.toBe('winner');
      expect(said).not.toMatch(SAVING);
    });
  });
});

describe('others’ data changes nothing', () => {
  const outcome = ({ result }, added) => ({
    totals: { ...totals(result), [added]: undefined },
    lowest: result.verdict.quote?.offer.id,
  });

  it('when a dearer list of the winner’s year is added', () => {
    holds(markets, visitors, fc.boolean(), (market, visitor, regulated) => {
      const before = answerFor(catalogueOf(market), visitor);
      const { kind, quote } = before.result.verdict;
      if (kind === 'yardstick' || !yearOfQuote(quote)) return;
      const dear = listOf(
        { id: 'dear', name: 'Dear', regulated },
        visitor.customer,
        `${yearOfQuote(quote)}-01-01`,
        '0.2',
      );
      expect(outcome(answerFor(catalogueOf(market, [dear]), visitor), 'dear')).toEqual(outcome(before, 'dear'));
    });
  });

  it('when a supplier adds a list for the other kind of customer, or an aided one for those without aid', () => {
    holds(
      markets,
      visitors,
      fc.constantFrom('2026-12-01', '2027-01-02'),
      fc.boolean(),
      (market, visitor, day, aided) => {
        const before = answerFor(catalogueOf(market), visitor);
        const other = visitor.customer === 'household' ? 'business' : 'household';
        const kind =
          aided && visitor.protected === false
            ? { household: 'aided', business: 'protected' }[visitor.customer]
            : other;
        const added = before.result.ranking
          .filter(({ offer }) => !offer.own)
          .map(({ offer }) => listOf({ id: offer.id, name: 'Other', regulated: true }, kind, day, '0.02'));
        const after = answerFor(catalogueOf(market, added), visitor);
        expect(totals(after.result)).toEqual(totals(before.result));
        if (before.result.ranking.length > 0) expect(outcome(after)).toEqual(outcome(before));
      },
    );
  });
});

describe('day by day', () => {
  const costOf = (catalogue, visitor, id, period) => {
    const offer = offersOf(catalogue).find((it) => it.id === id);
    return offer && expectedInvoice(catalogue, { scenario: visitor, offer, period }).bill?.gross.toFixed(2);
  };
  const ids = fc.constantFrom('alfa', 'beta', 'spp-aided', 'spp-dpi', 'zse');

  it('the past stays, whatever starts later', () => {
    const days = fc.constantFrom('2026-12-01', '2027-01-02', '2027-03-15');
    holds(markets, visitors, ids, days, fc.constantFrom(...Object.keys(KINDS)), (market, visitor, id, day, kind) => {
      const before = catalogueOf(market);
      const after = {
        ...catalogueOf(market, [listOf({ id, name: 'Later', regulated: true }, kind, day, '0.2')]),
        aid: { format: 1, periods: [...before.aid.periods, { validFrom: day, ended: true, source }] },
        taxes: { ...before.taxes, vat: [...before.taxes.vat, { validFrom: day, rate: '0.25', source }] },
      };
      const period = { from: addDays(day, -60), to: addDays(day, -1) };
      expect(costOf(after, visitor, id, period)).toBe(costOf(before, visitor, id, period));
      const held = { ...visitor, prices: period.to };
      expect(totals(compare(after, held))[id]).toBe(totals(compare(before, held))[id]);
    });
  });

  it('the advance’s past stays too, whichever offer leads', () => {
    holds(markets, visitors, fc.constantFrom(...Object.keys(KINDS)), (market, visitor, kind) => {
      const day = '2027-02-01';
      const ratesBefore = (more) => {
        const catalogue = catalogueOf(market, more);
        const current = offersOf(catalogue).find(({ id }) => id === visitor.current);
        const { rates } = advanceOutlook(catalogue, current, visitor, { amount: '100', from: '2026-04-01' });
        return rates
          .filter(({ to }) => to < day)
          .map(({ from, charges }) => [from, charges.map(({ rate }) => rate)].join());
      };
      const cheap = listOf({ id: 'later', name: 'Later', regulated: true }, kind, day, '0.02');
      const [before, after] = [ratesBefore([]), ratesBefore([cheap])];
      expect(after.slice(0, before.length)).toEqual(before);
    });
  });

  it('aid is billed until the day on which it ends, and no longer', () => {
    holds(markets, visitors, (any, { yearlyKwh }) => {
      const market = { ...any, aid: 'ends in April' };
      const visitor = { today: '2027-08-15', protected: true, profile: 'even', yearlyKwh };
      for (const { id } of market.suppliers) {
        const cost = (aided, from, to) =>
          Number(costOf(catalogueOf(market), { ...visitor, protected: aided }, id, { from, to }));
        const parts = cost(true, '2027-01-01', '2027-03-31') + cost(false, '2027-04-01', '2027-06-30');
        expect(Math.abs(cost(true, '2027-01-01', '2027-06-30') - parts)).toBeLessThan(0.05);
      }
    });
  });

  it('one price holds in the comparison, the bill check and the advance', () => {
    const starts = fc.constantFrom('2026-07', '2027-01', '2027-02');
    holds(markets, visitors, fc.constantFrom('alfa', 'beta'), starts, (market, any, id, start) => {
      const catalogue = catalogueOf(market);
      const visitor = { ...any, start, prices: 'history' };
      const quote = compare(catalogue, visitor).quotes.find(({ offer }) => offer.id === id);
      if (!quote?.bill || quote.standing === 'reference' || quote.certainty !== 'list') return;
      const { bill } = advanceOutlook(catalogue, quote.offer, { ...visitor, prices: undefined }, { amount: '100' });
      const total = quote.bill.gross.toFixed(2);
      expect([costOf(catalogue, visitor, id, monthsFrom(start, 12)), bill.gross.toFixed(2)]).toEqual([total, total]);
    });
  });

  it('one price of last resort holds on its own screen and in the bill check', () => {
    holds(markets, visitors, fc.constantFrom('2026-10-15', '2027-02-01'), (market, visitor, from) => {
      const { bill, period } = lastResort(catalogueOf(market), visitor, { from });
      expect(costOf(catalogueOf(market), visitor, 'spp-dpi', period)).toBe(bill.gross.toFixed(2));
    });
  });
});

describe('the advance', () => {
  const years = fc.record({
    from: fc.constantFrom('2026-03-01', '2026-07-15', '2026-12-01', '2027-01-01'),
    amount: fc.integer({ min: 5, max: 400 }),
    count: fc.constantFrom(4, 11, 12),
    paid: maybe(fc.nat(1500)),
  });

  function outlookOf(market, visitor, advances) {
    const catalogue = catalogueOf(market);
    const current = offersOf(catalogue).find(({ id }) => id === visitor.current);
    return advanceOutlook(catalogue, current, visitor, advances);
  }

  it('is worded as its main figure says', () => {
    holds(markets, visitors, years, (market, visitor, advances) => {
      const outlook = outlookOf(market, visitor, advances);
      const settlement = outlook.settlement.toNumber();
      const words =
        Math.abs(settlement) <= advances.amount / 2
          ? /^The settlement comes out about even/
          : settlement > 0
            ? /^Expect to pay/
            : /^Expect to get back/;
      expect(spokenOutlook(outlook, en)).toMatch(words);
    });
  });

  it('comes out about even for whoever pays what the screen suggests, and says so', () => {
    holds(markets, visitors, years, (market, visitor, advances) => {
      const outlook = outlookOf(market, visitor, advances);
      const { paid, left } = outlook.progress;
      // Nothing more can be paid, or nothing less.
      if (left === 0 || outlook.suggestion.atMonthlyFee) return;
      const [, amount] = /€([\d,.]+)\.$/.exec(spokenOutlook(outlook, en));
      const following = { ...advances, amount: amount.replaceAll(',', ''), paid, left };
      expect(outlookOf(market, visitor, following).outcome).toBe('even');
    });
  });
});

describe('words follow the figure', () => {
  it('calls cheaper only what the headline gives, and that is the lowest', () => {
    holds(markets, visitors, fc.boolean(), (market, visitor, aided) => {
      const { result, said, amounts } = answerFor(catalogueOf(market), { ...visitor, protected: aided });
      if (result.verdict.kind !== 'winner') return;
      const { value } = amounts.find(({ name }) => name === 'headline');
      expect(
        result.ranking.filter(({ bill }) => bill.gross.lt(value)),
        said,
      ).toEqual([]);
      // Nobody saves on a year of aid that is known to end within its first half, or that ran out over half a year ago.
      const isOver = AID_ENDS_ON[market.aid] ?? (market.aid === 'unset' && visitor.today >= '2027-07-01');
      const outlastsAid = isOver && amounts.some(({ name }) => name === 'without-aid');
      expect(SAVING.test(said), said).toBe(!outlastsAid);
    });
  });

  it('says “at most” of an upper bound, and of nothing else', () => {
    holds(markets, visitors, (market, visitor) => {
      const { quote, text } = answerFor(catalogueOf(market), visitor).amounts.find(({ name }) => name === 'headline');
      expect(text.startsWith('at most')).toBe(isAtMost(market, visitor, quote));
    });
  });

  it('does not say that the aid has ended before it has', () => {
    holds(markets, visitors, (market, visitor) => {
      const { said } = answerFor(catalogueOf(market), visitor);
      if (/has ended/.test(said)) expect(AID_ENDS_ON[market.aid] <= visitor.today, said).toBe(true);
    });
  });

  it('shows a year without aid just where six months or more lie past its last day', () => {
    holds(markets, visitors, (market, visitor) => {
      const lastMonth = LAST_MONTH_OF_AID[market.aid];
      const due = hasAid(market, visitor) && addMonths(startOf(visitor), 6) > lastMonth;
      const { amounts } = answerFor(catalogueOf(market), visitor);
      const named = (name) => amounts.find((amount) => amount.name === name);
      // Any other headline may be the price without aid already.
      if (named('without-aid') || named('headline').quote.aided) expect(Boolean(named('without-aid'))).toBe(due);
    });
  });

  it('says no name twice, and no amount of one offer', () => {
    holds(markets, visitors, (market, visitor) => {
      const { said, amounts } = answerFor(catalogueOf(market), visitor);
      for (const name of [...NAMES, 'Mine', 'ZSE', 'SPP with aid', 'Regular supply']) {
        expect(said.split(name).length - 1, said).toBeLessThanOrEqual(1);
      }
      expect(new Set(amounts.map(({ quote, value }) => `${quote.offer.id} ${value}`)).size).toBe(amounts.length);
    });
  });
});

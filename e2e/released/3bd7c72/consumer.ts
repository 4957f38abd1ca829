/** A program written against the library of 3bd7c72. It builds what callers build, and reads what they read. */
import * as P from 'plynomer';

const { bundledCatalogue, Decimal } = P;
const cents = (amount: P.Decimal): string => amount.toFixed(2);
const today: P.Day = '2026-12-17';
const start: P.Month = '2027-01';
const customer: P.CustomerKind = 'household';
const profile: P.ProfileName = 'heating';
const yearlyKwh: P.DecimalValue = '15000';
const input: P.ScenarioInput = { today, yearlyKwh, customer, profile, start, protected: false, exciseExempt: false };

// A catalogue of the caller's own
const name: P.Text = { sk: 'Cenník', en: 'List' };
const source = { title: 'Invented figures' };
const bands: P.Band[] = [{ tariff: 'D1', upToKwh: null }];
const list: P.PriceList = {
  format: 1,
  offer: 'invented',
  kind: 'regular',
  name,
  validFrom: '2026-01-01',
  source,
  schedules: [{ customer, bands, tables: [{ component: 'bundled', rates: { D1: { fee: '10', energy: '0.06' } } }] }],
};
const flat = Array<string>(12).fill('1');
const catalogue: P.Catalogue = {
  format: 1,
  publishedAt: '2026-12-01T00:00:00.000Z',
  lists: [list],
  taxes: {
    format: 1,
    vat: [{ validFrom: '2025-01-01', rate: '0.23', source }],
    excise: [{ validFrom: '2025-01-01', rate: '0.00132', source }],
  },
  profiles: { format: 1, source, weights: { heating: flat, cooking: flat, even: flat } },
  daysOfRest: { format: 1, source, verifiedYears: [2026], daysFromEaster: [-2, 1], yearly: [{ date: '12-24' }] },
};
const weights = flat.map((weight) => new Decimal(weight));
const scenario: P.Scenario = {
  today,
  start,
  customer,
  protected: false,
  exciseExempt: false,
  prices: today,
  yearlyKwh: new Decimal(10000),
  profile: 'own',
  weights,
};
const offer: P.Offer = { id: 'invented', lists: [list] };

function totalOf(quote: P.Quote): string {
  const standing: P.Standing = quote.standing;
  const freshness: P.Freshness = quote.freshness;
  if (quote.bill) {
    const priced: P.PricedQuote = quote;
    const notices: P.Notice[] = priced.notices;
    const tariff: string | null = priced.tariff;
    void [standing, freshness, notices, tariff];
    return cents(priced.bill.gross);
  }
  const unpriced: P.UnpricedQuote = quote;
  const reason: P.NoPrice = unpriced.reason;
  return reason.code === 'no-band' ? reason.upToKwh : reason.code;
}

// The comparison
const mine = P.typedOffer({ id: 'mine', name: 'My contract', fee: '7.22', energy: '0.0594' });
const otherPoint: P.SupplyPoint = { yearlyKwh: 5000, tariff: 1, profile: 'even' };
const comparison: P.Comparison = P.compare(bundledCatalogue, input, [mine]);
const twoPoints = P.compare(catalogue, input, [], [otherPoint]);
const ranking: P.PricedQuote[] = twoPoints.ranking;
const resolved: P.Scenario = P.resolveScenario(catalogue, input);

// The billing routine
const period: P.Period = { from: '2026-01-01', to: '2026-12-31' };
const citation: P.Citation = { source };
const component: P.Component = 'trader';
const charges: P.Charge[] = [
  { component, kind: 'fee', rate: new Decimal(5), citation },
  { component, kind: 'energy', rate: new Decimal('0.05'), citation },
];
const rates: P.RatePeriod = { ...period, charges, vatRate: new Decimal('0.23') };
const usage: P.Usage = { ...period, kwh: new Decimal(1000), per: 'period', weights };
const bill: P.Bill = P.computeBill([usage], [rates]);
const parts: [P.Line[], P.VatLine[], P.BillMonth[]] = [bill.lines, bill.vatLines, bill.months];
const conversion: P.Conversion = { correction: new Decimal('0.978'), calorificValue: new Decimal('10.555') };

// Last resort and the invoice
const refuse = ({ code }: P.LastResortRefusal | P.InvoiceRefusal | P.NoPrice): never => {
  throw new Error(code);
};
const found = P.lastResort(bundledCatalogue, input, { from: '2026-05-01' });
const supply: P.LastResort = 'code' in found ? refuse(found) : found;
const after = P.contractAfter(bundledCatalogue.taxes, supply, mine)!;
const billed: P.InvoiceInput = {
  scenario: input,
  offer,
  period,
  metering: { start: new Decimal(0), end: new Decimal(1000) },
};
const expected = P.expectedInvoice(catalogue, billed);
const invoice: P.Invoice = 'code' in expected ? refuse(expected) : expected;
const debt = { amount: new Decimal(1000), dueOn: '2026-04-07', paidOn: '2026-06-19', rule: 'consumer' } as const;

// The indexed contract
const oil: P.OilRateInput = { formula: 'EUR', base: '11.658', fuelOil: 500, gasOil: 750, fx: '1.35' };
const shortfall: P.TakeOrPayInput = { contractedKwh: 1e6, takenKwh: 8e5, lowestRate: '0.04', top: '0.85', k: '0.25' };
const point: P.ContractPoint = {
  name: 'Boiler house',
  from: '2026-01-01',
  to: '2026-01-31',
  contractedKwh: '960000',
  dailyMaximum: '500',
  distributionFee: '1200',
  capacityRate: '6',
  distributionRate: '0.021',
  distributionUnit: 'm3',
  transportFee: '164.24',
  transportRate: '0.00021',
  traderFee: '697.33',
  formula: 'EUR',
  base: '11.658',
  kwh: { '2026-01': '80000' },
};
const each = (value: string): Record<string, string> =>
  Object.fromEntries([4, 5, 6, 7, 8, 9, 10, 11, 12].map((month) => [`2025-${String(month).padStart(2, '0')}`, value]));
const contract: P.Contract = {
  points: [point],
  indices: {
    fuelOilHigh: each('510'),
    fuelOilLow: each('490'),
    gasOilHigh: each('760'),
    gasOilLow: each('740'),
    fx: each('1.35'),
    calorific: each('10.5'),
  },
  top: '0.85',
  k: '0.25',
};
const statement: P.Statement = P.billContract(contract, bundledCatalogue.taxes, P.citeContract);

export const results: Record<string, string | number | boolean | undefined> = {
  lastResortYear: totalOf(comparison.quotes.find((quote) => quote.offer.id === 'spp-dpi')!),
  typedOffer: totalOf(comparison.quotes.find((quote) => quote.offer.id === 'mine')!),
  twoPoints: cents(ranking[0]!.bill.net),
  ownScenario: totalOf(P.quoteOffer(catalogue.taxes, offer, scenario)),
  ownCatalogue: totalOf(P.quoteOffer(catalogue.taxes, P.offersOf(catalogue)[0]!, resolved)),
  bill: cents(bill.gross),
  trader: cents(P.componentTotals(bill).get(component)!),
  months: parts[2].length,
  band: P.matchingBand(P.standardBands(customer), new Decimal(2138))?.tariff,
  kwh: P.m3ToKwh(new Decimal(1000), conversion).toFixed(),
  lastResort: cents(supply.bill.gross),
  refund: cents(P.switchingRefund(supply.bill, after.bill)),
  verdict: P.compareBilled(catalogue, invoice, new Decimal('221.40')).verdict,
  workingDay: P.addWorkingDays(catalogue.daysOfRest, '2026-12-23', 1),
  interest: cents(P.lateInterest(debt, [new Decimal('2.15')]).interest),
  oilRate: P.oilIndexedRate(oil).gt(0),
  takeOrPay: cents(P.takeOrPayCharge(shortfall)),
  group: P.tariffGroupOf(new Decimal(1_200_000)),
  contract: cents(statement.total.gross),
};

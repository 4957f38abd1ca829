/** The engine's public names. Later releases add to them and never change them. */
export { matchingBand, standardBands } from './consumption/bands.ts';
export { componentTotals } from './billing/bill.ts';
export { computeBill } from './billing/computeBill.ts';
export type { Bill, BillMonth, Charge, Citation, Component, Line, RatePeriod, VatLine } from './billing/bill.ts';
export type { Day, Month, Period } from './basics/calendar.ts';
export type { Band, Catalogue, CustomerKind, PriceList, ProfileName, Text } from './basics/catalogue.ts';
export { compare, type Comparison } from './comparison/compare.ts';
export { Decimal, type DecimalValue } from './basics/money.ts';
export type { NoPrice, Notice } from './basics/notices.ts';
export { type Freshness, type Offer, offersOf, type Standing, typedOffer } from './prices/offer.ts';
export { type Certainty, type Price, priceOn } from './prices/priceOn.ts';
export { type PricedQuote, type Quote, quoteOffer, type UnpricedQuote } from './prices/quote.ts';
export { offerAt, type Span, totalOf } from './prices/range.ts';
export type { Verdict } from './comparison/verdict.ts';
export { resolveScenario, type Scenario, type ScenarioInput } from './consumption/scenario.ts';
export type { Usage } from './consumption/spreadOverDays.ts';
export { type Conversion, m3ToKwh } from './consumption/m3ToKwh.ts';
export type { SupplyPoint } from './comparison/supplyPoints.ts';

export { lastResort, type LastResort, type LastResortRefusal } from './lastResort/lastResort.ts';
export { contractAfter, switchingRefund } from './lastResort/switchingRefund.ts';
export { expectedInvoice, type Invoice, type InvoiceInput, type InvoiceRefusal } from './invoice/invoice.ts';
export { compareBilled } from './invoice/causes.ts';
export { lateInterest } from './invoice/lateInterest.ts';
export { addWorkingDays } from './basics/workingDays.ts';

export { type AdvanceInput, advanceOutlook, type AdvanceOutlook, type AdvanceRefusal } from './advance/outlook.ts';

export type { Contract, ContractPoint } from './large/contract.ts';
export { oilIndexedRate, type OilRateInput, takeOrPayCharge, type TakeOrPayInput } from './large/formulas.ts';
export { tariffGroupOf } from './large/individual.ts';
export { billContract, type Statement } from './large/statement.ts';

/** The engine's public names. Later releases add to them and never change them. */
export { matchingBand, standardBands } from './bands.ts';
export { componentTotals, computeBill } from './bill.ts';
export type { Bill, BillMonth, Charge, Citation, Component, Line, RatePeriod, VatLine } from './bill.ts';
export type { Day, Month, Period } from './calendar.ts';
export type { Band, Catalogue, CustomerKind, PriceList, ProfileName, Text } from './catalogue.ts';
export { compare, type Comparison } from './compare.ts';
export { Decimal, type DecimalValue } from './money.ts';
export type { NoPrice, Notice } from './notices.ts';
export { type Freshness, type Offer, offersOf, type Standing, typedOffer } from './offer.ts';
export { type PricedQuote, type Quote, quoteOffer, type UnpricedQuote } from './quote.ts';
export { resolveScenario, type Scenario, type ScenarioInput } from './scenario.ts';
export type { Usage } from './usage.ts';
export { type Conversion, m3ToKwh } from './volume.ts';
export type { SupplyPoint } from './supplyPoints.ts';

export { lastResort, type LastResort, type LastResortRefusal } from './lastResort.ts';
export { contractAfter, switchingRefund } from './switching.ts';
export { expectedInvoice, type Invoice, type InvoiceInput, type InvoiceRefusal } from './invoice.ts';
export { compareBilled } from './invoiceCauses.ts';
export { lateInterest } from './lateInterest.ts';
export { addWorkingDays } from './workingDays.ts';

export type { Contract, ContractPoint } from './large/contract.ts';
export { oilIndexedRate, type OilRateInput, takeOrPayCharge, type TakeOrPayInput } from './large/formulas.ts';
export { tariffGroupOf } from './large/individual.ts';
export { billContract, type Statement } from './large/statement.ts';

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

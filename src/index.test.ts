import { expect, it } from 'vitest';
import * as library from './index.ts';

it('keeps every name that the library has published', () => {
  const published = `bundledCatalogue compare componentTotals computeBill Decimal expectedInvoice lastResort m3ToKwh
    matchingBand offersOf oilIndexedRate quoteOffer resolveScenario standardBands switchingRefund takeOrPayCharge
    typedOffer contractAfter compareBilled addWorkingDays lateInterest billContract citeContract tariffGroupOf`;
  expect(Object.keys(library)).toEqual(expect.arrayContaining(published.split(/\s+/)));
});

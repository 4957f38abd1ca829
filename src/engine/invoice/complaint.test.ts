import { expect, it } from 'vitest';
import { bundledCatalogue as catalogue } from '../../catalogue/bundled.ts';
import { Decimal } from '../basics/money.ts';
import { offersOf, typedOffer } from '../prices/offer.ts';
import { compareBilled } from './causes.ts';
import { isPastArchive, isSuppliersSlip, unknownsOf } from './complaint.ts';
import { expectedInvoice } from './invoice.ts';

const invoiceOf = (id, from, to, kwh, scenario) =>
  expectedInvoice(catalogue, {
    scenario: { today: '2026-12-17', yearlyKwh: '0', tariff: 2, ...scenario },
    offer: offersOf(catalogue).find((offer) => offer.id === id),
    period: { from, to },
    metering: { start: new Decimal(0), end: new Decimal(kwh) },
  });

function advice(invoice, billed, assumedConversion = false) {
  const finding = compareBilled(catalogue, invoice, new Decimal(billed));
  const causes = finding.causes.map(({ code }) => code);
  return { causes, slip: isSuppliersSlip(invoice, finding), unknowns: unknownsOf(invoice, finding, assumedConversion) };
}

const may = (scenario, kwh = 300) => invoiceOf('spp-dpi', '2026-05-01', '2026-05-31', kwh, scenario);

it('finds ground in a cap that an aided household was not given', () => {
  // (7.22 + 15.21 + 3.30 + 2.26 + 0.82) × 1.23
  expect(advice(may({ protected: true }), '35.44')).toEqual({ causes: ['cap-missing'], slip: true, unknowns: [] });
});

it('finds none where a business may not have proved its status', () => {
  expect(advice(may({ protected: true, customer: 'business' }), '35.99').unknowns).toEqual(['status-unproved']);
});

it('finds none in an excess that no slip fits, since a service fee may', () => {
  expect(advice(may(), '55.44')).toEqual({ causes: [], slip: false, unknowns: [] });
});

it('finds none where we assumed a factor, lack a later list, or warn of a surcharge', () => {
  expect(advice(may(), '110', true).unknowns).toEqual(['conversion']);
  expect(advice(invoiceOf('spp-dpi', '2026-06-01', '2026-06-30', 200), '110').unknowns).toEqual(['later-list']);
  expect(advice(may({ tariff: 1 }), '210').unknowns).toEqual(['surcharge']);
});

it('finds none in last resort that is locked in full, or repriced in full', () => {
  const invoice = invoiceOf('spp-dpi', '2026-04-01', '2026-05-31', 9400, { profile: 'even', tariff: 4 });
  // 34.20 + 9 400 × (0.0377 + 0.0097 + 0.00688 + 0.00272), and half of it 0.013 + 0.00065 dearer, × 1.23
  for (const billed of ['701.10', '780.01']) expect(advice(invoice, billed).unknowns).toContain('lock-unsettled');
});

it('finds none in one typed price across 1 January', () => {
  const { input } = invoiceOf('spp-regular', '2025-12-01', '2026-11-30', 12000);
  const offer = typedOffer({ id: 'own', name: 'Own', fee: '7', energy: '0.05' });
  expect(advice(expectedInvoice(catalogue, { ...input, offer }), '964.32').unknowns).toEqual(['one-price']);
});

it('recognises m³ typed as kWh', () => {
  // (21.66 + 1 069 × 0.07195) × 1.23
  const summer = invoiceOf('spp-dpi', '2026-06-01', '2026-08-31', 100);
  expect(advice(summer, '121.25')).toMatchObject({ causes: ['m3-as-kwh'], slip: false });
});

it('lets the 2011 archive judge an invoice that ends in 2012, and no later one', () => {
  const ending = (to) => isPastArchive(invoiceOf('spp-regular', '2012-01-01', to, 9000));
  expect(['2012-12-31', '2013-01-01'].map(ending)).toEqual([false, true]);
});

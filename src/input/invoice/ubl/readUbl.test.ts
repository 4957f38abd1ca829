import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { bundledCatalogue } from '../../../catalogue/bundled.ts';
import { auditInvoice } from '../../../engine/invoice/printed/audit.ts';
import { invoiceOf } from '../../../features/bill-check/printed/transcriptTexts.ts';
import { writePeriods } from '../../../features/bill-check/printed/linkSpelling.ts';
import { readUbl } from './readUbl.ts';

const XML = readFileSync(new URL('../samples/e-invoice.xml', import.meta.url), 'utf8');
const changed = (...pairs) => pairs.reduce((xml, [from, to]) => xml.replaceAll(from, to), XML);

function audit(xml, point = 0) {
  const { values, transcript } = readUbl(xml).points[point];
  const buyer = { today: '2026-12-17', customer: values.customer, tariff: values.tariff && Number(values.tariff) };
  return auditInvoice(bundledCatalogue, buyer, invoiceOf(values, transcript));
}
const faults = (xml) => audit(xml).faults.map(({ code, amount }) => `${code} ${amount.toFixed(2)}`);

function withLine(xml, name, unit, quantity, price, amount) {
  const line = `<cac:InvoiceLine><cbc:InvoicedQuantity unitCode="${unit}">${quantity}</cbc:InvoicedQuantity>
    <cbc:LineExtensionAmount>${amount}</cbc:LineExtensionAmount><cac:Item><cbc:Name>${name}</cbc:Name>
    <cac:ClassifiedTaxCategory><cbc:ID>S</cbc:ID><cbc:Percent>23</cbc:Percent></cac:ClassifiedTaxCategory></cac:Item>
    <cac:Price><cbc:PriceAmount>${price}</cbc:PriceAmount></cac:Price></cac:InvoiceLine>`;
  return xml.replace('</Invoice>', `${line}</Invoice>`);
}

const NOT_PREPAID = ['>800.00', '>0.00'];
const bare = (...pairs) =>
  changed(...pairs).replace(
    /<cac:(InvoiceLine|AllowanceCharge)>.*<\/cac:InvoiceLine>/s,
    (all) => all.match(/<cac:TaxTotal>.*<\/cac:LegalMonetaryTotal>/s)[0],
  );
const asCreditNote = (xml) =>
  xml
    .replaceAll('InvoicedQuantity', 'CreditedQuantity')
    .replace(/Invoice(?=Line|TypeCode|-2| xmlns|>)/g, 'CreditNote')
    .replace('>380<', '>381<');

it('reads units, base quantities, allowances, categories of VAT and what is payable', () => {
  const [{ values, transcript }] = readUbl(XML).points;
  expect(values).toEqual({
    ...{ from: '2026-01-01', to: '2026-10-31', tariff: '2', customer: 'business', usedKwh: '10000' },
    ...{ billedNet: '683.20', billedVat: '152.54', billed: '835.74', advances: '800.00', billedOther: '0.26' },
    ...{ billedBalance: '36.00', balanceSide: 'pay', issuedOn: '2026-12-04', dueOn: '2026-12-18' },
  });
  expect(writePeriods(transcript.periods).split(',')).toEqual([
    ...['_', 'trader_mwh_10000_50_500.00', 'other_once_1_-20.00_-20.00', 'distribution_month_10_5.72_57.20'],
    ...['distribution_mwh_10000_11_110.00', 'transport_kwh_10000_0.0026_26.00', 'addon_month_10_2_20.00_0'],
    'other_once_1_-10.00_-10.00',
  ]);
  expect(audit(XML)).toMatchObject({ verdict: 'exact', faults: [] });
});

it('reads any prefix, and an invoice in an envelope', () => {
  const prefixed = changed(
    ['cbc', 'b'],
    ['cac', 'a'],
    ['<Invoice xmlns=', '<e><u:Invoice xmlns:u='],
    ['</Invoice>', '</u:Invoice></e>'],
  );
  expect(readUbl(prefixed)).toEqual(readUbl(XML));
});

it('finds a wrong line, a wrong rate of VAT and a wrong sum to pay', () => {
  expect(faults(changed(['>0.26</cbc:PriceAmount', '>0.16</cbc:PriceAmount']))).toEqual(['line 12.30']);
  // 663.20 × 0.25
  expect(faults(changed(['>23<', '>25<'], ['152.54', '165.80'], ['835.74', '849.00'], ['>36.00', '>49.26']))).toEqual([
    'vat 13.26',
  ]);
  expect(faults(changed(['>36.00', '>126.00']))).toEqual(['balance 90.00']);
});

it('holds no Slovak rule against a foreign supplier', () => {
  // 663.20 × 0.19
  const german = changed(
    ['>SK<', '>DE<'],
    ['>23<', '>19<'],
    ['152.54', '126.01'],
    ['835.74', '809.21'],
    ['>36.00', '>9.47'],
  );
  expect(audit(german)).toMatchObject({ verdict: 'exact', passed: ['lines', 'totals', 'vat', 'balance'] });
});

it('checks the gas of two fuels', () => {
  const totals = changed(['683.20', '783.20'], ['152.54', '175.54'], ['835.74', '958.74'], ['>36.00', '>159.00']);
  const both = withLine(totals, 'Silová elektrina', 'KWH', 1000, 0.1, 100);
  expect([readUbl(both).kind, audit(both).kwh.toFixed(), audit(both).verdict]).toEqual([
    'both-fuels',
    '10000',
    'exact',
  ]);
});

it('takes advances that come as a line for advances', () => {
  const totals = changed(['683.20', '183.20'], ['152.54', '37.54'], ['835.74', '220.74'], ['800.00', '185.00']);
  const xml = withLine(totals, 'Odpočet preddavkov', 'C62', -1, 500, -500);
  expect(readUbl(xml).points[0].values).toMatchObject({ billed: '835.74', advances: '800.00' });
  expect(faults(xml)).toEqual([]);
});

it.each([
  ['credit-note', changed(['>380<', '>381<'], NOT_PREPAID)],
  ['credit-note', asCreditNote(changed(NOT_PREPAID))],
  ['credit-note', changed(['">10000<', '">-10000<'], ['>480.00', '>-480.00'])],
  ['advance-schedule', changed(['>380<', '>386<'], NOT_PREPAID)],
  ['advance-schedule', changed(['>380<', '>388<'], ['Zemný plyn', 'Preddavok na plyn'], NOT_PREPAID)],
  ['advance-schedule', withLine(bare(['>380<', '>388<'], NOT_PREPAID), 'Zemný plyn 11/2026', 'C62', 1, 100, 100)],
  ['advance-schedule', withLine(bare(['>380<', '>388<'], ['>800.00', '>835.74']), 'Zemný plyn', 'C62', 1, 100, 100)],
  ['other-goods', withLine(bare(['Zemný plyn', 'Faktúra']), 'Teplo zo zemného plynu', 'KWH', 1000, 0.1, 100)],
  ['other-goods', withLine(bare(['Zemný plyn', 'Faktúra']), 'Nabíjanie AC', 'KWH', 1000, 0.1, 100)],
  ['other-goods', withLine(bare(['Zemný plyn, tarifa M2', 'Faktúra']), 'Dodávka ÚK a TÚV', 'KWH', 1000, 0.1, 100)],
  ['electricity', changed(['Zemný plyn', 'Faktúra'], ['plynu', 'elektriny'])],
  ['other-currency', changed(['>EUR<', '>CZK<'])],
  ['cii', '<r:CrossIndustryInvoice xmlns:r="urn:un:unece:uncefact:data:standard:CrossIndustryInvoice:100"/>'],
  ['other-xml', '<Invoice/>'],
  ['other-xml', changed(['<!-- An invented example. -->', '<!DOCTYPE Invoice [<!ENTITY a SYSTEM "other.txt">]>'])],
  ['damaged-xml', XML.slice(0, 2000)],
  ['bad-field', changed(['57.20', '57,20'])],
  ['bad-field', changed(['<cbc:BaseQuantity>100', '<cbc:BaseQuantity>0'])],
  ['invoice-too-long', `<a>${'<b/>'.repeat(60_000)}</a>`],
])('refuses with %s', (code, xml) => {
  expect(readUbl(xml).code).toBe(code);
});

it('takes pieces for months only where a monthly fee has one for each month', () => {
  const lastOf = (pieces, amount) =>
    writePeriods(readUbl(withLine(XML, 'Mesačný poplatok', 'C62', pieces, 2, amount)).points[0].transcript.periods);
  expect(lastOf(10, '20.00')).toMatch(/_month_10_2_20.00(,|$)/);
  expect(lastOf(1, '2.00')).toContain('bundled_once_1_2_2.00');
});

it('finds the aid as in any other invoice', () => {
  const aidWith = (name) => readUbl(withLine(XML, name, 'KWH', 100, 0.03, '3.00')).points[0].values.protected;
  expect([aidWith('Plyn s energopomocou'), aidWith('Plyn bez energopomoci')]).toEqual(['1', undefined]);
});

it('names a missing category of VAT, and takes none for exempt', () => {
  expect(readUbl(changed(['<cbc:ID>S</cbc:ID>', '']))).toEqual({
    code: 'bad-field',
    field: 'Item/ClassifiedTaxCategory/ID',
  });
});

it.each([
  ['type 381', changed(['>380<', '>381<'])],
  ['type 383', changed(['>380<', '>383<'])],
  ['type 388', changed(['>380<', '>388<'])],
  ['a credit note', asCreditNote(XML)],
  [
    'a credit note with every sign turned',
    asCreditNote(XML).replace(/(<cbc:(?:(?!Price)\w*Amount|CreditedQuantity)[^>]*>)/g, '$1-'),
  ],
])('checks a whole settlement that comes as %s', (_, xml) => {
  const { gross, demand, verdict } = audit(xml);
  expect([gross.toFixed(2), demand.toFixed(2), verdict]).toEqual(['835.74', '36.00', 'exact']);
});

it('takes a line of quantity −1 that refers to a document for an advance, and holds a count against its sum', () => {
  const totals = changed(['683.20', '183.20'], ['152.54', '37.54'], ['835.74', '220.74'], ['800.00', '185.00']);
  const reference = '<cac:DocumentReference><cbc:ID>7</cbc:ID></cac:DocumentReference></cac:InvoiceLine></Invoice>';
  const refers = withLine(totals, 'Zemný plyn 10/2026', 'C62', -1, 500, -500).replace(
    '</cac:InvoiceLine></Invoice>',
    reference,
  );
  expect([readUbl(refers).points[0].values.advances, faults(refers)]).toEqual(['800.00', []]);
  expect(faults(withLine(totals, 'Preddavky', 'C62', -11, 50, -500))).toEqual(['payments 61.50']);
});

it('gives the totals of one that has no priced lines, and its PDF', () => {
  const pdf = `<cac:AdditionalDocumentReference><cac:Attachment><cbc:EmbeddedDocumentBinaryObject mimeCode="application/pdf">JVBERg==</cbc:EmbeddedDocumentBinaryObject></cac:Attachment></cac:AdditionalDocumentReference></Invoice>`;
  const xml = withLine(bare(), 'Vyúčtovanie podľa prílohy', 'C62', 1, 683.2, 683.2);
  expect(readUbl(xml.replace('</Invoice>', pdf))).toMatchObject({
    kind: 'summary',
    attachment: 'JVBERg==',
    points: [{ values: { from: '2026-01-01', to: '2026-10-31', billed: '835.74' }, transcript: { periods: [] } }],
  });
  expect(readUbl(XML.replace('</Invoice>', pdf)).attachment).toBeUndefined();
});

it('keeps its dates and totals in the report', () => {
  const { report } = readUbl(XML);
  for (const kept of ['2026-12-04', '2026-10-31', 'PayableAmount\t36.00', '835.74', '10000'])
    expect(report).toContain(kept);
});

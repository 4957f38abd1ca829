import { expect, it } from 'vitest';
import { distinctSuppliers, sameSupplier } from './suppliers.ts';

it.each([
  ['ZSE', 'ZSE Energia, a. s.'],
  ['SPP', 'spp a.s.'],
  ['SPP, a.s.', 'Slovenský plynárenský priemysel, a.s.'],
  ['Plynko s.r.o.', 'PLYNKO, spol. s r. o.'],
  ['Zelený plyn', 'Zeleny Plyn'],
  ['Energie2', 'Energie 2'],
])('takes %s and %s for one supplier', (one, other) => {
  expect([sameSupplier(one, other), sameSupplier(other, one)]).toEqual([true, true]);
});

it.each([
  ['Energia Východ', 'Energia Západ'],
  ['Plyn 1', 'Plyn 12'],
  ['SPP', 'SSE'],
  ['SPP', ''],
])('keeps %s and %s apart', (one, other) => expect(sameSupplier(one, other)).toBe(false));

it('gives each supplier as it is first spelled', () => {
  expect(distinctSuppliers(['SPP', 'ZSE Energia', 'SPP, a.s.', 'ZSE', 'Plynko'])).toEqual([
    'SPP',
    'ZSE Energia',
    'Plynko',
  ]);
});

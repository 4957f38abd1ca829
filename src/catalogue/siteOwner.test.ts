import { expect, it } from 'vitest';
import { isIndependent, readSiteOwner } from './siteOwner.ts';

const OWNER = { format: 1, operator: 'Príklad', contact: '' };
const LISTS = ['SPP', 'ZSE Energia', 'Žltý plameň', undefined].map((supplier) => ({ supplier }));
const independent = (details) => isIndependent({ ...OWNER, ...details }, LISTS);

it.each([undefined, '', 'Dary čitateľov', 'Readers’ gifts', 'Obec Zselice'])('financed by %j is independent', (by) =>
  expect(independent({ financedBy: by })).toBe(true),
);

it.each(['SPP, a. s.', 'Čitatelia a zse', 'ZLTY PLAMEN', 'Slovenský plynárenský priemysel', 'Example Gas Ltd'])(
  'financed by %j is not',
  (by) => expect(independent({ financedBy: by })).toBe(false),
);

it('takes the owner’s word over the name', () => {
  expect(independent({ financedBy: 'Príklad', financedBySupplier: true })).toBe(false);
  expect(independent({ financedBy: 'Združenie odberateľov plynu', financedBySupplier: false })).toBe(true);
});

it.each([
  [null, 'format'],
  [{ ...OWNER, format: 2 }, 'format'],
  [{ ...OWNER, operator: 'x'.repeat(301) }, 'operator'],
  [{ ...OWNER, financedBySupplier: 'yes' }, 'financedBySupplier'],
])('refuses %j for its %s', (json, field) => expect(() => readSiteOwner(json)).toThrow(`site.json: ${field} `));

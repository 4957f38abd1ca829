import { expect, it } from 'vitest';
import { bundledCatalogue as catalogue } from '../../../catalogue/bundled.ts';
import { compare } from '../../../engine/comparison/compare.ts';
import { ownTariff } from './ownTariff.ts';

function shown(id, input) {
  const { quotes, scenario } = compare(catalogue, { today: '2026-12-17', yearlyKwh: 15_000, ...input });
  const quote = quotes.find(({ offer }) => offer.id === id);
  const { code, tariff, fee, energy } = ownTariff(catalogue.taxes, quote, scenario);
  return code ?? `${tariff} ${fee} ${energy.low} ${energy.high}`;
}

it.each([
  // (1.50 + 5.72) × 1.23, and (0.0507 + 0.011 + 0.00753 + 0.00272) × 1.23.
  ['spp-dpi', {}, 'D2 8.8806 0.0884985 0.0884985'],
  // 0.04305 and 0.05015, × 1.23.
  ['spp-aided', { protected: true }, 'D2 8.8806 0.0529515 0.0616845'],
  // 7.23 and 0.11824, × 1.23, with no excise.
  ['zse', { customer: 'business' }, 'M2 8.8929 0.1454352 0.1454352'],
  // 6.46 and 0.0356, × 1.20: in 2011 this was D3.
  ['spp-regular', { yearlyKwh: 18_000 }, 'D3 7.752 0.04272 0.04272'],
  ['regulated-average', { yearlyKwh: 80_000 }, 'no-band'],
])('gives %s for %j as %s', (id, input, text) => expect(shown(id, input)).toBe(text));

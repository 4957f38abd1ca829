import { expect, it } from 'vitest';
import { bundledCatalogue } from '../../catalogue/bundled.ts';
import { listChanges } from './listChanges.ts';

it('names the end of a range that moved while the main figure stayed', () => {
  const earlier = bundledCatalogue.lists.find(({ offer }) => offer === 'regulated-average');
  const later = structuredClone(earlier);
  later.schedules[0].tables[0].rates.D2.energyHigh = '0.07';
  const changes = listChanges(earlier, later).map(
    ({ end, tariffs, before, after }) => `${tariffs} ${end} ${before} ${after}`,
  );
  expect(changes).toEqual(['D2 high 0.066517 0.07']);
});

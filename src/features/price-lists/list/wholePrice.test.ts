import { expect, it } from 'vitest';
import { withNetwork } from './wholePrice.ts';

const schedule = (limits, ...tables) => ({
  bands: limits.map((upToKwh, at) => ({ tariff: `D${at + 1}`, upToKwh })),
  tables: tables.map(([component, ...rates]) => ({
    component,
    rates: Object.fromEntries(rates.map((energy, at) => [`D${at + 1}`, { energy }])),
  })),
});

it('adds to each consumption the network rates of its own band, and only those that the list lacks', () => {
  const own = schedule(['2000', null], ['trader', 't1', 't2'], ['storage', 'own1', 'own2']);
  const network = schedule(['2138', '18173'], ['distribution', 'd1', 'd2'], ['storage', 's1', 's2']);
  const rows = withNetwork(own, network).map(({ tariff, upToKwh, parts }) =>
    [tariff, upToKwh, ...parts.map(({ energy }) => energy)].join(' '),
  );
  expect(rows).toEqual(['D1 2000 t1 own1 d1', 'D2 2138 t2 own2 d1', 'D2 18173 t2 own2 d2']);
});

import type { RequestListener } from 'node:http';

const LIMITS = ['2138', '18173', '42760', '69485', '85000', '100000', '300000', '641400'];

/** Invented households' lists for 2027. Supplier N asks 8 € a month and 0.070 + N ÷ 1 000 €/kWh; the odd ones are regulated. */
export function marketLists(count = 25) {
  return Array.from({ length: count }, (_, index) => {
    const number = index + 1;
    const bands = LIMITS.map((upToKwh, group) => ({ tariff: `D${group + 1}`, upToKwh }));
    const rates = Object.fromEntries(bands.map(({ tariff }) => [tariff, { fee: '8', energy: `0.0${70 + number}` }]));
    const regulated = number % 2 === 1;
    return {
      format: 2,
      offer: `gas-${number}`,
      kind: 'regular',
      regulated,
      name: `Plyn Domov ${number}`,
      supplier: `Vymyslená energetika ${number}`,
      validFrom: '2027-01-01',
      source: { title: 'Invented figures', url: `https://example.org/lists/${number}.pdf` },
      ...(!regulated && { rules: { minimumTerm: { clause: '1', months: 24 } } }),
      schedules: [{ customer: 'household', bands, tables: [{ component: 'bundled', rates }] }],
    };
  });
}

/** Has the site publish these lists, and whatever else is given, over the release's. */
export function publish(site: { replies: Record<string, RequestListener> }, lists = marketLists(), more = {}) {
  const text = JSON.stringify({ format: 3, publishedAt: '2026-12-16T10:00:00.000Z', lists, ...more });
  site.replies['catalogue.json'] = (_, response) => response.setHeader('Content-Type', 'application/json').end(text);
}

import { expect, it } from 'vitest';
import * as z from 'zod/mini';
import { priceListSchema } from './schema.ts';

it('has an up-to-date JSON Schema in tariffs/ (npm run schema rewrites it)', async () => {
  const text = `${JSON.stringify(z.toJSONSchema(priceListSchema, { reused: 'ref' }), null, 2)}\n`;
  await expect(text).toMatchFileSnapshot('../../tariffs/price-list.schema.json');
});

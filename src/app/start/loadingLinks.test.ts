import { expect, it } from 'vitest';
import { loadingLinkFor } from './loadingLinks.ts';

it.each([
  ['', ''],
  ['?kwh=15000&utm_source=x', ''],
  ['?view=compare&customer=business&lang=sk', 'customer=business'],
  ['?customer=business&embed=1&view=last-resort&lang=en', 'lang=en&embed=1&view=last-resort&customer=business'],
  ['?view=bill-check&customer=business&lang=en', 'lang=en&view=about'],
  ['?lang=de&embed=0', ''],
])('gives %j the loading state of %j', (search, link) => expect(loadingLinkFor(search)).toBe(link));

import { expect, it } from 'vitest';
import { dayInBratislava } from './today.ts';

it.each([
  ['2026-12-31T22:59:59Z', '2026-12-31'],
  ['2026-12-31T23:00:00Z', '2027-01-01'],
  ['2026-06-30T22:00:00Z', '2026-07-01'],
])('at %s it is %s in Bratislava', (instant, day) => expect(dayInBratislava(new Date(instant))).toBe(day));

import { expect, it } from 'vitest';
import { runsOf, ticksOver } from './scale.ts';

it.each([
  [
    [16, 415],
    [0, 100, 200, 300, 400, 500],
  ],
  [
    [-30, 55],
    [-40, -20, 0, 20, 40, 60],
  ],
  [
    [0.021, 0.028],
    [0, 0.01, 0.02, 0.03],
  ],
  [[], [0, 0.2, 0.4, 0.6, 0.8, 1]],
])('covers %j with round steps', (values, ticks) => expect(ticksOver(values)).toEqual(ticks));

it('breaks a line where a value is missing', () => {
  expect(runsOf([undefined, 'a', 'b', undefined, 'c'])).toEqual([['a', 'b'], ['c']]);
});

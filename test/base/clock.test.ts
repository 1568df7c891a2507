import { expect, test } from 'vitest';
import { Clock } from '../../src-core/base/clock';

test.each([
  [1e6, 5e4, 1e6],
  [1e6, 6e5, 5e5],
  [1e6, 2e6, 0],
  [Infinity, 2e6, Infinity],
])('of a limit of %d s, with %d s of work to follow, a search gets %d s', (timeLimit, reserved, left) => {
  const clock = new Clock({ timeLimit });
  clock.reserve(reserved);
  expect(clock.left.timeLimit).toBeCloseTo(left, -3);
});

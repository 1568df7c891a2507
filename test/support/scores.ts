import { expect } from 'vitest';

/** So that no test depends on how fast the machine is. */
export const NO_LIMIT = { timeLimit: Infinity };

/** Equal within the relative tolerance that `optimal` allows. */
export function expectSameScore(actual, expected) {
  expect(Math.abs(actual - expected), `${actual} against ${expected}`).toBeLessThanOrEqual(
    1e-9 * Math.abs(expected),
  );
}

import { approximate, RATIONALS } from '../../base/arithmetic/arithmetic';
import type { Limits } from '../../base/clock';
import type { Problem } from '../../model/problem';
import type { Outcome } from '../../model/solution';
import { BestSoFar, outcomeOf } from '../common/best';
import { searchExactly } from './exact-search';

/** Covers the last bits that turning a bound into a double may lose. */
const ROUNDING = 1 + 8 * Number.EPSILON;

/** The best set, with every comparison in rational arithmetic. A good affordable `start` saves passes. */
export function solveExactly(problem: Problem, limits: Limits = {}, start?: readonly number[]): Outcome {
  const best = new BestSoFar(RATIONALS);
  const { stoppedBy } = searchExactly(problem, best, {
    timeLimit: limits.timeLimit,
    shouldStop: limits.shouldStop,
    start,
  });
  const bound = best.bound === undefined ? Infinity : approximate(best.bound) * ROUNDING + Number.MIN_VALUE;
  return outcomeOf(best.chosen ?? start ?? problem.kept, stoppedBy, bound);
}

import fc from 'fast-check';
import { expect, test } from 'vitest';
import { RATIONALS } from '../../src-core/base/arithmetic/arithmetic';
import { Clock } from '../../src-core/base/clock';
import { simulateNetwork } from '../../src-core/generate/simulate/simulate-network';
import { createModel } from '../../src-core/model/model';
import { createProblem } from '../../src-core/model/problem';
import { rationalModel } from '../../src-core/solve/common/rational-model';
import { reduceProblem } from '../../src-core/solve/common/reduced-problem';
import { decide } from '../../src-core/solve/decide';
import { isOutOfReach } from '../../src-core/solve/exact/branch-and-bound/search';
import { solve } from '../../src-core/solve/solve';
import { exactOptimum, exactScore, expectAllowed, withLengths } from '../support/exhaustive-oracle';
import { parseNetwork } from '../support/parse-network';
import { problems, seeded } from '../support/random-problems';

test('it says yes up to the optimum and no from a hair above it, at any scale', () => {
  const scales = fc.constantFrom([1n, 1n], [1n, 1n], [10n ** 400n, 1n], [1n, 10n ** 400n]);
  fc.assert(
    fc.property(problems(), scales, (plain, scale) => {
      const problem = withLengths(plain, (length) => length.mul(...scale));
      const optimum = exactOptimum(problem);
      for (const target of [optimum, optimum.div(2), optimum.neg()]) {
        const { answer, chosen } = decide(problem, target.toFraction());
        expect(answer).toBe(true);
        expectAllowed(problem, chosen);
        expect(exactScore(problem, chosen).gte(target)).toBe(true);
      }
      for (const target of [optimum.add(1n, 10n ** 500n), optimum.mul(2).add(1)]) {
        expect(decide(problem, target.toFraction())).toEqual({ answer: false, chosen: [] });
      }
    }),
    seeded(250),
  );
});

test('a target that is not near the optimum is decided, however long the fractions', () => {
  const network = simulateNetwork({ species: 8, reticulations: 200, seed: 1 });
  const problem = createProblem(createModel(network), { kind: 'count', amount: 2 });
  const { score, exactScore } = solve(problem, { timeLimit: Infinity });
  expect(exactScore).toBeNull();
  expect(decide(problem, String(score * (1 - 1e-12))).answer).toBe(true);
  expect(decide(problem, String(score * 1.0001)).answer).toBe(false);
});

test('the quick bound in whole numbers rules out a far target, and never the optimum, from any start', () => {
  const property = fc.property(problems(), fc.nat(8), (problem, count) => {
    const reduced = reduceProblem(problem);
    const start = [...reduced.taken, ...reduced.open.slice(0, count)];
    const search = {
      model: rationalModel(problem.model),
      reduced,
      start,
      clock: new Clock({ timeLimit: Infinity }),
    };
    const rulesOut = (target) => isOutOfReach(search, RATIONALS.read(target.toFraction()));
    const optimum = exactOptimum(problem);
    expect([rulesOut(optimum), rulesOut(optimum.mul(20).add(1))]).toEqual([false, true]);
  });
  fc.assert(property, seeded(100));
});

test('when stopped it gives no answer, and it refuses a target that is not a number', () => {
  const problem = createProblem(createModel(parseNetwork('(A:1e400,B:2,C:3);')), {
    kind: 'count',
    amount: 1,
  });
  expect(decide(problem, '2e400', { shouldStop: () => true })).toMatchObject({
    answer: undefined,
    stoppedBy: 'user',
  });
  expect(() => decide(problem, '6,6')).toThrow('The target "6,6" is not a number');
});

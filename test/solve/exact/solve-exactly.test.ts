import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  approximate,
  ratio,
  RATIONALS,
  roundDown,
  roundUp,
} from '../../../src-core/base/arithmetic/arithmetic';
import { Clock } from '../../../src-core/base/clock';
import { simulateNetwork } from '../../../src-core/generate/simulate/simulate-network';
import { simulateSpecies } from '../../../src-core/generate/simulate/simulate-species';
import { createModel } from '../../../src-core/model/model';
import { createProblem } from '../../../src-core/model/problem';
import { affordableSets } from '../../../src-core/solve/common/affordable-sets';
import { BestSoFar } from '../../../src-core/solve/common/best';
import { rationalModel } from '../../../src-core/solve/common/rational-model';
import { reduceProblem } from '../../../src-core/solve/common/reduced-problem';
import { FixedScore } from '../../../src-core/solve/exact/branch-and-bound/fixed-score';
import { searchByBounding } from '../../../src-core/solve/exact/branch-and-bound/search';
import { searchByTables } from '../../../src-core/solve/exact/lagrangian/search';
import { solveExactly } from '../../../src-core/solve/exact/solve-exactly';
import { solveByBranching } from '../../../src-core/solve/paper/branching';
import { exactOptimum, exactScore, expectAllowed, withLengths } from '../../support/exhaustive-oracle';
import { problems, seeded } from '../../support/random-problems';

const alone = (search) => (problem, target) => {
  const best = new BestSoFar(RATIONALS, target && ratio(target.n, target.d));
  const reduced = reduceProblem(problem);
  const clock = new Clock({ timeLimit: Infinity });
  search({ model: rationalModel(problem.model), reduced, best, clock, start: reduced.taken });
  return best;
};
const [byTables, byBounding] = [searchByTables, searchByBounding].map(alone);

test('it equals exhaustive search under every option, from any start', () => {
  fc.assert(
    fc.property(problems({ species: 9, reticulations: 7 }), fc.nat(), (problem, pick) => {
      const sets = [...affordableSets(problem)];
      const { chosen, unproved } = solveExactly(problem, { timeLimit: Infinity }, sets[pick % sets.length]);
      expect(unproved).toBeUndefined();
      expectAllowed(problem, chosen);
      expect(exactScore(problem, chosen)).toEqual(exactOptimum(problem));
    }),
    seeded(600),
  );
});

test.each([
  ['tables', byTables],
  ['bounding', byBounding],
])('by %s alone it finds the optimum, and decides on either side of it', (_, search) => {
  fc.assert(
    fc.property(problems({ species: 9, reticulations: 7, least: 4 }), (problem) => {
      const optimum = exactOptimum(problem);
      const { chosen, bound } = search(problem);
      expectAllowed(problem, chosen);
      expect(exactScore(problem, chosen)).toEqual(optimum);
      if (bound) expect(optimum.lte(bound.n, bound.d)).toBe(true);
      expect(exactScore(problem, search(problem, optimum).chosen)).toEqual(optimum);
      expect(search(problem, optimum.add(1n, 10n ** 90n)).chosen).toBeUndefined();
    }),
    seeded(600),
  );
});

test.each([
  ['huge', (length) => length.mul(10n ** 500n)],
  ['tiny', (length) => length.div(10n ** 500n)],
  ['huge and ordinary', (length, edge) => (edge % 3 === 0 ? length.mul(10n ** 400n) : length)],
  ['all but tied', (length) => length.div(10n ** 80n).add(1)],
])('%s lengths, beyond doubles, are solved exactly', (_, change) => {
  fc.assert(
    fc.property(problems({ least: 4 }), (plain) => {
      const problem = withLengths(plain, change);
      const optimum = exactOptimum(problem);
      for (const search of [byTables, byBounding])
        expect(exactScore(problem, search(problem).chosen)).toEqual(optimum);
      expect(exactScore(problem, solveExactly(problem, { timeLimit: Infinity }).chosen)).toEqual(optimum);
    }),
    seeded(60),
  );
});

test.each([1, 2, 3, 4, 5, 6])('tables equal branching beyond exhaustive search (seed %i)', (seed) => {
  const network = simulateNetwork({ species: 60, reticulations: 8, seed });
  for (const [amount, measure] of [
    [4, 'network'],
    [9, 'all-paths'],
    [25, 'network'],
  ]) {
    const problem = createProblem(createModel(network, [], measure), { kind: 'count', amount });
    const { chosen } = solveByBranching(problem, { timeLimit: Infinity }, true);
    expect(exactScore(problem, byTables(problem).chosen)).toEqual(exactScore(problem, chosen));
  }
});

test('stopped at any point, it gives an allowed set and a true bound', () => {
  const network = simulateNetwork({ species: 40, reticulations: 4, seed: 2 });
  const problem = createProblem(createModel(network, simulateSpecies(network, 2)), {
    kind: 'money',
    amount: '70',
  });
  const optimum = exactScore(problem, solveExactly(problem, { timeLimit: Infinity }).chosen).valueOf();
  const bounds = [];
  for (let polls = 1; ; polls *= 2) {
    let left = polls;
    const { chosen, unproved } = solveExactly(problem, {
      timeLimit: Infinity,
      shouldStop: () => --left <= 0,
    });
    expectAllowed(problem, chosen);
    if (unproved === undefined) break;
    bounds.push(unproved.upperBound);
  }
  expect(Math.min(...bounds)).toBeGreaterThanOrEqual(optimum);
  expect(Math.min(...bounds)).toBeLessThan(1.1 * optimum);
});

test('a rounded score is within its stated error, which is far below the score', () => {
  fc.assert(
    fc.property(problems({ reticulations: 12, least: 3 }), (problem) => {
      const fixed = new FixedScore(rationalModel(problem.model), [], new Clock({ timeLimit: Infinity }));
      for (const species of problem.model.traits.keys()) {
        fixed.add(species);
        const truth = fixed.inUnits(exactScore(problem, [...Array(species + 1).keys()]));
        expect(truth - fixed.score).toBeLessThanOrEqual(fixed.error);
        expect(fixed.score - truth).toBeLessThanOrEqual(fixed.error);
        if (truth > 0n) expect(fixed.error * 10n ** 6n).toBeLessThan(truth);
      }
    }),
    seeded(300),
  );
});

test('rounding goes the stated way and keeps 25 digits', () => {
  const large = fc.bigInt({ min: 1n, max: 10n ** 700n });
  fc.assert(
    fc.property(large, large, (n, d) => {
      const value = ratio(n, d);
      const [low, high] = [roundDown(value), roundUp(value)];
      expect(RATIONALS.compare(low, value)).toBeLessThanOrEqual(0);
      expect(RATIONALS.compare(high, value)).toBeGreaterThanOrEqual(0);
      expect(RATIONALS.compare(RATIONALS.multiply(low, ratio(10n ** 25n + 1n, 10n ** 25n)), high)).toBe(1);
    }),
    seeded(200),
  );
  expect(approximate(ratio(-3n * 10n ** 400n, 4n * 10n ** 400n))).toBe(-0.75);
  expect([ratio(10n ** 400n), ratio(1n, 10n ** 400n)].map(approximate)).toEqual([Infinity, 0]);
});

import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { findReplacements } from '../../src-core/analyse/answer/replacements';
import { leastBudget } from '../../src-core/analyse/goal';
import { Clock } from '../../src-core/base/clock';
import { allows, createProblem, exactBudget } from '../../src-core/model/problem';
import { score, totalDiversity } from '../../src-core/score/score';
import { curve } from '../../src-core/solve/curve';
import { choiceSpace } from '../../src-core/solve/fast/choice-space';
import { Incumbent } from '../../src-core/solve/fast/incumbent/incumbent';
import { LagrangianSearch } from '../../src-core/solve/fast/lagrangian/lagrangian-search';
import { solveFast } from '../../src-core/solve/fast/solve-fast';
import { solve } from '../../src-core/solve/solve';
import { blobTree } from '../support/blob-trees';
import { knapsackOracle } from '../support/knapsack-oracle';
import { seeded } from '../support/random-problems';
import { expectSameScore, NO_LIMIT } from '../support/scores';

/** Runs `check` on trees of blobs with so many species, each with its oracle. */
function forBlobTrees(runs, [least, most], check, fixed = {}) {
  const settings = fc.record({
    seed: fc.nat(1e6),
    count: fc.integer({ min: least, max: most }),
    kind: fc.constantFrom('money', 'money', 'money', 'count'),
    dearest: fc.constantFrom(4, 9, 30),
    uncertain: fc.boolean(),
    close: fc.boolean(),
  });
  const property = fc.property(fc.noShrink(fc.noBias(settings)), (drawn) => {
    const { seed, count, kind, ...traits } = { ...drawn, ...fixed };
    const { tree, model } = blobTree(seed, count, traits);
    const oracle = knapsackOracle(tree, kind);
    const problemAt = (amount) =>
      createProblem(model, { kind, amount: kind === 'count' ? amount : String(amount) });
    const [first, last] = [oracle.steps[0].cost, oracle.steps.at(-1).cost];
    const budgets = (n) =>
      Array.from({ length: n }, (_, i) => first + Math.floor(((last - first) * (i + 1)) / (n + 1)));
    check({ tree, model, kind, oracle, problemAt, budgets });
  });
  fc.assert(property, seeded(runs));
}

/** The goal that the optimum at this budget just meets. */
function goalAt({ model, kind, oracle }, budget) {
  const target = oracle.optimum(budget) * (1 - 1e-7);
  const goal = { kind: 'goal', percent: (100 * target) / totalDiversity(model), spend: kind };
  return { goal, target, least: oracle.leastCost(target) };
}

describe('against a knapsack programme over a tree of blobs', () => {
  it('solve proves the optimum', () => {
    forBlobTrees(12, [25, 300], ({ oracle, problemAt, budgets }) => {
      for (const budget of budgets(12)) {
        const { status, score, chosen } = solve(problemAt(budget), NO_LIMIT);
        expect([status, allows(problemAt(budget), chosen)]).toEqual(['optimal', true]);
        expectSameScore(score, oracle.optimum(budget));
      }
    });
  });

  it('every bound that the tables claim on the way is true', () => {
    forBlobTrees(16, [60, 220], ({ model, kind, oracle, problemAt, budgets }) => {
      for (const budget of budgets(20)) {
        const amount = exactBudget(problemAt(budget).budget);
        const space = choiceSpace(model, kind, amount);
        const best = new Incumbent(space.root, space.budget(amount));
        const clock = new Clock(NO_LIMIT);
        new LagrangianSearch(space.root, clock).solve(
          best,
          best.offerFilled(space.root, [], clock),
          Infinity,
        );
        // A bound only falls, so the last is the least.
        expect(Math.max(best.bound, best.score)).toBeGreaterThan(oracle.optimum(budget) * (1 - 1e-9));
        expectSameScore(score(model, best.species()), oracle.optimum(budget));
      }
    });
  });

  it('the bound holds wherever a search is stopped', () => {
    forBlobTrees(8, [25, 150], ({ oracle, problemAt, budgets }) => {
      for (const budget of budgets(2)) {
        for (let polls = 1, isOver = false; !isOver; polls *= 2) {
          let left = polls;
          const clock = new Clock({ ...NO_LIMIT, shouldStop: () => left-- <= 0 }, 1);
          const { unproved } = solveFast(problemAt(budget), clock);
          isOver = unproved === undefined;
          if (!isOver) expect(unproved.upperBound).toBeGreaterThanOrEqual(oracle.optimum(budget));
        }
      }
    });
  });

  it('the curve is proved at every point, and never passes a bound that it gave', () => {
    forBlobTrees(8, [25, 200], ({ model, kind, oracle }) => {
      const onPoint = ({ budget, upperBound }) =>
        expect(upperBound).toBeGreaterThanOrEqual(oracle.optimum(budget) * (1 - 1e-9));
      for (const { budget, score, status } of curve(model, kind, { ...NO_LIMIT, onPoint }).points) {
        expect(status).toBe('optimal');
        expectSameScore(score, oracle.optimum(budget));
      }
    });
  });

  it.each([9, 13, 16, 18, 30])(
    'a dear must-keep species and an unaffordable one of length 1e%i change nothing',
    (power) => {
      const paid = 10 ** Math.min(power, 15);
      const outliers = [
        { name: 'Kept', length: 0, cost: String(paid), status: 'keep' },
        { name: 'Far', length: 10 ** power, cost: '25' },
      ];
      const check = ({ model, oracle, problemAt }) => {
        const farAt = oracle.steps[0].cost + 25;
        const points = curve(model, 'money', NO_LIMIT).points.filter(({ budget }) => budget - paid < farAt);
        expect(points.length).toBeGreaterThan(5);
        for (const point of points) {
          for (const { status, score } of [point, solve(problemAt(point.budget), NO_LIMIT)]) {
            expect(status).toBe('optimal');
            expectSameScore(score, oracle.optimum(point.budget - paid));
          }
        }
      };
      forBlobTrees(6, [6, 10], check, { kind: 'money', dearest: 9, close: true, outliers });
    },
  );

  const expectLeastBudgets = (instance) => {
    for (const { goal, least } of instance.budgets(3).map((budget) => goalAt(instance, budget))) {
      const { budget, status, atLeast, solution } = leastBudget(instance.model, goal, NO_LIMIT);
      expect([Number(budget.amount), Number(atLeast), status]).toEqual([least, least, 'proved']);
      expectSameScore(solution.score, instance.oracle.optimum(least));
    }
  };

  it('a goal gets the least budget', () => forBlobTrees(8, [25, 150], expectLeastBudgets));

  it('costs of 15 digits are solved to the last one, without the exact solver', () => {
    const check = (instance) => {
      expectLeastBudgets(instance);
      const { steps, optimum } = instance.oracle;
      for (const { cost } of steps.filter((_, i) => i % 25 === 24)) {
        for (const budget of [cost, cost - 1]) {
          const { status, score, exact } = solve(instance.problemAt(budget), NO_LIMIT);
          expect([status, exact]).toEqual(['optimal', false]);
          expectSameScore(score, optimum(budget));
        }
      }
    };
    forBlobTrees(5, [25, 35], check, { kind: 'money', dearest: 2.5e14, close: false });
  });

  it('a goal whose probes end unproved claims no more than is true, and more than nothing', () => {
    let unproved = 0;
    forBlobTrees(10, [25, 100], (instance) => {
      const { goal, target, least } = goalAt(instance, instance.budgets(1)[0]);
      for (const options of [{ timeLimit: 0 }, { ...NO_LIMIT, method: 'greedy' }]) {
        const { budget, status, atLeast, solution } = leastBudget(instance.model, goal, options);
        expect(solution.score).toBeGreaterThanOrEqual(target * (1 - 2e-9));
        expect(Number(atLeast)).toBeLessThanOrEqual(least);
        expect(Number(atLeast)).toBeGreaterThan(least / 2);
        if (status === 'proved') expect(Number(budget.amount)).toBe(least);
        if (Number(budget.amount) > least && options.method) unproved++;
      }
    });
    expect(unproved).toBeGreaterThan(0);
  });

  it('a verdict states the true loss without a species', () => {
    forBlobTrees(8, [25, 80], ({ tree, model, kind, problemAt, budgets }) => {
      const [budget] = budgets(2);
      const current = solve(problemAt(budget), NO_LIMIT);
      const species = current.chosen.filter((one) => model.traits[one].status !== 'keep').slice(0, 4);
      const { rows } = findReplacements(problemAt(budget), current, { ...NO_LIMIT, only: species });
      expect(rows).toHaveLength(species.length);
      for (const row of rows) {
        const loss =
          current.score - knapsackOracle(tree, kind, model.network.species[row.candidate]).optimum(budget);
        expect([row.status, row.verdict === 'tied']).toEqual(['proved', loss < 1e-9 * current.score]);
        for (const claim of [row.loss, row.lossAtLeast, row.lossAtMost]) expect(claim).toBeCloseTo(loss, 5);
      }
    });
  });
});

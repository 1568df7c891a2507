import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { toFraction, toNumeral } from '../../../src-core/base/arithmetic/numeral';
import { Clock, untilStopped } from '../../../src-core/base/clock';
import { simulateNetwork } from '../../../src-core/generate/simulate/simulate-network';
import { simulateSpecies } from '../../../src-core/generate/simulate/simulate-species';
import { createModel } from '../../../src-core/model/model';
import { allows, createProblem, exactBudget } from '../../../src-core/model/problem';
import { score } from '../../../src-core/score/score';
import { solveExactly } from '../../../src-core/solve/exact/solve-exactly';
import { solveExhaustively } from '../../../src-core/solve/exhaustive';
import { BranchAndBound } from '../../../src-core/solve/fast/branch-and-bound/branch-and-bound';
import { OpenSubproblems } from '../../../src-core/solve/fast/branch-and-bound/open-subproblems';
import { choiceSpace } from '../../../src-core/solve/fast/choice-space';
import { Incumbent } from '../../../src-core/solve/fast/incumbent/incumbent';
import { LagrangianSearch } from '../../../src-core/solve/fast/lagrangian/lagrangian-search';
import { solveFast } from '../../../src-core/solve/fast/solve-fast';
import { solve } from '../../../src-core/solve/solve';
import { parseNetwork } from '../../support/parse-network';
import { problems, seeded, tangledProblems } from '../../support/random-problems';
import { expectSameScore, NO_LIMIT } from '../../support/scores';

const optimum = (problem) => score(problem.model, solveExhaustively(problem, NO_LIMIT).chosen);
const seeds = fc.nat(1e6);

const anyProblem = fc.oneof(problems({ species: 9, reticulations: 8 }), tangledProblems(12));

function expectOptimal(problem, chosen, best = optimum(problem)) {
  expect(allows(problem, chosen)).toBe(true);
  expectSameScore(score(problem.model, chosen), best);
}

function expectEqualsBranching(simulation, amount) {
  const problem = createProblem(createModel(simulateNetwork(simulation)), { kind: 'count', amount });
  const paper = solve(problem, { ...NO_LIMIT, method: 'branching' });
  expectOptimal(problem, solve(problem, NO_LIMIT).chosen, paper.score);
}

/** Starts from the empty set, so that the method under test has to find the optimum as well as prove it. */
function startOf(problem) {
  const space = choiceSpace(problem.model, problem.budget.kind, exactBudget(problem.budget));
  return { root: space.root, best: new Incumbent(space.root, space.budget(exactBudget(problem.budget))) };
}

describe('auto', () => {
  it('equals exhaustive search over costs, survival, baselines, statuses and both measures', () => {
    const property = fc.property(anyProblem, (problem) => {
      const solution = solve(problem, NO_LIMIT);
      expect(solution.status).toBe('optimal');
      expect(solution.upperBound).toBe(solution.score);
      expectOptimal(problem, solution.chosen);
    });
    fc.assert(property, seeded(1000));
  });

  it('equals branching on networks too large for exhaustive search', () => {
    const sizes = [
      fc.integer({ min: 40, max: 150 }),
      fc.integer({ min: 3, max: 10 }),
      fc.integer({ min: 2, max: 35 }),
    ];
    const property = fc.property(seeds, ...sizes, (seed, species, reticulations, amount) => {
      expectEqualsBranching({ species, reticulations, seed }, amount);
    });
    fc.assert(property, seeded(60));
  });

  // Sets of over 50 species have their price extrapolated, and a gap searched along with each sample.
  it('equals branching when the set is large', () => {
    const property = fc.property(seeds, fc.integer({ min: 55, max: 400 }), (seed, amount) => {
      expectEqualsBranching({ species: 600, reticulations: 7, seed }, amount);
    });
    fc.assert(property, seeded(20));
  });

  it('equals the exact solver when money buys a large set', () => {
    const property = fc.property(seeds, fc.integer({ min: 300, max: 900 }), (seed, money) => {
      const network = simulateNetwork({ species: 160, reticulations: 6, seed, locality: 2 });
      const rows = simulateSpecies(network, seed).map(({ name, cost }) => ({ name, cost }));
      const problem = createProblem(createModel(network, rows), { kind: 'money', amount: String(money) });
      const { chosen } = solve(problem, NO_LIMIT);
      const exact = solveExactly(problem, NO_LIMIT, chosen);
      expect(exact.unproved).toBeUndefined();
      expectOptimal(problem, chosen, score(problem.model, exact.chosen));
    });
    fc.assert(property, seeded(30));
  });

  it.each(['1e-9', '1e9'])('is unchanged when all lengths are scaled by %s', (factor) => {
    const property = fc.property(anyProblem, (problem) => {
      const { model } = problem;
      const exactLength = model.network.exactLength.map((length) =>
        toNumeral(toFraction(length).mul(toFraction(factor))),
      );
      const length = model.network.length.map((length) => length * Number(factor));
      const scaled = solve(
        { ...problem, model: { ...model, network: { ...model.network, exactLength, length } } },
        NO_LIMIT,
      );
      expect(scaled.status).toBe('optimal');
      expectOptimal(problem, scaled.chosen, solve(problem, NO_LIMIT).score);
    });
    fc.assert(property, seeded(300));
  });

  it('has an allowed set and a bound never below the optimum, wherever it is stopped', () => {
    let stopped = 0;
    const property = fc.property(anyProblem, (problem) => {
      const best = optimum(problem);
      for (let polls = 0; ; polls += 1 + (polls >> 3)) {
        let left = polls;
        const { chosen, unproved } = solveFast(
          problem,
          new Clock({ ...NO_LIMIT, shouldStop: () => left-- <= 0 }, 1),
        );
        if (unproved === undefined) return expectOptimal(problem, chosen, best);
        stopped++;
        expect(allows(problem, chosen)).toBe(true);
        expect(unproved.upperBound).toBeGreaterThanOrEqual(best);
      }
    });
    fc.assert(property, seeded(150));
    expect(stopped).toBeGreaterThan(1000);
  });

  it('equals the textbook knapsack on a star of many species whose lengths follow their costs', () => {
    const item = fc.tuple(fc.integer({ min: 20, max: 99 }), fc.nat(40));
    const items = fc.array(item, { minLength: 60, maxLength: 120, size: 'max' });
    const property = fc.property(items, fc.integer({ min: 100, max: 1200 }), (star, money) => {
      const best = new Array(money + 1).fill(0);
      for (const [cost, extra] of star) {
        for (let left = money; left >= cost; left--)
          best[left] = Math.max(best[left], best[left - cost] + 100 * cost + extra);
      }
      const network = parseNetwork(`(${star.map(([cost, extra], i) => `s${i}:${100 * cost + extra}`)});`);
      const model = createModel(
        network,
        star.map(([cost], i) => ({ name: `s${i}`, cost: String(cost) })),
      );
      const problem = createProblem(model, { kind: 'money', amount: String(money) });
      expectOptimal(problem, solve(problem, NO_LIMIT).chosen, best[money]);
    });
    fc.assert(property, seeded(60));
  });

  it('picks the same set among ties on every run, however often it is polled', () => {
    const model = createModel(simulateNetwork({ species: 120, reticulations: 25, seed: 3 }), [], 'all-paths');
    for (const amount of [4, 12, 40]) {
      const problem = createProblem(model, { kind: 'count', amount });
      expect(solveFast(problem, new Clock(NO_LIMIT, 1))).toEqual(solveFast(problem, new Clock(NO_LIMIT)));
    }
  });
});

describe('each method of auto, alone', () => {
  it('priced tables find and prove the optimum', () => {
    // With no allowance to stop them, tables take seconds on the densest networks of twelve species.
    const smaller = fc.oneof(problems({ species: 9, reticulations: 8 }), tangledProblems(8));
    const property = fc.property(smaller, (problem) => {
      const { root, best } = startOf(problem);
      new LagrangianSearch(root, new Clock(NO_LIMIT)).solve(best, 1, Infinity);
      expect(best.isProved).toBe(true);
      expectOptimal(problem, best.species());
    });
    fc.assert(property, seeded(600));
  });

  it('branch and bound finds and proves the optimum, with a true bound after every branch', () => {
    const property = fc.property(anyProblem, (problem) => {
      const { root, best } = startOf(problem);
      const truth = optimum(problem);
      const tree = new BranchAndBound(root, 0, best, new Clock(NO_LIMIT));
      while (!best.isProved) {
        tree.run(1);
        expect(best.upperBound).toBeGreaterThanOrEqual(truth);
      }
      expectOptimal(problem, best.species(), truth);
    });
    fc.assert(property, seeded(600));
  });

  it('tables under the planes of the relaxation agree with branch and bound on larger networks', () => {
    const property = fc.property(
      seeds,
      fc.integer({ min: 3, max: 12 }),
      fc.boolean(),
      (seed, amount, hasTable) => {
        const network = simulateNetwork({ species: 30, reticulations: 10, seed });
        const problem = createProblem(createModel(network, hasTable ? simulateSpecies(network, seed) : []), {
          kind: 'count',
          amount,
        });
        const clock = new Clock(NO_LIMIT);
        const [first, second] = [startOf(problem), startOf(problem)];
        new BranchAndBound(first.root, 0, first.best, clock).run(Infinity);
        const tree = new BranchAndBound(second.root, 0, second.best, clock);
        tree.run(1);
        new LagrangianSearch(tree.core.circuit, clock, tree.core.relaxation).solve(
          second.best,
          tree.core.price,
          Infinity,
        );
        expect(second.best.isProved).toBe(true);
        expectOptimal(problem, second.best.species(), score(problem.model, first.best.species()));
      },
    );
    fc.assert(property, seeded(60));
  });

  it('branch and bound goes depth first when memory is short, and stops with a true bound when it runs out', () => {
    const problem = createProblem(createModel(simulateNetwork({ species: 80, reticulations: 40, seed: 1 })), {
      kind: 'count',
      amount: 10,
    });
    const truth = solve(problem, NO_LIMIT).score;
    const ends = [30e3, 60e3, 120e3, 240e3, 480e3].map((bytes) => {
      const { root, best } = startOf(problem);
      const end = untilStopped(() =>
        new BranchAndBound(root, 0, best, new Clock(NO_LIMIT), undefined, new OpenSubproblems(bytes)).run(
          Infinity,
        ),
      );
      expect(best.upperBound).toBeGreaterThanOrEqual(truth);
      if (end === undefined) expectOptimal(problem, best.species(), truth);
      return end;
    });
    expect(new Set(ends)).toEqual(new Set(['memory', undefined]));
  });
});

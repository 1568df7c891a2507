import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Clock } from '../../../src-core/base/clock';
import { seededRandom } from '../../../src-core/base/random';
import { simulateNetwork } from '../../../src-core/generate/simulate/simulate-network';
import { createModel } from '../../../src-core/model/model';
import { allows, createProblem, exactBudget } from '../../../src-core/model/problem';
import { Selection } from '../../../src-core/score/circuit/selection';
import { score } from '../../../src-core/score/score';
import { isTooLargeForDoubles, isTooSmallForDoubles } from '../../../src-core/solve/common/range';
import { solveExhaustively } from '../../../src-core/solve/exhaustive';
import { BoundingByTangents } from '../../../src-core/solve/fast/branch-and-bound/bounding-by-tangents';
import { BranchAndBound } from '../../../src-core/solve/fast/branch-and-bound/branch-and-bound';
import { choiceSpace } from '../../../src-core/solve/fast/choice-space';
import { Incumbent } from '../../../src-core/solve/fast/incumbent/incumbent';
import { LagrangianSearch } from '../../../src-core/solve/fast/lagrangian/lagrangian-search';
import { TangentCeiling } from '../../../src-core/solve/fast/lagrangian/tangent-ceiling';
import { loneHazards } from '../../../src-core/solve/fast/relaxation/lone-hazards';
import { relaxByTangents } from '../../../src-core/solve/fast/relaxation/relax-by-tangents';
import { Tangents } from '../../../src-core/solve/fast/relaxation/tangents';
import { solve } from '../../../src-core/solve/solve';
import { blobTree } from '../../support/blob-trees';
import { subsets } from '../../support/exhaustive-oracle';
import { extremeProblems } from '../../support/extreme-problems';
import { knapsackOracle } from '../../support/knapsack-oracle';
import { problems, seeded, tangledProblems } from '../../support/random-problems';
import { expectSameScore, NO_LIMIT } from '../../support/scores';

const seeds = fc.noShrink(fc.noBias(fc.nat(1e6)));
const extreme = extremeProblems().filter(({ model }) => !isTooLargeForDoubles(model));
const anyProblem = fc.noShrink(fc.oneof(problems(), tangledProblems(7), extreme));
const clock = new Clock(NO_LIMIT);

function startOf({ model, budget }) {
  const space = choiceSpace(model, budget.kind, exactBudget(budget));
  return { root: space.root, space, best: new Incumbent(space.root, space.budget(exactBudget(budget))) };
}

/** Runs `check` on a circuit with all of its sets, and points that no search would propose. */
function forAnyPoints(runs, check) {
  const property = fc.property(anyProblem, seeds, (problem, seed) => {
    const { root } = startOf(problem);
    const { share } = seededRandom(seed);
    const most = [0, 0.2, 1, 5][seed % 4];
    const points = root.weight.map((_, node) => (node < root.itemCount ? 0 : most * share() ** 3));
    const sets = subsets([...root.cost.keys()]).map((items) => new Selection(root, items));
    check(
      root,
      points,
      sets.filter(({ score }) => score > 1e-120),
    );
  });
  fc.assert(property, seeded(runs));
}

test('tangents at any points lie above every set', () => {
  forAnyPoints(300, (root, points, sets) => {
    const tangents = new Tangents(root, loneHazards(root, clock), points);
    const boundOf = (set) =>
      set.items().reduce((sum, item) => sum + tangents.gain(item), tangents.constant());
    expect(sets.filter((set) => !(boundOf(set) >= set.score * (1 - 1e-12)))).toHaveLength(0);
  });
});

test('a point below those on its wires is raised', () => {
  // Gate 3 joins items 0 and 1. At a point of 0, gate 4 would take its constant off twice.
  const root = {
    ...{ itemCount: 3, size: 5, baseScore: 0, baseCost: 0, cost: Float64Array.of(1, 1, 1) },
    input: Int32Array.of(0, 0, 0, 0, 0, 0, 0, 1, 3, 2),
    share: Float64Array.of(0, 0, 0, 0, 0, 0, 1, 1, 0.95, 1),
    weight: Float64Array.of(0, 0, 0, 0, 1),
  };
  const tangents = new Tangents(root, loneHazards(root, clock), Float64Array.of(0, 0, 0, 8, 0));
  expect(tangents.constant() + tangents.gain(0) + tangents.gain(1)).toBeGreaterThanOrEqual(0.95 - 1e-12);
});

test('the ceiling of the tables never rises as gates are finished, and ends at the score', () => {
  forAnyPoints(150, (root, points, sets) => {
    const finished = new Uint8Array(root.size).fill(1, 0, root.itemCount);
    const ceiling = new TangentCeiling(root, points, finished, () => {});
    const gates = [...finished.keys()].slice(root.itemCount);
    let last = sets.map(() => Infinity);
    for (let done = root.itemCount; done <= root.size; finished[done++] = 1) {
      ceiling.refresh(gates.filter((gate) => !finished[gate]));
      const add = (sum, value, node) => sum + root.weight[node] * value + ceiling.worth(node, value);
      const now = sets.map(({ values }) =>
        values.subarray(0, done).reduce(add, root.baseScore + ceiling.constant),
      );
      // A far point overstates a gate by enough to hide what rounding takes, but not from the step before.
      expect(
        now.filter((one, i) => !(one <= last[i] * (1 + 1e-7) && one >= sets[i].score * (1 - 1e-12))),
      ).toEqual([]);
      last = now;
    }
    sets.forEach((set, i) => expectSameScore(last[i], set.score));
  });
});

test('branch and bound by tangents finds the optimum, with a true bound after every branch', () => {
  const property = fc.property(fc.oneof(anyProblem, tangledProblems(12)), (problem) => {
    const { model } = problem;
    const { root, best } = startOf(problem);
    const truth = score(model, solveExhaustively(problem, NO_LIMIT).chosen);
    fc.pre(!isTooSmallForDoubles(model, truth));
    const tree = new BranchAndBound(root, 0, best, clock, new BoundingByTangents(best, clock));
    while (!best.isProved) {
      tree.run(1);
      expect(best.upperBound).toBeGreaterThanOrEqual(truth);
    }
    // Costs of many digits are rounded down, which may admit a better set.
    if (allows(problem, best.species())) expectSameScore(score(model, best.species()), truth);
  });
  fc.assert(property, seeded(400));
});

test('tables under tangents claim only true bounds on a tree of blobs, also with one survival for all', () => {
  const settings = [seeds, fc.constantFrom(undefined, 0.2, 0.5, 0.9), fc.constantFrom('count', 'money')];
  const property = fc.property(...settings, (seed, survival, kind) => {
    const { tree, model } = blobTree(seed, 30 + (seed % 50), { uncertain: survival === undefined, survival });
    const oracle = knapsackOracle(tree, kind);
    for (const more of [2, 5, 9, 14, 20]) {
      const size = oracle.steps[0].cost + more * (kind === 'count' ? 1 : 3);
      const problem = createProblem(model, { kind, amount: kind === 'count' ? size : String(size) });
      const truth = oracle.optimum(size);
      const { root, best } = startOf(problem);
      const task = {
        room: best.budget,
        target: truth,
        known: Infinity,
        warmStart: { amounts: root.cost.map(() => 0) },
      };
      const relaxation = relaxByTangents(root, loneHazards(root, clock), task, clock);
      // An incumbent just short of the optimum leaves the tables the least room for error.
      best.offer(root, [], truth * (1 - 1e-6));
      new LagrangianSearch(root, clock, relaxation).solve(best, relaxation.price, Infinity);
      expectSameScore(score(model, best.species()), truth);
      expectSameScore(solve(problem, NO_LIMIT).score, truth);
    }
  });
  fc.assert(property, seeded(25));
});

test('a bound that tables give one branch holds for it, and is not taken for the whole', () => {
  const property = fc.property(fc.noShrink(tangledProblems(10)), (problem) => {
    const { root, best } = startOf(problem);
    const truth = score(problem.model, solveExhaustively(problem, NO_LIMIT).chosen);
    const { bound } = best;
    const bounding = new BoundingByTangents(best, clock);
    bounding.gainsAlone(root);
    const relaxation = bounding.relax({ circuit: root, bound: 0, price: 0 });
    const own = bounding.tighten(root, relaxation, relaxation.bound);
    expect(Math.max(own, best.score)).toBeGreaterThan(truth * (1 - 1e-9));
    expect(best.bound).toBe(bound);
  });
  fc.assert(property, seeded(100));
});

test('tangents and planes agree on tangled networks that are too large for exhaustive search', () => {
  const property = fc.property(seeds, fc.constantFrom('1', '1', '0.7'), (seed, survival) => {
    const network = simulateNetwork({ species: 28, reticulations: 35, seed });
    const model = createModel(
      network,
      network.species.map((name) => ({ name, survival })),
    );
    const problem = createProblem(model, { kind: 'count', amount: 3 + (seed % 4) });
    const [first, second] = [startOf(problem), startOf(problem)];
    new BranchAndBound(first.root, 0, first.best, clock).run(Infinity);
    second.best.offer(second.root, [], first.best.score * (1 - 1e-6));
    new BranchAndBound(second.root, 0, second.best, clock, new BoundingByTangents(second.best, clock)).run(
      Infinity,
    );
    expectSameScore(score(model, second.best.species()), first.best.score);
  });
  fc.assert(property, seeded(15));
});

import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { DOUBLES, RATIONALS, ratio } from '../../../src-core/base/arithmetic/arithmetic';
import { Clock } from '../../../src-core/base/clock';
import { simulateNetwork } from '../../../src-core/generate/simulate/simulate-network';
import { createModel } from '../../../src-core/model/model';
import { isHybrid } from '../../../src-core/model/network/network';
import { createProblem, keptCandidates } from '../../../src-core/model/problem';
import { score } from '../../../src-core/score/score';
import { BestSoFar } from '../../../src-core/solve/common/best';
import { reduceProblem } from '../../../src-core/solve/common/reduced-problem';
import { solveExhaustively } from '../../../src-core/solve/exhaustive';
import { finalTrees } from '../../../src-core/solve/paper/branch';
import { branchingSteps, searchByBranching, solveByBranching } from '../../../src-core/solve/paper/branching';
import { takeFarthest, takeNone } from '../../../src-core/solve/paper/branching-rule';
import { createInstance } from '../../../src-core/solve/paper/instance';
import { reduce } from '../../../src-core/solve/paper/reduce';
import {
  contractSingleChildren,
  dissolveHybrid,
  dropFreeLeaves,
  mergeFreeLeaves,
  removeLostLeaves,
} from '../../../src-core/solve/paper/rules';
import { mostFinalTrees } from '../../../src-core/solve/paper/search-size';
import { heaviestPaths, splitIntoPaths } from '../../../src-core/solve/paper/tree-greedy';
import { exactOptimum, exactScore, expectAllowed, subsets } from '../../support/exhaustive-oracle';
import { parseNetwork } from '../../support/parse-network';
import { models, problems, seeded } from '../../support/random-problems';

const branchingApplies = (problem) => branchingSteps(reduceProblem(problem)) < Infinity;

/** Species that cost 1 and are sure to survive, or that are free and survive with any chance. */
const zeroOneProblems = (size) =>
  fc.tuple(models(size), fc.nat(4), fc.boolean()).map(([{ network, traits, measure }, spare, withFree]) => {
    const rows = traits.map((row, i) => {
      const isFree = withFree && row.survival !== '1';
      return {
        ...row,
        name: network.species[i],
        cost: isFree ? '0' : '1',
        survival: isFree ? row.survival : '1',
      };
    });
    const model = createModel(network, rows, measure);
    return createProblem(model, { kind: 'money', amount: String(keptCandidates(model).length + spare) });
  });

test('it equals exhaustive search on awkward networks, in doubles and exactly', () => {
  fc.assert(
    fc.property(
      fc.oneof(zeroOneProblems({ reticulations: 7 }), problems().filter(branchingApplies)),
      (problem) => {
        const optimum = exactOptimum(problem);
        const [exact, rounded] = [true, false].map((mode) => solveByBranching(problem, {}, mode));
        for (const outcome of [exact, rounded]) {
          expect(outcome.unproved).toBeUndefined();
          expectAllowed(problem, outcome.chosen);
        }
        expect(exactScore(problem, exact.chosen)).toEqual(optimum);
        expect(score(problem.model, rounded.chosen)).toBeCloseTo(optimum.valueOf(), 9);
      },
    ),
    seeded(1000),
  );
});

test('the decision form says yes at the optimum and no just above it', () => {
  fc.assert(
    fc.property(zeroOneProblems(), (problem) => {
      const optimum = exactOptimum(problem);
      const reaches = (math, target) => {
        const best = new BestSoFar(math, target);
        searchByBranching(reduceProblem(problem), best, new Clock({ timeLimit: Infinity }));
        return best.chosen;
      };
      const above = optimum.add(1n, 10n ** 40n);
      expect(exactScore(problem, reaches(RATIONALS, ratio(optimum.n, optimum.d)))).toEqual(optimum);
      expect(reaches(RATIONALS, ratio(above.n, above.d))).toBeUndefined();
      expect(reaches(DOUBLES, optimum.valueOf() - 1e-9)).toBeDefined();
      expect(reaches(DOUBLES, optimum.valueOf() + 1e-9)).toBeUndefined();
    }),
    seeded(200),
  );
});

test('the final trees are within the bound, which separate hybrids reach', () => {
  const count = (problem) => [...finalTrees(DOUBLES, createInstance(DOUBLES, reduceProblem(problem)))].length;
  fc.assert(
    fc.property(zeroOneProblems({ reticulations: 8 }), (problem) => {
      const { network } = problem.model;
      const hybrids = network.labels.filter((_, node) => isHybrid(network, node)).length;
      expect(count(problem)).toBeLessThanOrEqual(mostFinalTrees(hybrids, Number(problem.budget.amount)));
    }),
    seeded(300),
  );
  const cycles = [1, 2, 3, 4, 5].map((i) => `((a${i}:1)#H${i}:1::0.5,(#H${i}:1::0.5,b${i}:1):1):1`);
  const model = createModel(parseNetwork(`(${cycles});`));
  const counts = [0, 1, 2, 5, 9].map((amount) => count(createProblem(model, { kind: 'count', amount })));
  expect(counts).toEqual([1, 6, 16, 32, 32]);
  expect([0, 1, 2, 5, 9].map((k) => mostFinalTrees(5, k))).toEqual(counts);
});

describe('on the 0/1-cost instance', () => {
  /** The optimum by the definition. `hung` are further trees under the root. */
  function optimumOf({ hybrids, top, budget, hung = [] }) {
    const trees = [...hybrids.map((hybrid) => hybrid.below), top, ...hung];
    const paid = trees.flat().filter(({ kind }) => kind === 'paid');
    const scoreOf = (set) => {
      const lost = new Map(
        trees.map((tree) => [
          tree,
          tree.map((one) => (one.kind === 'free' || set.includes(one) ? 1 - one.probability : 1)),
        ]),
      );
      let sum = 0;
      trees.forEach((tree, t) => {
        const chances = lost.get(tree);
        for (let i = tree.length - 1; i >= 0; i--) {
          sum += tree[i].length * (1 - chances[i]);
          if (i > 0) chances[tree[i].above] *= chances[i];
        }
        for (const edge of hybrids[t]?.parents ?? []) {
          lost.get(edge.tree)[edge.place] = 1 - edge.probability * (1 - chances[0]);
        }
      });
      return sum;
    };
    return Math.max(...subsets(paid).map((set) => (set.length <= budget ? scoreOf(set) : -1)));
  }
  const withBelow = (instance, below) => ({
    ...instance,
    hybrids: [{ ...instance.hybrids[0], below }, ...instance.hybrids.slice(1)],
  });
  const dissolved = (instance, length, probability) => {
    const banked = dissolveHybrid(DOUBLES, instance.hybrids[0], length, probability);
    return { rest: { ...instance, hybrids: instance.hybrids.slice(1) }, banked };
  };

  /** `after` gives the optimum once a rule is applied at the lowest hybrid, or undefined if it does not apply. */
  function expectOptimumKept(after) {
    let applied = 0;
    fc.assert(
      fc.property(zeroOneProblems({ species: 7, reticulations: 2, least: 3 }), (problem) => {
        const instance = createInstance(DOUBLES, reduceProblem(problem));
        const optimum = instance.hybrids.length > 0 ? after(instance, instance.hybrids[0].below) : undefined;
        if (optimum === undefined) return;
        applied++;
        expect(optimum).toBeCloseTo(score(problem.model, solveExhaustively(problem).chosen), 9);
      }),
      seeded(1000),
    );
    expect(applied).toBeGreaterThan(20);
  }

  test.each([
    ['1', contractSingleChildren],
    ['2', removeLostLeaves],
  ])('rule %s keeps the optimum', (_, rule) => {
    expectOptimumKept((instance, below) => {
      const smaller = rule(DOUBLES, below);
      return smaller.length < below.length ? optimumOf(withBelow(instance, smaller)) : undefined;
    });
  });

  test('rule 3 keeps the optimum', () => {
    expectOptimumKept((instance, [child]) => {
      if (child.kind !== 'free') return undefined;
      const { rest, banked } = dissolved(instance, child.length, child.probability);
      return banked + optimumOf(rest);
    });
  });

  test('rule 4 keeps the optimum and leaves one free leaf that can survive', () => {
    expectOptimumKept((instance, below) => {
      const { tree, banked } = mergeFreeLeaves(DOUBLES, below);
      if (banked === 0) return undefined;
      expect(tree.filter((one) => one.kind === 'free' && one.probability > 0)).toHaveLength(1);
      return banked + optimumOf(withBelow(instance, tree));
    });
  });

  test('the better side of the branching rule keeps the optimum', () => {
    expectOptimumKept((instance, below) => {
      const { tree, banked } = reduce(DOUBLES, below);
      if (tree[0].kind === 'free') return undefined;
      const sides = [takeNone, takeFarthest].map((side, paid) => {
        const { hung, probability } = side(DOUBLES, tree);
        return optimumOf({
          ...dissolved(instance, 0, probability).rest,
          hung: [hung],
          budget: instance.budget - paid,
        });
      });
      return banked + Math.max(...sides);
    });
  });

  test('the heaviest paths are optimal on a tree', () => {
    fc.assert(
      fc.property(zeroOneProblems({ reticulations: 0 }), (problem) => {
        const instance = createInstance(DOUBLES, reduceProblem(problem));
        const { tree, banked } = dropFreeLeaves(DOUBLES, instance.top);
        const paths = heaviestPaths(DOUBLES, [splitIntoPaths(DOUBLES, tree)], instance.budget);
        expect(paths.reduce((sum, path) => sum + path.weight, banked)).toBeCloseTo(optimumOf(instance), 9);
      }),
      seeded(200),
    );
  });
});

test.each([
  [{ name: 'B', survival: '0.5' }, /survival of "B" is 0.5/],
  [{ name: 'B', cost: '2' }, /"A" costs 1 and "B" costs 2/],
])('it refuses %o and names the species', (row, message) => {
  const model = createModel(parseNetwork('(A:1,B:2,C:3);'), [row]);
  const problem = createProblem(model, { kind: 'money', amount: '2' });
  expect(branchingApplies(problem)).toBe(false);
  expect(() => solveByBranching(problem)).toThrow(message);
});

test('a stopped search gives an allowed set and does not claim it optimal', () => {
  const model = createModel(simulateNetwork({ species: 200, reticulations: 60, seed: 1 }));
  const problem = createProblem(model, { kind: 'count', amount: 30 });
  const outcome = solveByBranching(problem, { timeLimit: 0.02 });
  expect(outcome.unproved.stoppedBy).toBe('time');
  expect(outcome.chosen).toHaveLength(30);
});

test('a caterpillar of 100,000 species does not overflow the stack', () => {
  const tips = Array.from({ length: 99_999 }, (_, i) => `,t${i}:${i === 500 ? 700 : 1}):1`);
  const model = createModel(parseNetwork(`${'('.repeat(tips.length)}first:2${tips.join('')};`));
  const { chosen } = solveByBranching(createProblem(model, { kind: 'count', amount: 2 }));
  expect(chosen.map((species) => model.network.species[species])).toEqual(['first', 't500']);
});

import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Clock } from '../../../src-core/base/clock';
import { simulateNetwork } from '../../../src-core/generate/simulate/simulate-network';
import { createModel } from '../../../src-core/model/model';
import { createProblem, exactBudget } from '../../../src-core/model/problem';
import { Selection } from '../../../src-core/score/circuit/selection';
import { isTooLargeForDoubles } from '../../../src-core/solve/common/range';
import { BranchAndBound } from '../../../src-core/solve/fast/branch-and-bound/branch-and-bound';
import { choiceSpace } from '../../../src-core/solve/fast/choice-space';
import { Incumbent } from '../../../src-core/solve/fast/incumbent/incumbent';
import { LagrangianSearch } from '../../../src-core/solve/fast/lagrangian/lagrangian-search';
import { subsets } from '../../support/exhaustive-oracle';
import { extremeProblems } from '../../support/extreme-problems';
import { seeded } from '../../support/random-problems';
import { expectSameScore, NO_LIMIT } from '../../support/scores';

/** Every hybrid passes all to each parent, so slopes grow with the number of paths while scores do not. */
const manyPaths = fc.noShrink(fc.noBias(fc.nat(1e6))).map((seed) => {
  const network = simulateNetwork({ species: 6, reticulations: 120, seed });
  network.probability.fill(1);
  const rows = network.species.map((name, i) => ({ name, survival: ['1', '0.5', '1e-9'][(seed >> i) % 3] }));
  return createProblem(createModel(network, rows), { kind: 'count', amount: 2 });
});

test.each([
  ['extreme ratios', extremeProblems(8), 300],
  ['vast numbers of paths', manyPaths, 8],
])('with %s, branch and bound and the tables on its core each prove the optimum', (_, problems, runs) => {
  const property = fc.property(problems, ({ model, budget }) => {
    const space = choiceSpace(model, budget.kind, exactBudget(budget));
    const [root, room] = [space.root, space.budget(exactBudget(budget))];
    const sets = subsets([...root.cost.keys()]).map((items) => new Selection(root, items));
    const optimum = Math.max(...sets.filter(({ cost }) => cost <= room).map(({ score }) => score));
    fc.pre(!isTooLargeForDoubles(model) && optimum > 1e-120);
    for (const work of [Infinity, 1]) {
      const [best, clock] = [new Incumbent(root, room), new Clock(NO_LIMIT)];
      const tree = new BranchAndBound(root, 0, best, clock);
      tree.run(work);
      const { circuit, tilts, price } = tree.core;
      if (!best.isProved) new LagrangianSearch(circuit, clock, tilts).solve(best, price, Infinity);
      expect(best.isProved).toBe(true);
      expectSameScore(best.score, optimum);
    }
  });
  fc.assert(property, seeded(runs));
});

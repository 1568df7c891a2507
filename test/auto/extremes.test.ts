import fc from 'fast-check';
import { expect, test } from 'vitest';
import { choiceSpace } from '../../src-core/auto/choice-space';
import { Incumbent } from '../../src-core/auto/incumbent';
import { PricedSearch } from '../../src-core/auto/tables/priced-search';
import { BranchAndBound } from '../../src-core/auto/tree/branch-and-bound';
import { Selection } from '../../src-core/circuit/selection';
import { createModel } from '../../src-core/problem/model';
import { createProblem, exactBudget } from '../../src-core/problem/problem';
import { simulateNetwork } from '../../src-core/simulate/simulate-network';
import { Clock } from '../../src-core/solve/clock';
import { isTooLargeForDoubles } from '../../src-core/solve/range';
import { subsets } from '../exhaustive/oracle';
import { extremeProblems } from '../support/extreme-problems';
import { seeded } from '../support/random-problems';
import { expectSameScore, NO_LIMIT } from '../support/scores';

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
      if (!best.isProved) new PricedSearch(circuit, clock, tilts).solve(best, price, Infinity);
      expect(best.isProved).toBe(true);
      expectSameScore(best.score, optimum);
    }
  });
  fc.assert(property, seeded(runs));
});

// Later steps of a search often make up for a false one, so these are held to their own claims.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { seededRandom } from '../../../src-core/base/random';
import { simulateNetwork } from '../../../src-core/generate/simulate/simulate-network';
import { createModel } from '../../../src-core/model/model';
import { createProblem, exactBudget } from '../../../src-core/model/problem';
import { FIXED_OUT, speciesOf } from '../../../src-core/score/circuit/circuit';
import { Selection } from '../../../src-core/score/circuit/selection';
import { settle } from '../../../src-core/score/circuit/settle';
import { score } from '../../../src-core/score/score';
import { split } from '../../../src-core/solve/fast/branch-and-bound/split';
import { choiceSpace } from '../../../src-core/solve/fast/choice-space';
import { chooseRoughly } from '../../../src-core/solve/fast/incumbent/choose-roughly';
import { combine } from '../../../src-core/solve/fast/lagrangian/combine';
import { ItemSets, NO_ITEMS } from '../../../src-core/solve/fast/lagrangian/item-sets';
import { relaxRoughly } from '../../../src-core/solve/fast/relaxation/relax';
import { solve } from '../../../src-core/solve/solve';
import { subsets } from '../../support/exhaustive-oracle';
import { seeded, tangledProblems } from '../../support/random-problems';
import { NO_LIMIT } from '../../support/scores';

const seeds = fc.noShrink(fc.noBias(fc.nat(1e6)));

test('the final knapsack finds the best set whenever that lies within the slack, at any price', () => {
  const property = fc.property(seeds, (seed) => {
    const { integer, share } = seededRandom(seed);
    const items = Array.from({ length: integer(5, 70) }, () => integer(5, 30)).map((cost) => [
      cost,
      cost * (0.7 + 0.6 * share()),
    ]);
    const [room, price] = [integer(5, 8 * items.length), 0.8 + 0.5 * share()];
    const best = new Array(room + 1).fill(0);
    for (const [cost, gain] of items)
      for (let left = room; left >= cost; left--) best[left] = Math.max(best[left], best[left - cost] + gain);
    const bound = items.reduce((sum, [cost, gain]) => sum + Math.max(0, gain - price * cost), price * room);
    const tables = items.map((item) => ({
      columns: [],
      rowCount: 2,
      cells: [0, 0, NO_ITEMS, ...item, NO_ITEMS],
    }));
    for (const slack of [bound - best[room] + 1e-6, bound]) {
      const found = combine(tables, { room, price, slack }, new ItemSets(), () => {});
      expect(found?.score).toBeCloseTo(best[room], 8);
    }
  });
  fc.assert(property, seeded(120));
});

test('the two parts of a split overstate no set, and keep the best score at each cost', () => {
  const setsOf = (circuit) => subsets([...circuit.cost.keys()]).map((items) => new Selection(circuit, items));
  let saturations = 0;
  const property = fc.property(fc.noShrink(tangledProblems(7)), seeds, ({ model, budget }, seed) => {
    const { root } = choiceSpace(model, budget.kind, exactBudget(budget));
    fc.pre(root.itemCount > 0);
    const { share } = seededRandom(seed);
    const relaxation = { ...relaxRoughly(root, 0), price: 0, amounts: root.cost.map(() => share() / 6) };
    const branches = split(root, new Uint8Array(root.itemCount), relaxation, Infinity);
    saturations += branches.filter(({ saturation }) => saturation).length;
    const parts = branches.flatMap(({ fixings, saturation }) =>
      setsOf(settle(root, fixings, Infinity, saturation)),
    );
    const excess = parts.map((set) => set.score - score(model, speciesOf(set.circuit, set.items())));
    expect(Math.max(...excess)).toBeLessThan(1e-9);
    const lost = setsOf(root).filter(
      (set) => !parts.some(({ cost, score }) => cost <= set.cost && score > set.score - 1e-9),
    );
    expect(lost.length).toBe(0);
  });
  fc.assert(property, seeded(100));
  expect(saturations).toBeGreaterThan(5);
});

test('a split on a node shuts out only the items that saturate it', () => {
  let shutOut = 0;
  const property = fc.property(seeds, (seed) => {
    const model = createModel(simulateNetwork({ species: 40, reticulations: 12, seed }));
    const { root } = choiceSpace(model, 'count', exactBudget({ kind: 'count', amount: 5 }));
    const { share } = seededRandom(seed);
    const relaxation = { ...relaxRoughly(root, 5), amounts: root.cost.map(() => share() / 6) };
    const [{ fixings }, { saturation }] = split(root, new Uint8Array(root.itemCount), relaxation, Infinity);
    if (saturation === undefined) return;
    for (const item of [...fixings.keys()].filter((one) => fixings[one] === FIXED_OUT)) {
      shutOut++;
      expect(new Selection(root, [item]).values[saturation.gate]).toBe(1);
    }
  });
  fc.assert(property, seeded(60));
  expect(shutOut).toBeGreaterThan(30);
});

test('the set for when time is up spends a count, and is near the best', () => {
  const property = fc.property(seeds, fc.integer({ min: 5, max: 150 }), (seed, amount) => {
    const model = createModel(simulateNetwork({ species: 300, reticulations: 15, seed, locality: 2 }));
    const problem = createProblem(model, { kind: 'count', amount });
    const { root } = choiceSpace(model, 'count', exactBudget(problem.budget));
    const items = chooseRoughly(root, amount);
    expect(items).toHaveLength(amount);
    expect(score(model, speciesOf(root, items))).toBeGreaterThan(0.9 * solve(problem, NO_LIMIT).score);
  });
  fc.assert(property, seeded(10));
});

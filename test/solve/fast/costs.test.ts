import fc from 'fast-check';
import { expect, test } from 'vitest';
import { createModel } from '../../../src-core/model/model';
import { costOf } from '../../../src-core/model/problem';
import { choiceSpace } from '../../../src-core/solve/fast/choice-space';
import { compactCosts } from '../../../src-core/solve/fast/compact-costs';
import { subsets } from '../../support/exhaustive-oracle';
import { parseNetwork } from '../../support/parse-network';
import { seeded } from '../../support/random-problems';

const sum = (values) => values.reduce((a, b) => a + b, 0n);
const six = (item) => fc.array(fc.noBias(item), { minLength: 6, maxLength: 6 });

test('converted round prices become small numbers, and the same sets fit each amount', () => {
  const property = fc.property(
    six(fc.integer({ min: 2, max: 9 })),
    fc.integer({ min: 101, max: 199 }),
    (prices, rate) => {
      const costs = prices.map((price) => BigInt((price / rate).toFixed(16).slice(2)));
      const compact = compactCosts(costs);
      expect(sum(compact.costs)).toBeLessThan(1e6);
      const sets = subsets([...costs.keys()]).map((set) =>
        [costs, compact.costs].map((of) => sum(set.map((i) => of[i]))),
      );
      const amounts = sets
        .slice(1)
        .flatMap(([cost]) => [0n, -1n, 1n, 10n ** 9n, -(10n ** 9n)].map((off) => cost + off));
      const misjudged = amounts.filter((amount) => {
        const short = compact.amount(amount);
        return sets.some(([cost, shortCost]) => cost <= amount !== shortCost <= short);
      });
      expect(misjudged).toEqual([]);
    },
  );
  fc.assert(property, seeded(40));
});

test('costs rounded against a set shut it out, and admit every set that truly fits', () => {
  const network = parseNetwork('(A:1,B:1,C:1,D:1,E:1,F:1);');
  const costs = six(fc.bigInt({ min: 10n ** 18n, max: 2n * 10n ** 18n }));
  const property = fc.property(costs, (drawn) => {
    // The last species costs one unit less than the third.
    const own = [...drawn.slice(0, 5), drawn[2] - 1n];
    const model = createModel(
      network,
      network.species.map((name, i) => ({ name, cost: String(own[i]) })),
    );
    const amount = costOf(model, 'money', [0, 1, 5]);
    const fits = (set, { root, budget }) =>
      set.reduce((cost, one) => cost + root.cost[root.species.indexOf(one)], 0) <= budget(amount);
    const against = choiceSpace(model, 'money', amount, [0, 1, 2]);
    expect([fits([0, 1, 2], against), fits([0, 1, 5], against)]).toEqual([false, true]);
    expect(fits([0, 1, 5], choiceSpace(model, 'money', amount))).toBe(true);
  });
  fc.assert(property, seeded(50));
});

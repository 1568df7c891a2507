import fc from 'fast-check';
import { expect, test } from 'vitest';
import { createModel, survivalChances } from '../../src-core/model/model';
import { trueExpectation } from '../../src-core/score/expectation';
import { evaluateChances, score } from '../../src-core/score/score';
import { subsets } from '../support/exhaustive-oracle';
import { parseNetwork } from '../support/parse-network';
import { models, seeded } from '../support/random-problems';
import { expectSameScore } from '../support/scores';

/** The definition: the score of each set of survivors, weighted by its chance. */
function overOutcomes(model, chosen) {
  const chance = survivalChances(model, chosen);
  return subsets([...chance.keys()]).reduce((sum, alive) => {
    const fixings = chance.map((_, one) => Number(alive.includes(one)));
    const weight = chance.reduce((product, p, one) => product * (fixings[one] ? p : 1 - p), 1);
    return sum + weight * evaluateChances(model, fixings).score;
  }, 0);
}

test('the expectation is given exactly where it is not the score', () => {
  let differing = 0;
  fc.assert(
    fc.property(models({ species: 7, reticulations: 6 }), fc.nat(127), (model, bits) => {
      const chosen = [...model.traits.keys()].filter((one) => (bits >> one) & 1);
      const found = trueExpectation(model, chosen);
      expectSameScore(found?.value ?? score(model, chosen), overOutcomes(model, chosen));
      if (found === undefined) return;
      differing++;
      expect(found.method).toBe('exact');
      expect(found.value).toBeLessThan(score(model, chosen));
    }),
    seeded(800),
  );
  expect(differing).toBeGreaterThan(30);
});

test.each([
  [40, 0.5],
  [40, 1e-7],
  [1500, 0.3],
])('%i hybrids at survival %d are simulated, to within the stated error', (count, survival) => {
  // Each of these scores 9.5 if its hybrid survives, apart from all others.
  const blob = (i) => `((A${i}:1,(B${i}:1)#H${i}:0::0.5):1,(#H${i}:0::0.5,C${i}:1):1):10`;
  const network = parseNetwork(`((${Array.from({ length: count }, (_, i) => blob(i + 1))}):20,D:1);`);
  const hybrids = [...network.species.keys()].filter((one) => network.species[one].startsWith('B'));
  const rows = hybrids.map((one) => ({ name: network.species[one], survival: String(survival) }));
  const model = createModel(network, rows);
  const truth = 9.5 * survival * count + 20 * (1 - (1 - 0.75 * survival) ** count);
  const found = trueExpectation(model, hybrids);
  expect(found).toEqual({ ...trueExpectation(model, hybrids), method: 'simulated' });
  expect(Math.abs(found.value - truth)).toBeLessThanOrEqual(4 * found.standardError);
  expect(found.standardError).toBeLessThan(0.2 * truth);
  expect(score(model, hybrids) - found.value).toBeGreaterThan(0.1 * truth);
});

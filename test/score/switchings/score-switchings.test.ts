import fc from 'fast-check';
import { expect, test } from 'vitest';
import { simulateNetwork } from '../../../src-core/generate/simulate/simulate-network';
import { createModel } from '../../../src-core/model/model';
import { scoreSwitchings } from '../../../src-core/score/switchings/score-switchings';
import { parseNetwork } from '../../support/parse-network';
import { models, seeded } from '../../support/random-problems';
import { expectSameScore } from '../../support/scores';
import { madeCertain, scoresByDefinition } from './every-switching';

const sets = models({ reticulations: 7 })
  .map(madeCertain)
  .chain((model) => fc.tuple(fc.constant(model), fc.subarray([...model.traits.keys()])));

test('each score, and what it keeps of each edge, is that over every switching', () => {
  const property = fc.property(sets, ([model, chosen]) => {
    const expected = scoresByDefinition(model, chosen);
    for (const measure of ['max-tree', 'average-tree', 'min-tree']) {
      const { score, accuracy, gamma } = scoreSwitchings(model, measure, chosen);
      expect(accuracy).toBe('exact');
      expectSameScore(score, expected[measure]);
      const isRight = (kept, edge) =>
        measure === 'average-tree' ? Math.abs(kept - expected.gamma[edge]) < 1e-12 : kept === 0 || kept === 1;
      expect(gamma.every(isRight)).toBe(true);
    }
  });
  fc.assert(property, seeded(300));
});

test('a blob that is too large gets bounds that hold', () => {
  const property = fc.property(sets, ([model, chosen]) => {
    const expected = scoresByDefinition(model, chosen);
    for (const measure of ['min-tree', 'average-tree']) {
      const { lower, upper } = scoreSwitchings(model, measure, chosen, { maxStates: 0, timeLimit: 0 });
      expect(lower).toBeLessThanOrEqual(expected[measure] + 1e-9);
      expect(upper).toBeGreaterThanOrEqual(expected[measure] - 1e-9);
    }
  });
  fc.assert(property, seeded(300));
});

test('an estimate says that it is one, repeats, and lies within its error', () => {
  const model = createModel(simulateNetwork({ species: 30, reticulations: 25, seed: 3 }));
  const chosen = [1, 8, 15, 22, 29];
  const exact = scoreSwitchings(model, 'average-tree', chosen);
  const estimate = scoreSwitchings(model, 'average-tree', chosen, { maxStates: 0 });
  expect([exact.accuracy, estimate.accuracy]).toEqual(['exact', 'estimate']);
  expect(Math.abs(estimate.score - exact.score)).toBeLessThan(4 * estimate.standardError);
  expect(estimate.standardError).toBeLessThan(exact.score / 500);
  expect(scoreSwitchings(model, 'average-tree', chosen, { maxStates: 0 })).toEqual(estimate);
  expect(scoreSwitchings(model, 'min-tree', chosen, { maxStates: 0 }).accuracy).toBe('bounded');
});

test('uncertain survival and lengths beyond doubles are refused by name', () => {
  const uncertain = createModel(parseNetwork('(a:1,b:2);'), [{ name: 'b', survival: '0.5' }]);
  expect(() => scoreSwitchings(uncertain, 'max-tree', [0])).toThrow('"b" has survival 0.5');
  expect(() => scoreSwitchings(createModel(parseNetwork('(a:1e200,b:2);')), 'min-tree', [0])).toThrow(
    '1e200',
  );
});

import fc from 'fast-check';
import { expect, test } from 'vitest';
import { simulateNetwork } from '../../src-core/generate/simulate/simulate-network';
import { createModel } from '../../src-core/model/model';
import { createProblem } from '../../src-core/model/problem';
import { score } from '../../src-core/score/score';
import { affordableSets } from '../../src-core/solve/common/affordable-sets';
import { solveExhaustively } from '../../src-core/solve/exhaustive';
import { evaluateExactly } from '../support/exact-score';
import { isAllowed, subsets } from '../support/exhaustive-oracle';
import { problems, seeded } from '../support/random-problems';

test('it visits each allowed set once, and none of them beats its answer', () => {
  fc.assert(
    fc.property(problems({ species: 6 }), (problem) => {
      const { model } = problem;
      const allowed = subsets([...model.traits.keys()]).filter((set) => isAllowed(problem, set));
      expect([...affordableSets(problem)].sort()).toEqual(allowed.sort());
      const best = evaluateExactly(model, solveExhaustively(problem, {}, true).chosen).score;
      expect(allowed.filter((set) => evaluateExactly(model, set).score.gt(best))).toEqual([]);
      expect(score(model, solveExhaustively(problem).chosen)).toBeCloseTo(best.valueOf(), 9);
    }),
    seeded(150),
  );
});

test('it says when it was stopped, and why', () => {
  const model = createModel(simulateNetwork({ species: 60, reticulations: 3, seed: 1 }));
  const problem = createProblem(model, { kind: 'count', amount: 30 });
  expect(solveExhaustively(problem, { timeLimit: 0.01 }).unproved.stoppedBy).toBe('time');
  expect(solveExhaustively(problem, { shouldStop: () => true }).unproved.stoppedBy).toBe('user');
});

import fc from 'fast-check';
import { expect, test } from 'vitest';
import { simulateNetwork } from '../../../src-core/generate/simulate/simulate-network';
import { createModel } from '../../../src-core/model/model';
import { createProblem } from '../../../src-core/model/problem';
import { affordableSets } from '../../../src-core/solve/common/affordable-sets';
import { verifyExactly } from '../../../src-core/solve/exact/verify';
import { solveExhaustively } from '../../../src-core/solve/exhaustive';
import { solve } from '../../../src-core/solve/solve';
import { exactOptimum, exactScore, withLengths } from '../../support/exhaustive-oracle';
import { parseNetwork } from '../../support/parse-network';
import { problems, seeded } from '../../support/random-problems';

const counting = (network, amount) => createProblem(createModel(network), { kind: 'count', amount });

test('it confirms the optimal sets and beats every other', () => {
  fc.assert(
    fc.property(problems({ least: 3 }), fc.nat(), (problem, pick) => {
      const sets = [...affordableSets(problem)];
      const claim = sets[pick % sets.length];
      const optimum = exactOptimum(problem);
      const { verdict, better, exactScore: text } = verifyExactly(problem, claim);
      expect(text).toBe(exactScore(problem, claim).toFraction());
      expect(verdict).toBe(exactScore(problem, claim).equals(optimum) ? 'confirmed' : 'beaten');
      expect(exactScore(problem, better ?? claim)).toEqual(optimum);
    }),
    seeded(400),
  );
});

test('a lead too small for doubles is named, and does not overturn the answer', () => {
  const found = verifyExactly(counting(parseNetwork('(A:1,B:1.00000000000000000002);'), 1), [0]);
  expect(found).toMatchObject({ verdict: 'confirmed', better: [1] });
  expect(found.message).toMatch(/optimal to nine digits.*another set is ahead by 2e-18%/);
});

test('it reports progress on a large network, and can be cancelled', () => {
  const problem = counting(simulateNetwork({ species: 1000, reticulations: 60, seed: 1, locality: 2 }), 200);
  const { chosen } = solve(problem, { timeLimit: Infinity });
  const reports = [];
  const found = verifyExactly(problem, chosen, {
    timeLimit: Infinity,
    onProgress: (one) => reports.push(one),
  });
  expect(found.verdict).toBe('confirmed');
  expect(reports[0].stage).toBe('Working up from the tips');
  expect(reports.every(({ share }) => share >= 0 && share <= 1)).toBe(true);
  expect(verifyExactly(problem, chosen, { shouldStop: () => true }).verdict).toBe('stopped');
  expect(verifyExactly(problem, chosen, { timeLimit: 0 }).verdict).toBe('too-large');
});

test('where fractions are too long to write, it still settles a small budget, and says when it cannot', () => {
  const network = simulateNetwork({ species: 60, reticulations: 900, seed: 1 });
  // Uneven lengths leave no exact ties, which only fractions could settle.
  const few = withLengths(counting(network, 1), (length, edge) => length.add(edge, 1_000_000));
  const { chosen } = solveExhaustively(few, { timeLimit: Infinity });
  const unhurried = { timeLimit: Infinity };
  expect(verifyExactly(few, chosen, unhurried)).toMatchObject({ verdict: 'confirmed', exactScore: null });
  expect(verifyExactly(few, [(chosen[0] + 1) % 60], unhurried)).toMatchObject({
    verdict: 'beaten',
    better: chosen,
  });
  const many = verifyExactly(counting(network, 50), [...Array(50).keys()], unhurried);
  expect(many).toMatchObject({
    verdict: 'too-large',
    message: expect.stringMatching(/too large to verify exactly/),
  });
});

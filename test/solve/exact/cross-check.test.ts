import fc from 'fast-check';
import { expect, test } from 'vitest';
import { score } from '../../../src-core/score/score';
import { solveExactly } from '../../../src-core/solve/exact/solve-exactly';
import { solve } from '../../../src-core/solve/solve';
import { expectAllowed, withLengths } from '../../support/exhaustive-oracle';
import { problems, seeded } from '../../support/random-problems';

test('beyond exhaustive search, the fast and the exact solver agree, even where lengths span 18 powers of ten', () => {
  const awkward = problems({ least: 20, species: 40, reticulations: 12 });
  fc.assert(
    fc.property(awkward, fc.constantFrom(1, 4, 19), (plain, powers) => {
      const problem = withLengths(plain, (length, edge) => length.mul(10n ** BigInt((7 * edge) % powers)));
      const [fast, exact] = [solve, solveExactly].map((solver) => solver(problem, { timeLimit: Infinity }));
      expectAllowed(problem, exact.chosen);
      const optimum = score(problem.model, exact.chosen);
      expect(fast.score).toBeGreaterThanOrEqual(optimum * (1 - 1e-9));
      expect(fast.score).toBeLessThanOrEqual(optimum * (1 + 1e-12));
    }),
    seeded(100),
  );
});

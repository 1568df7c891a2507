import { expect, test } from 'vitest';
import { solveAllNetworks } from '../../src-core/analyse/all-networks';
import { findReplacements } from '../../src-core/analyse/answer/replacements';
import { leastBudget } from '../../src-core/analyse/goal';
import { reviewSelection } from '../../src-core/analyse/selection';
import { createModel } from '../../src-core/model/model';
import { createProblem } from '../../src-core/model/problem';
import { solve } from '../../src-core/solve/solve';
import { parseNetwork } from '../support/parse-network';

test.each(['e400', 'e-400'])('with lengths of 1%s no analysis claims a tie or a proof', (power) => {
  const model = createModel(parseNetwork(`(A:1${power},B:2${power},C:3${power});`));
  const problem = createProblem(model, { kind: 'count', amount: 1 });
  expect(findReplacements(problem, solve(problem))).toEqual({ rows: [], total: 1 });
  expect(reviewSelection(model, 'count', [0]).verdict).toBe('unproved');
  expect(() => leastBudget(model, { kind: 'goal', percent: 50, spend: 'count' })).toThrow(
    /too large or too small/,
  );
  const { skipped } = solveAllNetworks({
    count: 1,
    modelAt: () => model,
    budget: problem.budget,
    current: [],
  });
  expect(skipped[0].fault.code).toBe('lengths-out-of-range');
});

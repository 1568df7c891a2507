import { expect, test } from 'vitest';
import { solveAllNetworks } from '../../src-core/explore/all-networks';
import { leastBudget } from '../../src-core/explore/goal';
import { findReplacements } from '../../src-core/explore/replacements';
import { reviewSelection } from '../../src-core/explore/selection';
import { createModel } from '../../src-core/problem/model';
import { createProblem } from '../../src-core/problem/problem';
import { parseNetwork } from '../../src-core/read/parse-network';
import { solve } from '../../src-core/solve/solve';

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

import fc from 'fast-check';
import { expect, test } from 'vitest';
import { decide } from '../../../src-core/solve/decide';
import { verifyExactly } from '../../../src-core/solve/exact/verify';
import { leastBudget } from '../../../src-core/analyse/goal';
import { completeSelection, reviewSelection } from '../../../src-core/analyse/selection';
import { compileSites } from '../../../src-core/model/site-model';
import { createProblem } from '../../../src-core/model/problem';
import { totalDiversity } from '../../../src-core/score/score';
import { curve } from '../../../src-core/solve/curve';
import { loadSolver } from '../../../src-core/solve/solvers';
import { METHODS } from '../../../src-core/model/solution';
import { solve } from '../../../src-core/solve/solve';
import { seeded } from '../../support/random-problems';
import { isAllowed, isClose, optimum, scoreByDefinition, siteCases, spend, subsets } from './site-problems';

const patient = { timeLimit: Infinity };

async function forSiteProblems(check) {
  const property = fc.asyncProperty(siteCases({ species: 6, sites: 5 }), async (task) => {
    const best = optimum(task);
    fc.pre(best > 1e-6);
    const model = compileSites(task.species, task.given);
    await loadSolver(model);
    check(task, createProblem(model, task.budget), best);
  });
  await fc.assert(property, seeded(60));
}

test('every method solves sites, and decide and verify agree', async () => {
  await forSiteProblems((task, problem, best) => {
    for (const method of METHODS.filter((one) => one !== 'branching' || task.budget.kind === 'count')) {
      for (const exact of [false, true]) {
        const { chosen, score, upperBound, status } = solve(problem, { ...patient, method, exact });
        expect(isAllowed(task, chosen)).toBe(true);
        expect(upperBound).toBeGreaterThanOrEqual(best * (1 - 1e-9));
        if (method !== 'greedy')
          expect([method, status, isClose(score, best)]).toEqual([method, 'optimal', true]);
      }
    }
    expect(verifyExactly(problem, solve(problem, patient).chosen, patient).verdict).toBe('confirmed');
    expect([0.999999, 1.000001].map((share) => decide(problem, String(share * best)).answer)).toEqual([
      true,
      false,
    ]);
  });
});

test('curves and goals count sites', async () => {
  await forSiteProblems((task, { model, budget: { kind } }, best) => {
    const at = (amount) => ({ ...task, budget: { kind, amount } });
    const { points } = curve(model, kind, patient);
    for (const { exactBudget, score, status } of points.filter((_, i) => i % 9 < 2))
      expect([status, isClose(score, optimum(at(exactBudget)))]).toEqual(['optimal', true]);

    const target = 0.87654 * best;
    const { budget, status } = leastBudget(
      model,
      { kind: 'goal', percent: (100 * target) / totalDiversity(model), spend: kind },
      patient,
    );
    const enough = subsets(task.given).filter(
      (set) => isAllowed(at('1000'), set) && scoreByDefinition(task, set) >= target,
    );
    const [least] = enough.map((set) => spend(task.given, kind, set)).sort((a, b) => a.compare(b));
    expect([status, least.equals(String(budget.amount))]).toEqual(['proved', true]);
  });
});

test('a selection of sites is reviewed and completed within the rules', async () => {
  await forSiteProblems((task, problem, best) => {
    const { model, budget } = problem;
    for (const set of subsets(task.given).filter((_, i) => i % 5 === 1)) {
      const review = reviewSelection(model, budget.kind, set, patient);
      const at = { ...task, budget: review.budget };
      expect(review.verdict === 'breaks-rules').toBe(!isAllowed(at, set));
      expect(isClose(review.optimum.score, optimum(at))).toBe(true);
      if (review.verdict === 'breaks-rules') continue;
      for (const { drop, add, gain } of review.swaps) {
        const swapped = [...set, add].filter((site) => site !== drop && site !== undefined);
        expect(isAllowed(at, swapped)).toBe(true);
        expect(scoreByDefinition(task, swapped)).toBeCloseTo(review.score + gain, 6);
      }
    }
    const part = solve(problem, patient).chosen.slice(0, 1);
    expect(isClose(completeSelection(problem, part, patient).score, best)).toBe(true);
    const roomy = solve(createProblem(model, { kind: 'count', amount: 99 }), patient);
    expect(roomy.notices[0].message).toMatch(/allows 99 sites.*no other site /);
  });
});

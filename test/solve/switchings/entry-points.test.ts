import fc from 'fast-check';
import { beforeAll, expect, test } from 'vitest';
import { contributions } from '../../../src-core/analyse/answer/explain';
import { leastBudget } from '../../../src-core/analyse/goal';
import { reviewSelection } from '../../../src-core/analyse/selection';
import { toFraction } from '../../../src-core/base/arithmetic/numeral';
import { simulateNetwork } from '../../../src-core/generate/simulate/simulate-network';
import { createModel } from '../../../src-core/model/model';
import { allows, createProblem } from '../../../src-core/model/problem';
import { compileSites } from '../../../src-core/model/site-model';
import { score, totalDiversity } from '../../../src-core/score/score';
import { curve } from '../../../src-core/solve/curve';
import { decide } from '../../../src-core/solve/decide';
import { verifyExactly } from '../../../src-core/solve/exact/verify';
import { solve } from '../../../src-core/solve/solve';
import { loadSolver } from '../../../src-core/solve/solvers';
import { madeCertain } from '../../score/switchings/every-switching';
import { problems, seeded } from '../../support/random-problems';
import { expectSameScore, NO_LIMIT } from '../../support/scores';
import { MEASURES, optimaByDefinition } from './oracles';

const network = simulateNetwork({ species: 6, reticulations: 2, seed: 1 });
const two = { kind: 'count', amount: 2 };
const under = (measure, rows = []) => createProblem(createModel(network, rows, measure), two);

beforeAll(() => loadSolver(under('max-tree').model));

test.each(MEASURES)('solve, goals and reviews follow %s PD', (measure) => {
  const property = fc.property(fc.noShrink(problems({ species: 6, reticulations: 4 })), (given) => {
    const model = { ...madeCertain(given.model), measure };
    const { kind } = given.budget;
    const problem = createProblem(model, given.budget);
    const optimum = optimaByDefinition(problem)[measure];
    const { chosen, ...found } = solve(problem, NO_LIMIT);
    expect([found.status, found.exactScore, allows(problem, chosen)]).toEqual(['optimal', null, true]);
    expectSameScore(found.score, optimum);
    for (const species of chosen.filter((one) => model.traits[one].status !== 'keep'))
      expect(
        score(
          model,
          chosen.filter((one) => one !== species),
        ),
      ).toBeLessThan(found.score);
    if (optimum === 0) return;
    expect(reviewSelection(model, kind, chosen, NO_LIMIT).verdict).toBe('optimal');

    const target = 0.87654 * optimum;
    const goal = leastBudget(
      model,
      { kind: 'goal', percent: (100 * target) / totalDiversity(model), spend: kind },
      NO_LIMIT,
    );
    expect(goal.status).toBe('proved');
    expect(goal.solution.score).toBeGreaterThan(target);
    const less = toFraction(String(goal.budget.amount)).sub(kind === 'count' ? 1 : '1/1000000');
    const budget = { kind, amount: kind === 'count' ? less.valueOf() : less.toFraction() };
    expect(optimaByDefinition({ ...problem, budget })[measure]).toBeLessThan(target);
  });
  fc.assert(property, seeded(60));
});

test('what these measures cannot do is refused by name', () => {
  const problem = under('max-tree');
  const sites = { sites: [], occurrences: { start: new Int32Array(1), species: new Int32Array(0) } };
  for (const [attempt, words] of [
    [() => solve(problem, { exact: true }), /Exact arithmetic is not available under max-tree PD/],
    [() => solve(problem, { method: 'greedy' }), /method "greedy" is not available/],
    [() => solve(problem, { method: 'branching' }), /method "branching" is not available/],
    [() => decide(problem, '1'), /Deciding .* is not available/],
    [() => verifyExactly(problem, [0]), /Verifying .* is not available/],
    [() => contributions(problem.model, [0]), /This analysis is not available/],
    [() => compileSites(problem.model, sites), /Choosing sites is not available/],
    [() => solve(under('min-tree')), /the best set cannot be found/],
    [() => curve(under('min-tree').model, 'count'), /the best set cannot be found/],
    [() => solve(under('average-tree', [{ name: network.species[0], survival: '0.5' }])), /certain survival/],
  ])
    expect(attempt).toThrow(words);
});

test('an estimate is told as one, and so are probabilities that were scaled', () => {
  const tangled = simulateNetwork({ species: 30, reticulations: 250, seed: 1 });
  const doubled = { ...tangled, probability: tangled.probability.map((p) => (p < 1 ? p / 2 : p)) };
  const problem = createProblem(createModel(doubled, [], 'average-tree'), { kind: 'count', amount: 15 });
  const { status, estimate, notices } = solve(problem, { timeLimit: 0 });
  expect([status, estimate.accuracy]).toEqual(['bounded', 'estimate']);
  expect(notices.map(({ code }) => code)).toEqual(['probabilities-rescaled', 'score-not-exact']);
});

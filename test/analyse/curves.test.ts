import fc from 'fast-check';
import { expect, test } from 'vitest';
import { comparisonCurves } from '../../src-core/analyse/comparison-curves';
import { leastBudget } from '../../src-core/analyse/goal';
import { toNumeral } from '../../src-core/base/arithmetic/numeral';
import { simulateNetwork } from '../../src-core/generate/simulate/simulate-network';
import { simulateSpecies } from '../../src-core/generate/simulate/simulate-species';
import { createModel } from '../../src-core/model/model';
import { costOf, createProblem, exactBudget, keptCandidates } from '../../src-core/model/problem';
import { score, totalDiversity } from '../../src-core/score/score';
import { affordableSets } from '../../src-core/solve/common/affordable-sets';
import { expectAllowed, isAllowed, optimum } from '../support/exhaustive-oracle';
import { models, problems, seeded } from '../support/random-problems';

const UNHURRIED = { timeLimit: Infinity };

test('a goal gets the least budget that reaches it, and the best set there', () => {
  const seen = { reached: 0, refused: 0 };
  fc.assert(
    fc.property(
      models({ least: 3 }),
      fc.constantFrom(0, 25, 50, 62.5, 90, 100),
      fc.constantFrom('count', 'money'),
      (model, percent, spend) => {
        const target = (percent / 100) * totalDiversity(model) * (1 - 1e-9);
        const [least] = [...affordableSets(createProblem(model, { kind: 'count', amount: 99 }))]
          .filter((set) => score(model, set) >= target)
          .map((set) => costOf(model, spend, set))
          .sort((a, b) => a.compare(b));
        const find = () => leastBudget(model, { kind: 'goal', percent, spend }, UNHURRIED);
        seen[least ? 'reached' : 'refused']++;
        if (least === undefined) return void expect(find).toThrow(`No budget keeps ${percent}%`);
        const { budget, solution, status, atLeast } = find();
        expect([toNumeral(exactBudget(budget)), atLeast, status]).toEqual([
          toNumeral(least),
          toNumeral(least),
          'proved',
        ]);
        expectAllowed(createProblem(model, budget), solution.chosen);
        expect(solution.score).toBeCloseTo(optimum(createProblem(model, budget)), 7);
      },
    ),
    seeded(500),
  );
  expect(Math.min(seen.reached, seen.refused)).toBeGreaterThan(20);
});

test('with no time, a goal is still reached, but its budget is not called the least', () => {
  const model = createModel(simulateNetwork({ species: 200, reticulations: 30, seed: 1 }));
  const goal = { kind: 'goal', percent: 80, spend: 'count' };
  const { solution, status } = leastBudget(model, goal, { timeLimit: 0 });
  expect(status).toBe('bounded');
  expect(solution.score).toBeGreaterThan(0.7999 * totalDiversity(model));
  expect(() => leastBudget(model, { ...goal, percent: 101 })).toThrow('between 0 and 100%');
});

const additions = (problem, set) =>
  [...problem.model.traits.keys()].filter((one) => !set.includes(one) && isAllowed(problem, [...set, one]));

/** The average over every run of drawing, one by one, a species that still fits. */
function randomAverage(problem, set = problem.kept, known = new Map()) {
  const key = String([...set].sort());
  if (!known.has(key)) {
    const ends = additions(problem, set).map((one) => randomAverage(problem, [...set, one], known));
    known.set(
      key,
      ends.length === 0 ? score(problem.model, set) : ends.reduce((a, b) => a + b) / ends.length,
    );
  }
  return known.get(key);
}

/** The scores that greedy choice can end on, as ties are broken one way or another. */
function greedyEnds(problem, set = problem.kept) {
  const { model, budget } = problem;
  const gainOf = (one) => score(model, [...set, one]) - score(model, set);
  const rateOf = (one) => gainOf(one) / costOf(model, budget.kind, [one]).valueOf();
  const useful = additions(problem, set).filter((one) => gainOf(one) > 1e-12);
  const top = Math.max(...useful.map(rateOf));
  if (useful.length === 0) return [score(model, set)];
  return useful
    .filter((one) => rateOf(one) >= top * (1 - 1e-9))
    .flatMap((one) => greedyEnds(problem, [...set, one]));
}

test('the greedy and random curves follow their definitions', () => {
  fc.assert(
    fc.property(
      fc.oneof(problems({ species: 6, least: 3 }), problems({ species: 6, reticulations: 0 })),
      ({ model, budget }) => {
        const { kind } = budget;
        const amounts = [
          costOf(model, kind, keptCandidates(model)),
          exactBudget(budget),
          exactBudget(budget).add(2),
        ].map(toNumeral);
        const { points, samples } = comparisonCurves(model, kind, amounts, UNHURRIED);
        expect(samples).toBeUndefined();
        amounts.forEach((amount, i) => {
          const problem = createProblem(model, { kind, amount: kind === 'count' ? Number(amount) : amount });
          expect(points[i].random).toBeCloseTo(randomAverage(problem), 9);
          expect(greedyEnds(problem)).toContainEqual(expect.closeTo(points[i].greedy, 9));
        });
      },
    ),
    seeded(300),
  );
});

test('a sampled average says so, repeats, and is within four of its standard errors of the truth', () => {
  const network = simulateNetwork({ species: 14, reticulations: 3, seed: 1 });
  const model = createModel(network, simulateSpecies(network, 1));
  const amounts = ['12', '30'];
  const curves = comparisonCurves(model, 'money', amounts, UNHURRIED);
  const error = Number(
    /1,000 random choices, with a standard error of at most ([\d.]+)\.$/.exec(curves.randomMethod)[1],
  );
  amounts.forEach((amount, i) => {
    const truth = randomAverage(createProblem(model, { kind: 'money', amount }));
    expect(Math.abs(curves.points[i].random - truth)).toBeLessThan(4 * error);
    expect(error).toBeLessThan(0.02 * truth);
  });
  expect(comparisonCurves(model, 'money', amounts, UNHURRIED)).toEqual(curves);
});

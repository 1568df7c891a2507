import fc from 'fast-check';
import { expect, test } from 'vitest';
import { completeSelection, reviewSelection } from '../../src-core/analyse/selection';
import { toNumeral } from '../../src-core/base/arithmetic/numeral';
import { costOf, createProblem, exactBudget } from '../../src-core/model/problem';
import { score } from '../../src-core/score/score';
import { affordableSets } from '../../src-core/solve/common/affordable-sets';
import { expectAllowed, isAllowed, optimum } from '../support/exhaustive-oracle';
import { seeded } from '../support/random-problems';
import { selections, without } from './selections';

const UNHURRIED = { timeLimit: Infinity };

test('a selection is held against the optimum of its own cost, with the best swap for each species', () => {
  const verdicts = new Set();
  fc.assert(
    fc.property(selections, ({ model, budget: { kind }, selection }) => {
      const review = reviewSelection(model, kind, selection, UNHURRIED);
      const problem = createProblem(model, review.budget);
      const [own, best] = [score(model, selection), optimum(problem)];
      verdicts.add(review.verdict);
      expect(review).toMatchObject({ score: own, cost: toNumeral(costOf(model, kind, selection)) });
      expect(review.optimum.score).toBeCloseTo(best, 7);
      expect(review.shortfall).toBeCloseTo(Math.max(0, best - own), 7);
      if (!isAllowed(problem, selection)) expect(review.verdict).toBe('breaks-rules');
      else expect(review.verdict).toBe(best > own * (1 + 1e-9) ? 'beaten' : 'optimal');

      const swapped = (drop, add) => [...without(selection, drop), ...(add === undefined ? [] : [add])];
      const adds = without([...model.traits.keys()], ...selection).filter(
        (one) => model.traits[one].status !== 'exclude',
      );
      const bestGain = (drop) => {
        const sets = [undefined, ...adds].map((add) => swapped(drop, add));
        const affordable = sets.filter((set) => costOf(model, kind, set).lte(exactBudget(review.budget)));
        return Math.max(...affordable.map((set) => score(model, set))) - own;
      };
      const gains = [undefined, ...without(selection, ...problem.kept)]
        .map(bestGain)
        .filter((gain) => gain > 1e-9 * own);
      expect(review.swaps.map(({ gain }) => gain)).toEqual(
        gains.sort((a, b) => b - a).map((gain) => expect.closeTo(gain, 7)),
      );
      for (const { drop, add, gain } of review.swaps)
        expect(score(model, swapped(drop, add)) - own).toBeCloseTo(gain, 7);
    }),
    seeded(600),
  );
  expect([...verdicts].sort()).toEqual(['beaten', 'breaks-rules', 'optimal']);
});

test('completing a selection gives the best set that holds it, or says why there is none', () => {
  fc.assert(
    fc.property(selections, ({ selection, ...problem }) => {
      const holding = [...affordableSets(problem)].filter((set) => without(selection, ...set).length === 0);
      const complete = () => completeSelection(problem, selection, UNHURRIED);
      if (holding.length === 0)
        return void expect(complete).toThrow(/holds excluded species|does not fit within/);
      const { chosen, score: found } = complete();
      expectAllowed(problem, chosen);
      expect(without(selection, ...chosen)).toEqual([]);
      expect(found).toBeCloseTo(Math.max(...holding.map((set) => score(problem.model, set))), 7);
    }),
    seeded(400),
  );
});

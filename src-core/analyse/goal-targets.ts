import { toNumeral } from '../base/arithmetic/numeral';
import { Clock } from '../base/clock';
import { InputError } from '../base/input-error';
import type { Model } from '../model/model';
import { costOf, createProblem, toBudget, type Budget } from '../model/problem';
import { hasTargets } from '../model/site-model';
import type { SolveOptions } from '../model/solution';
import { cheapestCover } from '../solve/sites/cover';
import { SiteChoice } from '../solve/sites/site-choice';
import { solve } from '../solve/solve';
import { Deadline } from './deadline';
import type { LeastBudget } from './goal';

/** The least budget is the question, so the choice among the sets that fit it gets only this share of the time. */
const SHARE_FOR_THE_SCORE = 0.2;

/**
 * The least count or money that meets every range target, and the most diverse set found that does so within it.
 * The model must have been compiled with `everyTarget`.
 */
export function leastBudgetForTargets(
  model: Model,
  spend: Budget['kind'],
  options: SolveOptions = {},
): LeastBudget {
  if (!hasTargets(model)) {
    throw new InputError({
      code: 'no-targets',
      problem: 'The goal is to meet every range target, but there are none.',
      remedy:
        'Choose among sites and set a range target, such as 30%, or 1 to have every species in some site.',
    });
  }
  const deadline = new Deadline({ ...options, onProgress: undefined });
  const secondsForScore = SHARE_FOR_THE_SCORE * deadline.secondsLeft;
  const choice = new SiteChoice(model, spend);
  const clock = new Clock(deadline.slice((1 - SHARE_FOR_THE_SCORE) * deadline.secondsLeft));
  const cover = cheapestCover(choice, clock, Infinity);
  const enough = toBudget(spend, costOf(model, spend, [...choice.given, ...cover.sites]));
  const solution = solve(createProblem(model, enough), { ...options, ...deadline.slice(secondsForScore) });
  const cost = costOf(model, spend, solution.chosen);
  const atLeast = choice.units.unit.mul(choice.units.sum(choice.given) + cover.atLeast);
  const status = cost.lte(atLeast) ? 'proved' : 'bounded';
  return { budget: toBudget(spend, cost), solution, status, atLeast: toNumeral(atLeast) };
}

import { Clock, untilStopped } from '../../base/clock';
import { Throttle } from '../../base/throttle';
import { exactBudget, type Budget } from '../../model/problem';
import type { SiteModel } from '../../model/site-model';
import type { Outcome } from '../../model/solution';
import type { OnBest } from '../common/solver';
import { BudgetSolver } from './budget-solver';
import { requireCover } from './cover';
import { SiteChoice } from './site-choice';
import { TargetSolver } from './target-solver';

/** However short the time limit, an empty set is no answer. */
const SECONDS_FOR_A_FIRST_SET = 0.25;
const SECONDS_BEFORE_NEWS = 0.03;
/** Telling of a set takes a sweep of the network, which may have about a tenth of the time. */
const SECONDS_PER_EDGE = 3e-7;

/**
 * The best sites within a budget that covers the sites to be kept: optimal to `TOLERANCE`, or with a true bound.
 * Throws an `InputError` if the species that must be covered cannot be.
 */
export function solveSites(model: SiteModel, budget: Budget, clock: Clock, onBest?: OnBest): Outcome {
  const choice = new SiteChoice(model, budget.kind);
  const room = choice.roomIn(exactBudget(budget));
  const grace = new Clock({
    ...clock.left,
    timeLimit: Math.max(clock.left.timeLimit, SECONDS_FOR_A_FIRST_SET),
  });
  const start = requireCover(choice, room, grace);
  const solver = new (choice.isMostlyTargets ? TargetSolver : BudgetSolver)(choice, room, start);
  const { best } = solver;

  let told = { score: -Infinity, bound: Infinity };
  const latest = (): Parameters<OnBest> => {
    told = { score: best.score, bound: best.bound };
    return [choice.answer(best.chosen), best.upperBound];
  };
  const news = new Throttle(onBest && ((found: Parameters<OnBest>) => onBest(...found)), {
    quiet: SECONDS_BEFORE_NEWS - clock.seconds,
    interval: Math.max(0.1, SECONDS_PER_EDGE * model.network.edgeCount),
  });
  clock.onPoll = () => {
    if (best.score !== told.score || best.bound !== told.bound) news.offer(latest);
  };
  // A large relaxation has good sets well before it ends.
  if (choice.isMostlyTargets) grace.onPoll = () => best.chosen.length > 0 && clock.onPoll?.();
  let stoppedBy = untilStopped(() => solver.begin(grace));
  stoppedBy ??= untilStopped(() => solver.prove(clock));
  clock.onPoll = undefined;
  const chosen = choice.answer(best.chosen);
  if (best.isProved) return { chosen };
  return { chosen, unproved: { stoppedBy: stoppedBy ?? 'heuristic', upperBound: best.upperBound } };
}

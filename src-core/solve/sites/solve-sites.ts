import { Clock, untilStopped } from '../../base/clock';
import { exactBudget, type Budget } from '../../model/problem';
import type { SiteModel } from '../../model/site-model';
import type { Outcome } from '../../model/solution';
import { BudgetSolver } from './budget-solver';
import { requireCover } from './cover';
import { SiteChoice } from './site-choice';

/** However short the time limit, an empty set is no answer. */
const SECONDS_FOR_A_FIRST_SET = 0.25;
const SECONDS_BEFORE_NEWS = 0.03;
const SECONDS_BETWEEN_NEWS = 0.1;
/** Telling of a large set takes a while, and may have a tenth of the time. */
const SECONDS_PER_SECOND_OF_NEWS = 10;

/**
 * The best sites within a budget that covers the sites to be kept: optimal to `TOLERANCE`, or with a true bound.
 * Throws an `InputError` if the species that must be covered cannot be.
 */
export function solveSites(
  model: SiteModel,
  budget: Budget,
  clock: Clock,
  onBest?: (chosen: readonly number[], upperBound: number) => void,
): Outcome {
  const choice = new SiteChoice(model, budget.kind);
  const room = choice.roomIn(exactBudget(budget));
  const grace = new Clock({
    ...clock.left,
    timeLimit: Math.max(clock.left.timeLimit, SECONDS_FOR_A_FIRST_SET),
  });
  const solver = new BudgetSolver(choice, room, requireCover(choice, room, grace));
  const { best } = solver;
  let stoppedBy = untilStopped(() => solver.chooseGreedily(grace));
  solver.boundQuickly();

  let told = { score: -Infinity, bound: Infinity, next: SECONDS_BEFORE_NEWS };
  clock.onPoll = () => {
    const now = clock.seconds;
    if (now < told.next || (best.score === told.score && best.bound === told.bound)) return;
    onBest?.(choice.answer(best.chosen), best.upperBound);
    const pause = Math.max(SECONDS_BETWEEN_NEWS, SECONDS_PER_SECOND_OF_NEWS * (clock.seconds - now));
    told = { score: best.score, bound: best.bound, next: clock.seconds + pause };
  };
  stoppedBy ??= untilStopped(() => solver.prove(clock));
  clock.onPoll = undefined;
  const chosen = choice.answer(best.chosen);
  if (best.isProved) return { chosen };
  return { chosen, unproved: { stoppedBy: stoppedBy ?? 'heuristic', upperBound: best.upperBound } };
}

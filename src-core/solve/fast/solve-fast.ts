import type Fraction from 'fraction.js';
import { Clock, untilStopped } from '../../base/clock';
import { Throttle } from '../../base/throttle';
import { exactBudget, type Problem } from '../../model/problem';
import type { Outcome } from '../../model/solution';
import type { Circuit } from '../../score/circuit/circuit';
import { Selection } from '../../score/circuit/selection';
import { score } from '../../score/score';
import type { OnBest } from '../common/solver';
import { choiceSpace, type ChoiceSpace } from './choice-space';
import { chooseRoughly } from './incumbent/choose-roughly';
import { Incumbent } from './incumbent/incumbent';
import { LagrangianSearch } from './lagrangian/lagrangian-search';
import { quickBound } from './quick-bound';
import type { LinearBound } from './relaxation/linear-bound';
import { relaxRoughly } from './relaxation/relax';
import { search } from './search';

/** However short the time limit, an empty set is no answer. */
const SECONDS_FOR_A_FIRST_SET = 0.05;
/** The time for steps that cannot be interrupted, in set-up times: ending a first set, and scoring a proved one. */
const ENDING_PER_SET_UP = 0.5;
const SCORING_PER_SET_UP = 1.5;
const SECONDS_BEFORE_UPDATES = 0.03;

/** The items that beat the price, if there are no gates: gains then never change, so greedy choice takes them all. */
function plainPicks({ itemCount, size }: Circuit, { profit }: LinearBound): number[] {
  const items: number[] = [];
  for (let item = 0; item < itemCount && size === itemCount; item++) if (profit[item] > 0) items.push(item);
  return items;
}

/** The best set in the rounded costs of `space`, which may truly cost a little more than the amount. */
function searchSpace(
  makeSpace: () => ChoiceSpace,
  amount: Fraction,
  clock: Clock,
  onBest?: OnBest,
): Outcome & { found: number[] } {
  const started = clock.seconds;
  const space = makeSpace();
  const { root } = space;
  const units = space.budget(amount);
  const rough = relaxRoughly(root, units);
  const best = new Incumbent(root, units, rough);
  const setUp = clock.seconds - started;

  let told = { score: best.score, bound: best.bound };
  const latest = (): Parameters<OnBest> => {
    told = { score: best.score, bound: best.bound };
    return [space.trim(best.species(), amount), best.upperBound];
  };
  const updates = new Throttle(onBest && ((found: Parameters<OnBest>) => onBest(...found)), {
    quiet: SECONDS_BEFORE_UPDATES - clock.seconds,
  });
  clock.onPoll = () => {
    if (best.score !== told.score || best.bound !== told.bound) updates.offer(latest);
  };
  clock.reserve(ENDING_PER_SET_UP * setUp);
  const grace = new Clock({
    ...clock.left,
    timeLimit: Math.max(clock.left.timeLimit, SECONDS_FOR_A_FIRST_SET),
  });
  let price = rough.price;
  let stoppedBy = untilStopped(
    () => (price = best.offerFilled(root, plainPicks(root, rough), grace) || price),
  );
  if (stoppedBy !== undefined) {
    const items = chooseRoughly(root, best.budget);
    best.offer(root, items, new Selection(root, items).score);
  }
  if (!best.isProved) {
    best.capAt(quickBound(root, best.budget, best.items));
    clock.reserve(SCORING_PER_SET_UP * setUp);
    stoppedBy ??= untilStopped(() => search(new LagrangianSearch(root, clock), best, price, clock));
  }

  const found = best.species();
  const chosen = space.trim(found, amount);
  if (chosen === found && (stoppedBy === undefined || best.isProved)) return { chosen, found };
  const upperBound = stoppedBy === undefined ? best.target : best.upperBound;
  return { chosen, found, unproved: { stoppedBy: stoppedBy ?? 'heuristic', upperBound } };
}

/**
 * The fast exact solver. Where costs have so many digits that they are rounded, the best set may miss the budget by
 * less than that rounding. A second search then rounds against it, and ends as `heuristic` if another does so too.
 */
export function solveFast({ model, budget }: Problem, clock: Clock, onBest?: OnBest): Outcome {
  const amount = exactBudget(budget);
  const attempt = (overBudget?: readonly number[]): ReturnType<typeof searchSpace> =>
    searchSpace(() => choiceSpace(model, budget.kind, amount, overBudget), amount, clock, onBest);
  const first = attempt();
  if (first.unproved?.stoppedBy !== 'heuristic') return first;
  onBest?.(first.chosen, first.unproved.upperBound);
  const second = attempt(first.found);
  if (second.unproved === undefined) return second;
  const { chosen } = score(model, second.chosen) > score(model, first.chosen) ? second : first;
  const upperBound = Math.min(first.unproved.upperBound, second.unproved.upperBound);
  return { chosen, unproved: { ...second.unproved, upperBound } };
}

/** An upper bound in a few sweeps, for methods that know none. It is tighter the better `chosen` is. */
export function boundQuickly({ model, budget }: Problem, chosen: readonly number[]): number {
  const space = choiceSpace(model, budget.kind, exactBudget(budget));
  const { root } = space;
  const best = new Incumbent(root, space.budget(exactBudget(budget)));
  const inSet = new Set(chosen);
  const items = [...root.species.keys()].filter((item) => inSet.has(root.species[item]));
  best.capAt(quickBound(root, best.budget, items));
  return best.upperBound;
}

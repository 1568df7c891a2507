import { toNumeral, type Numeral } from '../base/arithmetic/numeral';
import { InputError } from '../base/input-error';
import { formatShare } from '../base/words/numbers';
import { CANDIDATE_KINDS } from '../model/candidate-kinds';
import { costUnits } from '../model/cost-units';
import { isSwitching } from '../model/measures';
import type { Model } from '../model/model';
import { createProblem, keptCandidates, toBudget, type Budget } from '../model/problem';
import { TOLERANCE, type Progress, type Solution, type SolveOptions } from '../model/solution';
import type { Goal } from '../model/study';
import { measureTotal, score } from '../score/score';
import type { BudgetRange } from '../solve/common/solver';
import { solve } from '../solve/solve';
import { solverOf } from '../solve/solvers';
import { requireComparable } from './comparable';
import { Deadline } from './deadline';
import { goalFloor } from './goal-floor';
import { floorOf, leadingShare, leadingWhole, leadingWords, scaleFor } from './scale';

export interface LeastBudget {
  /** The least budget found to reach the goal. */
  readonly budget: Budget;
  /** The best set at that budget. */
  readonly solution: Solution;
  /** `proved` if no smaller budget reaches the goal. */
  readonly status: 'proved' | 'bounded';
  /** No budget below this one reaches the goal. */
  readonly atLeast: Numeral;
}

const FIRST_GUESSES = 3;
const GUESSES = 8;
const FLOOR_PROBES = 16;

/** The score that meets the goal, and the set that greedy choice needs to get there. */
function firstReach(model: Model, goal: Goal): { target: number; chosen: number[]; range: BudgetRange } {
  const { percent, spend } = goal;
  if (!(percent >= 0 && percent <= 100)) {
    const remedy = 'Give a share between 0 and 100%.';
    throw new InputError({ code: 'bad-goal', problem: `The goal is ${percent}%.`, remedy });
  }
  requireComparable(model);
  const scale = scaleFor(model, goal);
  const target = (floorOf(scale) + (percent / 100) * leadingWhole(scale)) * (1 - TOLERANCE);
  const range = solverOf(model).range(model, spend);
  const chosen = [...range.least, ...range.greedyOrder()];
  if (score(model, chosen) >= target) {
    let short = range.least.length - 1;
    let enough = chosen.length;
    while (enough - short > 1) {
      const middle = (short + enough) >> 1;
      if (score(model, chosen.slice(0, middle)) >= target) enough = middle;
      else short = middle;
    }
    return { target, chosen: chosen.slice(0, enough), range };
  }
  const most = formatShare(leadingShare(scale, score(model, chosen)));
  const { verb, whole } = leadingWords(scale);
  const { plural, whyOutOfReach } = CANDIDATE_KINDS[model.noun];
  throw new InputError({
    code: 'goal-out-of-reach',
    problem: `No budget ${verb}s ${percent}% of ${whole}: protecting every ${model.noun} that may be chosen ${verb}s ${most}.`,
    remedy: `Lower the goal, exclude fewer ${plural}, or check ${whyOutOfReach}.`,
  });
}

/** The least count or money that reaches the goal's share. `onProgress` follows the last solve. */
export function leastBudget(model: Model, goal: Goal, options: SolveOptions = {}): LeastBudget {
  const deadline = new Deadline({ ...options, onProgress: undefined });
  const units = costUnits(model, goal.spend);
  const budgetOf = (size: bigint): Budget => toBudget(goal.spend, units.unit.mul(size));
  const { target, chosen, range } = firstReach(model, goal);

  let witness: readonly number[] = chosen;
  let solution: Solution | undefined;
  /** The cost of the witness, which reaches the goal. */
  let high = units.sum(chosen);
  /** No allowed set is known that costs less. */
  const lowest = units.sum(range.least);
  /** Every smaller budget is proved to fall short. */
  let provedLow = range.isLeast ? lowest : units.sum(keptCandidates(model));

  /** Searches only until it is known whether this budget reaches the goal. If time ends first, nothing is learnt. */
  const probe = (size: bigint, timeLimit: number): Solution => {
    const isSettled = (): boolean => high <= size || provedLow > size;
    const learn = ({ chosen, score, upperBound }: Progress): void => {
      if (score >= target && units.sum(chosen) < high) {
        high = units.sum((witness = chosen));
        solution = undefined;
      } else if (upperBound < target) provedLow = size + 1n;
    };
    const found = solve(createProblem(model, budgetOf(size)), {
      ...options,
      timeLimit,
      shouldStop: () => isSettled() || deadline.hasPassed,
      onProgress: learn,
    });
    learn(found);
    if (found.status === 'optimal' && high === size) solution = found;
    return found;
  };

  const rate =
    (score(model, chosen) - score(model, chosen.slice(0, -1))) / Number(units.sum(chosen.slice(-1)));
  let hasTimedOut = false;
  for (let probes = 1, low = lowest, guess = high - 1n; low < high && !deadline.hasPassed; probes++) {
    const size = guess < low ? low : guess < high ? guess : high - 1n;
    const found = probe(size, deadline.secondsLeft / 2);
    if (high > size) low = size + 1n;
    hasTimedOut ||= found.stoppedBy === 'time';
    // The optimum rises about as steeply as greedy choice did here. Where that misleads, halving takes over.
    const step = Math.ceil((target - found.score) / rate);
    guess = probes < GUESSES && Number.isFinite(step) ? size + BigInt(step) : (low + high) / 2n;
    // However many digits costs have, few sets lie between close budgets: one unit under the witness may end it.
    if (probes >= FIRST_GUESSES && probes % 2 === 1) guess = high - 1n;
  }

  if (provedLow < high && !isSwitching(model.measure)) {
    const floor = goalFloor(model, units, target, chosen);
    if (floor > provedLow) provedLow = floor < high ? floor : high;
  }
  // Budgets well under the least are far easier to rule out than those next to it.
  const forFloor = new Deadline(deadline.slice(deadline.secondsLeft / 2));
  for (let probes = 0, open = high; hasTimedOut && probes < FLOOR_PROBES && !forFloor.hasPassed; probes++) {
    if (open > high || open <= provedLow) open = high;
    if (provedLow >= high || provedLow < lowest) break;
    const size = (provedLow + open) / 2n;
    probe(size, forFloor.secondsLeft / 3);
    if (provedLow <= size) open = size;
  }

  const problem = createProblem(model, budgetOf(high));
  solution ??= solve(problem, { ...options, ...deadline.slice(), start: witness });
  // A goal that is a share of an estimate, or is met by one, proves nothing.
  if (measureTotal(model).accuracy !== 'exact') provedLow = lowest;
  const status = provedLow >= high && solution.estimate === undefined ? 'proved' : 'bounded';
  return { budget: problem.budget, solution, status, atLeast: toNumeral(units.unit.mul(provedLow)) };
}

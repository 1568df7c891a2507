import { costUnits } from '../exact/cost-units';
import { formatShare } from '../format/numbers';
import { InputError } from '../notice/input-error';
import { toNumeral, type Numeral } from '../number/numeral';
import type { Model } from '../problem/model';
import { createProblem, keptSpecies, type Budget } from '../problem/problem';
import { score, totalDiversity } from '../score/score';
import { TOLERANCE, type Solution, type SolveOptions } from '../solve/solution';
import { solve } from '../solve/solve';
import type { Goal } from '../study/study';
import { Allowance } from './allowance';
import { requireComparable } from './comparable';
import { RunningScore } from '../score/running-score';
import { greedyOrder } from '../solve/greedy';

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

const GUESSES = 8;

/** The score that meets the goal, and the set that greedy choice needs to get there. */
function firstReach(model: Model, { percent, spend }: Goal): { target: number; chosen: number[] } {
  if (!(percent >= 0 && percent <= 100)) {
    const remedy = 'Give a share between 0 and 100%.';
    throw new InputError({ code: 'bad-goal', problem: `The goal is ${percent}%.`, remedy });
  }
  requireComparable(model);
  const total = totalDiversity(model);
  const target = (percent / 100) * total * (1 - TOLERANCE);
  const chosen = keptSpecies(model);
  const running = new RunningScore(model, chosen);
  for (const species of greedyOrder(model, spend)) {
    if (running.score >= target) break;
    chosen.push(species);
    running.toggle(species);
  }
  if (running.score >= target) return { target, chosen };
  const most = formatShare(score(model, chosen) / total);
  throw new InputError({
    code: 'goal-out-of-reach',
    problem: `No budget keeps ${percent}% of the diversity: protecting every species that may be chosen keeps ${most}.`,
    remedy: 'Lower the goal, exclude fewer species, or check their chances of survival.',
  });
}

/** The least count or money that keeps a share of all diversity. `onProgress` follows the last solve. */
export function leastBudget(model: Model, goal: Goal, options: SolveOptions = {}): LeastBudget {
  const allowance = new Allowance({ ...options, onProgress: undefined });
  const units = costUnits(model, goal.spend);
  const amountOf = (size: bigint): Numeral => toNumeral(units.unit.mul(size));
  const budgetOf = (size: bigint): Budget =>
    goal.spend === 'count'
      ? { kind: 'count', amount: Number(size) }
      : { kind: 'money', amount: amountOf(size) };
  const { target, chosen } = firstReach(model, goal);

  /** Searches only until it is known whether this budget reaches the goal. */
  const probe = (size: bigint): Solution => {
    let isSettled = false;
    return solve(createProblem(model, budgetOf(size)), {
      ...options,
      timeLimit: allowance.secondsLeft / 2,
      shouldStop: () => isSettled || allowance.isSpent,
      onProgress: ({ score, upperBound }) => (isSettled = score >= target || upperBound < target),
    });
  };

  let witness: readonly number[] = chosen;
  let solution: Solution | undefined;
  let high = units.sum(chosen);
  let low = units.sum(keptSpecies(model));
  let provedLow = low;
  const rate =
    (score(model, chosen) - score(model, chosen.slice(0, -1))) / Number(units.sum(chosen.slice(-1)));
  let guess = high - 1n;
  for (let probes = 1; low < high && !allowance.isSpent; probes++) {
    const size = guess < low ? low : guess < high ? guess : high - 1n;
    const found = probe(size);
    if (found.score >= target) {
      high = units.sum((witness = found.chosen));
      solution = found.status === 'optimal' && high === size ? found : undefined;
    } else low = size + 1n;
    if (found.upperBound < target) provedLow = size + 1n;
    // The optimum rises about as steeply as greedy choice did here. Where that misleads, halving takes over.
    const step = Math.ceil((target - found.score) / rate);
    guess = probes < GUESSES && Number.isFinite(step) ? size + BigInt(step) : (low + high) / 2n;
  }

  const problem = createProblem(model, budgetOf(high));
  solution ??= solve(problem, { ...options, ...allowance.slice(), start: witness });
  const status = provedLow >= high ? 'proved' : 'bounded';
  return { budget: problem.budget, solution, status, atLeast: amountOf(provedLow) };
}

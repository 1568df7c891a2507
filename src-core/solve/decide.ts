import { approximate, RATIONALS, roundDown } from '../base/arithmetic/arithmetic';
import { isNumeral, toFraction, toNumber, toNumeral, type Numeral } from '../base/arithmetic/numeral';
import { Clock, untilStopped, type Limits, type StopReason } from '../base/clock';
import { InputError } from '../base/input-error';
import type { Problem } from '../model/problem';
import { refuseTargets } from '../model/site-model';
import { TOLERANCE, type Method, type Progress } from '../model/solution';
import { rationalScore } from '../score/exact-score';
import { BestSoFar } from './common/best';
import { rationalModel, type RationalModel } from './common/rational-model';
import { reduceProblem } from './common/reduced-problem';
import { isOutOfReach } from './exact/branch-and-bound/search';
import { searchExactly } from './exact/exact-search';
import { solve } from './solve';
import { solverOf } from './solvers';

type Decision =
  /** `chosen` reaches the target if the answer is yes, and is empty otherwise. */
  | { readonly answer: boolean; readonly chosen: readonly number[] }
  | { readonly answer: undefined; readonly chosen: readonly []; readonly stoppedBy: StopReason };

/** A target within this share of a score or a bound in doubles is too close to call. */
const MARGIN = 1000 * TOLERANCE;
/** Products of numbers within this range and its inverse lose nothing that matters to overflow or underflow. */
const SAFE_RANGE = 1e50;
/** The search in doubles is much the faster, so it gets most of the time. */
const SHARE_IN_DOUBLES = 0.75;

function isInSafeRange({ length, probability, survival, baseline }: RationalModel): boolean {
  return [length, probability, survival, baseline].every((values) =>
    values.every(
      (value) =>
        value === RATIONALS.zero || (approximate(value) < SAFE_RANGE && approximate(value) > 1 / SAFE_RANGE),
    ),
  );
}

/** Searches in doubles until the target is clearly reached, clearly out of reach, or too close to call. */
function estimate(problem: Problem, target: number, limits: Required<Limits>): Progress {
  let isSettled = false;
  return solve(problem, {
    timeLimit: limits.timeLimit * SHARE_IN_DOUBLES,
    shouldStop: () => isSettled || limits.shouldStop(),
    onProgress: ({ score, upperBound }) =>
      (isSettled =
        score > target * (1 + MARGIN) ||
        upperBound * (1 + MARGIN) < target ||
        upperBound < score * (1 + TOLERANCE)),
  });
}

/** Does some affordable set score at least the target? Doubles only propose a set. No time limit by default. */
export function decide(problem: Problem, target: Numeral, limits: Limits = {}): Decision {
  if (!isNumeral(target)) {
    throw new InputError({
      code: 'bad-target',
      problem: `The target "${target}" is not a number.`,
      remedy: 'Write it as 6.6, 6.6e0 or 33/5.',
    });
  }
  refuseTargets(problem.model, 'An exact decision');
  const restated = solverOf(problem.model).restate(problem.model, 'Deciding whether a target is reached');
  if (restated !== undefined) {
    const { model, bonus } = restated;
    const least = toFraction(target).lt(0) ? bonus : bonus.add(toFraction(target));
    return decide({ ...problem, model }, toNumeral(least), limits);
  }
  const { timeLimit = Infinity, shouldStop = () => false } = limits;
  const clock = new Clock({ timeLimit, shouldStop });
  const model = rationalModel(problem.model);
  const best = new BestSoFar(RATIONALS, RATIONALS.read(target));
  let start = problem.kept;
  if (isInSafeRange(model)) {
    const { chosen, upperBound } = estimate(problem, toNumber(target), { timeLimit, shouldStop });
    untilStopped(() => best.offer(rationalScore(problem.model, chosen, { round: roundDown }), () => chosen));
    if (best.isFinal) return { answer: true, chosen };
    start = chosen;
    // A target far above the optimum needs no search, which on a tangled network might never end.
    const reduced = reduceProblem(problem);
    const search = { model, reduced, clock, start: [...reduced.taken, ...chosen] };
    let isTooFar = false;
    if (upperBound < toNumber(target))
      untilStopped(() => (isTooFar = isOutOfReach(search, RATIONALS.read(target))));
    if (isTooFar) return { answer: false, chosen: [] };
  }
  const { stoppedBy } = searchExactly(problem, best, { ...clock.left, start });
  if (best.chosen !== undefined) return { answer: true, chosen: best.chosen };
  return stoppedBy === undefined
    ? { answer: false, chosen: [] }
    : { answer: undefined, chosen: [], stoppedBy };
}

/** Decides by a named method, as an independent check: its exact optimum is held against the target. */
export function decideBy(method: Method, problem: Problem, target: Numeral, limits: Limits = {}): Decision {
  if (method === 'auto') return decide(problem, target, limits);
  const { chosen, stoppedBy } = solve(problem, {
    ...limits,
    timeLimit: limits.timeLimit ?? Infinity,
    method,
    exact: true,
  });
  const best = new BestSoFar(RATIONALS, RATIONALS.read(target));
  const offer = (round?: typeof roundDown): void =>
    best.offer(rationalScore(problem.model, chosen, { round }), () => chosen);
  untilStopped(() => offer(roundDown));
  const tooLong = best.isFinal ? undefined : untilStopped(() => offer());
  if (best.isFinal) return { answer: true, chosen };
  const stop = stoppedBy ?? tooLong;
  return stop === undefined
    ? { answer: false, chosen: [] }
    : { answer: undefined, chosen: [], stoppedBy: stop === 'heuristic' ? 'time' : stop };
}

import { toNumeral } from '../base/arithmetic/numeral';
import { Clock, DEFAULT_TIME_LIMIT } from '../base/clock';
import { isSwitching } from '../model/measures';
import type { Model } from '../model/model';
import { allows, costOf, type Problem } from '../model/problem';
import { mustCover, refuseTargets } from '../model/site-model';
import { TOLERANCE, type Outcome, type Progress, type Solution, type SolveOptions } from '../model/solution';
import { exactScoreText } from '../score/exact-score';
import { measureScore, measureTotal, score } from '../score/score';
import { isPlainlyNotTiny, isTooLargeForDoubles, isTooSmallForDoubles } from './common/range';
import type { OnBest } from './common/solver';
import { solveExactly } from './exact/solve-exactly';
import { solveExhaustively } from './exhaustive';
import { boundQuickly } from './fast/solve-fast';
import { solveGreedily } from './greedy';
import { noticesOn } from './notices';
import { solveByBranching } from './paper/branching';
import { solverOf } from './solvers';
import { withoutSpareSpecies } from './common/spare-species';

const EDGES_OF_A_SLOW_FRACTION = 10_000;
const OVERTIME = 1.1;

/** The set, or the known one if that is better, scored from the definition. */
function progressOf(
  problem: Problem,
  found: readonly number[],
  bound: number,
  clock: Clock,
  start?: readonly number[],
): Progress {
  const { model } = problem;
  const isStartBetter =
    start !== undefined && allows(problem, start) && score(model, start) > score(model, found);
  const chosen = Array.from(Int32Array.from(isStartBetter ? start : found).sort());
  const value = score(model, chosen);
  return { chosen, score: value, upperBound: Math.max(bound, value), seconds: clock.seconds };
}

/** Exact search is much faster from a good set. Finding one gets half of the time, and gives a bound too. */
function solveAutoExactly(problem: Problem, clock: Clock, tell: OnBest): Outcome {
  const { model } = problem;
  if (isTooLargeForDoubles(model)) return solveExactly(problem, clock.left);
  const rough = solverOf(model).search(
    problem,
    new Clock({ ...clock.left, timeLimit: clock.left.timeLimit / 2 }),
    tell,
  );
  const { chosen, unproved } = solveExactly(problem, clock.left, rough.chosen);
  const known = rough.unproved?.upperBound ?? score(model, rough.chosen) * (1 + TOLERANCE);
  if (unproved === undefined || isTooSmallForDoubles(model, known)) return { chosen, unproved };
  return { chosen, unproved: { ...unproved, upperBound: Math.min(unproved.upperBound, known) } };
}

function runMethod(problem: Problem, options: SolveOptions, clock: Clock, exact: boolean): Outcome {
  const { method = 'auto', start, onProgress } = options;
  if (exact) refuseTargets(problem.model, 'Exact arithmetic');
  const solver = solverOf(problem.model);
  const task = method === 'auto' ? 'Exact arithmetic' : `The method "${method}"`;
  const restated = exact || method !== 'auto' ? solver.restate(problem.model, task) : undefined;
  if (restated !== undefined) {
    const { model } = restated;
    return restated.run(problem.budget, clock, () =>
      runMethod({ ...problem, model }, { method }, clock, true),
    );
  }
  if (method === 'branching') return solveByBranching(problem, clock.left, exact);
  if (method === 'exhaustive') return solveExhaustively(problem, clock.left, exact);
  if (method === 'greedy') return solveGreedily(problem, clock);
  const tell: OnBest = (chosen, bound) => onProgress?.(progressOf(problem, chosen, bound, clock, start));
  return exact ? solveAutoExactly(problem, clock, tell) : solver.search(problem, clock, tell);
}

/** Searches in doubles unless exact arithmetic is asked for, or doubles turn out to be too coarse. */
function search(problem: Problem, options: SolveOptions, clock: Clock): Outcome & { exact: boolean } {
  const { model } = problem;
  if (options.method === 'greedy' || (isSwitching(model.measure) && !options.exact))
    return { ...runMethod(problem, options, clock, false), exact: false };
  if (options.exact || isTooLargeForDoubles(model))
    return { ...runMethod(problem, options, clock, true), exact: true };

  const rough = runMethod(problem, options, clock, false);
  const missesBudget = rough.unproved?.stoppedBy === 'heuristic';
  if (!missesBudget && isPlainlyNotTiny(model, rough.chosen)) return { ...rough, exact: false };
  const roughScore = score(model, rough.chosen);
  const isTooSmall = isTooSmallForDoubles(model, roughScore);
  if (!missesBudget && !isTooSmall) return { ...rough, exact: false };
  const fine =
    missesBudget && !isTooSmall
      ? solveExactly(problem, clock.left, rough.chosen)
      : runMethod(problem, options, clock, true);
  if (fine.unproved === undefined || !missesBudget) return { ...fine, exact: true };
  const chosen = score(model, fine.chosen) > roughScore ? fine.chosen : rough.chosen;
  return { chosen, unproved: { ...rough.unproved, stoppedBy: fine.unproved.stoppedBy }, exact: false };
}

/** A clock for the exact score of an unproved set, which on a large network can take longer than its search. */
function overtime(
  model: Model,
  { timeLimit = DEFAULT_TIME_LIMIT }: SolveOptions,
  clock: Clock,
): Clock | undefined {
  if (model.network.edgeCount < EDGES_OF_A_SLOW_FRACTION) return undefined;
  return new Clock({ timeLimit: Math.max(0, OVERTIME * timeLimit - clock.seconds) });
}

/** The best set within the budget: proved optimal, or with a true upper bound if the search ends early. */
export function solve(problem: Problem, options: SolveOptions = {}): Solution {
  const { model, budget } = problem;
  const clock = new Clock(options);
  const { chosen: found, unproved, exact } = search(problem, options, clock);
  const method = options.method ?? 'auto';
  const needed = exact || method === 'auto' || mustCover(model) ? found : withoutSpareSpecies(model, found);
  let bound = unproved?.upperBound ?? -Infinity;
  if (bound === Infinity && isSwitching(model.measure)) bound = measureTotal(model).upper;
  else if (bound === Infinity && !isTooLargeForDoubles(model)) bound = boundQuickly(problem, needed);
  const result = progressOf(problem, needed, bound, clock, unproved && options.start);
  const { chosen } = result;
  const status = unproved === undefined ? 'optimal' : 'bounded';
  const measured = unproved && model.measure === 'average-tree' ? measureScore(model, chosen) : undefined;
  const estimate = measured?.accuracy === 'exact' ? undefined : measured;
  return {
    ...result,
    ...(estimate && { estimate }),
    status,
    ...(unproved && { stoppedBy: unproved.stoppedBy }),
    method,
    exact,
    exactScore: exactScoreText(
      model,
      chosen,
      false,
      unproved?.stoppedBy === 'time' ? overtime(model, options, clock) : undefined,
    ),
    cost: toNumeral(costOf(model, budget.kind, chosen)),
    notices: noticesOn(problem, { chosen, status, estimate }),
    seconds: clock.seconds,
  };
}

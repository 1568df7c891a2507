import { findStructure } from '../../../src-core/model/network/structure';
import { createProblem } from '../../../src-core/model/problem';
import { curve } from '../../../src-core/solve/curve';
import { solve } from '../../../src-core/solve/solve';
import { modelOf } from './cases';

const BRANCHING_LIMIT = 5;

export const median = (values) => [...values].sort((a, b) => a - b)[values.length >> 1];

function solveCurve(model) {
  const started = performance.now();
  const { points } = curve(model, 'count');
  const status = points.every((point) => point.status === 'optimal') ? 'optimal' : 'bounded';
  return { ...points.at(-1), status, seconds: (performance.now() - started) / 1000 };
}

/** Runs in a process of its own, so that the first solve is cold and the peak memory is this case's. */
export async function measure(task, withBranching) {
  const model = await modelOf(task);
  const problem = task.budget && createProblem(model, task.budget);
  const run = () => (problem ? solve(problem, { timeLimit: task.timeLimit }) : solveCurve(model));
  const { status, score, upperBound, seconds: cold } = run();
  const repeats = status !== 'optimal' || task.timeLimit ? 0 : cold > 2 ? 1 : cold > 0.3 ? 3 : 7;
  const warm = repeats === 0 ? cold : median(Array.from({ length: repeats }, () => run().seconds));
  const megabytes = process.resourceUsage().maxRSS / 1024;

  const isPlain = problem && task.budget.kind === 'count' && !['ties', 'limit'].includes(task.group);
  const paper =
    withBranching && isPlain
      ? solve(problem, { method: 'branching', timeLimit: BRANCHING_LIMIT })
      : undefined;
  const branching = paper && { status: paper.status, score: paper.score, seconds: paper.seconds };
  return {
    level: findStructure(model.network).level,
    status,
    score,
    upperBound,
    cold,
    warm,
    megabytes,
    branching,
  };
}

import { canCompare } from '../../analyse/comparable';
import { leastBudget } from '../../analyse/goal';
import { avertedLoss } from '../../analyse/ranking/top-of-list';
import { toNumeral } from '../../base/arithmetic/numeral';
import { Throttle } from '../../base/throttle';
import type { Model } from '../../model/model';
import { costOf, createProblem, type Budget } from '../../model/problem';
import type { Progress, SolveOptions } from '../../model/solution';
import type { Goal } from '../../model/study';
import { score, totalDiversity } from '../../score/score';
import { curve, type Curve, type CurvePoint } from '../../solve/curve';
import { verifyExactly } from '../../solve/exact/verify';
import { solve } from '../../solve/solve';
import type { Handlers } from './jobs';
import type { Answer, ScoredSet } from './outputs';
import { showingOf } from './showing';

const PACE_OF_SETS = { quiet: 0.15, interval: 0.15 };
/** The window takes longer over a thousand points than over a set. */
const PACE_OF_CURVES = { quiet: 0.15, interval: 0.5 };

function search(
  model: Model,
  wanted: Budget | Goal,
  options: SolveOptions,
): Pick<Answer, 'solution' | 'budget' | 'goal'> {
  if (wanted.kind !== 'goal')
    return { budget: wanted, solution: solve(createProblem(model, wanted), options) };
  const { budget, solution, ...goal } = leastBudget(model, wanted, { ...options, start: undefined });
  return { budget, solution, goal };
}

export const SOLVING: Handlers<'answer' | 'verify' | 'curve'> = {
  async answer({ earlier, exact, ...input }, { cache, shouldStop, progress }) {
    const model = await cache.model(input);
    const showing = await showingOf(model);
    const scale = { total: totalDiversity(model), isComparable: canCompare(model) };
    const show = ({ chosen, score, upperBound, seconds }: Progress): ScoredSet => {
      return {
        chosen,
        score,
        upperBound,
        seconds,
        ...scale,
        ...showing.drawn(chosen),
      };
    };
    // A new search starts with a weaker bound than the one that the earlier search proved.
    const ceiling = earlier !== undefined && input.budget.kind !== 'goal' ? earlier.upperBound : Infinity;
    const tighten = <Found extends Progress>(found: Found): Found => ({
      ...found,
      upperBound: Math.max(found.score, Math.min(found.upperBound, ceiling)),
    });
    const news = new Throttle(progress, PACE_OF_SETS);
    const found = search(model, input.budget, {
      ...(earlier && { start: earlier.chosen, timeLimit: Infinity }),
      exact,
      onProgress: (best) => news.offer(() => show(tighten(best))),
      shouldStop: () => (news.poll(), shouldStop()),
    });
    const solution = tighten(found.solution);
    const unprotected = score(model, []);
    return {
      ...found,
      ...show(solution),
      solution,
      ...showing.explained(solution.chosen),
      price: toNumeral(costOf(model, 'money', solution.chosen)),
      unprotected,
      averted: unprotected > 0 ? avertedLoss(model, solution.chosen) : undefined,
    };
  },

  async verify(input, { cache, shouldStop, progress }) {
    const problem = createProblem(await cache.model(input), input.budget);
    return verifyExactly(problem, input.chosen, { shouldStop, onProgress: progress });
  },

  async curve(input, { cache, shouldStop, progress }) {
    const points = new Map<string, CurvePoint>();
    const soFar = (): Curve => ({ points: [...points.values()].sort((a, b) => a.budget - b.budget) });
    const news = new Throttle(progress, PACE_OF_CURVES);
    return curve(await cache.comparableModel(input), input.kind, {
      onPoint(point) {
        points.set(point.exactBudget, point);
        news.offer(soFar);
      },
      shouldStop: () => (news.poll(), shouldStop()),
    });
  },
};

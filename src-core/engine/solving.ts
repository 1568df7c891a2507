import { verifyExactly } from '../exact/verify';
import { canCompare } from '../explore/comparable';
import { contributions } from '../explore/contributions';
import { leastBudget } from '../explore/goal';
import { toNumeral } from '../number/numeral';
import type { Model } from '../problem/model';
import { costOf, createProblem, type Budget } from '../problem/problem';
import { trueExpectation } from '../score/expectation';
import { evaluate, givenGamma, score, totalDiversity } from '../score/score';
import { curve, type CurvePoint } from '../solve/curve';
import type { Progress, SolveOptions } from '../solve/solution';
import { solve } from '../solve/solve';
import type { Goal } from '../study/study';
import type { Handlers } from './jobs';
import type { Answer, Shown } from './outputs';

/** Most solves end sooner than this, and showing their progress would only flicker. */
const QUIET_MILLISECONDS = 150;
/** The window takes longer over a thousand points than over a set. */
const MILLISECONDS_BETWEEN_CURVES = 500;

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

/** Sends the latest news at a gentle pace. `poll` sends what was held back, as a solver has no timers. */
function paced<News>(
  send: (news: News) => void,
  interval = QUIET_MILLISECONDS,
): { offer(news: News): void; poll(): void } {
  let due = performance.now() + QUIET_MILLISECONDS;
  let held: News | undefined;
  const poll = (): void => {
    if (held === undefined || performance.now() < due) return;
    send(held);
    [held, due] = [undefined, performance.now() + interval];
  };
  return {
    offer(news) {
      held = news;
      poll();
    },
    poll,
  };
}

export const SOLVING: Handlers<'answer' | 'verify' | 'curve'> = {
  async answer({ earlier, exact, ...input }, { desk, shouldStop, progress }) {
    const model = await desk.model(input);
    const scale = { total: totalDiversity(model), isComparable: canCompare(model) };
    const show = ({ chosen, score, upperBound, seconds }: Progress): Shown => {
      return {
        chosen,
        score,
        upperBound,
        seconds,
        ...scale,
        gamma: givenGamma(model, evaluate(model, chosen)),
      };
    };
    // A new search starts with a weaker bound than the one that the earlier search proved.
    const ceiling = earlier !== undefined && input.budget.kind !== 'goal' ? earlier.upperBound : Infinity;
    const tighten = <Found extends Progress>(found: Found): Found => ({
      ...found,
      upperBound: Math.max(found.score, Math.min(found.upperBound, ceiling)),
    });
    const news = paced((found: Progress) => progress(show(tighten(found))));
    const found = search(model, input.budget, {
      ...(earlier && { start: earlier.chosen, timeLimit: Infinity }),
      exact,
      onProgress: news.offer,
      shouldStop: () => (news.poll(), shouldStop()),
    });
    const solution = tighten(found.solution);
    return {
      ...found,
      ...show(solution),
      solution,
      contributions: contributions(model, solution.chosen),
      price: toNumeral(costOf(model, 'money', solution.chosen)),
      unprotected: score(model, []),
      expectation: trueExpectation(model, solution.chosen),
    };
  },

  async verify(input, { desk, shouldStop, progress }) {
    const problem = createProblem(await desk.model(input), input.budget);
    return verifyExactly(problem, input.chosen, { shouldStop, onProgress: progress });
  },

  async curve(input, { desk, shouldStop, progress }) {
    const points = new Map<string, CurvePoint>();
    const send = (): void => progress({ points: [...points.values()].sort((a, b) => a.budget - b.budget) });
    const news = paced(send, MILLISECONDS_BETWEEN_CURVES);
    return curve(await desk.comparableModel(input), input.kind, {
      onPoint: (point) => news.offer(points.set(point.exactBudget, point)),
      shouldStop: () => (news.poll(), shouldStop()),
    });
  },
};

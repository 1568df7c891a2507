import type { Model } from '../../model/model';
import { createProblem, type Budget, type Problem } from '../../model/problem';
import type { Solution, SolveOptions } from '../../model/solution';
import type { Goal } from '../../model/study';
import { solve } from '../../solve/solve';
import { leastBudget, type LeastBudget } from '../goal';
import { leastBudgetForTargets } from '../goal-targets';
import { scaleFor } from '../scale';
import { explainSet, type Explanation } from './explain';

/** The best set found for a budget or a goal, with its proof and its meaning. */
export interface Answer extends Explanation {
  /** The budget that was set or, for a goal, the least that was found to reach it. */
  readonly budget: Budget;
  readonly solution: Solution;
  readonly goal?: Goal & Pick<LeastBudget, 'status' | 'atLeast'>;
}

export function explainSolution({ model, budget }: Problem, solution: Solution): Answer {
  return { ...explainSet(model, solution), budget, solution };
}

export function findAnswer(model: Model, asked: Budget | Goal, options: SolveOptions = {}): Answer {
  if (asked.kind !== 'goal') {
    const problem = createProblem(model, asked);
    return explainSolution(problem, solve(problem, options));
  }
  const afresh = { ...options, start: undefined };
  const { budget, solution, ...proof } = asked.everyTarget
    ? leastBudgetForTargets(model, asked.spend, afresh)
    : leastBudget(model, asked, afresh);
  const answer = explainSolution(createProblem(model, budget), solution);
  return { ...answer, ...scaleFor(model, asked), goal: { ...asked, ...proof } };
}

import { RATIONALS } from '../../base/arithmetic/arithmetic';
import { costUnits } from '../../model/cost-units';
import { exactBudget, type Problem } from '../../model/problem';

/** What is left to decide of a problem. Costs are in whole units. */
export interface ReducedProblem {
  readonly problem: Problem;
  /** The must-keep species, and those that protection helps at no cost. */
  readonly taken: readonly number[];
  /** The other species that may be chosen, that protection helps, and that fit what is left. */
  readonly open: readonly number[];
  /** The cost of each species. */
  readonly costs: readonly bigint[];
  /** What the must-keep species leave of the budget. */
  readonly room: bigint;
}

export function reduceProblem(problem: Problem): ReducedProblem {
  const { model, budget, kept } = problem;
  const { costs, sum, within } = costUnits(model, budget.kind);
  const { read, compare } = RATIONALS;
  const room = within(exactBudget(budget)) - sum(kept);
  const taken = [...kept];
  const open: number[] = [];
  model.traits.forEach(({ status, survival, baseline }, species) => {
    if (status !== undefined || costs[species] > room || compare(read(survival), read(baseline)) <= 0) return;
    (costs[species] === 0n ? taken : open).push(species);
  });
  return { problem, taken, open, costs, room };
}

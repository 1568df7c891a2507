import { exactBudget, type Problem } from '../problem/problem';
import { RATIONALS } from './arithmetic';
import { costUnits } from './cost-units';

/** What is left to decide of a problem. Costs are in whole units. */
export interface Choice {
  readonly problem: Problem;
  /** The must-keep species, and those that protection helps at no cost. */
  readonly taken: readonly number[];
  /** The other species that may be chosen, that protection helps, and that fit the purse. */
  readonly open: readonly number[];
  /** By species. */
  readonly costs: readonly bigint[];
  /** What the must-keep species leave of the budget. */
  readonly purse: bigint;
}

export function choiceOf(problem: Problem): Choice {
  const { model, budget, kept } = problem;
  const { costs, sum, within } = costUnits(model, budget.kind);
  const { read, compare } = RATIONALS;
  const purse = within(exactBudget(budget)) - sum(kept);
  const taken = [...kept];
  const open: number[] = [];
  model.traits.forEach(({ status, survival, baseline }, species) => {
    if (status !== undefined || costs[species] > purse || compare(read(survival), read(baseline)) <= 0)
      return;
    (costs[species] === 0n ? taken : open).push(species);
  });
  return { problem, taken, open, costs, purse };
}

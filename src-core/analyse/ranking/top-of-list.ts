import type { Numeral } from '../../base/arithmetic/numeral';
import { costUnits } from '../../model/cost-units';
import type { Model } from '../../model/model';
import { exactBudget, type Budget, type Problem } from '../../model/problem';
import { TOLERANCE } from '../../model/solution';
import { score } from '../../score/score';
import { scoresInOrder, sweepOf } from '../budget-sweep';
import { avertedLoss, scaleOf, type AvertedLoss } from '../scale';
import type { Ranking } from './rank';

/** The species that are free to choose and that protection helps, highest EDGE2 first, ties in the file's order. */
function listOrder({ traits, survival, baseline }: Model, { species }: Ranking): number[] {
  return [...traits.keys()]
    .filter((one) => traits[one].status === undefined && survival[one] > baseline[one])
    .sort((a, b) => species[b].edge2 - species[a].edge2 || a - b);
}

export interface TopOfList extends AvertedLoss {
  /** The must-keep species, and each on the way down the EDGE2 list that still fits. In rising order. */
  readonly chosen: readonly number[];
  readonly score: number;
  /** How much more the other set scores: 0 within rounding, and below 0 only if that set is not optimal. */
  readonly gain: number;
  /** The species of the other set that the list passes over. */
  readonly missed: readonly number[];
}

/** What the budget buys from the top of the EDGE2 list, against another set, usually the optimum. */
export function compareWithList(problem: Problem, ranking: Ranking, other: readonly number[]): TopOfList {
  const { model, budget, kept } = problem;
  const units = costUnits(model, budget.kind);
  let left = units.within(exactBudget(budget)) - units.sum(kept);
  const taken = new Set(kept);
  for (const species of listOrder(model, ranking)) {
    if (units.costs[species] > left) continue;
    left -= units.costs[species];
    taken.add(species);
  }
  const chosen = [...taken].sort((a, b) => a - b);
  const value = score(model, chosen);
  const gain = score(model, other) - value;
  return {
    ...avertedLoss(scaleOf(model), value),
    chosen,
    score: value,
    gain: Math.abs(gain) <= TOLERANCE * value ? 0 : gain,
    missed: other.filter((species) => !taken.has(species)),
  };
}

/** The score of the top of the list at rising budgets that each cover the must-keep species. */
export function listCurve(
  model: Model,
  ranking: Ranking,
  kind: Budget['kind'],
  budgets: readonly Numeral[],
): number[] {
  const open = listOrder(model, ranking);
  return scoresInOrder(sweepOf(model, kind, budgets, open), open);
}

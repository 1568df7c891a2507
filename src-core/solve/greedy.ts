import { Clock, untilStopped } from '../base/clock';
import { costUnits } from '../model/cost-units';
import type { Model } from '../model/model';
import { exactBudget, type Budget, type Problem } from '../model/problem';
import type { Outcome } from '../model/solution';
import { speciesOf } from '../score/circuit/circuit';
import { circuitOfChoice } from '../score/circuit/from-model';
import { Selection } from '../score/circuit/selection';
import { choiceSpace } from './fast/choice-space';
import { addItemsGreedily } from './fast/incumbent/fill';
import { Incumbent } from './fast/incumbent/incumbent';

/** Dearer species count as this dear, so that a gain for its cost does not round to 0. */
const DEAREST = 1e150;

/** Plain greedy choice: always the affordable species that adds most for its cost. It proves nothing. */
export function solveGreedily({ model, budget }: Problem, clock: Clock): Outcome {
  const amount = exactBudget(budget);
  const space = choiceSpace(model, budget.kind, amount);
  const best = new Incumbent(space.root, space.budget(amount));
  const stoppedBy = untilStopped(() => best.offerFilled(space.root, [], clock)) ?? 'heuristic';
  return { chosen: space.trim(best.species(), amount), unproved: { stoppedBy, upperBound: Infinity } };
}

/** The order in which greedy choice adds species to the must-keep ones. Those that add nothing are left out. */
export function greedyOrder(model: Model, kind: Budget['kind']): number[] {
  const costs =
    kind === 'count'
      ? new Float64Array(model.traits.length).fill(1)
      : Float64Array.from(costUnits(model, kind).costs, (cost) => Math.min(Number(cost), DEAREST));
  const root = circuitOfChoice(model, costs);
  const order = speciesOf(root, []).filter((species) => model.traits[species].status !== 'keep');
  addItemsGreedily(new Selection(root), Infinity, new Clock({ timeLimit: Infinity }), (item) =>
    order.push(root.species[item]),
  );
  return order;
}

import { costOf, exactBudget, type Problem } from '../../model/problem';

/** Every set that holds the must-keep species, no excluded one, and fits the budget, in dictionary order. */
export function* affordableSets({ model, budget, kept }: Problem): Generator<number[]> {
  const open = [...model.traits.keys()].filter((species) => model.traits[species].status === undefined);
  const costs = open.map((species) => costOf(model, budget.kind, [species]));
  let left = exactBudget(budget).sub(costOf(model, budget.kind, kept));
  const taken: number[] = [];
  yield [...kept];
  for (let place: number | undefined = 0; place !== undefined;) {
    if (place === open.length) {
      place = taken.pop();
      if (place !== undefined) left = left.add(costs[place++]);
    } else if (costs[place].lte(left)) {
      taken.push(place);
      left = left.sub(costs[place++]);
      yield [...kept, ...taken.map((one) => open[one])].sort((a, b) => a - b);
    } else place++;
  }
}

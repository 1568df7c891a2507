import type { Circuit } from '../../score/circuit/circuit';
import { Selection } from '../../score/circuit/selection';
import { boundAtPrice, criticalPrice } from './relaxation/linear-bound';

/** An upper bound: the items' score plus the best gains that the budget buys. Gains only fall as a set grows. */
export function quickBound(root: Circuit, budget: number, items: readonly number[]): number {
  const selection = new Selection(root, items);
  const gains = selection.slopes();
  for (const item of items) gains[item] = 0;
  const room = budget - root.baseCost;
  return boundAtPrice(root, room, selection.score, gains, criticalPrice(root, room, gains)).bound;
}

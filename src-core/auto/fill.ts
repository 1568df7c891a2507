import TinyQueue from 'tinyqueue';
import type { Selection } from '../circuit/selection';
import type { Clock } from '../solve/clock';

/**
 * Greedy choice: adds the affordable item with the most gain for its cost, until none gains. Returns the last
 * gain per cost. Gains only fall as the set grows, so only the item on top of the queue is ever measured again.
 */
export function fill(
  selection: Selection,
  budget: number,
  clock: Clock,
  onPick?: (item: number) => void,
): number {
  const { itemCount, size, cost } = selection.circuit;
  const rate = new Float64Array(itemCount).fill(Infinity);
  const order = (a: number, b: number): number => rate[b] - rate[a] || a - b;
  let cheapest = Infinity;
  let refreshedAt = 0;
  const refresh = (items: Iterable<number>): TinyQueue<number> => {
    const slopes = selection.slopes();
    const useful: number[] = [];
    for (const item of items) {
      rate[item] = Math.min(rate[item], slopes[item] / cost[item]);
      if (selection.values[item] === 1 || rate[item] === 0 || selection.cost + cost[item] > budget) continue;
      useful.push(item);
      cheapest = Math.min(cheapest, cost[item]);
    }
    refreshedAt = selection.steps;
    return new TinyQueue(useful, order);
  };

  let queue = refresh(rate.keys());
  let lastRate = 0;
  for (
    let item = queue.pop();
    item !== undefined && selection.cost + cheapest <= budget;
    item = queue.pop()
  ) {
    if (selection.cost + cost[item] > budget) continue;
    const steps = selection.steps;
    rate[item] = selection.effect(item) / cost[item];
    const rival = queue.peek();
    if (rival !== undefined && order(item, rival) > 0) queue.push(item);
    else if (rate[item] > 0) {
      selection.flip(item);
      lastRate = rate[item];
      onPick?.(item);
      // In a deep network, one sweep bounds all gains for less than it costs to measure a few.
      if (selection.steps - refreshedAt > 2 * size) queue = refresh(queue.data);
    }
    clock.spend(30 + 6 * (selection.steps - steps));
  }
  return lastRate;
}

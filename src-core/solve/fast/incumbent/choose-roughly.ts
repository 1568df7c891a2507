import type { Circuit } from '../../../score/circuit/circuit';
import { criticalPrice } from '../relaxation/linear-bound';

/**
 * A good set in two sweeps, for when there is no time for greedy choice. At each gate the best item below it counts
 * in full, and the other side for what that item leaves. On a tree with certain survival, this is greedy choice.
 */
export function chooseRoughly(circuit: Circuit, room: number): number[] {
  const { itemCount, size, input, share, weight, cost } = circuit;
  /** For the best item below each node: the value that it gives the node, its score up to there, and its cost. */
  const value = new Float64Array(size).fill(1);
  const worth = weight.slice();
  const paid = new Float64Array(size);
  const bestWire = new Int32Array(size);
  paid.set(cost);
  for (let gate = itemCount; gate < size; gate++) {
    const left = worth[input[2 * gate]] + weight[gate] * share[2 * gate] * value[input[2 * gate]];
    const right =
      worth[input[2 * gate + 1]] + weight[gate] * share[2 * gate + 1] * value[input[2 * gate + 1]];
    const isRight = right / paid[input[2 * gate + 1]] > left / paid[input[2 * gate]];
    const wire = (bestWire[gate] = 2 * gate + Number(isRight));
    value[gate] = share[wire] * value[input[wire]];
    worth[gate] = isRight ? right : left;
    paid[gate] = paid[input[wire]];
  }
  const gains = weight.slice();
  for (let gate = size - 1; gate >= itemCount; gate--) {
    const wire = bestWire[gate];
    gains[input[wire]] += gains[gate] * share[wire];
    gains[input[wire ^ 1]] += gains[gate] * share[wire ^ 1] * (1 - value[gate]);
  }
  const price = criticalPrice(circuit, room, gains);
  const items: number[] = [];
  for (const isTied of [false, true]) {
    for (let item = 0; item < itemCount; item++) {
      const rate = gains[item] / cost[item];
      if (!(isTied ? rate === price : rate > price) || cost[item] > room) continue;
      items.push(item);
      room -= cost[item];
    }
  }
  return items;
}

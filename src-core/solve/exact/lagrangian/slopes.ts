import { RATIONALS, roundUp, type Ratio } from '../../../base/arithmetic/arithmetic';
import type { Clock } from '../../../base/clock';
import type { RationalModel } from '../../common/rational-model';

const { zero, one, add, subtract, multiply } = RATIONALS;

const STEPS_PER_NODE = 200;

/**
 * Fills `slopes` with the most that the score falls for each unit that lost(node) rises, for the unfinished
 * `nodes`, given in rising order. `finished` gives the largest factor of lost(node) that a node's finished children
 * allow.
 */
export function boundSlopes(
  { network, length, probability }: RationalModel,
  nodes: readonly number[],
  finished: (node: number) => Ratio,
  slopes: Ratio[],
  clock: Clock,
): void {
  const { outStart, child } = network;
  const mostLost = new Map<number, Ratio>();
  const factorOf = (edge: number): Ratio => {
    const lost = mostLost.get(child[edge]);
    return lost === undefined ? one : subtract(one, multiply(probability[edge], subtract(one, lost)));
  };
  /** For each edge, the product of the factors of the finished children and of the edges before it. */
  const before = new Map<number, Ratio>();
  for (let i = nodes.length - 1; i >= 0; i--) {
    clock.spend(STEPS_PER_NODE);
    const node = nodes[i];
    let lost = finished(node);
    for (let edge = outStart[node]; edge < outStart[node + 1]; edge++) {
      if (!mostLost.has(child[edge])) continue;
      before.set(edge, lost);
      lost = roundUp(multiply(lost, factorOf(edge)));
    }
    mostLost.set(node, RATIONALS.compare(lost, one) < 0 ? lost : one);
    slopes[node] = zero;
  }
  for (const node of nodes) {
    clock.spend(STEPS_PER_NODE);
    let after = slopes[node];
    for (let edge = outStart[node + 1] - 1; edge >= outStart[node]; edge--) {
      const others = before.get(edge);
      if (others === undefined) continue;
      const through = multiply(probability[edge], add(length[edge], multiply(after, others)));
      slopes[child[edge]] = roundUp(add(slopes[child[edge]], through));
      after = roundUp(multiply(after, factorOf(edge)));
    }
  }
}

import type { Model } from '../../model/model';
import { isHybrid, type Network } from '../../model/network/network';

/** A smaller factor counts as 0, so that a product never underflows while the rest of it still matters. */
const NEGLIGIBLE = 1e-100;

/** How the score answers to a change in one place, at given chances. It takes one pass up and one down. */
export class Sensitivity {
  readonly network: Network;
  readonly probability: Float64Array;
  /** The chance that nothing survives through each edge. The product over a node's edges is its chance of loss. */
  readonly factor: Float64Array;
  /** The product of each node's factors other than 0, and how many are 0. Any one can then be taken out. */
  readonly product: Float64Array;
  readonly zeros: Int32Array;
  /** The derivative of the score in each node's chance of survival. */
  readonly slope: Float64Array;

  constructor({ network, probability }: Model, chance: ArrayLike<number>) {
    const { nodeCount, edgeCount, parent, child, length, leafOf } = network;
    this.network = network;
    this.probability = probability;
    const factor = (this.factor = new Float64Array(edgeCount));
    const product = (this.product = new Float64Array(nodeCount).fill(1));
    const zeros = (this.zeros = new Int32Array(nodeCount));
    const slope = (this.slope = new Float64Array(nodeCount));
    leafOf.forEach((leaf, species) => (product[leaf] = 1 - chance[species]));
    for (let edge = edgeCount - 1; edge >= 0; edge--) {
      const lost = zeros[child[edge]] > 0 ? 0 : product[child[edge]];
      const value = 1 - probability[edge] + probability[edge] * lost;
      if (value < NEGLIGIBLE) zeros[parent[edge]]++;
      else product[parent[edge]] *= factor[edge] = value;
    }
    for (let edge = 0; edge < edgeCount; edge++) {
      slope[child[edge]] += probability[edge] * (length[edge] + this.others(edge) * slope[parent[edge]]);
    }
  }

  /** The chance that nothing survives through the other edges of this edge's parent. */
  others(edge: number): number {
    const node = this.network.parent[edge];
    if (this.factor[edge] === 0) return this.zeros[node] > 1 ? 0 : this.product[node];
    return this.zeros[node] > 0 ? 0 : this.product[node] / this.factor[edge];
  }
}

/** The path up from each edge to the next stop, along which a change is only scaled. */
export interface Chains {
  /** The edge that ends the path, just below the stop. */
  readonly last: Int32Array;
  /** For a change of 1 at the edge's child: the change on the last edge, and in the score up to there. */
  readonly passed: Float64Array;
  readonly scored: Float64Array;
}

/** The root and hybrids are always stops. */
export function findChains(sensitivity: Sensitivity, isStop: (node: number) => boolean): Chains {
  const { network, probability } = sensitivity;
  const { edgeCount, parent, length, inStart, inEdges } = network;
  const last = new Int32Array(edgeCount);
  const passed = new Float64Array(edgeCount);
  const scored = new Float64Array(edgeCount);
  for (let edge = 0; edge < edgeCount; edge++) {
    const node = parent[edge];
    scored[edge] = probability[edge] * length[edge];
    if (node === 0 || isHybrid(network, node) || isStop(node)) {
      last[edge] = edge;
      passed[edge] = probability[edge];
      continue;
    }
    const above = inEdges[inStart[node]];
    const share = probability[edge] * sensitivity.others(edge);
    last[edge] = last[above];
    passed[edge] = share * passed[above];
    scored[edge] += share * scored[above];
  }
  return { last, passed, scored };
}

/**
 * A bound on the second derivative of the score in each node's chance. With m the most paths from it to one node,
 * weighted by probability, each node where paths meet bends the change by at most m², of which at most m passes on.
 */
export function curvatureBounds({ network, probability }: Sensitivity, meetings: number): Float64Array {
  const { nodeCount, edgeCount, parent, child, length } = network;
  const paths = new Float64Array(nodeCount);
  const above = new Float64Array(nodeCount);
  for (let edge = 0; edge < edgeCount; edge++) {
    paths[child[edge]] += probability[edge] * Math.max(1, paths[parent[edge]]);
    above[child[edge]] += probability[edge] * (length[edge] + above[parent[edge]]);
  }
  return above.map((sum, node) => sum * meetings * Math.max(1, paths[node]) ** 2);
}

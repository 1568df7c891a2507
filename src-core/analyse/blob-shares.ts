import { shareOf } from '../base/words/numbers';
import type { Model } from '../model/model';
import type { Network } from '../model/network/network';
import type { Structure } from '../model/network/structure';
import { evaluate, evaluateChances, givenGamma } from '../score/score';

export interface BlobShare {
  readonly reticulations: number;
  /** How many species descend from it. */
  readonly species: number;
  /** The share of all diversity that arose on its own edges. */
  readonly share: number;
  /** The same for its edges and all below them. A blob below another counts in both. */
  readonly shareBelow: number;
  /** How much of `shareBelow` the chosen species keep, from 0 to 1. */
  readonly kept: number;
}

/** The shares of each blob of `model.given`. */
export function blobShares(model: Model, structure: Structure, chosen: readonly number[]): BlobShare[] {
  const { nodeCount, edgeCount, parent, child, inStart, inEdges, length, speciesAt } = model.given;
  const all = evaluateChances(model, new Float64Array(model.traits.length).fill(1));
  const most = givenGamma(model, all);
  const gamma = givenGamma(model, evaluate(model, chosen));
  const species = speciesAt.map((one) => (one < 0 ? 0 : 1));
  const below = new Float64Array(nodeCount);
  const kept = new Float64Array(nodeCount);
  for (let edge = edgeCount - 1; edge >= 0; edge--) {
    below[parent[edge]] += length[edge] * most[edge];
    kept[parent[edge]] += length[edge] * gamma[edge];
    // A hybrid passes its sums to one parent only, so that they reach the top of its blob once.
    if (inEdges[inStart[child[edge]]] !== edge) continue;
    for (const sums of [species, below, kept]) sums[parent[edge]] += sums[child[edge]];
  }
  const ofAll = (part: number): number => (all.score === 0 ? 0 : part / all.score);
  return structure.blobs.map(({ root, edges, reticulations }) => ({
    reticulations,
    species: species[root],
    share: ofAll(edges.reduce((sum, edge) => sum + length[edge] * most[edge], 0)),
    shareBelow: ofAll(below[root]),
    kept: shareOf(kept[root], below[root]),
  }));
}

/** The species that descend from a node, such as the root of a blob, in the order of the file. */
export function speciesBelow(network: Network, node: number): number[] {
  const isBelow = new Uint8Array(network.nodeCount);
  isBelow[node] = 1;
  for (let edge = network.outStart[node]; edge < network.edgeCount; edge++) {
    isBelow[network.child[edge]] |= isBelow[network.parent[edge]];
  }
  return [...network.leafOf.keys()].filter((species) => isBelow[network.leafOf[species]]);
}

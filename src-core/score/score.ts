import type { Model } from '../model/model';

export interface Evaluation {
  readonly score: number;
  /** By edge of `model.network`: the chance that a feature which arose on it survives in some species. */
  readonly gamma: Float64Array;
  /** By node: the same chance for a feature present there, 1 - lost. */
  readonly reach: Float64Array;
}

/** The definition of Network-PD, for any chance of survival of each species. */
export function evaluateChances(model: Model, chance: ArrayLike<number>): Evaluation {
  const { nodeCount, edgeCount, parent, child, length, leafOf } = model.network;
  // Working with 1 - lost, not lost, keeps the digits of very small chances.
  const reach = new Float64Array(nodeCount);
  for (let species = 0; species < leafOf.length; species++) reach[leafOf[species]] = chance[species];
  const gamma = new Float64Array(edgeCount);
  let score = 0;
  for (let edge = edgeCount - 1; edge >= 0; edge--) {
    const kept = model.probability[edge] * reach[child[edge]];
    if (kept === 0) continue;
    gamma[edge] = kept;
    score += length[edge] * kept;
    reach[parent[edge]] += kept * (1 - reach[parent[edge]]);
  }
  return { score, gamma, reach };
}

/** By species: its chance of surviving when the chosen ones are protected. */
export function survivalChances(model: Model, chosen: Iterable<number>): Float64Array {
  const chance = model.baseline.slice();
  for (const species of chosen) chance[species] = model.survival[species];
  return chance;
}

export function evaluate(model: Model, chosen: Iterable<number>): Evaluation {
  return evaluateChances(model, survivalChances(model, chosen));
}

/** A gamma by edge of `model.given`, for what draws or describes the network. */
export function givenGamma({ network, given }: Model, { gamma }: Evaluation): Float64Array {
  if (network.edgeCount === given.edgeCount) return gamma;
  const mapped = new Float64Array(given.edgeCount);
  network.origin.forEach((edge, i) => edge < given.edgeCount && (mapped[edge] = gamma[i]));
  return mapped;
}

export function score(model: Model, chosen: Iterable<number>): number {
  return evaluate(model, chosen).score;
}

/** The score if every species survived: what "share of diversity kept" is a share of. */
export function totalDiversity(model: Model): number {
  return evaluateChances(model, new Float64Array(model.traits.length).fill(1)).score;
}

import type { Network } from '../network/network';
import { exactProbability, type Model } from '../problem/model';
import { eitherIn, magnitude, ratio, RATIONALS, type Ratio } from './arithmetic';

const { zero, one, read, add, multiply } = RATIONALS;

/** A model's numbers, read once. */
export interface RationalModel {
  readonly network: Network;
  /** By edge. */
  readonly length: readonly Ratio[];
  readonly probability: readonly Ratio[];
  /** By species. */
  readonly survival: readonly Ratio[];
  readonly baseline: readonly Ratio[];
  /** A factor that brings scores into the range of doubles; 1 if they are in it. */
  readonly scale: Ratio;
}

const SAFE_MAGNITUDE = 100;

function scaleFor(network: Network, length: readonly Ratio[]): Ratio {
  const longest = network.length.reduce((most, value) => Math.max(most, value), 0);
  if (Math.abs(Math.log10(longest)) < SAFE_MAGNITUDE) return one;
  const power = length.reduce(
    (most, value) => (value === zero ? most : Math.max(most, magnitude(value))),
    -Infinity,
  );
  if (power === -Infinity) return one;
  return power > 0 ? ratio(1n, 10n ** BigInt(power)) : ratio(10n ** BigInt(-power));
}

export function rationalModel(model: Model): RationalModel {
  const { network, traits } = model;
  const length = network.exactLength.map(read);
  return {
    network,
    length,
    probability: length.map((_, edge) => read(exactProbability(model, edge))),
    survival: traits.map(({ survival }) => read(survival)),
    baseline: traits.map(({ baseline }) => read(baseline)),
    scale: scaleFor(network, length),
  };
}

/** The score of a set. It rises with every chance, so rounding those down gives a true lower bound. */
export function rationalScore(
  model: RationalModel,
  chosen: readonly number[],
  round = (chance: Ratio): Ratio => chance,
): Ratio {
  const { nodeCount, edgeCount, parent, child, leafOf } = model.network;
  const reach = new Array<Ratio>(nodeCount).fill(zero);
  model.baseline.forEach((chance, species) => (reach[leafOf[species]] = chance));
  for (const species of chosen) reach[leafOf[species]] = model.survival[species];
  let score = zero;
  for (let edge = edgeCount - 1; edge >= 0; edge--) {
    const gamma = multiply(model.probability[edge], reach[child[edge]]);
    if (gamma === zero) continue;
    score = add(score, multiply(model.length[edge], gamma));
    if (parent[edge] > 0) reach[parent[edge]] = round(eitherIn(RATIONALS, reach[parent[edge]], gamma));
  }
  return score;
}

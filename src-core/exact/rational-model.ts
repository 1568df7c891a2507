import Fraction from 'fraction.js';
import type { Network } from '../network/network';
import { exactProbability, type Model } from '../problem/model';
import { untilStopped, type Clock } from '../solve/clock';
import { eitherIn, RATIONALS, type Ratio } from './arithmetic';

const { zero, read, add, multiply } = RATIONALS;

const STEPS_PER_EDGE = 100;

/** A model's numbers, read once. */
export interface RationalModel {
  readonly network: Network;
  /** By edge. */
  readonly length: readonly Ratio[];
  readonly probability: readonly Ratio[];
  /** By species. */
  readonly survival: readonly Ratio[];
  readonly baseline: readonly Ratio[];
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
  };
}

/** The score of a set. It rises with every chance, so rounding those down gives a true lower bound. */
export function rationalScore(
  model: RationalModel,
  chosen: readonly number[],
  { clock, round = (chance) => chance }: { clock?: Clock; round?: (chance: Ratio) => Ratio } = {},
): Ratio {
  const { nodeCount, edgeCount, parent, child, leafOf } = model.network;
  const reach = new Array<Ratio>(nodeCount).fill(zero);
  model.baseline.forEach((chance, species) => (reach[leafOf[species]] = chance));
  for (const species of chosen) reach[leafOf[species]] = model.survival[species];
  let score = zero;
  for (let edge = edgeCount - 1; edge >= 0; edge--) {
    const gamma = multiply(model.probability[edge], reach[child[edge]]);
    if (gamma === zero) continue;
    clock?.spend(STEPS_PER_EDGE);
    score = add(score, multiply(model.length[edge], gamma));
    if (parent[edge] > 0) reach[parent[edge]] = round(eitherIn(RATIONALS, reach[parent[edge]], gamma));
  }
  return score;
}

/** The score in lowest terms, unless its fractions grow too long to work with. */
export function longExactScore(model: Model, chosen: readonly number[]): Fraction | undefined {
  let score: Ratio | undefined;
  untilStopped(() => (score = rationalScore(rationalModel(model), chosen)));
  return score && new Fraction(score.n, score.d);
}

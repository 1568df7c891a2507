import { RATIONALS, type Ratio } from '../../base/arithmetic/arithmetic';
import { exactProbability, type Model } from '../../model/model';
import type { Network } from '../../model/network/network';

const { read } = RATIONALS;

/** A model's numbers as fractions, read once. */
export interface RationalModel {
  readonly network: Network;
  /** The length and the inheritance probability of each edge. */
  readonly length: readonly Ratio[];
  readonly probability: readonly Ratio[];
  /** Each species' chance of survival with protection, and without it. */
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

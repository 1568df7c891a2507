import type { Network } from '../network/network';
import { exactProbability, type Model } from '../problem/model';
import { RATIONALS, type Ratio } from './arithmetic';

const { read } = RATIONALS;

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

import { listed } from '../../base/words/quoting';
import { childCount, isHybrid, type Network } from '../../model/network/network';
import { pairIndex, type Distances } from './distance-data';

const MOST_POINTS = 1000;
const WORST_PAIRS = 10;

export interface PairFit {
  readonly species: readonly [string, string];
  /** The observed and fitted distances are in the units of the data, whatever the root was scaled to. */
  readonly observed: number;
  readonly fitted: number;
}

export interface UndeterminedAge {
  readonly node: number;
  /** Such as "the hybrid above A and B". */
  readonly description: string;
  /** No distances can determine such an age. It does not change Network-PD if its probabilities sum to 1. */
  readonly isHybrid: boolean;
}

/** What shows whether to trust a fit, beyond the figures and the genes left out that `Calibration` holds. */
export interface Diagnostics {
  /** Every pair, or at most 1,000: the worst, and others spread evenly over the observed distances. */
  readonly points: readonly PairFit[];
  /** The worst first. */
  readonly worst: readonly PairFit[];
  readonly undetermined: readonly UndeterminedAge[];
}

export function pairFits(species: readonly string[], observed: Distances, fitted: Distances): PairFit[] {
  return species.flatMap((name, a) =>
    species.slice(0, a).flatMap((other, b) => {
      const pair = pairIndex(a, b);
      if (Number.isNaN(observed[pair])) return [];
      return { species: [other, name] as const, observed: observed[pair], fitted: fitted[pair] };
    }),
  );
}

function describeNode(network: Network, node: number): UndeterminedAge {
  const { outStart, child, species, speciesAt } = network;
  const below = new Set([node]);
  for (const one of below)
    for (let edge = outStart[one]; edge < outStart[one + 1]; edge++) below.add(child[edge]);
  const names = listed([...below].flatMap((one) => species[speciesAt[one]] ?? []));
  const hybrid = isHybrid(network, node) && childCount(network, node) === 1;
  const description = node === 0 ? 'the root' : `${hybrid ? 'the hybrid' : 'a node'} above ${names}`;
  return { node, description, isHybrid: hybrid };
}

export function diagnose(
  network: Network,
  pairs: readonly PairFit[],
  undetermined: readonly number[],
): Diagnostics {
  const miss = ({ observed, fitted }: PairFit): number => Math.abs(observed - fitted);
  const ranked = [...pairs].sort((a, b) => miss(b) - miss(a));
  const worst = ranked.slice(0, WORST_PAIRS);
  const others = ranked.slice(WORST_PAIRS).sort((a, b) => a.observed - b.observed);
  const shown = Math.min(others.length, MOST_POINTS - WORST_PAIRS);
  const spread = Array.from({ length: shown }, (_, i) => others[Math.floor((i * others.length) / shown)]);
  return {
    points: [...worst, ...spread],
    worst,
    undetermined: undetermined.map((node) => describeNode(network, node)),
  };
}

import { isZero } from '../../base/arithmetic/judge-numeral';
import type { Numeral } from '../../base/arithmetic/numeral';
import { InputError, type Fault } from '../../base/input-error';
import type { Notice } from '../../base/notice';
import { countOf } from '../../base/words/words';
import type { SwitchingMeasure } from '../../model/measures';
import { isUncertain, type Model } from '../../model/model';
import { isHybrid, type Network } from '../../model/network/network';

/** Within this factor of 1, sums and products keep their digits in a double. */
const RANGE = 1e120;

function outOfRange(values: Float64Array, numerals: readonly Numeral[]): Numeral | undefined {
  const edge = values.findIndex((value, i) => value > RANGE || (value < 1 / RANGE && !isZero(numerals[i])));
  return edge < 0 ? undefined : numerals[edge];
}

/** Why the measure cannot score this model, if it cannot. */
export function whyUnavailable({ given, traits }: Model, measure: SwitchingMeasure): Fault | undefined {
  const uncertain = traits.findIndex(isUncertain);
  if (uncertain >= 0) {
    const { survival, baseline } = traits[uncertain];
    return {
      code: 'measure-needs-certainty',
      problem: `The ${measure} measure needs certain survival, but "${given.species[uncertain]}" has survival ${survival} and baseline ${baseline}.`,
      remedy: 'Use Network-PD or all-paths PD, or leave out the chances of survival.',
    };
  }
  const extreme =
    outOfRange(given.length, given.exactLength) ??
    (measure === 'average-tree' ? outOfRange(given.probability, given.exactProbability) : undefined);
  if (extreme === undefined) return undefined;
  return {
    code: 'measure-out-of-range',
    problem: `The ${measure} measure takes 0 and numbers from 1e-120 to 1e120, but a branch has ${extreme}.`,
    remedy: 'Rescale or round the numbers of the network, or use Network-PD.',
  };
}

export function requireAvailable(model: Model, measure: SwitchingMeasure): void {
  const fault = whyUnavailable(model, measure);
  if (fault !== undefined) throw new InputError(fault);
}

/**
 * For each edge, the chance that a switching keeps it. A hybrid's probabilities are scaled to sum to 1, or equal if
 * all 0.
 */
export function switchingShares(network: Network): Float64Array {
  const { nodeCount, edgeCount, inStart, inEdges, probability } = network;
  const share = new Float64Array(edgeCount).fill(1);
  for (let node = 1; node < nodeCount; node++) {
    if (!isHybrid(network, node)) continue;
    const edges = inEdges.subarray(inStart[node], inStart[node + 1]);
    const sum = edges.reduce((total, edge) => total + probability[edge], 0);
    for (const edge of edges) share[edge] = sum > 0 ? probability[edge] / sum : 1 / edges.length;
  }
  return share;
}

/** A notice that average-tree PD does not take the probabilities as they are written, where that matters. */
export function rescalingNotices({ given, measure }: Model): Notice[] {
  if (measure !== 'average-tree') return [];
  const share = switchingShares(given);
  const isRescaled = (edge: number): boolean => Math.abs(share[edge] - given.probability[edge]) > 1e-6;
  const hybrids = new Set(given.child.filter((_, edge) => isRescaled(edge)));
  const message =
    `Average-tree PD keeps one parent of each hybrid, so it scales the probabilities of ${countOf(hybrids.size, 'hybrid')} ` +
    'to sum to 1, and does not use them as written.';
  return hybrids.size === 0 ? [] : [{ code: 'probabilities-rescaled', message }];
}

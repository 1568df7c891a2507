import type { Clock } from '../../base/clock';
import type { Network } from '../../model/network/network';
import { TOLERANCE } from '../../model/solution';
import { FOR_SALE, PRESENT } from '../../score/switchings/path-assignment';
import { dividingBy, type SpeciesCosts } from './species-costs';

const MOST_ROUNDS = 400;
const MOST_STEPS = 1e6;

/**
 * An upper bound on average-tree PD for blobs of any size. A node is reached with a chance of at most 1, and of at
 * most the sum over its edges. Any mix of the two at each node gives a bound that is linear in the species, and so a
 * fractional knapsack. Each round mixes in whichever is less for the mean of the knapsacks so far.
 */
export function boundAverage(
  network: Network,
  share: Float64Array,
  speciesCosts: SpeciesCosts,
  room: bigint,
  clock: Clock,
): number {
  const { nodeCount, edgeCount, parent, child, length, leafOf, speciesAt, outStart } = network;
  const supply = speciesCosts.supply(room);
  const cost = speciesCosts.costs.map(dividingBy(room));
  const forSale = [...supply.keys()].filter((species) => supply[species] === FOR_SALE);
  const capped = new Float64Array(nodeCount);
  const worth = capped.slice();
  const reach = capped.slice();
  const mean = capped.slice();
  leafOf.forEach((leaf, species) => (mean[leaf] = Number(supply[species] === PRESENT)));
  let bound = Infinity;
  const rounds = Math.min(MOST_ROUNDS, Math.ceil(MOST_STEPS / (edgeCount + 1)));
  for (let round = 0; round < rounds && (round === 0 || !clock.isOver); round++) {
    const step = 2 / (round + 2);
    let total = 0;
    worth.fill(0);
    for (let node = 0; node < nodeCount; node++) {
      if (speciesAt[node] < 0) total += capped[node] * worth[node];
      else if (supply[speciesAt[node]] === PRESENT) total += worth[node];
      for (let edge = outStart[node]; edge < outStart[node + 1]; edge++)
        worth[child[edge]] += share[edge] * (length[edge] + (1 - capped[node]) * worth[node]);
    }
    const rate = (species: number): number =>
      cost[species] > 0 ? worth[leafOf[species]] / cost[species] : Infinity;
    let left = 1;
    for (const species of forSale.sort((a, b) => rate(b) - rate(a) || 0)) {
      const part = cost[species] <= left ? 1 : left / cost[species];
      left = Math.max(0, left - cost[species]);
      total += part * worth[leafOf[species]];
      mean[leafOf[species]] += step * (part - mean[leafOf[species]]);
    }
    bound = Math.min(bound, total);
    reach.set(mean);
    for (let edge = edgeCount - 1; edge >= 0; edge--)
      reach[parent[edge]] += share[edge] * Math.min(1, reach[child[edge]]);
    for (let node = 0; node < nodeCount; node++)
      capped[node] += step * (Number(reach[node] >= 1) - capped[node]);
  }
  return bound * (1 + TOLERANCE / 10);
}

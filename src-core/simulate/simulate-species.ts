import type { Network } from '../network/network';
import type { SpeciesRow } from '../problem/model';
import { seededRandom } from './random';

/** A simulated species table: whole costs from 1 to 20, and survival from 0.5 to 1 in hundredths. */
export function simulateSpecies(network: Network, seed: number): SpeciesRow[] {
  const random = seededRandom(seed);
  return network.species.map((name) => ({
    name,
    cost: String(random.integer(1, 20)),
    survival: String(random.integer(50, 100) / 100),
  }));
}

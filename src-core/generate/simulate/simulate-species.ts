import { seededRandom } from '../../base/random';
import type { SpeciesRow } from '../../model/model';
import type { Network } from '../../model/network/network';

/** A simulated species table: whole costs from 1 to 20, and survival from 0.5 to 1 in hundredths. */
export function simulateSpecies(network: Network, seed: number): SpeciesRow[] {
  const random = seededRandom(seed);
  return network.species.map((name) => ({
    name,
    cost: String(random.integer(1, 20)),
    survival: String(random.integer(50, 100) / 100),
  }));
}

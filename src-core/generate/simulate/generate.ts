import { speciesTemplate } from '../../output/write/species-template';
import { writeNewick } from '../../output/write/write-newick';
import { simulateNetwork, type Simulation } from './simulate-network';
import { simulateSpecies } from './simulate-species';

/** The texts of a network file that says how it was simulated, and of a species table for it. */
export function generateSimulated(simulation: Simulation): { text: string; table: string } {
  const network = simulateNetwork(simulation);
  const { species, reticulations, seed, locality } = simulation;
  const settings = `species ${species}, reticulations ${reticulations}, seed ${seed}`;
  const comment = `Simulated birth-hybridisation network: ${settings}${locality ? `, locality ${locality}` : ''}`;
  return {
    text: `[${comment}]\n${writeNewick(network)}\n`,
    table: speciesTemplate(network.species, simulateSpecies(network, seed)),
  };
}

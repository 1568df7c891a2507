import type { Model } from '../model/model';
import { RunningScore } from '../score/running-score';

/** Whether the species' own branch rewards choosing it, whatever else is chosen. */
function plainlyAdds({ network, probability, survival, baseline }: Model, species: number): boolean {
  const edge = network.inEdges[network.inStart[network.leafOf[species]]];
  return network.length[edge] * probability[edge] > 0 && survival[species] > baseline[species];
}

/** The set without species that add nothing to it, so that no budget goes to waste. */
export function withoutSpareSpecies(model: Model, chosen: readonly number[]): readonly number[] {
  const doubtful = chosen.filter((one) => model.traits[one].status !== 'keep' && !plainlyAdds(model, one));
  if (doubtful.length === 0) return chosen;
  const running = new RunningScore(model, chosen);
  const spare = new Set<number>();
  for (const species of doubtful.reverse()) {
    if (running.effect(species) < 0) continue;
    running.toggle(species);
    spare.add(species);
  }
  return chosen.filter((species) => !spare.has(species));
}

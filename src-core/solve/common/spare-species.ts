import { isSwitching } from '../../model/measures';
import type { Model } from '../../model/model';
import { parentCount } from '../../model/network/network';
import { RunningScore } from '../../score/running-score';
import { measureScore } from '../../score/score';
import { CANCELLATION } from './range';

/** A measure over switchings is scored afresh for each species that is tried, up to this many edges in all. */
const EDGES_TO_RESCORE = 200_000;

/** Whether the species' own branch rewards choosing it, whatever else is chosen. */
function plainlyAdds(model: Model, species: number): boolean {
  const isOverSwitchings = isSwitching(model.measure);
  const network = isOverSwitchings ? model.given : model.network;
  const leaf = network.leafOf[species];
  const edge = network.inEdges[network.inStart[leaf]];
  const share = isOverSwitchings ? Number(parentCount(network, leaf) === 1) : model.probability[edge];
  return network.length[edge] * share > 0 && model.survival[species] > model.baseline[species];
}

/** A test that drops a species from the set if that loses nothing, and says whether it did. */
function dropperOf(model: Model, chosen: readonly number[]): (species: number) => boolean {
  if (!isSwitching(model.measure)) {
    const running = new RunningScore(model, chosen);
    return (species) => {
      if (running.effect(species) < 0) return false;
      running.toggle(species);
      return true;
    };
  }
  const least = measureScore(model, chosen).upper * (1 - CANCELLATION);
  let triesLeft = EDGES_TO_RESCORE / model.given.edgeCount;
  return (species) => {
    if (--triesLeft < 0) return false;
    const rest = chosen.filter((other) => other !== species);
    const isSpare = measureScore(model, rest).lower >= least;
    if (isSpare) chosen = rest;
    return isSpare;
  };
}

/** The set without species that add nothing to it, so that no budget goes to waste. */
export function withoutSpareSpecies(model: Model, chosen: readonly number[]): readonly number[] {
  const doubtful = chosen.filter((one) => model.traits[one].status !== 'keep' && !plainlyAdds(model, one));
  if (doubtful.length === 0) return chosen;
  const spare = new Set(doubtful.reverse().filter(dropperOf(model, chosen)));
  return chosen.filter((species) => !spare.has(species));
}

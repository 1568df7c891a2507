import type { Model } from '../model/model';
import { RunningScore } from './running-score';

/** For each species, what adding it to the set gains or, if it is in the set, what dropping it loses. */
export function marginalGains(model: Model, chosen: readonly number[]): Float64Array {
  const gains = new RunningScore(model, chosen).effects();
  for (const species of chosen) gains[species] = 0 - gains[species];
  return gains;
}

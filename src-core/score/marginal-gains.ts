import type { Model } from '../problem/model';
import { evaluate, score } from './score';

/**
 * By species: what adding it to the set gains or, if it is in the set, what dropping it loses.
 * Each species is walked up through its own ancestors only, and no farther than a change reaches.
 */
export function marginalGains(model: Model, chosen: readonly number[]): Float64Array {
  const base = evaluate(model, chosen).score;
  const inSet = new Set(chosen);
  return Float64Array.from(model.traits, (_, species) =>
    inSet.has(species)
      ? base -
        score(
          model,
          chosen.filter((other) => other !== species),
        )
      : score(model, [...chosen, species]) - base,
  );
}

import type { Model } from '../model/model';
import { marginalGains } from '../score/marginal-gains';
import { score } from '../score/score';

export interface SpeciesScores {
  /** The score of each species if it alone is protected. */
  readonly alone: Float64Array;
  /** What adding each species to the set gains or, if it is in the set, what dropping it loses. */
  readonly change: Float64Array;
}

export function speciesScores(model: Model, chosen: readonly number[]): SpeciesScores {
  const unprotected = score(model, []);
  return {
    alone: marginalGains(model, []).map((gain) => unprotected + gain),
    change: marginalGains(model, chosen),
  };
}

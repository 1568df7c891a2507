import type { CostUnits } from '../exact/cost-units';
import type { Model } from '../problem/model';
import { marginalGains } from '../score/marginal-gains';

/** A set, and how much it may cost after a swap. */
export interface SwapRules {
  readonly model: Model;
  readonly chosen: readonly number[];
  readonly units: CostUnits;
  readonly purse: bigint;
}

export interface Candidates {
  /** The species outside the set that may be chosen and that fit the budget. */
  readonly candidates: number[];
  /** By species: what it adds once the other is dropped. For the dropped one, that is what was lost. */
  readonly gains: Float64Array;
  /** The first of the candidates that add the most. */
  readonly best: number | undefined;
}

/** Who could take the place of one species, or with `undefined`, be added. */
export function candidatesFor(
  { model, chosen, units, purse }: SwapRules,
  drop: number | undefined,
): Candidates {
  const rest = chosen.filter((species) => species !== drop);
  const gains = marginalGains(model, rest);
  const left = purse - units.sum(rest);
  const isChosen = new Uint8Array(gains.length);
  for (const species of chosen) isChosen[species] = 1;
  const candidates: number[] = [];
  let best: number | undefined;
  for (let species = 0; species < gains.length; species++) {
    if (isChosen[species] || model.traits[species].status === 'exclude' || units.costs[species] > left)
      continue;
    candidates.push(species);
    if (best === undefined || gains[species] > gains[best]) best = species;
  }
  return { candidates, gains, best };
}

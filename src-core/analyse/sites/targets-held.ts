import type { Model } from '../../model/model';
import { amountLacking } from '../../model/range-target';
import { hasTargets } from '../../model/site-model';
import { amountsIn } from '../../model/species-targets';

/** How much of one species' range is held, in the amounts of the occurrences. */
export interface SpeciesHeld {
  /** Its place among the species of the network. */
  readonly species: number;
  readonly range: number;
  readonly target: number;
  /** The amount in the chosen sites and the reserves together. */
  readonly held: number;
  readonly isMet: boolean;
}

export interface TargetsHeld {
  readonly met: number;
  readonly total: number;
  /** Every species that has a target, in the order of the network. One that is excluded or in no site has none. */
  readonly species: readonly SpeciesHeld[];
}

/** How far the reserves and these sites meet the range targets. Undefined if there are none. */
export function targetsHeld(model: Model, chosen: readonly number[]): TargetsHeld | undefined {
  if (!hasTargets(model)) return undefined;
  const { amounts, range, target } = model.targets;
  const sites = Int32Array.from(new Set([...model.reserves, ...chosen])).sort();
  const held = amountsIn(model.occurrences, amounts, sites, range.length);
  const species = [...target.keys()]
    .filter((one) => target[one] > 0)
    .map((one) => ({
      species: one,
      range: range[one],
      target: target[one],
      held: held[one],
      isMet: amountLacking(held[one], target[one]) <= 0,
    }));
  return { met: species.filter(({ isMet }) => isMet).length, total: species.length, species };
}

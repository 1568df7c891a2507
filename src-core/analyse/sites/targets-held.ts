import { amountLacking } from '../../model/range-target';
import type { SiteModel } from '../../model/site-model';
import { reservesOf } from '../../model/sites';
import { amountsIn } from '../../model/species-targets';
import { score } from '../../score/score';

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

/** What the sites that are already protected achieve alone. */
export interface ReservesAlone {
  readonly sites: readonly number[];
  readonly score: number;
  readonly targets?: TargetsHeld;
  /** The species that some site holds and no reserve does, but for excluded ones. */
  readonly missed: readonly number[];
}

/** How far the reserves and these sites meet the range targets. Undefined if there are none. */
export function targetsHeld(model: SiteModel, chosen: readonly number[]): TargetsHeld | undefined {
  if (model.targets === undefined) return undefined;
  const { amounts, range, target } = model.targets;
  const sites = Int32Array.from(new Set([...reservesOf(model.sites), ...chosen])).sort();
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

/** Undefined if no site is already protected. */
export function reservesAlone(model: SiteModel): ReservesAlone | undefined {
  const sites = reservesOf(model.sites);
  if (sites.length === 0) return undefined;
  const { start, species } = model.occurrences;
  const { traits } = model.speciesModel;
  const isMissed = new Uint8Array(traits.length);
  for (const one of species) isMissed[one] = 1;
  for (const site of sites) for (let i = start[site]; i < start[site + 1]; i++) isMissed[species[i]] = 0;
  const missed = [...traits.keys()].filter((one) => isMissed[one] && traits[one].status !== 'exclude');
  return { sites, score: score(model, []), targets: targetsHeld(model, []), missed };
}

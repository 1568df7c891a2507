import { withStatus } from '../../model/model';
import type { SiteModel } from '../../model/site-model';
import { evaluate } from '../../score/score';
import { greedyOrderFrom } from '../../solve/sites/greedy';
import { GrowingSet } from '../../solve/sites/growing-set';
import { SiteChoice } from '../../solve/sites/site-choice';

export interface SiteContribution {
  readonly site: number;
  /** What it adds to the sites listed before it. These sum to the score, less that of choosing none. */
  readonly adds: number;
  /** What the set loses if it is dropped and not replaced. */
  readonly unique: number;
  /** The species that no other chosen site protects. */
  readonly onlyHere: readonly number[];
}

/** The species of a site that may be protected. */
function speciesIn({ occurrences: { start, species }, speciesModel }: SiteModel, site: number): number[] {
  const held = [...species.subarray(start[site], start[site + 1])];
  return held.filter((one) => speciesModel.traits[one].status !== 'exclude');
}

/** By species: how many of these sites protect it. */
function timesProtected(model: SiteModel, chosen: readonly number[]): Int32Array {
  const times = new Int32Array(model.speciesModel.traits.length);
  for (const site of chosen) for (const species of speciesIn(model, site)) times[species]++;
  return times;
}

/** In rising order: the species that are not excluded and have some chance of presence in a chosen site. */
export function protectedSpecies(model: SiteModel, chosen: readonly number[]): number[] {
  const times = timesProtected(model, chosen);
  return [...times.keys()].filter((species) => times[species] > 0);
}

/** By species: its chance of surviving. `evaluateChances` on `speciesModel` turns these into branches to draw. */
export function speciesChances(model: SiteModel, chosen: readonly number[]): Float64Array {
  const { reach } = evaluate(model, chosen);
  return Float64Array.from(model.speciesModel.network.leafOf, (leaf) => reach[leaf]);
}

/** These sites, each in turn the one that adds the most to `first` and to those before it. */
function inGreedyOrder(model: SiteModel, sites: readonly number[], first: readonly number[]): number[] {
  const only = withStatus(withStatus(model, model.traits.keys(), 'exclude'), sites, undefined);
  const { traits } = withStatus(only, first, 'keep');
  const choice = new SiteChoice({ ...model, traits }, 'count');
  return [...new Set([...greedyOrderFrom(choice, []), ...sites])];
}

/** The sites that must be kept and then the other chosen ones, each the one that adds most to those before it. */
export function siteContributions(model: SiteModel, chosen: readonly number[]): SiteContribution[] {
  const kept = chosen.filter((site) => model.traits[site].status === 'keep');
  const others = chosen.filter((site) => model.traits[site].status !== 'keep');
  const order = [
    ...(kept.length > 0 ? inGreedyOrder(model, kept, []) : []),
    ...inGreedyOrder(model, others, kept),
  ];
  const set = new GrowingSet(model);
  const unique = new Float64Array(model.sites.length);
  set.withoutEach(chosen, (site) => {
    unique[site] = set.gain(site);
    return true;
  });
  const times = timesProtected(model, chosen);
  return order.map((site) => {
    const adds = set.gain(site);
    set.add(site);
    const onlyHere = speciesIn(model, site).filter((species) => times[species] === 1);
    return { site, adds, unique: unique[site], onlyHere };
  });
}

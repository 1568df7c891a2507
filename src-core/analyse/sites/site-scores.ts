import { toNumber } from '../../base/arithmetic/numeral';
import { createModel } from '../../model/model';
import { compileSites, type SiteModel } from '../../model/site-model';
import { evaluate, score } from '../../score/score';
import { GrowingSet } from '../../solve/sites/growing-set';

/** The scores of each site. Only `score` heeds baselines, survival, excluded species, targets and reserves: the rest describe what is there. */
export interface SiteScores {
  readonly richness: Float64Array;
  /** The diversity of its species. */
  readonly diversity: Float64Array;
  /**
   * Phylogenetic endemism: what all sites together keep of each branch is divided among them by the chance that
   * each keeps it alone. On a tree with certain presence that is its length over the number of sites that hold it.
   */
  readonly endemism: Float64Array;
  /** The score if it alone is chosen. */
  readonly score: Float64Array;
}

/** How many species each site holds or, with chances of presence, is expected to hold. */
export function richness({ sites, occurrences: { start, presence } }: SiteModel): Float64Array {
  return Float64Array.from(sites, (_, site) => {
    const chances = presence?.slice(start[site], start[site + 1]);
    return chances?.reduce((sum, chance) => sum + toNumber(chance), 0) ?? start[site + 1] - start[site];
  });
}

function withoutTraits(model: SiteModel): SiteModel {
  const { given, measure, traits } = model.speciesModel;
  const isPlain = traits.every(
    (one) => one.survival === '1' && one.baseline === '0' && one.status !== 'exclude',
  );
  if (isPlain && model.targets === undefined && model.reserves.length === 0) return model;
  const sites = model.sites.map(({ name }) => ({ name }));
  return compileSites(createModel(given, [], measure), { sites, occurrences: model.occurrences });
}

export function siteScores(model: SiteModel): SiteScores {
  const plain = withoutTraits(model);
  const set = new GrowingSet(plain);
  const bySite = (value: (site: number) => number): Float64Array =>
    Float64Array.from(model.sites, (_, site) => value(site));
  const range = new Float64Array(plain.network.nodeCount);
  const diversity = bySite((site) => set.gain(site, (node, chance) => (range[node] += chance)));
  const { reach } = evaluate(plain, model.sites.keys());
  const endemism = bySite((site) => {
    let sum = 0;
    set.gain(site, (node, chance) => {
      if (chance > 0) sum += set.weight[node] * reach[node] * (chance / range[node]);
    });
    return sum;
  });
  const scored = plain === model ? undefined : new GrowingSet(model);
  const alone = scored ? bySite((site) => scored.score + scored.gain(site)) : diversity;
  return { richness: richness(model), diversity, endemism, score: alone };
}

/** The score of all the sites that may be chosen: no budget keeps more. */
export function reachableDiversity(model: SiteModel): number {
  return score(
    model,
    [...model.sites.keys()].filter((site) => model.traits[site].status !== 'exclude'),
  );
}

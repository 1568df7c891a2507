import { fillCosts } from '../../model/missing-costs';
import { createModel, type Model } from '../../model/model';
import type { Network } from '../../model/network/network';
import { effectiveRows } from '../../model/red-list';
import { compileSites, type SiteModel } from '../../model/site-model';
import type { Sites } from '../../model/sites';
import type { ModelSettings } from '../../model/study';

/** With sites chosen, the choice about missing costs is about theirs. */
export function speciesModelOf(
  network: Network,
  { species, redList, sites, missingCosts, measure }: ModelSettings,
): Model {
  const rows = effectiveRows(network.species, species, redList);
  return createModel(network, sites ? rows : fillCosts(network.species, rows, missingCosts), measure);
}

export function siteModelOf(
  species: Model,
  { sites, occurrences }: Sites,
  { missingCosts }: ModelSettings,
): SiteModel {
  const names = sites.map(({ name }) => name);
  return compileSites(species, { sites: fillCosts(names, sites, missingCosts), occurrences });
}

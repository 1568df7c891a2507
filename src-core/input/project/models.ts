import { createModel, type Model } from '../../model/model';
import type { Network } from '../../model/network/network';
import { resolveSites, resolveSpecies } from '../../model/resolved-rows';
import { compileSites, type SiteModel } from '../../model/site-model';
import type { Sites } from '../../model/sites';
import type { ModelSettings } from '../../model/study';

export function buildSpeciesModel(network: Network, settings: ModelSettings): Model {
  return createModel(network, resolveSpecies(network.species, settings).rows, settings.measure);
}

export function buildSiteModel(
  species: Model,
  { sites, occurrences }: Sites,
  { missingCosts }: ModelSettings,
): SiteModel {
  return compileSites(species, { sites: resolveSites(sites, missingCosts).rows, occurrences });
}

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
  given: Sites,
  { missingCosts, sites: settings, everyTarget }: ModelSettings,
): SiteModel {
  const sites = resolveSites(given.sites, missingCosts).rows;
  return compileSites(species, { ...given, sites }, { ...settings, everyTarget });
}

import { isSwitching, MEASURE_NAMES } from '../../model/measures';
import { createModel, type Model } from '../../model/model';
import type { Network } from '../../model/network/network';
import { resolveSites, resolveSpecies } from '../../model/resolved-rows';
import { compileSites, type SiteModel } from '../../model/site-model';
import type { Sites } from '../../model/sites';
import { refusalOnSplits } from '../../model/split-diversity';
import type { ModelSettings } from '../../model/study';

export function buildSpeciesModel(network: Network, settings: ModelSettings): Model {
  if (network.splits && isSwitching(settings.measure))
    throw refusalOnSplits(`Scoring by ${MEASURE_NAMES[settings.measure]}`);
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

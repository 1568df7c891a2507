import { InputError } from '../../../base/input-error';
import { quoted } from '../../../base/words/quoting';
import type { Feature } from './features';
import { isOfWdpa } from './protected-areas';
import { findSpeciesProperty } from './species-property';

/** Refuses a layer whose features are the records or ranges of species, and so not the shapes of sites. */
export function refuseSpeciesLayer(features: readonly Feature[]): void {
  const property = findSpeciesProperty(features, []);
  if (property === undefined) return;
  const areRanges = features.some(({ polygons }) => polygons.length > 0);
  throw new InputError({
    code: 'species-layer',
    problem: `This file holds ${areRanges ? 'the ranges' : 'point records'} of species, named by ${quoted(property)}, and not the shapes of sites.`,
    remedy: 'Add it as what occurs where.',
  });
}

/** Refuses a layer of the World Database on Protected Areas as a table of sites: its STATUS has another meaning. */
export function refuseProtectedAreas(features: readonly Feature[]): void {
  if (!features.some(isOfWdpa)) return;
  throw new InputError({
    code: 'protected-areas-layer',
    problem:
      'This is a layer of the World Database on Protected Areas. Its STATUS is a legal one, such as "Designated", and does not say whether a site must be kept.',
    remedy: 'Add it as the reserves, or only as the shapes of the sites.',
  });
}

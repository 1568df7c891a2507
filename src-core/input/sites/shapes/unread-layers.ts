import { InputError } from '../../../base/input-error';
import { quoted } from '../../../base/words/quoting';
import { propertyNames, type Feature } from './features';

const SPECIES_PROPERTY = /^(?:sci(?:entific)?_?na\w*|scientific|binomial|species|taxon(?:_?name)?)$/i;

/** Refuses a layer whose features are the records or ranges of species, and so not the shapes of sites. */
export function refuseSpeciesLayer(features: readonly Feature[]): void {
  const property = propertyNames(features).find((name) => SPECIES_PROPERTY.test(name));
  if (property === undefined) return;
  const areRanges = features.some(({ polygons }) => polygons.length > 0);
  throw new InputError({
    code: 'species-layer',
    problem: `This file holds ${areRanges ? 'the ranges' : 'point records'} of species, named by ${quoted(property)}. NetPD reads these only from a table.`,
    remedy: areRanges
      ? 'In your GIS, intersect the ranges with your sites or a grid, and export the pairs of site and species as CSV.'
      : 'In your GIS, export the layer as CSV with its longitudes and latitudes, and add that as the sites.',
  });
}

/** Refuses a layer of the World Database on Protected Areas as a table of sites: its STATUS has another meaning. */
export function refuseProtectedAreas(features: readonly Feature[]): void {
  const names = propertyNames(features);
  const isLegalStatus = ({ properties }: Feature): boolean =>
    /^(?:designated|proposed|inscribed|adopted|established)$/i.test(String(properties.get('STATUS')));
  if (!names.some((name) => /^(?:WDPA_?P?ID|SITE_P?ID)$/i.test(name)) || !features.some(isLegalStatus))
    return;
  throw new InputError({
    code: 'protected-areas-layer',
    problem:
      'This is a layer of the World Database on Protected Areas. Its STATUS is a legal one, such as "Designated", and does not say whether a site must be kept.',
    remedy:
      'Add it only as the shapes of the sites, and mark the existing reserves "keep" in a table of sites.',
  });
}

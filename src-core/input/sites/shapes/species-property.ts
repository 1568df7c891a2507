import { rankOf } from '../records/headings';
import { tipTest } from '../records/likely-names';
import { propertyNames, type Feature } from './features';

export const propertyText = ({ properties }: Pick<Feature, 'properties'>, key: string): string =>
  String(properties.get(key) ?? '');

/** The property that names the most tips or, if none names any, the one whose heading says that it names species. */
export function findSpeciesProperty(
  features: readonly Pick<Feature, 'properties'>[],
  tips: readonly string[],
): string | undefined {
  const isTip = tipTest(tips);
  const [best] = propertyNames(features)
    .map((key) => {
      const values = [...new Set(features.map((feature) => propertyText(feature, key)))];
      // A shapefile cuts "scientificName" short.
      const headingRank = /^scientific/i.test(key) ? 1 : rankOf(key, 'species');
      // Numbers under "species" are more likely a count, unless they are the tips' own labels.
      const found = values.filter(
        (value) => (headingRank < Infinity || /\D/.test(value)) && isTip(value),
      ).length;
      return { key, found, rank: values.some((value) => /\p{L}/u.test(value)) ? headingRank : Infinity };
    })
    .filter(({ found, rank }) => found > 0 || rank < Infinity)
    .sort((a, b) => b.found - a.found || Math.min(a.rank, 9) - Math.min(b.rank, 9));
  return best?.key;
}

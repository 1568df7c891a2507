import { groupsByKey } from '../../base/groups';
import { InputError } from '../../base/input-error';
import type { Notice } from '../../base/notice';
import { listed, quoted } from '../../base/words/quoting';
import type { ShapeOptions } from '../../model/site-options';
import type { SourceFile } from '../../model/study';
import { checkSiteCount } from '../tables/limits';
import { membersOf } from '../text/members';
import type { SiteMap } from './records/geometry';
import { rankOf } from './records/headings';
import { naming } from './records/tally';
import { propertyNames, readFeatures, type Feature } from './shapes/features';
import { placeShapes } from './shapes/place-shapes';
import { propertyText } from './shapes/species-property';
import { refuseSpeciesLayer } from './shapes/unread-layers';
import { countFound, siteFinder } from './site-finder';

export interface Shapes {
  /** The options with nothing left to guess, to be stored with the files. */
  readonly options: ShapeOptions;
  /** The properties that could name the sites, likeliest first, with how many each does. */
  readonly properties: readonly { readonly name: string; readonly matches: number }[];
  readonly names: readonly string[];
  /** The place of each of `names`. */
  readonly map: SiteMap;
  readonly notices: readonly Notice[];
}

/** The property that counts the shapes from 1, for those that have no name. */
const NUMBER = '(number)';

function asSites(features: readonly Feature[]): Feature[] {
  if (features.some(({ polygons }) => polygons.length > 0))
    return features.map((feature, at) => ({
      ...feature,
      properties: new Map([[NUMBER, at + 1], ...feature.properties]),
    }));
  throw new InputError({
    code: 'no-polygons',
    problem: 'These shapes are points or lines, so nothing can lie in them.',
    remedy: 'Bring polygons as the sites, or use the cells of a grid.',
  });
}

/** Reads GeoJSON or a shapefile, and names its shapes by the property that best fits `siteNames`. */
export async function readShapes(
  files: readonly SourceFile[],
  siteNames: readonly string[],
  given: ShapeOptions = {},
): Promise<Shapes> {
  const { features: written, projection, notices } = await readFeatures(membersOf(files), siteNames);
  checkSiteCount(written.length);
  const features = given.areSites ? asSites(written) : written;
  const valuesOf = (key: string): string[] => features.map((feature) => propertyText(feature, key));
  const find = siteFinder(siteNames);
  const meritOf = (key: string): number => Math.min(rankOf(key, 'site'), /name|^id$/i.test(key) ? 3 : 4);
  const matchesOf = (name: string): number =>
    given.areSites
      ? new Set(valuesOf(name).filter((value) => value !== '')).size
      : countFound(valuesOf(name), find);
  // With no names to go by, the best property is a name that tells most of the shapes apart, or else their number.
  const rankAsName = ({ name, matches }: Shapes['properties'][number]): number =>
    !given.areSites ? 0 : meritOf(name) < 4 && matches > features.length / 2 ? 0 : name === NUMBER ? 1 : 2;
  const properties = propertyNames(features)
    .map((name) => ({ name, matches: matchesOf(name) }))
    .sort(
      (a, b) => rankAsName(a) - rankAsName(b) || b.matches - a.matches || meritOf(a.name) - meritOf(b.name),
    );
  const chosen = given.id === undefined ? properties[0] : properties.find(({ name }) => name === given.id);
  if (chosen === undefined || (siteNames.length > 0 && chosen.matches === 0)) {
    if (given.id === undefined) refuseSpeciesLayer(features);
    const has = listed(properties, ({ name }) => `${quoted(name)} (such as ${quoted(valuesOf(name)[0])})`, 8);
    throw new InputError({
      code: 'unnamed-shapes',
      problem: `${given.id === undefined ? 'No property of the shapes gives' : `The property ${quoted(given.id)} does not give`} the names of the sites. The shapes have ${has || 'no properties'}.`,
      remedy: `Give each shape a property with the name of its site${siteNames.length > 0 ? `, such as ${quoted(siteNames[0])}` : ''}.`,
    });
  }
  const values = valuesOf(chosen.name);
  const byName = groupsByKey(features, (feature) => propertyText(feature, chosen.name) || undefined);
  const names = [...byName.keys()];
  const { map, notices: ofPlacing } = await placeShapes([...byName.values()], projection, given);
  const { isDegrees } = map;
  const rivals = properties
    .filter(
      ({ name, matches }) =>
        matches > 0 &&
        matches >= chosen.matches &&
        valuesOf(name).some((value, i) => find(value) !== find(values[i])),
    )
    .map(({ name }) => name);
  const isEmpty = ({ polygons, points }: Feature): boolean => polygons.length + points.length === 0;
  const unnamed = values.flatMap((name, i) => (name === '' ? `number ${i + 1}` : []));
  return {
    options: { ...given, id: chosen.name, degrees: isDegrees },
    properties,
    names,
    map,
    notices: [
      ...notices,
      ...ofPlacing,
      {
        code: 'shape-id',
        message: `Shapes are named by ${quoted(chosen.name)}, and their coordinates are taken as ${isDegrees ? 'degrees' : 'plain x and y'}.`,
      },
      ...naming(
        'rival-shape-ids',
        'Fitting the sites as well, but giving them other shapes',
        'property',
        rivals,
      ),
      ...naming('unnamed-shapes', 'Left out, for having no name', 'shape', unnamed),
      ...naming(
        'bad-shapes',
        'Left out, for a missing or damaged geometry',
        'shape',
        values.filter((name, i) => name !== '' && isEmpty(features[i])),
      ),
      ...naming(
        'repeated-shapes',
        'Made of several shapes',
        'site',
        names.filter((name) => byName.get(name)?.length !== 1),
      ),
    ],
  };
}

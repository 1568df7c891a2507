import { toNumber } from '../../base/arithmetic/numeral';
import { InputError } from '../../base/input-error';
import type { Notice } from '../../base/notice';
import { listed, quoted } from '../../base/words/quoting';
import { ALREADY_PROTECTED } from '../../model/site-fields';
import type { Site } from '../../model/sites';
import type { WrittenOccurrences } from './read-occurrences';
import type { Reserves } from './read-reserves';
import type { Shapes } from './read-shapes';
import type { SiteTable } from './read-site-table';
import type { SiteGeometry, SiteMap } from './records/geometry';
import { naming } from './records/tally';
import { siteFinder } from './site-finder';

export interface SiteData {
  readonly occurrences: WrittenOccurrences;
  readonly table?: SiteTable;
  readonly shapes?: Shapes;
  readonly reserves?: Reserves;
  /** The coordinate system that the user named for the occurrences and the table. */
  readonly crs?: string;
}

/** The place of each site among `names`. An exact name comes before one that is only alike. */
function align(
  sites: readonly string[],
  names: readonly string[],
  what: string,
  notices: Notice[],
): (number | undefined)[] {
  const find = siteFinder(sites);
  const places = new Array<number | undefined>(sites.length).fill(undefined);
  names.forEach((name, place) => {
    const site = find(name);
    if (site !== undefined && (places[site] === undefined || name === sites[site])) places[site] = place;
  });
  const used = new Set(places);
  const unused = names.filter((_, place) => !used.has(place));
  if (unused.length === names.length) {
    throw new InputError({
      code: 'no-site-matches',
      problem: `No site of the ${what} (${listed(names, quoted) || 'there are none'}) is among those of the occurrences.`,
      remedy: `Name them as the occurrences do: ${listed(sites, quoted)}.`,
    });
  }
  notices.push(
    ...naming('unknown-sites', `In the ${what} but not in the occurrences, and so left out`, 'site', unused),
  );
  return places;
}

/** Each site's place from the first map that has it. Only maps in degrees of one system are known to fit together. */
function overlay(maps: readonly SiteMap[], names: readonly string[], notices: Notice[]): SiteMap | undefined {
  const [first, ...others] = maps.filter(({ geometry }) => geometry.some((place) => place !== undefined));
  if (first === undefined) return undefined;
  const alike = others.filter(
    ({ isDegrees, projection }) => isDegrees && first.isDegrees && projection === first.projection,
  );
  const geometry = names.map(
    (_, site): SiteGeometry | undefined =>
      [first, ...alike].find((map) => map.geometry[site])?.geometry[site],
  );
  const unplaced = names.filter((_, site) => geometry[site] === undefined);
  notices.push(
    ...naming('sites-without-place', 'Not on the map, for lack of a shape or coordinates', 'site', unplaced),
  );
  if (geometry.some((place) => place?.outline)) {
    const marked = names.filter((_, site) => geometry[site] && !geometry[site].outline);
    notices.push(...naming('sites-without-shape', 'Shown as a point, for lack of a shape', 'site', marked));
  }
  return { ...first, geometry };
}

/** The sites of the occurrences, with what the table and the shapes say of them, which comes first. */
export function combineSiteData({ occurrences: written, table, shapes, reserves, crs }: SiteData): {
  sites: readonly Site[];
  map?: SiteMap;
  notices: Notice[];
} {
  const notices: Notice[] = [];
  const names = written.sites.map(({ name }) => name);
  const inNamedSystem = (map: SiteMap): SiteMap => (crs === undefined ? map : { projection: crs, ...map });
  // Gridded ranges and the user's polygons are in a system of their own, whatever that of x and y.
  const isLaidOut =
    written.gridding !== undefined ||
    (shapes?.options.areSites === true && written.map?.geometry.some((place) => place?.outline));
  const maps = written.map ? [isLaidOut ? written.map : inNamedSystem(written.map)] : [];
  const addMap = (map: SiteMap | undefined, places: readonly (number | undefined)[]): unknown =>
    map && maps.unshift({ ...map, geometry: places.map((place) => map.geometry[place ?? -1]) });
  let sites: readonly Site[] = written.sites;
  if (table !== undefined) {
    const rows = align(
      names,
      table.sites.map(({ name }) => name),
      'table of sites',
      notices,
    );
    sites = sites.map((site, i) => ({ ...site, ...table.sites[rows[i] ?? -1], name: site.name }));
    const isChanged = ({ cost, status }: Site, i: number): boolean =>
      (cost !== undefined && toNumber(cost) !== toNumber(sites[i].cost ?? cost)) ||
      (status ?? sites[i].status) !== sites[i].status;
    const changed = written.sites.filter(isChanged).map(({ name }) => name);
    notices.push(
      ...naming('overruled-sites', 'Given another cost or status by the table of sites', 'site', changed),
    );
    // A cell of a grid knows its outline, which says more than a point.
    if (written.options.grid === undefined && !isLaidOut) addMap(table.map && inNamedSystem(table.map), rows);
  }
  if (reserves !== undefined) {
    const reserved = new Set(reserves.sites);
    sites = sites.map((site, i) => (reserved.has(i) ? { ...site, status: ALREADY_PROTECTED } : site));
    notices.push(...reserves.notices);
  }
  if (shapes !== undefined && !(isLaidOut && shapes.options.areSites))
    addMap(shapes.map, align(names, shapes.names, 'shapes', notices));

  return { sites, map: overlay(maps, names, notices), notices };
}

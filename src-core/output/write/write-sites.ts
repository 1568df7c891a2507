import { toNumber } from '../../base/arithmetic/numeral';
import {
  signedArea,
  type Polygon,
  type SiteGeometry,
  type SiteMap,
} from '../../input/sites/records/geometry';
import type { Sites } from '../../model/sites';
import { writeCsv } from './write-csv';

export interface ChosenSites {
  readonly sites: Sites;
  readonly map?: SiteMap;
  /** Places in `sites.sites`, in the order to write them. */
  readonly chosen: readonly number[];
  /** Further columns by their headings, each in the order of `chosen`. */
  readonly columns?: Readonly<Record<string, readonly (string | number | undefined)[]>>;
}

type Column = [heading: string, values: readonly (string | number | undefined)[]];

function columnsOf({ sites: { sites, occurrences }, chosen, columns = {} }: ChosenSites): Column[] {
  const optional: Column[] = [
    [
      'cost',
      chosen.map((site) => sites[site].cost).map((cost) => (cost === undefined ? cost : toNumber(cost))),
    ],
    ['status', chosen.map((site) => sites[site].status)],
  ];
  return [
    ['site', chosen.map((site) => sites[site].name)],
    ...optional.filter(([, values]) => values.some((value) => value !== undefined)),
    ['richness', chosen.map((site) => occurrences.start[site + 1] - occurrences.start[site])],
    ...Object.entries(columns),
  ];
}

/** A header and a row for each site. */
export function sitesTable(choice: ChosenSites): (string | number | undefined)[][] {
  const { map, chosen } = choice;
  const axes = map === undefined ? [] : map.isDegrees ? ['longitude', 'latitude'] : ['x', 'y'];
  const columns = [
    ...columnsOf(choice),
    ...axes.map((heading, axis): Column => [heading, chosen.map((site) => map?.geometry[site]?.point[axis])]),
  ];
  return [
    columns.map(([heading]) => heading),
    ...chosen.map((_, i) => columns.map(([, values]) => values[i])),
  ];
}

/** It reads back as a table of sites. */
export const writeSitesCsv = (choice: ChosenSites): string => writeCsv(sitesTable(choice));

/** GeoJSON wants outer rings anticlockwise and holes clockwise, and a shapefile has them the other way. */
function wound(polygon: Polygon): Polygon {
  return polygon.map((ring, i) => (signedArea(ring) > 0 === (i === 0) ? ring : [...ring].reverse()));
}

function toGeometry(site: SiteGeometry | undefined): object | null {
  if (site === undefined) return null;
  if (site.outline === undefined) return { type: 'Point', coordinates: site.point };
  return { type: 'MultiPolygon', coordinates: site.outline.map(wound) };
}

/** A feature for each site, in the coordinates that it came in. A projection is named as a GIS expects it. */
export function writeSitesGeoJson(choice: ChosenSites): string {
  const { map, chosen } = choice;
  const columns = columnsOf(choice);
  const features = chosen.map((site, i) =>
    JSON.stringify({
      type: 'Feature',
      properties: Object.fromEntries(columns.map(([heading, values]) => [heading, values[i] ?? null])),
      geometry: toGeometry(map?.geometry[site]),
    }),
  );
  const name = map?.isDegrees ? undefined : map?.projection;
  const crs = name === undefined ? '' : `"crs":${JSON.stringify({ type: 'name', properties: { name } })},`;
  return `{"type":"FeatureCollection",${crs}"features":[\n${features.join(',\n')}\n]}\n`;
}

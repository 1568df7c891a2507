import { toNumber } from '../../base/arithmetic/numeral';
import { findCoordinateSystem, WGS84, type CoordinateSystem } from '../../base/geography/coordinate-system';
import { InputError } from '../../base/input-error';
import type { SiteMap } from '../../input/sites/records/geometry';
import type { Sites } from '../../model/sites';
import { writeCsv } from './write-csv';

type ColumnsByHeading = Readonly<Record<string, readonly (string | number | undefined)[]>>;

export interface ChosenSites {
  readonly sites: Sites;
  readonly map?: SiteMap;
  /** Places in `sites.sites`, in the order to write them. */
  readonly chosen: readonly number[];
  /** Further columns by their headings, each in the order of `chosen`. */
  readonly columns?: ColumnsByHeading;
  /** Columns that follow the coordinates. New ones go here, so that a script finds the others where they were. */
  readonly lastColumns?: ColumnsByHeading;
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

/** The headings of the two coordinates, if the sites have any. */
export function axisHeadings(map: SiteMap | undefined): string[] {
  return map === undefined ? [] : map.isDegrees ? ['longitude', 'latitude'] : ['x', 'y'];
}

/** A header and a row for each site. */
export function sitesTable(choice: ChosenSites): (string | number | undefined)[][] {
  const { map, chosen } = choice;
  const columns = [
    ...columnsOf(choice),
    ...axisHeadings(map).map((heading, axis): Column => [
      heading,
      chosen.map((site) => map?.geometry[site]?.point[axis]),
    ]),
    ...Object.entries(choice.lastColumns ?? {}),
  ];
  return [
    columns.map(([heading]) => heading),
    ...chosen.map((_, i) => columns.map(([, values]) => values[i])),
  ];
}

/** The chosen sites as CSV, which reads back as a table of sites. */
export const writeSitesCsv = (choice: ChosenSites): string => writeCsv(sitesTable(choice));

/** GeoJSON is always in WGS 84, so coordinates of no known system would land in the wrong place. */
async function systemOf(map: SiteMap | undefined): Promise<CoordinateSystem> {
  if (map?.projection !== undefined) {
    const system = await findCoordinateSystem(map.projection);
    if (system.isGeographic || !map.isDegrees) return system;
    throw new InputError({
      code: 'crs-mismatch',
      problem: `The sites' coordinates are read as degrees, but ${system.name} is a projection.`,
      remedy: 'Name the system that they are in, or none if that is WGS 84.',
    });
  }
  if (map === undefined || map.isDegrees) return WGS84;
  throw new InputError({
    code: 'no-crs',
    problem:
      'GeoJSON holds longitudes and latitudes, but the sites have plain x and y in no known coordinate system.',
    remedy:
      'Name their coordinate system where the sites are read, or export CSV, which keeps x and y as they are.',
  });
}

/** A feature for each site, as RFC 7946 defines GeoJSON. */
export async function writeSitesGeoJson(choice: ChosenSites): Promise<string> {
  const { map, chosen } = choice;
  const system = await systemOf(map);
  const { geoJsonGeometry } = await import('./geojson-geometry');
  const columns = [...columnsOf(choice), ...Object.entries(choice.lastColumns ?? {})];
  const features = chosen.map((site, i) => {
    const place = map?.geometry[site];
    return JSON.stringify({
      type: 'Feature',
      properties: Object.fromEntries(columns.map(([heading, values]) => [heading, values[i] ?? null])),
      geometry: place === undefined ? null : geoJsonGeometry(place, system),
    });
  });
  return `{"type":"FeatureCollection","features":[\n${features.join(',\n')}\n]}\n`;
}

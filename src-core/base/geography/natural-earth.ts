import type { GeometryCollection, Topology } from 'topojson-specification';

/** Natural Earth's land and countries, in degrees of WGS 84. Rings run across 180° uncut. */
export type Atlas = Topology<Record<'land' | 'countries', GeometryCollection<{ name: string }>>>;

/** The outlines at 1:10 million or 1:50 million. They are large, so they load only when asked for. */
export async function loadAtlas(scale: '10m' | '50m'): Promise<Atlas> {
  const file = await (scale === '10m'
    ? import('world-atlas/countries-10m.json?raw')
    : import('world-atlas/countries-50m.json?raw'));
  return JSON.parse(file.default) as Atlas;
}

/** Every ring of a country or of the land, holes too. */
export function ringsOfFeature({ geometry }: GeoJSON.Feature): number[][][] {
  if (geometry.type === 'Polygon') return geometry.coordinates;
  return geometry.type === 'MultiPolygon' ? geometry.coordinates.flat() : [];
}

/** The names that Natural Earth shortens to fit a map, or that have since changed. */
const FULL_NAMES: Partial<Record<string, string>> = {
  'Antigua and Barb.': 'Antigua and Barbuda',
  'Bosnia and Herz.': 'Bosnia and Herzegovina',
  'Br. Indian Ocean Ter.': 'British Indian Ocean Territory',
  'Dem. Rep. Congo': 'Democratic Republic of the Congo',
  'Eq. Guinea': 'Equatorial Guinea',
  eSwatini: 'Eswatini',
  'Fr. Polynesia': 'French Polynesia',
  'Fr. S. Antarctic Lands': 'French Southern and Antarctic Lands',
  'Heard I. and McDonald Is.': 'Heard Island and McDonald Islands',
  'Indian Ocean Ter.': 'Australian Indian Ocean Territories',
  Macedonia: 'North Macedonia',
  'S. Geo. and the Is.': 'South Georgia and the South Sandwich Islands',
  'S. Sudan': 'South Sudan',
  'St. Vin. and Gren.': 'St. Vincent and the Grenadines',
  'United States of America': 'United States',
  'W. Sahara': 'Western Sahara',
};

export function fullCountryName(name: string): string {
  return (
    FULL_NAMES[name] ??
    name
      .replace(/ Is\.$/, ' Islands')
      .replace(/ Rep\.$/, ' Republic')
      .replace(/^N\. /, 'Northern ')
  );
}

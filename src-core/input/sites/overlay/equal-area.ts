import { wrapLongitude } from '../../../base/geography/antimeridian';
import type { Extent } from '../../../base/geography/grid';
import { InputError } from '../../../base/input-error';
import { frameOfMap, type Frame } from './reproject';

/** Data that span more degrees than this get a projection of the whole world. */
const WIDEST_REGION = 150;
/** Data beyond this latitude that go round the pole get a projection centred on it. */
const POLAR = 45;
/** EASE-Grid 2.0: cylindrical, of equal area, and true at 30°. */
const WORLD = 'EPSG:6933';

function projectionFor({ west, south, east, north }: Extent): string {
  const azimuthal = (latitude: number, longitude: number): string =>
    `+proj=laea +lat_0=${latitude} +lon_0=${longitude} +x_0=0 +y_0=0 +datum=WGS84 +units=m`;
  if (Math.max(east - west, north - south) <= WIDEST_REGION)
    return azimuthal(Math.round((south + north) / 2), wrapLongitude(Math.round((west + east) / 2)));
  return south > POLAR ? azimuthal(90, 0) : north < -POLAR ? azimuthal(-90, 0) : WORLD;
}

/** A frame of equal area, in metres, that suits data within these longitudes and latitudes. */
export const equalAreaFrame = (degrees: Extent): Promise<Frame> =>
  frameOfMap({ isDegrees: false, projection: projectionFor(degrees) });

/** Refuses a grid in kilometres for coordinates that have no known place on the Earth. */
export function requireKnownFrame({ system }: Frame): void {
  if (system !== undefined) return;
  throw new InputError({
    code: 'no-crs',
    problem: 'Cells in kilometres need a known coordinate system, and these coordinates have none.',
    remedy: 'Name their coordinate system, or give the size of a cell in their own units.',
  });
}

/** A name for each cell, such as 34.2S_19.5E, from its centre, with as few decimals as tell them apart. */
export function namesByCentre(centres: readonly (readonly [x: number, y: number])[], frame: Frame): string[] {
  const places = centres.map((centre) => frame.system?.toWgs84(centre) ?? centre);
  for (let decimals = 1; ; decimals++) {
    const part = (degrees: number, sides: string): string =>
      Math.abs(degrees).toFixed(decimals) + sides[Number(degrees < 0)];
    const names = places.map(([x, y], cell) =>
      Number.isNaN(x) || decimals > 8 ? `Cell ${cell + 1}` : `${part(y, 'NS')}_${part(x, 'EW')}`,
    );
    if (new Set(names).size === names.length) return names;
  }
}

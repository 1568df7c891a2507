import { findCoordinateSystem, usableSystem } from '../../../base/geography/coordinate-system';
import type { Extent } from '../../../base/geography/grid';
import type { Notice } from '../../../base/notice';
import { formatNumber } from '../../../base/words/numbers';
import { quoted } from '../../../base/words/quoting';
import { DEGREES, type Frame } from '../overlay/reproject';

/** What a raster or a file of polygons says of its place. */
export interface PlacedFile {
  readonly name: string;
  readonly crs?: string;
  readonly isGeoJson?: boolean;
}

/** The outer cells of a raster of the world may reach a little beyond its edge. */
const fitsOnGlobe = ({ west, south, east, north }: Extent): boolean =>
  west >= -181 && east <= 361 && south >= -91 && north <= 91;

/** Whether a file's coordinates have a stated meaning. */
export const namesSystem = ({ crs, isGeoJson }: PlacedFile, extent: Extent): boolean =>
  crs !== undefined || (isGeoJson === true && fitsOnGlobe(extent));

/** The frame of a file, or of the system that the user names in place of its own. What is assumed goes to `notices`. */
export async function frameOfFile(
  file: PlacedFile,
  extent: Extent,
  notices: Notice[],
  named?: string,
): Promise<Frame> {
  const projection = named ?? file.crs;
  const name = quoted(file.name);
  const isInRange = fitsOnGlobe(extent);
  if (projection === undefined) {
    const outcome = isInRange
      ? 'Its coordinates are taken as longitude and latitude, since they are in that range'
      : 'Its coordinates are taken as plain x and y';
    if (!namesSystem(file, extent))
      notices.push({ code: 'assumed-crs', message: `${name} names no coordinate system. ${outcome}.` });
    return isInRange ? DEGREES : { isDegrees: false };
  }
  const system = await (named === undefined ? usableSystem(projection) : findCoordinateSystem(named));
  if (system === undefined || (system.isGeographic && !isInRange)) {
    const why = system
      ? `is said to be in degrees, but its coordinates are beyond their range`
      : 'has a coordinate system that NetPD cannot use';
    notices.push({
      code: 'assumed-crs',
      message: `${name} ${why}, so it has no known place on the Earth. Name its system to give it one.`,
    });
    return {
      isDegrees: isInRange && /^GEOG|longlat/.test(projection),
      projection: system ? undefined : projection,
    };
  }
  return system.isWgs84 ? DEGREES : { isDegrees: system.isGeographic, projection, system };
}

export const nameOfFrame = ({ system }: Frame): string => system?.name ?? 'no known coordinate system';

/** An extent in words: "x 144 to 150.8, y -23.04 to -14.04". */
export function describeExtent({ west, south, east, north }: Extent): string {
  return `x ${formatNumber(west)} to ${formatNumber(east)}, y ${formatNumber(south)} to ${formatNumber(north)}`;
}

/** The side of a cell in words: "0.5°", "25 km", or with no known system "30 units". */
export function describeCellSize(size: number, frame: Frame): string {
  if (frame.isDegrees) return `${formatNumber(size)}°`;
  const metres = frame.system?.metresInUnit;
  if (metres === undefined) return `${formatNumber(size)} units`;
  return size * metres < 999.5
    ? `${formatNumber(size * metres)} m`
    : `${formatNumber((size * metres) / 1000)} km`;
}

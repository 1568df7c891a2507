import type { Position } from './coordinate-system';
import { extentOfPositions } from './grid';

/** A step in longitude of more than this, short of a full turn, crosses 180° and does not go the long way round. */
const LONGEST_STEP = 270;

/** The same meridian, from -180 to 180. */
export const wrapLongitude = (degrees: number): number =>
  Math.abs(degrees) <= 180 ? degrees : degrees - 360 * Math.round(degrees / 360);

/** A ring with no jump at 180°, beyond which its longitudes then run. One that circles a pole is closed through it. */
export function unwrapRing(ring: readonly Position[]): Position[] {
  let offset = 0;
  const unwrapped = ring.map(([x, y], i): Position => {
    const step = i === 0 ? 0 : x - ring[i - 1][0];
    if (Math.abs(step) > LONGEST_STEP && Math.abs(step) < 360) offset -= 360 * Math.sign(step);
    return [x + offset, y];
  });
  if (offset === 0) return unwrapped;
  const [x, y] = ring[0];
  const pole = y < 0 ? -90 : 90;
  return [...unwrapped, [x + offset, pole], [x, pole], [x, y]];
}

/** The same places with those in the west moved beyond 180°, if that brings them closer together. */
export function gatherAcrossAntimeridian(positions: readonly Position[]): readonly Position[] {
  const widthOf = (some: readonly Position[]): number => {
    const { west, east } = extentOfPositions(some);
    return east - west;
  };
  if (widthOf(positions) <= 180) return positions;
  const moved = positions.map(([x, y]): Position => [x < 0 ? x + 360 : x, y]);
  return widthOf(moved) < 180 && widthOf(moved) > 0 ? moved : positions;
}

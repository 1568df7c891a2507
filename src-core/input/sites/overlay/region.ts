import type { Extent } from '../../../base/geography/grid';
import type { Polygon } from '../records/geometry';

/** The x and y of each corner in turn. The last corner is joined to the first. */
export type FlatRing = Float64Array;
/** Some ground, as the rings around it: anticlockwise for a shell, and clockwise for a hole. */
export type Region = readonly FlatRing[];

/** The area inside a ring, which is negative if it runs clockwise. */
export function areaOfRing(ring: FlatRing): number {
  let sum = 0;
  for (let i = 4; i < ring.length; i += 2)
    sum += (ring[i - 2] - ring[0]) * (ring[i + 1] - ring[1]) - (ring[i] - ring[0]) * (ring[i - 1] - ring[1]);
  return sum / 2;
}

export const areaOfRegion = (region: Region): number =>
  region.reduce((sum, ring) => sum + areaOfRing(ring), 0);

export function reversed(ring: FlatRing): FlatRing {
  const turned = new Float64Array(ring.length);
  for (let i = 0; i < ring.length; i += 2) {
    turned[i] = ring[ring.length - 2 - i];
    turned[i + 1] = ring[ring.length - 1 - i];
  }
  return turned;
}

/** The region of rings whose holes run against their shells, whichever way those run. */
export const oriented = (rings: readonly FlatRing[]): Region =>
  areaOfRegion(rings) < 0 ? rings.map(reversed) : rings;

export function ringOfPoints(points: Polygon[number]): FlatRing {
  const ring = new Float64Array(2 * points.length);
  for (let i = 0; i < points.length; i++) {
    ring[2 * i] = points[i][0];
    ring[2 * i + 1] = points[i][1];
  }
  return ring;
}

export const regionOfExtent = ({ west, south, east, north }: Extent): Region => [
  Float64Array.of(west, south, east, south, east, north, west, north),
];

export const movedEast = (region: Region, by: number): Region =>
  by === 0 ? region : region.map((ring) => ring.map((value, i) => (i % 2 === 0 ? value + by : value)));

/** The part of a ring on one side of a line along an axis. `side` is 1 to keep what is above the limit. */
function cutRing(ring: FlatRing, axis: 0 | 1, limit: number, side: 1 | -1): FlatRing {
  const kept: number[] = [];
  for (let from = ring.length - 2, to = 0; to < ring.length; from = to, to += 2) {
    const before = side * (ring[from + axis] - limit);
    const after = side * (ring[to + axis] - limit);
    if (before < 0 !== after < 0) {
      const other = ring[from + 1 - axis];
      const crossing = other + ((ring[to + 1 - axis] - other) * before) / (before - after);
      kept.push(axis === 0 ? limit : crossing, axis === 0 ? crossing : limit);
    }
    if (after >= 0) kept.push(ring[to], ring[to + 1]);
  }
  return Float64Array.from(kept);
}

/** The part of a region within an extent, by Sutherland and Hodgman's method. */
export function clipRegion(region: Region, { west, south, east, north }: Extent): Region {
  return region
    .map((ring) =>
      cutRing(cutRing(cutRing(cutRing(ring, 0, west, 1), 0, east, -1), 1, south, 1), 1, north, -1),
    )
    .filter((ring) => ring.length > 0);
}

/** The area inside a ring of points, which is negative if it runs clockwise. */
export const signedArea = (points: Polygon[number]): number => areaOfRing(ringOfPoints(points));

import { geoArea, geoEquirectangular, geoStream } from 'd3-geo';
import { wrapLongitude } from '../../base/geography/antimeridian';
import type { Position } from '../../base/geography/coordinate-system';
import type { Box } from '../layout/geometry';
import { clipPath, type Path } from './paths';
import type { Projection } from './projection';

/** Positions as GeoJSON has them. */
type Line = readonly (readonly number[])[];

/** Longer edges, in degrees, are divided, so that they bend with the parallels. */
const LONGEST_EDGE = 2;

/** Leaves degrees as they are, but cuts what crosses 180°, and closes a ring that circles a pole through it. */
const cutter = geoEquirectangular()
  .scale(180 / Math.PI)
  .translate([0, 0])
  .reflectY(true)
  .precision(0);

function cutAtEdge(coordinates: number[][], isRing: boolean): Path[] {
  const polygon: GeoJSON.Polygon = { type: 'Polygon', coordinates: [coordinates] };
  // To d3 the direction of a ring says which side is inside. Here that is always the smaller.
  if (isRing && geoArea(polygon) > 2 * Math.PI) coordinates.reverse();
  const pieces: number[][] = [];
  const ignore = (): void => undefined;
  const collector = {
    lineStart: () => pieces.push([]),
    point: (x: number, y: number) => pieces[pieces.length - 1].push(x, y),
    lineEnd: ignore,
    polygonStart: ignore,
    polygonEnd: ignore,
  };
  geoStream(isRing ? polygon : { type: 'LineString', coordinates }, cutter.stream(collector));
  return pieces;
}

/** Projects a path that is given in the terms of `Projection.domain`, less any points that have no place. */
export function projectPath({ kind, forward }: Projection, path: Path, isRing: boolean): Path {
  const projected: number[] = [];
  for (let i = 0; i < path.length; i += 2) {
    const next = i + 2 < path.length ? i + 2 : isRing ? 0 : i;
    const east = path[next] - path[i];
    const north = path[next + 1] - path[i + 1];
    const steps = kind === 'plane' ? 1 : Math.ceil((Math.abs(east) + Math.abs(north)) / LONGEST_EDGE) || 1;
    for (let step = 0; step < steps; step++) {
      const [x, y] = forward(path[i] + (east * step) / steps, path[i + 1] + (north * step) / steps);
      if (!Number.isNaN(x)) projected.push(x, y);
    }
  }
  return projected;
}

/** Projects a line or a ring in degrees. It comes in pieces if it crosses the edge of the domain. */
export function projectLine(
  projection: Projection,
  line: Line,
  isRing: boolean,
  domain: Box = projection.domain,
): Path[] {
  const path: number[] = [];
  let isCrossing = false;
  for (const [longitude, latitude] of line) {
    const east = wrapLongitude(longitude - projection.meridian);
    isCrossing ||= Math.abs(east - (path.at(-2) ?? east)) > 180;
    path.push(east, latitude);
  }
  const pieces = isCrossing
    ? cutAtEdge(
        line.map((_, i) => path.slice(2 * i, 2 * i + 2)),
        isRing,
      )
    : [path];
  return pieces
    .flatMap((piece) => clipPath(piece, isRing, domain))
    .map((piece) => projectPath(projection, piece, isRing))
    .filter(({ length }) => length >= 4);
}

/** Where a point in the coordinates of the sites lies on the plane. */
export function projectPoint({ isNative, meridian, forward }: Projection, [x, y]: Position): Position {
  return isNative ? [x, -y] : forward(wrapLongitude(x - meridian), y);
}

/** Where a ring in the coordinates of the sites lies on the plane. */
export function projectRing(projection: Projection, ring: readonly Position[]): Path[] {
  if (!projection.isNative) return projectLine(projection, ring, true);
  const path: number[] = [];
  for (const [x, y] of ring) path.push(x, -y);
  return ring.length < 2 ? [] : [path];
}

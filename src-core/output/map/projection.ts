import { geoAzimuthalEqualArea, geoEqualEarth, type GeoProjection } from 'd3-geo';
import type { Point } from '../../input/sites/records/geometry';
import type { Box } from '../layout/geometry';
import { boxOfPaths, clipPath, type Path } from './paths';

const RADIANS = Math.PI / 180;
/** The radius of the sphere with the Earth's area, in kilometres. */
const EARTH_RADIUS = 6371.0072;
/** Data that reach further than this many degrees from their middle get a map of the world. */
const WIDEST_REGION = 50;
/** Longer edges are divided, so that they bend with the parallels. */
const LONGEST_EDGE = 2;

/** From the coordinates of the sites to a plane on which y grows downwards. Both projections keep areas. */
export interface Projection {
  readonly kind: 'region' | 'world' | 'plane';
  readonly name: string;
  /** The central meridian. */
  readonly meridian: number;
  /** What the data span: degrees east of `meridian` and north of the equator, or plain x and y. */
  readonly extent: Box;
  /** What can be drawn, in the same terms. */
  readonly domain: Box;
  /** Kilometres to a unit of the plane: at the centre, or along the equator. */
  readonly kilometres?: number;
  readonly forward: (east: number, north: number) => Point;
}

export const wrapped = (degrees: number): number => degrees - 360 * Math.round(degrees / 360);

/** A projection in kilometres, about the origin. */
function forwardOf(projection: GeoProjection): Projection['forward'] {
  projection.scale(EARTH_RADIUS).translate([0, 0]);
  return (east, north) => projection([east, north]) as [number, number];
}

const azimuthal = (latitude: number): Projection['forward'] =>
  forwardOf(geoAzimuthalEqualArea().rotate([0, -latitude]));
const equalEarth = forwardOf(geoEqualEarth());

/** The shortest arc that holds every longitude. It crosses the antimeridian if the widest gap lies elsewhere. */
function arcOf(points: readonly Point[]): { middle: number; width: number } {
  const sorted = Float64Array.from(points, ([x]) => wrapped(x)).sort();
  let start = sorted[0];
  let gap = sorted[0] + 360 - sorted[sorted.length - 1];
  for (let i = 1; i < sorted.length; i++)
    if (sorted[i] - sorted[i - 1] > gap) {
      start = sorted[i];
      gap = sorted[i] - sorted[i - 1];
    }
  return { middle: wrapped(start + (360 - gap) / 2), width: 360 - gap };
}

export function fitProjection(points: readonly Point[], isDegrees: boolean): Projection {
  const span = boxOfPaths(points);
  if (!isDegrees) {
    const domain = { left: -Infinity, top: -Infinity, right: Infinity, bottom: Infinity };
    const name = 'Plain x and y';
    return { kind: 'plane', name, meridian: 0, extent: span, domain, forward: (x, y) => [x, -y] };
  }
  const { middle, width } = arcOf(points);
  const between = (span.top + span.bottom) / 2;
  const latitude = width > 180 ? (between < 0 ? -90 : 90) : between;
  const forward = azimuthal(latitude);
  const reach = 2 * EARTH_RADIUS * Math.sin((WIDEST_REGION * RADIANS) / 2);
  const extent = { ...span, left: -width / 2, right: width / 2 };
  const globe = { left: -180, top: -90, right: 180, bottom: 90 };
  if (points.every(([x, y]) => Math.hypot(...forward(x - middle, y)) <= reach)) {
    // The point opposite the centre has no place on the map, so the domain stops well short of it.
    const far = latitude > 0 ? { top: -30 } : { bottom: 30 };
    const domain = { ...globe, ...(Math.abs(latitude) > 45 ? far : { left: -130, right: 130 }) };
    const name = 'Lambert azimuthal equal-area projection';
    return { kind: 'region', name, meridian: middle, extent, domain, kilometres: 1, forward };
  }
  return {
    kind: 'world',
    name: 'Equal Earth projection',
    meridian: width > 300 ? 0 : middle,
    extent: { ...extent, left: -180, right: 180 },
    domain: globe,
    forward: equalEarth,
    kilometres: (EARTH_RADIUS * RADIANS) / equalEarth(1, 0)[0],
  };
}

export function projectPoint({ kind, meridian, forward }: Projection, [x, y]: Point): Point {
  return forward(kind === 'plane' ? x : wrapped(x - meridian), y);
}

/** Projects a path that is given in the terms of `Projection.domain`. */
export function projectPath({ kind, forward }: Projection, path: Path, isRing: boolean): Path {
  const projected: number[] = [];
  for (let i = 0; i < path.length; i += 2) {
    const next = i + 2 < path.length ? i + 2 : isRing ? 0 : i;
    const east = path[next] - path[i];
    const north = path[next + 1] - path[i + 1];
    const steps = kind === 'plane' ? 1 : Math.ceil((Math.abs(east) + Math.abs(north)) / LONGEST_EDGE) || 1;
    for (let step = 0; step < steps; step++) {
      const point = forward(path[i] + (east * step) / steps, path[i + 1] + (north * step) / steps);
      projected.push(point[0], point[1]);
    }
  }
  return projected;
}

/** Longitudes without jumps. A ring that goes round a pole is closed through it. */
function unwrapped(line: readonly (readonly number[])[], meridian: number, isRing: boolean): number[] {
  const path: number[] = [];
  let east = wrapped(line[0][0] - meridian);
  line.forEach((point, i) => path.push((east += i > 0 ? wrapped(point[0] - line[i - 1][0]) : 0), point[1]));
  const pole = path[1] < 0 ? -90 : 90;
  if (isRing && Math.abs(east - path[0]) > 180) path.push(east, pole, path[0], pole);
  return path;
}

/** A line or a ring as GeoJSON has it. It comes in pieces if it crosses the edge of the domain. */
export function projectLine(
  projection: Projection,
  line: readonly (readonly number[])[],
  isRing: boolean,
  domain: Box = projection.domain,
): Path[] {
  if (line.length < 2) return [];
  if (projection.kind === 'plane') return [line.flatMap(([x, y]) => [x, -y])];
  const path = unwrapped(line, projection.meridian, isRing);
  const { left, right } = boxOfPaths([path]);
  return [0, -360, 360]
    .filter((turn) => left + turn < domain.right && right + turn > domain.left)
    .map((turn) => (turn === 0 ? path : path.map((value, i) => (i % 2 === 0 ? value + turn : value))))
    .flatMap((turned) => clipPath(turned, isRing, domain))
    .map((piece) => projectPath(projection, piece, isRing));
}

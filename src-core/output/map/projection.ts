import { geoAzimuthalEqualArea, geoEqualEarth, type GeoProjection } from 'd3-geo';
import { wrapLongitude } from '../../base/geography/antimeridian';
import type { Position } from '../../base/geography/coordinate-system';
import type { Box } from '../layout/geometry';
import { boxOfPaths } from './paths';

const RADIANS = Math.PI / 180;
/** The radius of the sphere with the Earth's area, in kilometres. */
export const EARTH_RADIUS = 6371.0072;
/** Data that reach further than this many degrees from their middle get a map of the world. */
const WIDEST_REGION = 50;

/** The way from degrees to the plane of a map, on which y grows downwards. A `plane` has no place on the Earth. */
export interface Projection {
  readonly kind: 'region' | 'world' | 'plane';
  readonly name: string;
  /** Whether the sites have the coordinates of the plane already, but for the sign of y. */
  readonly isNative?: boolean;
  /** The central meridian. */
  readonly meridian: number;
  /** What the data span: degrees east of `meridian` and north of the equator, or plain x and y. */
  readonly extent: Box;
  /** What can be drawn, in the same terms. */
  readonly domain: Box;
  /** Kilometres to a unit of the plane: at the centre, or along the equator. */
  readonly kilometres?: number;
  readonly forward: (east: number, north: number) => Position;
}

/** A projection in kilometres, about the origin. */
function forwardOf(projection: GeoProjection): Projection['forward'] {
  projection.scale(EARTH_RADIUS).translate([0, 0]);
  return (east, north) => projection([east, north]) as [number, number];
}

const azimuthal = (latitude: number): Projection['forward'] =>
  forwardOf(geoAzimuthalEqualArea().rotate([0, -latitude]));
const equalEarth = forwardOf(geoEqualEarth());

/** The shortest arc that holds every longitude. It crosses the antimeridian if the widest gap lies elsewhere. */
function arcOf(points: readonly Position[]): { middle: number; width: number } {
  const sorted = Float64Array.from(points, ([x]) => wrapLongitude(x)).sort();
  let start = sorted[0];
  let gap = sorted[0] + 360 - sorted[sorted.length - 1];
  for (let i = 1; i < sorted.length; i++)
    if (sorted[i] - sorted[i - 1] > gap) {
      start = sorted[i];
      gap = sorted[i] - sorted[i - 1];
    }
  return { middle: wrapLongitude(start + (360 - gap) / 2), width: 360 - gap };
}

/** An equal-area projection that suits some points in degrees. */
export function fitProjection(points: readonly Position[]): Projection {
  const span = boxOfPaths(points);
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

import { geoDistance } from 'd3-geo';
import { wrapLongitude } from '../../base/geography/antimeridian';
import type { CoordinateSystem, Position } from '../../base/geography/coordinate-system';
import { centreOf, paddedWithin } from '../layout/geometry';
import { boxOfPaths } from './paths';
import { EARTH_RADIUS, type Projection } from './projection';

const MOST_SAMPLES = 2000;
/** A projection may go wrong far from the region that it is for, so outlines stop this many degrees from the data. */
const SURROUNDINGS = 40;
/** A map that reaches beyond this latitude may show the pole, and with it every longitude. */
const POLAR_LATITUDE = 70;
/** The whole globe, just short of the lines on which a projection is torn. */
const GLOBE = { left: -179.999, top: -89.9, right: 179.999, bottom: 89.9 };

export function plainProjection(points: readonly Position[]): Projection {
  return {
    kind: 'plane',
    name: 'Plain x and y',
    isNative: true,
    meridian: 0,
    extent: boxOfPaths(points),
    domain: { left: -Infinity, top: -Infinity, right: Infinity, bottom: Infinity },
    forward: (x, y) => [x, -y],
  };
}

/** The longitude at which x is 0, level with the data. A projection of the world is torn on the opposite meridian. */
function meridianOf(system: CoordinateSystem, y: number): number | undefined {
  const origin = system.toWgs84([0, y]);
  return Math.abs(system.fromWgs84(origin)[0]) < 1 ? origin[0] : undefined;
}

/** The kilometres that a step of one unit to the east takes at a point. */
function kilometresAt(system: CoordinateSystem, [x, y]: Position): number {
  return EARTH_RADIUS * geoDistance([...system.toWgs84([x, y])], [...system.toWgs84([x + 1, y])]);
}

/** Keeps projected sites in their own system, so that cells stay square, and brings the outlines to them. */
export function nativeProjection(points: readonly Position[], system: CoordinateSystem): Projection {
  const stride = Math.ceil(points.length / MOST_SAMPLES);
  const sample = points.filter((point, i) => i % stride === 0 && !Number.isNaN(system.toWgs84(point)[0]));
  if (sample.length === 0) return plainProjection(points);
  const centre = centreOf(boxOfPaths(sample));
  const degrees = sample.map(system.toWgs84);
  const meridian = meridianOf(system, centre.y) ?? degrees[0][0];
  const extent = boxOfPaths(degrees.map(([x, y]) => [wrapLongitude(x - meridian), y]));
  const isWorld = extent.right - extent.left > 200 && extent.top < 0 && extent.bottom > 0;
  const margin = isWorld ? 360 : SURROUNDINGS;
  const isPolar = Math.max(-extent.top, extent.bottom) > POLAR_LATITUDE;
  const sideMargin = isPolar ? 360 : margin;
  const middle: Position = isWorld ? system.fromWgs84([meridian, 0]) : [centre.x, centre.y];
  return {
    kind: isWorld ? 'world' : 'region',
    name: `Drawn in ${system.name}`,
    isNative: true,
    meridian,
    extent: isWorld ? GLOBE : extent,
    domain: paddedWithin(GLOBE, extent, sideMargin, margin),
    kilometres: kilometresAt(system, middle) || kilometresAt(system, sample[0]),
    forward(east, north) {
      const [x, y] = system.fromWgs84([wrapLongitude(east + meridian), north]);
      return [x, -y];
    },
  };
}

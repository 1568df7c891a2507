import clipping, { type MultiPolygon } from 'polygon-clipping';
import { unwrapRing, wrapLongitude } from '../../base/geography/antimeridian';
import type { CoordinateSystem, Position } from '../../base/geography/coordinate-system';
import { ringOfExtent } from '../../base/geography/grid';
import { InputError } from '../../base/input-error';
import { signedArea } from '../../input/sites/overlay/region';
import { fitsDegrees, middleOf, type Polygon, type SiteGeometry } from '../../input/sites/records/geometry';

/** An edge that is straight in a projection bends in degrees, so it is drawn in steps of at most this many. */
const LONGEST_STEP = 0.25;
/** Transformed coordinates keep this many decimals, which is about a millimetre. */
const DECIMALS = 8;

function toWgs84(point: Position, system: CoordinateSystem): Position {
  const [x, y] = system.toWgs84(point);
  if (fitsDegrees(x, y))
    return system.isWgs84 ? point : [Number(x.toFixed(DECIMALS)), Number(y.toFixed(DECIMALS))];
  throw new InputError({
    code: 'outside-crs',
    problem: `The coordinates ${point.join(', ')} are no place on the Earth in ${system.name}.`,
    remedy: 'Check the coordinate system of the sites.',
  });
}

function ringInWgs84(ring: readonly Position[], system: CoordinateSystem): Position[] {
  const corners = ring.map((point) => toWgs84(point, system));
  if (system.isGeographic) return corners;
  return corners.flatMap((corner, i) => {
    if (i === ring.length - 1) return [corner];
    const degrees = Math.hypot(wrapLongitude(corners[i + 1][0] - corner[0]), corners[i + 1][1] - corner[1]);
    const steps = Math.ceil(degrees / LONGEST_STEP);
    const along = (step: number, axis: number): number =>
      ring[i][axis] + ((ring[i + 1][axis] - ring[i][axis]) * step) / steps;
    return Array.from({ length: steps }, (_, step) =>
      step === 0 ? corner : toWgs84([along(step, 0), along(step, 1)], system),
    );
  });
}

const turnedEast = (ring: readonly Position[], turns: number): Position[] =>
  ring.map(([x, y]) => [x + 360 * turns, y]);

/** The parts of a polygon on each side of 180°, with longitudes from -180 to 180. */
function cutAtAntimeridian(polygon: Polygon): Polygon[] {
  const [shell, ...holes] = polygon.map(unwrapRing);
  const [middle] = middleOf(shell);
  const whole = [shell, ...holes.map((hole) => turnedEast(hole, Math.round((middle - hole[0][0]) / 360)))];
  if (shell.every(([x]) => Math.abs(x) <= 180)) return [whole];
  return [-1, 0, 1, 2].flatMap((turns) => {
    const globe = turnedEast(ringOfExtent({ west: -180, south: -90, east: 180, north: 90 }), turns);
    return clipping
      .intersection([whole] as MultiPolygon, [[globe]] as MultiPolygon)
      .map((part) => part.map((ring) => turnedEast(ring, -turns)));
  });
}

/** Outer rings run anticlockwise and holes clockwise. A shapefile has them the other way. */
const wound = (polygon: Polygon): Polygon =>
  polygon.map((ring, i) => (signedArea(ring) > 0 === (i === 0) ? ring : [...ring].reverse()));

/** Parts that overlap or share an edge are merged, and rings that cross themselves are untied. */
function validPolygons(polygons: readonly Polygon[]): Polygon[] {
  try {
    return clipping.union(polygons.flatMap(cutAtAntimeridian) as MultiPolygon);
  } catch {
    // The library gives up on some edges that nearly coincide. The outline as it was given is still of use.
    return polygons.map(wound);
  }
}

/** A site's geometry as RFC 7946 wants it: in WGS 84, valid, and cut at 180°. An outline with no area becomes a point. */
export function geoJsonGeometry({ point, outline = [] }: SiteGeometry, system: CoordinateSystem): object {
  const polygons = validPolygons(outline.map((polygon) => polygon.map((ring) => ringInWgs84(ring, system))));
  if (polygons.length > 0) return { type: 'MultiPolygon', coordinates: polygons };
  const [longitude, latitude] = toWgs84(point, system);
  return { type: 'Point', coordinates: [wrapLongitude(longitude), latitude] };
}

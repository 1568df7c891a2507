import { gatherAcrossAntimeridian, unwrapRing } from '../../../base/geography/antimeridian';
import {
  usableSystem,
  WGS84,
  type CoordinateSystem,
  type Position,
} from '../../../base/geography/coordinate-system';
import { extentOfPositions, type Extent } from '../../../base/geography/grid';
import type { MapCoordinates } from '../../../base/geography/system-of-map';
import type { Polygon } from '../records/geometry';
import { areaOfRing, oriented, reversed, ringOfPoints, type Region, type FlatRing } from './region';

/** What the coordinates of a map or a file mean. */
export interface Frame extends MapCoordinates {
  /** Absent for plain x and y, and for a system that NetPD cannot use. */
  readonly system?: CoordinateSystem;
}

export type Transformation = (position: Position) => Position;

export const DEGREES: Frame = { isDegrees: true, system: WGS84 };

/** Longer edges are divided before they are moved, so that they bend: in degrees, and in metres. */
const LONGEST_DEGREES = 0.5;
const LONGEST_METRES = 50_000;
const MOST_PIECES = 1000;
const LATTICE_STEPS = 32;

export async function frameOfMap({ isDegrees, projection }: MapCoordinates): Promise<Frame> {
  if (projection === undefined) return isDegrees ? DEGREES : { isDegrees };
  return { isDegrees, projection, system: await usableSystem(projection) };
}

/** How to move positions between frames. There is nothing to do if they are the same, or if either is not known. */
export function transformationOf(from: Frame, to: Frame): Transformation | undefined {
  const source = from.system;
  const target = to.system;
  if (!source || !target || from.projection === to.projection || (source.isWgs84 && target.isWgs84))
    return undefined;
  return source.isWgs84 ? target.fromWgs84 : (position) => target.fromWgs84(source.toWgs84(position));
}

/** A ring of longitudes and latitudes with no jump at 180°. */
export function withoutJumps(ring: FlatRing): FlatRing {
  let isSmooth = Math.abs(ring[0] - ring[ring.length - 2]) <= 180;
  for (let i = 2; i < ring.length && isSmooth; i += 2) isSmooth = Math.abs(ring[i] - ring[i - 2]) <= 180;
  if (isSmooth) return ring;
  const positions = Array.from({ length: ring.length / 2 }, (_, i): Position => [
    ring[2 * i],
    ring[2 * i + 1],
  ]);
  return ringOfPoints(unwrapRing([...positions, positions[0]]));
}

/** The region of polygons as GeoJSON has them, whichever way their rings run. */
export function regionOfPolygons(polygons: readonly Polygon[], isDegrees: boolean): Region {
  return polygons.flatMap((polygon) =>
    polygon.map((points, place) => {
      const ring = isDegrees ? withoutJumps(ringOfPoints(points)) : ringOfPoints(points);
      return areaOfRing(ring) > 0 === (place === 0) ? ring : reversed(ring);
    }),
  );
}

function moveRing(ring: FlatRing, move: Transformation, longest: number): FlatRing {
  const moved: number[] = [];
  for (let from = 0; from < ring.length; from += 2) {
    const to = (from + 2) % ring.length;
    const across = ring[to] - ring[from];
    const up = ring[to + 1] - ring[from + 1];
    const pieces = Math.min(MOST_PIECES, Math.ceil((Math.abs(across) + Math.abs(up)) / longest));
    for (let piece = 0; piece < pieces; piece++) {
      const position = move([ring[from] + (across * piece) / pieces, ring[from + 1] + (up * piece) / pieces]);
      if (!Number.isNaN(position[0])) moved.push(position[0], position[1]);
    }
  }
  return new Float64Array(moved);
}

/** A region in another frame, without the corners that have no place there. */
export function reproject(region: Region, from: Frame, to: Frame): Region {
  const move = transformationOf(from, to);
  if (move === undefined) return region;
  const rings = region.map((ring) => moveRing(ring, move, from.isDegrees ? LONGEST_DEGREES : LONGEST_METRES));
  return oriented(
    rings.filter(({ length }) => length >= 6).map((ring) => (to.isDegrees ? withoutJumps(ring) : ring)),
  );
}

/** The extent in another frame that holds this one. Across 180° its longitudes run on beyond it. */
export function reprojectExtent(extent: Extent, from: Frame, to: Frame): Extent {
  const move = transformationOf(from, to);
  if (move === undefined) return extent;
  const { west, south, east, north } = extent;
  const steps = Array.from({ length: LATTICE_STEPS + 1 }, (_, step) => step / LATTICE_STEPS);
  const lattice = steps
    .flatMap((across) =>
      steps.map((up) => move([west + across * (east - west), south + up * (north - south)])),
    )
    .filter(([x]) => !Number.isNaN(x));
  return extentOfPositions(to.isDegrees ? gatherAcrossAntimeridian(lattice) : lattice);
}

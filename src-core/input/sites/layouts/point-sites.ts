import { gatherAcrossAntimeridian } from '../../../base/geography/antimeridian';
import type { Position } from '../../../base/geography/coordinate-system';
import { extentOfPositions, KILOMETRES_TO_A_DEGREE } from '../../../base/geography/grid';
import { InputError } from '../../../base/input-error';
import type { Notice } from '../../../base/notice';
import type { OccurrenceOptions } from '../../../model/site-options';
import { equalAreaFrame, namesByCentre, requireKnownFrame } from '../overlay/equal-area';
import { DEGREES, frameOfMap, transformationOf, type Frame } from '../overlay/reproject';
import { surfaceOfSites } from '../overlay/surface';
import type { PlacedSites, SiteMap } from '../records/geometry';
import { checkGridSize, describeGrid, gridPoints, suggestGrid } from '../records/grid';
import { counting } from '../records/tally';

/** The coordinates of records. One that cannot be used is NaN. */
export interface Points {
  readonly x: readonly number[];
  readonly y: readonly number[];
  readonly frame: Frame;
}

/** The sites that point records fall in. */
export interface PointSites extends PlacedSites {
  /** The site of each record, or -1 for none. */
  readonly siteOf: ArrayLike<number>;
  /** The records that lie in further sites too, where those overlap. */
  readonly further?: readonly { readonly record: number; readonly site: number }[];
  /** The side of a cell: as it is given or suggested, and in metres. */
  readonly size?: { readonly grid: number; readonly metres: number };
  readonly notices: readonly Notice[];
}

function positionsIn({ x, y, frame }: Points, target: Frame): Position[] {
  const move = transformationOf(frame, target);
  return x.map((east, i): Position => (move && !Number.isNaN(east) ? move([east, y[i]]) : [east, y[i]]));
}

function inCells(
  x: readonly number[],
  y: readonly number[],
  size: number,
  { isDegrees, projection }: Frame,
): Omit<PointSites, 'notices'> {
  const { cells, cellOf, grid } = gridPoints(x, y, size, isDegrees);
  const map: SiteMap = {
    geometry: cells.map(({ geometry }) => geometry),
    isDegrees,
    ...(projection && { projection }),
    ...(grid && { grid }),
  };
  return { names: cells.map(({ name }) => name), map, siteOf: cellOf };
}

async function inCellsOfEqualArea(points: Points, given: number | undefined): Promise<PointSites> {
  requireKnownFrame(points.frame);
  const degrees = positionsIn(points, DEGREES).filter(([x]) => !Number.isNaN(x));
  const frame = await equalAreaFrame(
    extentOfPositions(degrees.length > 0 ? gatherAcrossAntimeridian(degrees) : [[0, 0]]),
  );
  const positions = positionsIn(points, frame);
  const [x, y] = [0, 1].map((axis) => positions.map((position) => position[axis]));
  const grid = given ?? suggestGrid(x, y) / 1000;
  const cells = inCells(x, y, 1000 * grid, frame);
  const names = namesByCentre(
    cells.map.geometry.flatMap((place) => (place ? [place.point] : [])),
    frame,
  );
  const notices = [describeGrid('records', names.length, { grid, gridUnit: 'km' }, false)];
  return { ...cells, names, size: { grid, metres: 1000 * grid }, notices };
}

/** Puts points in square cells: in their own units or, of equal area, in kilometres. */
export async function pointsInCells(
  points: Points,
  { grid: given, gridUnit }: OccurrenceOptions,
): Promise<PointSites> {
  if (gridUnit === 'km') return inCellsOfEqualArea(points, given);
  const { x, y, frame } = points;
  const grid = given ?? suggestGrid(x, y);
  checkGridSize(grid, frame.isDegrees);
  const cells = inCells(x, y, grid, frame);
  const metres = grid * (frame.isDegrees ? 1000 * KILOMETRES_TO_A_DEGREE : 1);
  return {
    ...cells,
    size: { grid, metres },
    notices: [describeGrid('records', cells.names.length, { grid }, frame.isDegrees)],
  };
}

/** Puts points in the user's polygons. A point in several counts for each. */
export async function pointsInPolygons(points: Points, polygons: PlacedSites): Promise<PointSites> {
  const frame = await frameOfMap(polygons.map);
  const surface = await surfaceOfSites(polygons.map, frame);
  const further: { record: number; site: number }[] = [];
  let outside = 0;
  const siteOf = positionsIn(points, frame).map(([x, y], record) => {
    const [first = -1, ...others] = Number.isNaN(x) ? [] : surface.sitesAt(x, y);
    for (const site of others) further.push({ record, site });
    if (first < 0 && !Number.isNaN(points.x[record])) outside++;
    return first;
  });
  const isDoubtful = !frame.system || !points.frame.system;
  const doubt = `The ${frame.system ? 'records' : 'polygons'} have no known coordinate system, so the two are taken to share one.`;
  if (siteOf.every((site) => site < 0)) {
    throw new InputError({
      code: isDoubtful ? 'no-crs' : 'no-overlap',
      problem: `No record lies in any of the polygons.${isDoubtful ? ` ${doubt}` : ''}`,
      remedy: 'Check that both cover the same region, and the coordinate system of each.',
    });
  }
  const notices: Notice[] = isDoubtful ? [{ code: 'assumed-crs', message: doubt }] : [];
  notices.push(...counting('records-outside', 'Left out, for lying in no polygon', 'record', outside));
  return { ...polygons, siteOf, further, notices };
}

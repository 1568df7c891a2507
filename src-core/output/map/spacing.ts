import type { Position } from '../../base/geography/coordinate-system';
import { geometryOfCell } from '../../input/sites/records/cell-geometry';
import type { SiteGeometry, SiteMap } from '../../input/sites/records/geometry';

const SAMPLES = 101;
const FEWEST_CELLS = 12;
/** How far rounding may have moved the centre of a cell, as a share of its side. */
const SLACK = 0.02;
/** Points count as a grid only if this share of them have a neighbour in the next cell. */
const LEAST_ADJOINING = 0.1;

/** The distance to the nearest neighbour that this share of the points are within, or 0 if all lie together. */
export function neighbourDistance(points: readonly Position[], share: number): number {
  const nearest: number[] = [];
  for (let i = 0; i < points.length; i += Math.ceil(points.length / SAMPLES)) {
    const [x, y] = points[i];
    let least = Infinity;
    for (const other of points) {
      const squared = (other[0] - x) ** 2 + (other[1] - y) ** 2;
      if (squared > 0 && squared < least) least = squared;
    }
    if (least < Infinity) nearest.push(Math.sqrt(least));
  }
  return nearest.sort((a, b) => a - b)[Math.floor(share * nearest.length)] ?? 0;
}

/** The two edges of the cell about each value, if the values lie whole sides apart. Neighbours get the very same edge. */
function edgesAlong(values: readonly number[], side: number): Map<number, Position> | undefined {
  const centres = [...new Set(Float64Array.from(values).sort())];
  const edges = new Map<number, Position>();
  let last: Position | undefined;
  for (const [i, centre] of centres.entries()) {
    const sides = last === undefined ? 0 : (centre - centres[i - 1]) / side;
    if (Math.abs(sides - Math.round(sides)) >= SLACK) return undefined;
    if (last === undefined || sides > 1.5) last = [centre - side / 2, centre + side / 2];
    else if (sides > 0.5) last = [last[1], centre + side / 2];
    edges.set(centre, last);
  }
  return edges;
}

/** The places of the sites. Points that are the centres of a square grid, as those of a raster are, get their cells. */
export function withCells({ geometry, isDegrees }: SiteMap): readonly (SiteGeometry | undefined)[] {
  if (geometry.some((site) => site?.outline)) return geometry;
  const points = geometry.flatMap((site) => (site ? [site.point] : []));
  const side = points.length < FEWEST_CELLS ? 0 : neighbourDistance(points, LEAST_ADJOINING);
  if (side === 0) return geometry;
  const [columns, rows] = [0, 1].map((axis) =>
    edgesAlong(
      points.map((point) => point[axis]),
      side,
    ),
  );
  if (columns === undefined || rows === undefined) return geometry;
  return geometry.map((site) => {
    if (site === undefined) return undefined;
    const [west, east] = columns.get(site.point[0]) as Position;
    const [south, north] = rows.get(site.point[1]) as Position;
    return { ...site, outline: geometryOfCell({ west, south, east, north }, isDegrees).outline };
  });
}

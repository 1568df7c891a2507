import type { Point } from '../../input/sites/records/geometry';

const SAMPLES = 101;
const FEWEST_CELLS = 12;
/** How far rounding may have moved the centre of a cell, as a share of its side. */
const SLACK = 0.02;

/** The median distance from a point to its nearest neighbour, or 0 if all lie together. */
export function typicalSpacing(points: readonly Point[]): number {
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
  return nearest.sort((a, b) => a - b)[nearest.length >> 1] ?? 0;
}

/** If the points are the centres of a square grid, as those of a raster are, the side of its cells. */
export function gridSide(points: readonly Point[]): number | undefined {
  const side = points.length < FEWEST_CELLS ? 0 : typicalSpacing(points);
  const fits = (axis: number): boolean => {
    const sorted = Float64Array.from(points, (point) => point[axis] / side).sort();
    return sorted
      .subarray(1)
      .every((value, i) => Math.abs(value - sorted[i] - Math.round(value - sorted[i])) < SLACK);
  };
  return side > 0 && fits(0) && fits(1) ? side : undefined;
}

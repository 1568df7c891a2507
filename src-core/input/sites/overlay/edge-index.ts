import Flatbush from 'flatbush';
import type { Extent } from '../../../base/geography/grid';
import { extentOfPaths } from '../../../base/geography/paths';
import { areaOfRegion, type Region } from './region';

/** Up to this many edges, trying each is quicker than an index. */
const FEW_EDGES = 16;
/** The lines across a site along which overlaps are measured. */
const SCAN_LINES = 64;

/** The edges of a region, indexed by place. */
export class EdgeIndex {
  readonly extent: Extent;
  readonly area: number;
  /** The x and y of the start of each edge, and then of its end. */
  private readonly ends: Float64Array;
  private readonly index: Flatbush | undefined;

  constructor(region: Region) {
    this.extent = extentOfPaths(region);
    this.area = areaOfRegion(region);
    const ends = (this.ends = new Float64Array(region.reduce((sum, { length }) => sum + 2 * length, 0)));
    const index = (this.index = ends.length > 4 * FEW_EDGES ? new Flatbush(ends.length / 4) : undefined);
    let at = 0;
    for (const ring of region) {
      for (let from = ring.length - 2, to = 0; to < ring.length; from = to, to += 2) {
        const fromX = (ends[at++] = ring[from]);
        const fromY = (ends[at++] = ring[from + 1]);
        const toX = (ends[at++] = ring[to]);
        const toY = (ends[at++] = ring[to + 1]);
        index?.add(Math.min(fromX, toX), Math.min(fromY, toY), Math.max(fromX, toX), Math.max(fromY, toY));
      }
    }
    index?.finish();
  }

  /** The edges that may pass through a rectangle, and perhaps a few others. */
  private edgesNear(west: number, south: number, east: number, north: number): Iterable<number> {
    return this.index?.search(west, south, east, north) ?? new Array(this.ends.length / 4).keys();
  }

  /** Visits the edges that cross a line of constant y west of `east`, with 1 where the region starts and -1 where it ends. */
  crossings(y: number, east: number, visit: (x: number, step: number) => void): void {
    const { ends } = this;
    for (const edge of this.edgesNear(-Infinity, y, east, y)) {
      const fromY = ends[4 * edge + 1];
      const toY = ends[4 * edge + 3];
      if (fromY > y === toY > y) continue;
      const x = ends[4 * edge] + ((ends[4 * edge + 2] - ends[4 * edge]) * (y - fromY)) / (toY - fromY);
      if (x <= east) visit(x, fromY > toY ? 1 : -1);
    }
  }

  encloses(x: number, y: number): boolean {
    let winding = 0;
    this.crossings(y, x, (_, step) => (winding += step));
    return winding !== 0;
  }

  /**
   * The area that this region shares with another. A region is the signed sum of the trapezoids under its edges, so
   * the shared area is a sum over pairs of edges. That needs no topology, and so never fails on an untidy polygon.
   */
  sharedArea(other: EdgeIndex): number {
    const { west, south, east, north } = other.extent;
    if (this.index?.search(west, south, east, north).length === 0)
      return this.encloses(west, south) ? other.area : 0;
    let sum = 0;
    for (const edge of this.edgesNear(west, south, east, Infinity)) {
      const left = Math.min(this.ends[4 * edge], this.ends[4 * edge + 2]);
      const right = Math.max(this.ends[4 * edge], this.ends[4 * edge + 2]);
      for (const otherEdge of other.edgesNear(left, -Infinity, right, Infinity))
        sum += areaUnderBoth(this.ends, 4 * edge, other.ends, 4 * otherEdge, south);
    }
    return Math.abs(sum);
  }
}

const heightAt = (ends: Float64Array, at: number, x: number): number =>
  ends[at + 1] + ((ends[at + 3] - ends[at + 1]) * (x - ends[at])) / (ends[at + 2] - ends[at]);

/** The area above `base` that lies under two edges, which is negative if they run opposite ways. */
function areaUnderBoth(a: Float64Array, i: number, b: Float64Array, j: number, base: number): number {
  const left = Math.max(Math.min(a[i], a[i + 2]), Math.min(b[j], b[j + 2]));
  const right = Math.min(Math.max(a[i], a[i + 2]), Math.max(b[j], b[j + 2]));
  if (left >= right) return 0;
  const leftHeight = heightAt(b, j, left) - base;
  const rightHeight = heightAt(b, j, right) - base;
  const leftGap = leftHeight + base - heightAt(a, i, left);
  const rightGap = rightHeight + base - heightAt(a, i, right);
  const most = Math.max(leftGap, rightGap);
  const least = Math.min(leftGap, rightGap);
  // The mean height by which the second edge stands above the first, where it does.
  const excess = most <= 0 ? 0 : least >= 0 ? (most + least) / 2 : (most * most) / (most - least) / 2;
  const sign = a[i] < a[i + 2] === b[j] < b[j + 2] ? 1 : -1;
  return sign * (right - left) * ((leftHeight + rightHeight) / 2 - excess);
}

/**
 * The ground that some regions cover in a site, over the sum of what each covers. It is exactly 1 if they do not
 * overlap. Otherwise it is measured along lines across the site, to about a hundredth.
 */
export function distinctShare(site: EdgeIndex, parts: readonly EdgeIndex[]): number {
  const { south, east, north } = site.extent;
  let distinct = 0;
  let summed = 0;
  for (let line = 0; line < SCAN_LINES; line++) {
    const y = south + ((line + 0.5) / SCAN_LINES) * (north - south);
    const steps: { x: number; intoSite: number; intoParts: number }[] = [];
    site.crossings(y, Infinity, (x, step) => steps.push({ x, intoSite: step, intoParts: 0 }));
    for (const part of parts)
      part.crossings(y, east, (x, step) => steps.push({ x, intoSite: 0, intoParts: step }));
    steps.sort((a, b) => a.x - b.x);
    let inSite = 0;
    let depth = 0;
    steps.forEach(({ x, intoSite, intoParts }, i) => {
      const length = inSite !== 0 && depth !== 0 ? x - steps[i - 1].x : 0;
      distinct += length;
      summed += length * Math.abs(depth);
      inSite += intoSite;
      depth += intoParts;
    });
  }
  return summed === 0 ? 1 : distinct / summed;
}

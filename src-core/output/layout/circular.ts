import { rootAge } from './age-axis';
import { unfolded } from './folding';
import type { Point } from './geometry';
import { placeNodes } from './layout';
import type { MajorTree } from './major-tree';
import type { LayoutOptions } from './visible-parts';

/** Every species round a circle. Angles are in radians, clockwise from three o'clock, where the axis lies. */
export interface CircularLayout {
  readonly tree: MajorTree;
  /** Each node's distance from the centre: near 0 at the root, and 1 at the rim. */
  readonly radius: Float64Array;
  readonly angle: Float64Array;
  /** The angles between which each node's subtree lies, and how far out it reaches. */
  readonly firstAngle: Float64Array;
  readonly lastAngle: Float64Array;
  readonly reach: Float64Array;
  readonly isDrawn: Uint8Array;
  /** The minor edges that are drawn, likeliest first. */
  readonly arrows: readonly number[];
  /** The angle that one species takes. */
  readonly step: number;
  /** The branch length from the root to the rim; absent in a cladogram. */
  readonly span?: number;
  /** The age of the root, in a dated network drawn to scale. */
  readonly age?: number;
  readonly isStretched: boolean;
}

export const TURN = 2 * Math.PI;
/** The root's distance from the centre, as a share of the radius. */
export const ROOT_RADIUS = 0.04;
/** The angle left open for the axis of ages. */
const AXIS_GAP = 0.24;
/** The angle left open where there is no axis. */
const PLAIN_GAP = 0.04;
/** Chords are as readable as the arrows of so many rows. */
const ROWS_FOR_CHORDS = 120;

export function polar(radius: number, angle: number): Point {
  return { x: radius * Math.cos(angle), y: radius * Math.sin(angle) };
}

export function layOutCircle(tree: MajorTree, options: LayoutOptions): CircularLayout {
  const { above } = tree.ancestry;
  const { parts, x, y, height, span, isStretched } = placeNodes(tree, unfolded(tree), {
    ...options,
    mostRows: ROWS_FOR_CHORDS,
    isExact: tree.leaves.length > ROWS_FOR_CHORDS,
  });
  const age = span === undefined ? undefined : rootAge(tree);
  const gap = age === undefined ? PLAIN_GAP : AXIS_GAP;
  const step = (TURN - gap - PLAIN_GAP / 2) / height;
  const radius = x.map((share) => ROOT_RADIUS + (1 - ROOT_RADIUS) * share);
  const angle = y.map((row) => gap + row * step);
  const firstAngle = angle.slice();
  const lastAngle = angle.slice();
  const reach = radius.slice();
  for (let node = above.length - 1; node > 0; node--) {
    if (!parts.isDrawn[node]) continue;
    const parent = above[node];
    firstAngle[parent] = Math.min(firstAngle[parent], firstAngle[node]);
    lastAngle[parent] = Math.max(lastAngle[parent], lastAngle[node]);
    reach[parent] = Math.max(reach[parent], reach[node]);
  }
  const { isDrawn, minorEdges: arrows } = parts;
  return { tree, radius, angle, firstAngle, lastAngle, reach, isDrawn, arrows, step, span, age, isStretched };
}

export function angleOfRank({ tree, angle }: CircularLayout, rank: number): number {
  return angle[tree.leaves[rank]];
}

/** The species nearest to an angle. */
export function rankAtAngle(layout: CircularLayout, angle: number): number {
  let [low, high] = [0, layout.tree.leaves.length - 1];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (angleOfRank(layout, middle) + layout.step / 2 < angle) low = middle + 1;
    else high = middle;
  }
  return low;
}

import type { Folding } from './folding';
import type { MajorTree } from './major-tree';
import type { VisibleParts } from './visible-parts';

/** Horizontal places, from 0 at the root to 1 at the right edge. */
export interface Across {
  /** By node. A folded node lies somewhere along its row. */
  readonly x: Float64Array;
  /** By row: where it ends. */
  readonly ends: readonly number[];
  /** The branch length that the whole width stands for; absent in a cladogram. */
  readonly span?: number;
  /** Whether some branch is drawn longer than it is, so that it can be seen. */
  readonly isStretched: boolean;
}

/** Both are shares of the width. */
const SHORTEST_BRANCH = 0.013;
const MOST_SHIFT = 0.055;
/** In a cladogram, in steps. */
const FOLD_WIDTH = 1.5;

/** Whether most branches that have a length would be long enough to see. */
export function suitsScale({ network, edgeAbove, depth, leaves }: MajorTree): boolean {
  const deepest = leaves.reduce((most, leaf) => Math.max(most, depth[leaf]), 0);
  const positive = edgeAbove.filter((edge) => edge >= 0 && network.length[edge] > 0);
  const visible = positive.filter((edge) => network.length[edge] > (deepest * SHORTEST_BRANCH) / 2);
  return 2 * visible.length >= positive.length;
}

/**
 * To scale, unless the lengths are all 0 or beyond the range of doubles. A node too close to its parent moves
 * right at the expense of the branches below it, so that the tips of a dated tree still line up.
 */
export function scaledAcross(tree: MajorTree, folding: Folding, parts: VisibleParts): Across | undefined {
  const { depth, leaves, network } = tree;
  const { above } = tree.ancestry;
  const { isDrawn, hiddenIn, anchors } = parts;
  let deepest = 0;
  for (let node = 0; node < depth.length; node++) {
    if (isDrawn[node] || network.speciesAt[node] >= 0) deepest = Math.max(deepest, depth[node]);
  }
  if (!(deepest > 1e-300 && deepest < 1e300)) return undefined;

  const x = depth.map((distance) => distance / deepest);
  const drawn = tree.order.filter((node) => isDrawn[node] === 1 && node > 0);
  let shift = Infinity;
  for (let step = SHORTEST_BRANCH; shift > MOST_SHIFT; step *= 0.7) {
    shift = 0;
    for (const node of drawn) {
      x[node] = Math.max(depth[node] / deepest, x[above[node]] + step);
      shift = Math.max(shift, x[node] - depth[node] / deepest);
    }
  }
  const ends = anchors.map((anchor, row) => {
    if (network.speciesAt[anchor] >= 0) return x[anchor];
    const tips = leaves.subarray(folding[row], folding[row + 1]);
    return tips.reduce((end, leaf) => Math.max(end, x[leaf]), x[anchor] + SHORTEST_BRANCH);
  });
  hiddenIn.forEach((row, node) => {
    if (row >= 0) x[node] = Math.min(Math.max(x[node], x[anchors[row]]), ends[row]);
  });
  const width = drawn.reduce(
    (most, node) => Math.max(most, x[node]),
    ends.reduce((most, end) => Math.max(most, end)),
  );
  return {
    x: x.map((place) => place / width),
    ends: ends.map((end) => end / width),
    span: deepest * width,
    isStretched: shift > 0,
  };
}

/** Tips in line, and every node a step before its children, so that arrows point away from the root too. */
export function cladogramAcross(tree: MajorTree, parts: VisibleParts, isJoint: Uint8Array): Across {
  const { outStart, child, speciesAt, nodeCount } = tree.network;
  const { anchors, isDrawn, hiddenIn } = parts;
  const arrows = new Set(parts.minorEdges);
  const steps = new Float64Array(nodeCount);
  for (const anchor of anchors) if (speciesAt[anchor] < 0) steps[anchor] = FOLD_WIDTH;
  for (let node = nodeCount - 1; node >= 0; node--) {
    if (hiddenIn[node] >= 0) steps[node] = FOLD_WIDTH / 2;
    if (!isDrawn[node]) continue;
    for (let edge = outStart[node]; edge < outStart[node + 1]; edge++) {
      const below = child[edge];
      if (arrows.has(edge)) steps[node] = Math.max(steps[node], steps[below] + 0.5);
      else if (isDrawn[below] && tree.edgeAbove[below] === edge) {
        steps[node] = Math.max(steps[node], steps[below] + (isJoint[node] ? 1 : 0.25));
      }
    }
  }
  const x = steps.map((count) => 1 - count / (steps[0] || 1));
  return { x, ends: anchors.map(() => 1), isStretched: false };
}

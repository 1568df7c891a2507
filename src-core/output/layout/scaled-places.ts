import { rootAge } from './age-axis';
import type { Folding } from './folding';
import type { MajorTree } from './major-tree';
import type { VisibleParts } from './visible-parts';

/** Horizontal places, from 0 at the root to 1 at the right edge. */
export interface HorizontalPlaces {
  /** The place of each node. A folded node lies somewhere along its row. */
  readonly x: Float64Array;
  /** Where each row ends. */
  readonly ends: readonly number[];
  /** The branch length that the whole width stands for; absent in a cladogram. */
  readonly span?: number;
  /** Whether some branch is drawn longer than it is, so that it can be seen. */
  readonly isStretched: boolean;
}

/** The least that a branch takes, and the most that a node moves to allow that, as shares of the width. */
const SHORTEST_BRANCH = 0.013;
const MOST_SHIFT = 0.055;
/** Ages are read off an axis, so in a dated network a node moves less. */
const MOST_DATED_SHIFT = 0.015;
/** Arrows that pass the same rows within this share of the width tangle. */
const TANGLE_WIDTH = 0.06;
/** More arrows than this are filtered or folded away, so their crowding says little. */
const MOST_TO_COMPARE = 40;
/** Among more species than this, ages tell more than the order of the youngest forks. */
const MANY_SPECIES = 120;

/** Whether, to scale, a third of the arrows would each tangle with several others. */
function areArrowsCrowded(
  { network, minorEdges, depth, firstRank, speciesBelow }: MajorTree,
  deepest: number,
): boolean {
  if (minorEdges.length > MOST_TO_COMPARE) return false;
  const spans = minorEdges.map((edge) => {
    const ends = [network.parent[edge], network.child[edge]];
    const [a, b] = ends.map((node) => firstRank[node] + speciesBelow[node] / 2);
    return {
      x: (depth[ends[0]] + depth[ends[1]]) / 2 / deepest,
      top: Math.min(a, b),
      bottom: Math.max(a, b),
    };
  });
  const crowded = spans.filter(
    (a) =>
      spans.filter((b) => Math.abs(a.x - b.x) < TANGLE_WIDTH && a.top <= b.bottom && b.top <= a.bottom)
        .length > 2,
  );
  return 3 * crowded.length > spans.length;
}

/** Whether the lengths say something, and would leave most branches and arrows room to be seen. */
export function suitsScale(tree: MajorTree): boolean {
  const { network, edgeAbove, depth, leaves } = tree;
  const deepest = leaves.reduce((most, leaf) => Math.max(most, depth[leaf]), 0);
  let positive = 0;
  let units = 0;
  let visible = 0;
  for (let node = 1; node < network.nodeCount; node++) {
    const length = network.length[edgeAbove[node]];
    if (length > 0) positive++;
    if (length === 1) units++;
    if (length > (deepest * SHORTEST_BRANCH) / 2) visible++;
  }
  const isLargeAndDated = leaves.length > MANY_SPECIES && rootAge(tree) !== undefined;
  return isLargeAndDated || (units < positive && 2 * visible >= positive && !areArrowsCrowded(tree, deepest));
}

/**
 * Places to scale, unless the lengths are all 0 or beyond the range of doubles. A branch too short to see grows
 * at the expense of its neighbours, so that the tips keep their places and those of a dated tree line up.
 */
export function placeToScale(
  tree: MajorTree,
  folding: Folding,
  parts: VisibleParts,
  isExact = false,
): HorizontalPlaces | undefined {
  const { depth, leaves, network } = tree;
  const { above } = tree.ancestry;
  const { isDrawn, drawn, hiddenIn, anchors } = parts;
  let deepest = 0;
  for (let node = 0; node < depth.length; node++) {
    if (isDrawn[node] || network.speciesAt[node] >= 0) deepest = Math.max(deepest, depth[node]);
  }
  if (!(deepest > 1e-300 && deepest < 1e300)) return undefined;

  const x = depth.map((distance) => distance / deepest);
  const pushRight = (step: number): void => {
    for (const node of drawn) x[node] = Math.max(x[node], x[above[node]] + step);
  };
  const mostShift = rootAge(tree) === undefined ? MOST_SHIFT : MOST_DATED_SHIFT;
  let shift = isExact ? 0 : Infinity;
  for (let step = SHORTEST_BRANCH; shift > mostShift; step *= 0.7) {
    for (const node of drawn) x[node] = depth[node] / deepest;
    pushRight(step);
    for (let i = drawn.length - 1; i >= 0; i--) {
      const node = drawn[i];
      if (network.speciesAt[node] >= 0) x[node] = depth[node] / deepest;
      if (above[node] > 0) x[above[node]] = Math.min(x[above[node]], x[node] - step);
    }
    pushRight(step);
    shift = drawn.reduce((most, node) => Math.max(most, Math.abs(x[node] - depth[node] / deepest)), 0);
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
    isStretched: shift > 1e-9,
  };
}

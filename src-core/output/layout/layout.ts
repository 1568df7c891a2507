import { rootAge } from './age-axis';
import { placeAsCladogram } from './cladogram';
import type { Folding } from './folding';
import type { Point, Segment } from './geometry';
import type { MajorTree } from './major-tree';
import { placeToScale, suitsScale, type HorizontalPlaces } from './scaled-places';
import { findVisibleParts, type LayoutOptions, type VisibleParts } from './visible-parts';

/** A major edge is drawn as an elbow, a minor edge as an arrow. */
export interface EdgeLine extends Segment {
  readonly edge: number;
}

/** One species, or a wedge that stands for several. */
export interface TipRow {
  /** The rank of its first species. */
  readonly first: number;
  readonly count: number;
  /** The leaf, or the node that the wedge hangs from. */
  readonly node: number;
  /** The place of `node`. A wedge that is not a whole clade hangs above or below it. */
  readonly from: Point;
  readonly to: Point;
}

/** A network laid out in rows: x runs from 0 to 1, and y counts rows. */
export interface RowLayout {
  readonly tree: MajorTree;
  readonly root: Point;
  readonly rows: readonly TipRow[];
  readonly branches: readonly EdgeLine[];
  readonly arrows: readonly EdgeLine[];
  readonly height: number;
  /** The folded row that hides each node, or -1. */
  readonly hiddenIn: Int32Array;
  /** The branch length that the whole width stands for; absent in a cladogram. */
  readonly span?: number;
  /** The age of the root, in a dated network drawn to scale. */
  readonly age?: number;
  readonly isStretched: boolean;
}

interface VerticalPlaces {
  /** The place of each node, in rows from the top. */
  readonly y: Float64Array;
  readonly rowY: readonly number[];
  readonly height: number;
}

/** Past this many, edges that follow each other without a fork or an arrow are drawn as one. */
const MOST_PLAIN_NODES = 2000;

/** A flag for each node: 1 where drawn lines meet or end, and 0 where one only passes through. */
function findJoints({ network, ancestry }: MajorTree, parts: VisibleParts): Uint8Array {
  const isJoint = new Uint8Array(network.nodeCount);
  const hasChild = new Uint8Array(network.nodeCount);
  for (let node = 1; node < network.nodeCount; node++) {
    if (!parts.isDrawn[node]) continue;
    isJoint[ancestry.above[node]] = hasChild[ancestry.above[node]];
    hasChild[ancestry.above[node]] = 1;
  }
  for (const edge of parts.minorEdges) isJoint[network.parent[edge]] = isJoint[network.child[edge]] = 1;
  for (const node of [0, ...parts.anchors]) isJoint[node] = 1;
  return isJoint;
}

/** Rows and dead ends one under another, and each other node midway between its outermost children. */
function placeVertically(
  tree: MajorTree,
  folding: Folding,
  { anchors, isDrawn, drawn }: VisibleParts,
): VerticalPlaces {
  const { order, firstRank, speciesBelow, network } = tree;
  const { above } = tree.ancestry;
  const isDeadEnd = new Uint8Array(network.nodeCount);
  for (const node of drawn) {
    isDeadEnd[node] = Number(speciesBelow[node] === 0);
    isDeadEnd[above[node]] = 0;
  }
  const deadEnds = drawn.filter((node) => isDeadEnd[node]).length;
  const deadEndHeight = Math.max(0.3, Math.min(0.7, anchors.length / deadEnds / 3));

  const top = new Float64Array(network.nodeCount).fill(Infinity);
  const bottom = new Float64Array(network.nodeCount).fill(-Infinity);
  const hang = (node: number, place: number): void => {
    top[node] = Math.min(top[node], place);
    bottom[node] = Math.max(bottom[node], place);
  };
  const rowY: number[] = [];
  let height = 0;
  for (const node of order) {
    if (isDeadEnd[node]) {
      hang(node, height + deadEndHeight / 2);
      height += deadEndHeight;
    } else if (network.speciesAt[node] >= 0 && firstRank[node] === folding[rowY.length]) {
      hang(anchors[rowY.length], height + 0.5);
      rowY.push(height++ + 0.5);
    }
  }
  const y = new Float64Array(network.nodeCount);
  for (let node = network.nodeCount - 1; node >= 0; node--) {
    if (!isDrawn[node]) continue;
    y[node] = (top[node] + bottom[node]) / 2;
    if (node > 0) hang(above[node], y[node]);
  }
  return { y, rowY, height };
}

type NodePlaces = HorizontalPlaces &
  VerticalPlaces & { readonly parts: VisibleParts; readonly isJoint: Uint8Array };

/** Where each node lies. A circular layout bends the same places round a centre. */
export function placeNodes(tree: MajorTree, folding: Folding, options: LayoutOptions): NodePlaces {
  const parts = findVisibleParts(tree, folding, options);
  const isJoint = findJoints(tree, parts);
  const isToScale = options.branches === 'auto' ? suitsScale(tree) : options.branches === 'scaled';
  const scaled = isToScale ? placeToScale(tree, folding, parts, options.isExact) : undefined;
  const across = scaled ?? placeAsCladogram(tree, parts, isJoint);
  return { ...across, ...placeVertically(tree, folding, parts), parts, isJoint };
}

export function layOutRows(tree: MajorTree, folding: Folding, options: LayoutOptions): RowLayout {
  const { network, edgeAbove } = tree;
  const { above } = tree.ancestry;
  const { parts, isJoint, x, ends, span, isStretched, y, rowY, height } = placeNodes(tree, folding, options);
  const { anchors, hiddenIn, drawn } = parts;
  const at = (node: number): Point => ({
    x: x[node],
    y: hiddenIn[node] < 0 ? y[node] : rowY[hiddenIn[node]],
  });

  const joinsEdges = drawn.filter((node) => !isJoint[node]).length > MOST_PLAIN_NODES;
  const branches: EdgeLine[] = [];
  for (const node of drawn) {
    if (joinsEdges && !isJoint[node]) continue;
    let start = above[node];
    while (joinsEdges && !isJoint[start]) start = above[start];
    branches.push({ edge: edgeAbove[node], from: at(start), to: at(node) });
  }
  const arrows = parts.minorEdges.map((edge) => ({
    edge,
    from: at(network.parent[edge]),
    to: at(network.child[edge]),
  }));
  const rows = anchors.map((node, row) => ({
    first: folding[row],
    count: folding[row + 1] - folding[row],
    node,
    from: at(node),
    to: { x: ends[row], y: rowY[row] },
  }));
  const age = span === undefined ? undefined : rootAge(tree);
  return { tree, root: at(0), rows, branches, arrows, height, hiddenIn, span, age, isStretched };
}

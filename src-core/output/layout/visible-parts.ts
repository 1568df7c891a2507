import { rowOfRank, topOf, type Folding } from './folding';
import type { MajorTree } from './major-tree';
import type { ViewOptions } from './view-options';

export interface LayoutOptions extends ViewOptions {
  /** The share of each edge that is kept. Only the `kept` filter reads it. */
  readonly gamma?: ArrayLike<number>;
  /** Edges that are drawn whatever the filter says. */
  readonly pinned?: readonly number[];
  /** The `auto` filter counts no more rows than this. */
  readonly mostRows?: number;
  /** Whether no branch may be lengthened. */
  readonly isExact?: boolean;
}

/** What is left to draw of a network once clades are folded and minor edges filtered. */
export interface VisibleParts {
  /** Each row's leaf, or the node that it hangs from if it is folded. */
  readonly anchors: readonly number[];
  /** The folded row that hides each node, or -1. */
  readonly hiddenIn: Int32Array;
  /** A flag for each node. */
  readonly isDrawn: Uint8Array;
  /** The drawn nodes other than the root, in preorder. */
  readonly drawn: readonly number[];
  readonly minorEdges: readonly number[];
}

/** The `auto` filter draws up to this many arrows, or one for every other row. Of more, it draws half as many. */
const READABLE_ARROWS = 24;

function filterMinorEdges(tree: MajorTree, edges: number[], rows: number, options: LayoutOptions): number[] {
  const { probability, parent, child } = tree.network;
  const { minorEdges: filter, minProbability, gamma, pinned, mostRows = rows } = options;
  const readable = Math.max(READABLE_ARROWS, Math.min(rows, mostRows) / 2);
  const limit = edges.length <= readable ? readable : readable / 2;
  // An arrow that rejoins its own lineage, or ends where no species hangs, tells little on its own.
  const joinsTwoLineages = (edge: number): boolean =>
    tree.speciesBelow[child[edge]] > 0 &&
    tree.speciesBelow[child[edge]] <
      tree.speciesBelow[tree.ancestry.commonAncestor(parent[edge], child[edge])];
  const weight = new Map(edges.map((edge) => [edge, probability[edge] + (joinsTwoLineages(edge) ? 1 : 0)]));
  return edges
    .sort((a, b) => (weight.get(b) ?? 0) - (weight.get(a) ?? 0) || a - b)
    .filter((edge, place) => {
      if (pinned?.includes(edge)) return true;
      if (filter === 'auto') return place < limit;
      if (filter === 'none' || probability[edge] < minProbability) return false;
      return filter === 'all' || gamma === undefined || gamma[edge] > 0;
    });
}

export function findVisibleParts(tree: MajorTree, folding: Folding, options: LayoutOptions): VisibleParts {
  const { network, firstRank, speciesBelow } = tree;
  const { above } = tree.ancestry;
  const isDrawn = new Uint8Array(network.nodeCount);
  const drawDownTo = (node: number): void => {
    for (; node >= 0 && !isDrawn[node]; node = above[node]) isDrawn[node] = 1;
  };
  const anchors = folding.slice(1).map((end, row) => topOf(tree, [folding[row], end]));
  anchors.forEach(drawDownTo);

  /** The row of several species that holds both ranks, or -1. */
  const foldHolding = (first: number, last: number): number => {
    const row = rowOfRank(folding, first);
    return first >= 0 && last < folding[row + 1] && folding[row + 1] - folding[row] > 1 ? row : -1;
  };
  const hiddenIn = new Int32Array(network.nodeCount).fill(-1);
  for (let node = 1; node < network.nodeCount; node++) {
    if (isDrawn[node]) continue;
    const parent = above[node];
    if (hiddenIn[parent] >= 0 || speciesBelow[parent] === 0) hiddenIn[node] = hiddenIn[parent];
    else if (speciesBelow[node] > 0) hiddenIn[node] = rowOfRank(folding, firstRank[node]);
    else {
      // A dead end is folded with the species on both sides of it, or with its parent's whole clade.
      hiddenIn[node] = Math.max(
        foldHolding(firstRank[node] - 1, firstRank[node]),
        foldHolding(firstRank[parent], firstRank[parent] + speciesBelow[parent] - 1),
      );
    }
  }

  const isFoldedWith = (node: number, other: number): boolean =>
    hiddenIn[node] >= 0 && (hiddenIn[node] === hiddenIn[other] || anchors[hiddenIn[node]] === other);
  const between = tree.minorEdges.filter((edge) => {
    const [from, to] = [network.parent[edge], network.child[edge]];
    return !isFoldedWith(from, to) && !isFoldedWith(to, from);
  });
  const minorEdges = filterMinorEdges(tree, between, anchors.length, options);
  for (const edge of [...minorEdges, ...(options.pinned ?? [])]) {
    for (const end of [network.parent[edge], network.child[edge]]) if (hiddenIn[end] < 0) drawDownTo(end);
  }
  const drawn: number[] = [];
  for (let i = 1; i < network.nodeCount; i++) if (isDrawn[tree.order[i]]) drawn.push(tree.order[i]);
  return { anchors, hiddenIn, isDrawn, drawn, minorEdges };
}

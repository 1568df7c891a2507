import type { Network } from '../../model/network/network';

export const ABSENT = 0;
export const PRESENT = 1;
export const FOR_SALE = 2;

/**
 * Max-tree PD as an assignment problem. A tree is a set of disjoint paths that end in species, so each node (a row)
 * takes one column: its own, to stay out of the tree; a child's, to extend that child's path; or, for a leaf, a
 * private one, to start a path. The options of row v are `start[v]` up to, not including, `start[v + 1]`.
 */
export interface PathAssignment {
  readonly rowCount: number;
  readonly columnCount: number;
  readonly start: Int32Array;
  /** The column that each option takes. */
  readonly column: Int32Array;
  readonly weight: Float64Array;
  /** For each option, the edge that it extends a path along, or -1. */
  readonly edge: Int32Array;
  /** For each option, the species that it buys, or -1. */
  readonly buys: Int32Array;
  /** For each node, the longest edge into it, by which a path that ends there joins the tree; -1 at the root. */
  readonly longestEdge: Int32Array;
}

/** Builds the assignment problem. `supply` says whether each species is `ABSENT`, `PRESENT` or `FOR_SALE`. */
export function pathAssignment(network: Network, supply: ArrayLike<number>): PathAssignment {
  const { nodeCount, edgeCount, parent, child, outStart, length, speciesAt, leafOf } = network;
  const longestEdge = new Int32Array(nodeCount).fill(-1);
  const longest = new Float64Array(nodeCount);
  const isUseful = new Uint8Array(nodeCount);
  leafOf.forEach((leaf, species) => (isUseful[leaf] = Number(supply[species] !== ABSENT)));
  for (let edge = edgeCount - 1; edge >= 0; edge--) {
    isUseful[parent[edge]] |= isUseful[child[edge]];
    if (length[edge] < longest[child[edge]]) continue;
    longest[child[edge]] = length[edge];
    longestEdge[child[edge]] = edge;
  }

  const most = nodeCount + edgeCount + leafOf.length;
  const start = new Int32Array(nodeCount + 1);
  const column = new Int32Array(most);
  const weight = new Float64Array(most);
  const edge = new Int32Array(most).fill(-1);
  const buys = new Int32Array(most).fill(-1);
  let count = 0;
  for (let node = 0; node < nodeCount; node++) {
    const species = speciesAt[node];
    if (species < 0 || supply[species] !== PRESENT) column[count++] = node;
    if (species >= 0 && isUseful[node]) {
      if (supply[species] === FOR_SALE) buys[count] = species;
      weight[count] = longest[node];
      column[count++] = nodeCount + species;
    }
    for (let out = outStart[node]; out < outStart[node + 1]; out++) {
      if (!isUseful[child[out]]) continue;
      edge[count] = out;
      weight[count] = longest[node] + (length[out] - longest[child[out]]);
      column[count++] = child[out];
    }
    start[node + 1] = count;
  }
  return {
    rowCount: nodeCount,
    columnCount: nodeCount + leafOf.length,
    start,
    column,
    weight,
    edge,
    buys,
    longestEdge,
  };
}

/** For each node, the edge into it in the switching that holds the paths of an assignment. */
export function switchingOf(network: Network, assignment: PathAssignment, taken: Int32Array): Int32Array {
  const switching = assignment.longestEdge.slice();
  for (const option of taken) {
    const edge = assignment.edge[option];
    if (edge >= 0) switching[network.child[edge]] = edge;
  }
  return switching;
}

import { majorEdge, type Network } from '../../model/network/network';
import { Ancestry } from './ancestry';
import { orderNodes, type Link } from './child-order';

/** The tree of major edges, in the order in which it is drawn. A species' rank is its place from the top. */
export interface MajorTree {
  readonly network: Network;
  readonly ancestry: Ancestry;
  /** The major edge of each node; -1 for the root. */
  readonly edgeAbove: Int32Array;
  readonly minorEdges: readonly number[];
  /** The nodes in preorder. */
  readonly order: Int32Array;
  /** The leaf at each rank. */
  readonly leaves: Int32Array;
  /** The number of species that are drawn before each node. */
  readonly firstRank: Int32Array;
  /** The number of species below each node. It is 0 for a dead end, from which only minor edges lead on. */
  readonly speciesBelow: Int32Array;
  /** Each node's distance from the root. */
  readonly depth: Float64Array;
}

/** Neighbours in the drawing: the ranks from `from` up to, not including, `to`. */
export interface RankRun {
  readonly from: number;
  readonly to: number;
}

export const rankOfSpecies = ({ network, firstRank }: MajorTree, species: number): number =>
  firstRank[network.leafOf[species]];

export const speciesAtRank = ({ network, leaves }: MajorTree, rank: number): number =>
  network.speciesAt[leaves[rank]];

export const runOfOne = (rank: number): RankRun => ({ from: rank, to: rank + 1 });

export function findMajorTree(network: Network): MajorTree {
  const { nodeCount, edgeCount, parent, child, length, speciesAt } = network;
  const edgeAbove = new Int32Array(nodeCount).fill(-1);
  const above = new Int32Array(nodeCount).fill(-1);
  const depth = new Float64Array(nodeCount);
  for (let node = 1; node < nodeCount; node++) {
    const edge = (edgeAbove[node] = majorEdge(network, node));
    above[node] = parent[edge];
    depth[node] = depth[parent[edge]] + length[edge];
  }
  const speciesBelow = speciesAt.map((species) => (species < 0 ? 0 : 1));
  for (let node = nodeCount - 1; node > 0; node--) speciesBelow[above[node]] += speciesBelow[node];
  const minorEdges: number[] = [];
  for (let edge = 0; edge < edgeCount; edge++) if (edgeAbove[child[edge]] !== edge) minorEdges.push(edge);

  const ancestry = new Ancestry(above);
  const links = minorEdges.map((edge): Link => [parent[edge], child[edge]]);
  const order = orderNodes(ancestry, speciesBelow, links);
  const leaves = new Int32Array(network.species.length);
  const firstRank = new Int32Array(nodeCount);
  let rank = 0;
  for (const node of order) {
    firstRank[node] = rank;
    if (speciesAt[node] >= 0) leaves[rank++] = node;
  }
  return { network, ancestry, edgeAbove, minorEdges, order, leaves, firstRank, speciesBelow, depth };
}

import type { Numeral } from '../../base/arithmetic/numeral';
import type { RootedSplits } from './splits';

/**
 * The shape of a rooted acyclic graph, as flat arrays. Node 0 is the root and every parent is numbered
 * below its children, so each walk is a plain loop, however deep the graph is.
 */
export interface Graph {
  readonly nodeCount: number;
  readonly edgeCount: number;
  /** The upper node of each edge. */
  readonly parent: Int32Array;
  /** The lower node of each edge. */
  readonly child: Int32Array;
  /** The edges that leave node v are numbered from `outStart[v]` up to, not including, `outStart[v + 1]`. */
  readonly outStart: Int32Array;
  /** The edges that enter node v are `inEdges[inStart[v]]` up to, not including, `inEdges[inStart[v + 1]]`. */
  readonly inStart: Int32Array;
  readonly inEdges: Int32Array;
}

/** A network with every length and probability known. It is plain data, so it can cross between processes. */
export interface Network extends Graph {
  /** The label of each node. */
  readonly labels: readonly (string | undefined)[];
  /** The names of the leaves, in the order of the file. Code refers to a species by its place here. */
  readonly species: readonly string[];
  /** The leaf of each species. */
  readonly leafOf: Int32Array;
  /** The species at each node, or -1 for an inner node. */
  readonly speciesAt: Int32Array;
  /** The length of each edge. */
  readonly length: Float64Array;
  /** The inheritance probability of each edge. */
  readonly probability: Float64Array;
  readonly exactLength: readonly Numeral[];
  readonly exactProbability: readonly Numeral[];
  /** The place of each edge in the list that the network was built from. */
  readonly origin: Int32Array;
  /** This is present if the network was made from a split network. Its nodes of several parents are then no hybrids. */
  readonly splits?: RootedSplits;
}

export function parentCount(graph: Graph, node: number): number {
  return graph.inStart[node + 1] - graph.inStart[node];
}

export function childCount(graph: Graph, node: number): number {
  return graph.outStart[node + 1] - graph.outStart[node];
}

export function edgesInto({ inStart, inEdges }: Graph, node: number): number[] {
  const edges: number[] = [];
  for (let i = inStart[node]; i < inStart[node + 1]; i++) edges.push(inEdges[i]);
  return edges;
}

/** Whether the network has hybrids, as opposed to being a tree or a split network. */
export function hasHybrids({ edgeCount, nodeCount, splits }: Network): boolean {
  return edgeCount >= nodeCount && splits === undefined;
}

export function isHybrid(graph: Graph, node: number): boolean {
  return parentCount(graph, node) > 1;
}

/** The likeliest edge into a node other than the root; the first of them in a tie. */
export function majorEdge(network: Network, node: number): number {
  const { inStart, inEdges, probability } = network;
  let major = inEdges[inStart[node]];
  for (let i = inStart[node] + 1; i < inStart[node + 1]; i++) {
    if (probability[inEdges[i]] > probability[major]) major = inEdges[i];
  }
  return major;
}

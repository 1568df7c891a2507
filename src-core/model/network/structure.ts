import type { Graph, Network } from './network';

/** A maximal piece of the network that has a cycle and no cut edge. */
export interface Blob {
  /** Its top node, an ancestor of all the others. */
  readonly root: number;
  readonly nodes: number[];
  readonly edges: number[];
  readonly reticulations: number;
}

export interface Structure {
  /** The reticulation number: the sum over hybrids of (parents - 1). */
  readonly reticulations: number;
  /** The largest reticulation number of a blob. */
  readonly level: number;
  /** The blobs, from the root down. */
  readonly blobs: readonly Blob[];
  /** The place in `blobs` of the blob of each node, or -1. */
  readonly blobOf: Int32Array;
}

/**
 * Marks with 1 each node that is the root or hangs from a cut edge. First parents form a spanning tree, and an edge of
 * that tree is a cut edge when no other edge leaves the preorder range below it (Tarjan 1974).
 */
export function findPieceTops(graph: Graph): Uint8Array {
  const { nodeCount, edgeCount, parent, child, inStart, inEdges } = graph;
  const above = (node: number): number => parent[inEdges[inStart[node]]];

  const size = new Int32Array(nodeCount).fill(1);
  for (let node = nodeCount - 1; node > 0; node--) size[above(node)] += size[node];
  const preorder = new Int32Array(nodeCount);
  const used = new Int32Array(nodeCount).fill(1);
  for (let node = 1; node < nodeCount; node++) {
    preorder[node] = preorder[above(node)] + used[above(node)];
    used[above(node)] += size[node];
  }

  const lowest = preorder.slice();
  const highest = preorder.slice();
  const reach = (node: number, low: number, high: number): void => {
    lowest[node] = Math.min(lowest[node], low);
    highest[node] = Math.max(highest[node], high);
  };
  for (let edge = 0; edge < edgeCount; edge++) {
    if (inEdges[inStart[child[edge]]] === edge) continue;
    reach(parent[edge], preorder[child[edge]], preorder[child[edge]]);
    reach(child[edge], preorder[parent[edge]], preorder[parent[edge]]);
  }
  const isTop = new Uint8Array(nodeCount);
  for (let node = nodeCount - 1; node >= 0; node--) {
    if (lowest[node] >= preorder[node] && highest[node] < preorder[node] + size[node]) isTop[node] = 1;
    if (node > 0) reach(above(node), lowest[node], highest[node]);
  }
  return isTop;
}

/** The structure that is reported. A split network has none: its nodes of several parents are no hybrids. */
export function findHybridStructure(network: Network): Structure {
  if (network.splits === undefined) return findStructure(network);
  return { reticulations: 0, level: 0, blobs: [], blobOf: new Int32Array(network.nodeCount).fill(-1) };
}

/** Blobs, level and reticulation number, in linear time. */
export function findStructure(graph: Graph): Structure {
  const isTop = findPieceTops(graph);
  const blobOf = new Int32Array(graph.nodeCount).fill(-1);
  const pieces: Omit<Blob, 'reticulations'>[] = [];
  for (let edge = 0; edge < graph.edgeCount; edge++) {
    const parent = graph.parent[edge];
    const child = graph.child[edge];
    if (isTop[child]) continue;
    if (blobOf[parent] < 0) blobOf[parent] = pieces.push({ root: parent, nodes: [parent], edges: [] }) - 1;
    const piece = pieces[blobOf[parent]];
    piece.edges.push(edge);
    if (blobOf[child] < 0) piece.nodes.push(child);
    blobOf[child] = blobOf[parent];
  }
  const blobs = pieces.map((piece) => ({
    ...piece,
    reticulations: piece.edges.length - piece.nodes.length + 1,
  }));
  const level = blobs.reduce((most, blob) => Math.max(most, blob.reticulations), 0);
  return { reticulations: graph.edgeCount - graph.nodeCount + 1, level, blobs, blobOf };
}
